import { UserError } from "../../src/document/errors";
import { FileHost, openCopy } from "../../src/docx/file-host";
import { planRequests } from "../../src/review/redline/requests";
import { matchAnswers } from "../../src/template/answers";
import { finish } from "../../src/template/draft/finish";
import { fill, startSession } from "../../src/template/session";
import { control, doc, noteReference, p, row, table } from "../support/build";
import { HOSTS, readingOf, refill } from "../support/drafts";
import { countOf, everythingIn, structuralFaults, textsOf } from "../support/inspect";
import { atomsOf, isDeleted } from "./stand-in/atoms";
import { paragraphsOf } from "./stand-in/editor";
import { typeAt } from "./stand-in/typing";

const TEMPLATE = doc(
  p("Sold by ⟦seller⟧ today", noteReference(1)),
  p("Agent: ", control("<w:showingPlcHdr/>", "Agent name")),
  "{%p if pets %}",
  "Pets are welcome.",
  "{%p endif %}",
  "{%p for x in goods %}",
  "Item {{ x }} is sold.",
  "{%p endfor %}",
  table(row("{%tr if pets %}", "-"), row("Kennel", "Free"), row("{%tr endif %}", "+"), row("Price", "{{ price }}")),
  "The end.",
  "{% if pets %}Woof.{% endif %}",
  { header: "For {{ buyer }}", footnotes: ["See {{ buyer }}."] },
);
const FIRST = { seller: "Ash", "Agent name": "Jo", pets: true, goods: ["tea", "rum"], price: "9", buyer: "Birch" };
const SECOND = { seller: "Elm", pets: false, goods: ["tea", "gin", "rye"], buyer: "Oak" };
const CONTRACT = doc("1. Pay within 30 days.", "2. Use best efforts.", "3. No more.");
const draft = async () => (await refill(HOSTS.word, TEMPLATE, FIRST)).bytes;

/** Each reads the document, and gives what then writes to it. */
const filling = (given, options) => async (host) => {
  const session = await startSession(host, openCopy);
  const answers = new Map([...session.answers, ...matchAnswers(Object.entries(given), session.template).answers]);
  return () => fill({ ...session, answers }, host, options);
};
const outcomeOf = ({ written, problems }) => ({ wrote: written.length > 0, problems });
async function redlining(host) {
  const snapshot = await host.read();
  const { edits } = planRequests(snapshot, [
    { find: "30 days", replace: "60 days", comment: "We pay monthly." },
    { find: "best", replace: "reasonable", comment: "Too much." },
  ]);
  return () => host.apply(snapshot, edits, { track: true }).then(outcomeOf);
}
const finishing = async (host) => async () => ({ wrote: true, problems: await finish(host) });

