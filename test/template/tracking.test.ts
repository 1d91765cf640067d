import { FileHost } from "../../src/docx/file-host";
import { bold, doc, item, p, partOf } from "../support/build";
import { fillOn } from "../support/fill";
import { openInWord } from "../support/word";
import { parse } from "../word/stand-in/xml";

const TEMPLATE = doc(p("The Buyer\tpays ", bold("[Fee"), " Amount] on time."), item(0, "[It is optional.]"), "End");

async function trackedOnBothHosts() {
  const [file, { word, host }] = [new FileHost(TEMPLATE), await openInWord(TEMPLATE)];
  const calls = [];
  word.beforeSync = (_, { ObjectPaths }) => void calls.push(...Object.values(ObjectPaths).map(({ Name }) => Name));
  for (const each of [file, host]) await fillOn(each, ["5", false], true);
  return { calls, bodies: [file, word].map((store) => parse(partOf(store.save()))) };
}

it("strikes only the mark, under one fresh id for each revision, and leaves a tab a tab", async () => {
  for (const body of (await trackedOnBothHosts()).bodies) {
    const [first] = body.all(["p"]);
    const ids = body.all(["ins", "del"]).map((revision) => revision.attribute("id"));

    expect(
      first
        .all(["delText"])
        .map(({ text }) => text)
        .join(""),
    ).toBe("[Fee Amount]");
    expect([first.all(["tab"]).length, new Set(ids).size]).toEqual([1, ids.length]);
  }
});

it("tracks a dropped clause's paragraph mark, so that no bare number stays", async () => {
  for (const body of (await trackedOnBothHosts()).bodies)
    expect(body.all(["p"])[1].child("pPr").all(["del"])).toHaveLength(1);
});

it("never writes an answer through insertOoxml", async () => {
  const { calls } = await trackedOnBothHosts();

  expect(calls).toContain("InsertText");
  expect(calls).not.toContain("InsertOoxml");
});

it("declares every prefix of new markup, and gives a new part its relationship and content type", async () => {
  const host = new FileHost(doc("x", { header: "{{qr_url.link}}" }));

  await fillOn(host, { link: "https://example.com" }, true);

  expect(parse(partOf(host.save(), "word/header.xml")).all([":blip"])[0].attribute("embed")).toBe("rIdNew1");
  expect(partOf(host.save(), "word/_rels/header.xml.rels")).toMatch(/Id="rIdNew1".*Target="media\/picture1.png"/);
  expect(partOf(host.save(), "[Content_Types].xml")).toContain(
    'PartName="/word/media/picture1.png" ContentType="image/png"',
  );
});
