import { parseXml } from "../../src/docx/xml/parse";
import { doc, partOf } from "../support/build";
import { seeded } from "../support/random";
import { parse } from "../word/stand-in/xml";

const ours = (element) => [element.tag, element.children.length ? element.children.map(ours) : element.text];
const theirs = (node) => [node.tag, node.elements.length ? node.elements.map(theirs) : node.text];

it.each([
  '<?xml version="1.0"?><!-- <a> & --><a b=">" c=\'"\'><d/><e >x &amp; &#x1F600;&#65;</e ></a>',
  "<a><![CDATA[<b> & ]]>c<!-- d -->e</a>",
  '<p:a xmlns:p="urn:x"><p:b xmlns:p="urn:y"> </p:b></p:a>',
])("reads %s as saxes does", (text) => {
  expect(ours(parseXml(text, "part"))).toEqual(theirs(parse(text)));
});

it.each([
  "",
  "<a>",
  "<a></b>",
  "<a/><b/>",
  "<a b=c/>",
  "<a>&nbsp;</a>",
  "<a>& </a>",
  "<p:a/>",
  "x<a/>",
  "<a/>x",
  "<a><!-- </a>",
])("refuses %j, as saxes does", (text) => {
  expect(() => parse(text)).toThrow();
  expect(() => parseXml(text, "part")).toThrow("not well-formed");
});

it("agrees with saxes on every damaged part that saxes accepts", () => {
  const source = partOf(doc("A & B <c>", "⟦d⟧"));
  const random = seeded(1);
  let accepted = 0;
  for (let round = 0; round < 1500; round++) {
    const at = source.indexOf("<w:body") + random.below(source.length - source.indexOf("<w:body"));
    const text =
      source.slice(0, at) + random.pick(["<", ">", '"', "&", "/", " ", "x", ""]) + source.slice(at + random.below(3));
    let expected;
    try {
      expected = theirs(parse(text));
    } catch {
      continue;
    }
    accepted++;
    expect(ours(parseXml(text, "part"))).toEqual(expected);
  }
  expect(accepted).toBeGreaterThan(100);
});