describe.each([
  ["a first fill", () => TEMPLATE, filling(FIRST, {})],
  ["a tracked fill", () => TEMPLATE, filling({ ...FIRST, pets: false }, { track: true })],
  ["a refill", draft, filling(SECOND, {})],
  ["a finish", draft, finishing],
  ["a redline", () => CONTRACT, redlining],
])("%s", (_, make, prepare) => {
  let bytes, right, sizes;

  async function interrupted(interrupt) {
    const { host, store: word } = await HOSTS.word(bytes);
    const write = await prepare(host);
    const again = () => prepare(host).then((each) => each());
    word.beforeSync = (number, { Actions }) => interrupt(word, number, Actions.length);
    interrupt(word, 0);
    const { wrote, problems } = await write().catch((error) => {
      expect(error).toBeInstanceOf(UserError);
      return { wrote: false, problems: [{ message: error.message, quote: "" }] };
    });
    word.beforeSync = undefined;
    expect(word.bugs).toEqual([]);
    const told = problems.map(({ message, quote }) => `${message} ${quote}`).join("\n");
    return { word, wrote, problems, told, again, result: word.save() };
  }
  const linesOf = (each) => textsOf(each).map((text) => text.replace("†", ""));
  const without = (lines, others) => lines.filter((line) => line && !others.includes(line));
  const isDraft = async (each) => (await new FileHost(each).stored("draft")) !== undefined;

  beforeAll(async () => {
    bytes = await make();
    sizes = [];
    const { problems, result } = await interrupted((_, number, size) => void (sizes[number] = size));
    expect(problems).toEqual([]);
    right = result;
  });

  /** The document is right, or as it was and can be written again, or each place that is not right is named. */
  async function expectAccount({ word, wrote, problems, told, again, result }) {
    expect(structuralFaults(result)).toEqual([]);
    if (!wrote) {
      expect([told, linesOf(result), await isDraft(result)]).toEqual([
        expect.stringContaining("before anything was written"),
        linesOf(bytes),
        await isDraft(bytes),
      ]);
      expect([(await again()).problems, await readingOf(word.save())]).toEqual([[], await readingOf(right)]);
      return;
    }
    if (!problems.length)
      expect([await readingOf(result), word.editor.tracking]).toEqual([await readingOf(right), false]);
    const wrong = [...without(linesOf(result), linesOf(right)), ...without(linesOf(right), linesOf(result))];
    expect(wrong.filter((line) => !told.includes(line))).toEqual([]);
    if (String(linesOf(result)) === String(linesOf(right))) expect(problems.filter(({ span }) => span)).toEqual([]);
    const refused = problems.filter(({ message }) => /comment.* not added/.test(message)).length;
    if (!wrong.length) expect(countOf(result, "commentReference") + refused).toBe(countOf(right, "commentReference"));
    if (prepare !== finishing) expect(await isDraft(result)).toBe(await isDraft(right));
    else {
      if (problems.length) expect([await isDraft(result), (await again()).problems]).toEqual([true, []]);
      expect(everythingIn(word.save())).not.toMatch(/engross/i);
    }
  }

  const syncs = () => [...sizes.keys()].slice(1);
  const at = (place, check) =>
    check().catch((error) => Promise.reject(Object.assign(error, { message: `${place}: ${error.message}` })));

  it("is accounted for when any sync fails: before it ran, midway, or after it ran", async () => {
    for (const sync of syncs()) {
      for (const action of new Set([0, 1, 2, 3, 4, 5].map((fifths) => Math.round((sizes[sync] * fifths) / 5))))
        await at(`sync ${sync}, action ${action} of ${sizes[sync]}`, async () =>
          expectAccount(await interrupted((_, number) => (number === sync ? action : undefined))),
        );
    }
  });

  it("is accounted for when Word stops answering altogether, from any sync on", async () => {
    for (const sync of syncs()) {
      await at(`from sync ${sync}`, async () => {
        const outcome = await interrupted((word, number) => {
          if (number < sync) return undefined;
          word.quirks = { ...word.quirks, noFile: true };
          return 0;
        });
        outcome.word.quirks = { ...outcome.word.quirks, noFile: false };
        if (outcome.wrote) expect(outcome.told).toMatch(/is not checked|not added|may be left|before anything/);
        else await expectAccount(outcome);
      });
    }
  });

  it("keeps or hands back what the user types in any paragraph, before any sync", async () => {
    const all = [...paragraphsOf((await HOSTS.word(bytes)).store.file.body).keys()];
    for (const sync of [0, ...syncs()]) {
      // Words typed before the click are part of the template, and may rightly go with a passage.
      for (const index of sync ? all : [0]) {
        await at(`sync ${sync}, paragraph ${index}`, async () => {
          let typed = "";
          const { wrote, told, result } = await interrupted((word, number) => {
            const paragraph = number === sync && paragraphsOf(word.file.body)[index];
            const atom = paragraph && atomsOf(paragraph).at(-2);
            if (atom && !isDeleted(atom))
              typeAt(word.editor, { start: { paragraph, atom, after: false } }, (typed = "zzz"));
          });
          const lines = linesOf(result).map((line) => line.replaceAll(typed, ""));
          expect(`${linesOf(result)} ${told}`).toContain(typed);
          if (!wrote) expect(lines).toEqual(linesOf(bytes));
          else if (!told) expect(lines).toEqual(linesOf(right));
        });
      }
    }
  });
});
