import { selfCheck } from "../../src/word/self-check";
import { control, deleted, doc, noteReference, p, textBox } from "../support/build";
import { fillOn } from "../support/fill";
import { textsOf } from "../support/inspect";
import { openInWord } from "../support/word";
import { PLATFORMS } from "./stand-in";
import { AUTHOR } from "./stand-in/editor";

const prompt = () => control("<w:showingPlcHdr/>", "Agent name");
const messages = ({ problems }) => problems.map(({ message }) => message);

it.each([5, 500])("fills %i marks, everywhere and tracked, in at most 12 syncs", async (count) => {
  const lines = Array.from({ length: count - 4 }, (_, i) => `Item ${i} is ⟦value ${i}⟧.`);
  const bytes = doc(...lines, p(prompt(), noteReference(1), textBox("{{a}}")), {
    header: "{{a}}",
    footnotes: ["{{a}}"],
  });
  const { word, host } = await openInWord(bytes);

  const { problems } = await fillOn(host, Array(count - 2).fill("x"), true);

  expect(problems).toEqual([]);
  expect(textsOf(word.save()).join("")).not.toMatch(/value|\{|Agent/);
  expect(word.syncs).toBeLessThanOrEqual(12);
  expect(word.openFiles).toBe(0);
});

it("keeps to WordApi 1.3 where that is all there is, and says what it cannot reach", async () => {
  const { word, host } = await openInWord(
    doc(p("By {{a}}", noteReference(1), textBox("In {{a}}")), { footnotes: ["See {{a}}"] }),
    { wordApi: 1.3 },
  );

  const outcome = await fillOn(host, { a: "x" });

  expect(textsOf(word.save())).toEqual(["By x†", "In {{a}}", "See {{a}}"]);
  expect(messages(outcome)).toEqual([
    expect.stringContaining("Not written in a footnote"),
    expect.stringContaining("Not written in a text box"),
  ]);
  await expect(fillOn(host, { a: "x" }, true)).rejects.toThrow("Turn it on in the Review tab");
});

it("tracks answers when the user has tracking on, and leaves it on", async () => {
  const { word, host } = await openInWord(doc("By {{a}}"), { tracking: true });

  await fillOn(host, { a: "x" });

  expect([textsOf(word.save(), AUTHOR), word.editor.tracking]).toEqual([["By {{a}}"], true]);
});

it("writes nothing if Word ignores the request to track", async () => {
  const { word, host } = await openInWord(doc("By {{a}}"), { quirks: { trackingModeIgnored: true } });

  await expect(fillOn(host, { a: "x" }, true)).rejects.toThrow("would not turn on Track Changes");
  expect(textsOf(word.save())).toEqual(["By {{a}}"]);
});

it.each([
  ["controlReplacePrepends", "should read"],
  ["controlReplaceDoesNothing", "should read"],
  ["nullHighlightThrows", "taking off the highlighting"],
])("reports it when %s", async (quirk, message) => {
  const { host } = await openInWord(doc(p("By ", prompt(), " for ⟦client⟧")), { quirks: { [quirk]: true } });

  expect(messages(await fillOn(host, ["Jo", "Ash"]))).toEqual([expect.stringContaining(message)]);
});

it("says so when Word hands the document over in neither way", async () => {
  const { host } = await openInWord(doc("x"), { quirks: { noFile: true, ooxmlThrows: true } });

  await expect(host.read()).rejects.toThrow("Word would not hand over the document");
});

it("skips the whole of a passage when one end of it cannot be found", async () => {
  const { word, host } = await openInWord(doc("[It is one.", "It is two.]", "By {{a}}"));
  // The user types while Word is being asked for its paragraphs.
  word.beforeSync = (number) => void (number === 1 && word.file.body.all(["t"])[1].append(" More."));

  const outcome = await fillOn(host, [false, "x"]);

  expect(textsOf(word.save())).toEqual(["[It is one.", "It is two.] More.", "By x"]);
  expect(messages(outcome)[0]).toContain("Not written in paragraph 2");
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])("ends right, or says what is wrong, when sync %i fails part-way", async (failing) => {
  const { word, host } = await openInWord(doc("By ⟦a⟧", "To ⟦b⟧", "At ⟦c⟧"));
  word.beforeSync = (number, { Actions }) => (number === failing ? Actions.length >> 1 : undefined);

  const outcome = await fillOn(host, ["1", "2", "3"], true).catch((error) => ({ error }));

  const reads = textsOf(word.save());
  const unwritten = reads.filter((text) => /[abc]$/.test(text));
  if (outcome.error)
    expect([outcome.error.message, unwritten.length]).toEqual([
      expect.stringContaining("before anything was written"),
      3,
    ]);
  else expect(outcome.problems.map(({ quote }) => quote).filter(Boolean)).toEqual(unwritten);
});

describe("the self-check", () => {
  it("passes on WordApi 1.3 too, and leaves the document empty", async () => {
    const { word } = await openInWord(doc(""), { wordApi: 1.3 });

    expect(await selfCheck("Word", () => {})).toMatch(/\d\d passed, 0 failed$/);
    expect(textsOf(word.save())).toEqual([""]);
  });

  it("reports a quirk", async () => {
    await openInWord(doc(""), { quirks: { verticalTabIsLiteral: true } });

    expect(await selfCheck("Word", () => {})).toContain("FAILED: Write a line break");
  });

  it("will not touch a document that has text", async () => {
    const { word } = await openInWord(doc("My contract"));

    await expect(selfCheck("Word", () => {})).rejects.toThrow("needs an empty one");
    expect(textsOf(word.save())).toEqual(["My contract"]);
  });
});

it.each(Object.keys(PLATFORMS))(
  "reads the selection on %s, in the second of two equal paragraphs too",
  async (name) => {
    const twin = () => p("Pay ", deleted("Ann", "all of "), "the (full) sum - now");
    const { word, host } = await openInWord(doc(twin(), twin(), "End of it"), { quirks: PLATFORMS[name] });
    const snapshot = await host.read();
    const [, second, third] = snapshot.stories[0].paragraphs.map(({ id }) => id);
    let changes = 0;
    const stop = host.onSelect(() => changes++);

    word.selectText("(full)", { nth: 1 });
    expect(await host.selection(snapshot)).toEqual({
      start: { paragraph: second, at: 8 },
      end: { paragraph: second, at: 14 },
    });
    word.selectText("now", { nth: 1, until: "End" });
    expect(await host.selection(snapshot)).toEqual({
      start: { paragraph: second, at: 21 },
      end: { paragraph: third, at: 3 },
    });
    stop();
    word.selectText("End");

    expect(changes).toBe(2);
  },
);
