import { FileHost, openCopy } from "../../src/docx/file-host";
import { withAnswer, withKind, withMerge, withSplit } from "../../src/template/corrections";
import { inspectDraft } from "../../src/template/draft/finish";
import { fill, startSession } from "../../src/template/session";
import { doc } from "../support/build";
import { textsOf } from "../support/inspect";

async function open(...content) {
  const host = new FileHost(doc(...content));
  return { host, session: await startSession(host, openCopy) };
}
const answer = (session, ...answers) =>
  answers.reduce((each, given, i) => withAnswer(each, each.template.questions[i], given), session);

it("does not read an earlier answer as a mark on a later fill", async () => {
  const { host, session } = await open("By [Buyer Name] to [Seller Name].");

  const first = await fill(answer(session, "[Seller Name] [Note: x]"), host, {});
  await fill(withAnswer(first.session, first.session.template.questions[1], "Birch"), host, {});

  expect(textsOf(host.save())).toEqual(["By [Seller Name] [Note: x] to Birch."]);
  expect(await inspectDraft(host, openCopy)).toEqual([]);
});

it("keeps a correction through a fill in the same paragraph", async () => {
  const { host, session } = await open("[Buyer Name] pays [Note: this stays] to [Seller Name].");

  const first = await fill(answer(withKind(session, [session.template.marks[1]], "text"), "Ash"), host, {});
  await fill(withAnswer(first.session, first.session.template.questions[1], "Birch"), host, {});

  expect(textsOf(host.save())).toEqual(["Ash pays [Note: this stays] to Birch."]);
});

it("keeps an answer with its place when the user types a like blank above it", async () => {
  const { session } = await open("Title", "Fee: [●]");
  const typed = new FileHost(doc("Title", "Fee: [●] new", "Fee: [●]"));

  await fill(answer(session, "5"), typed, {});

  expect(textsOf(typed.save())).toEqual(["Title", "Fee: [●] new", "Fee: 5"]);
});

it("writes nothing when the user has changed an answered blank", async () => {
  const { session } = await open("By [Buyer Name] to [Seller Name].");
  const typed = new FileHost(doc("By us to [Seller Name]."));

  const { wrote, problems } = await fill(answer(session, "Ash", "Birch"), typed, {});

  expect([wrote, textsOf(typed.save())]).toEqual([false, ["By us to [Seller Name]."]]);
  expect(problems).toMatchObject([{ quote: "Ash" }]);
});

it("splits a question and merges it again", async () => {
  const { session } = await open("[Buyer Name] and [Buyer Name]");

  const split = withSplit(answer(session, "Ash"), session.template.questions[0]);
  const merged = withMerge(answer(split, "Ash", "Birch"), ...split.template.questions);

  expect([...split.answers.values()]).toEqual(["Ash", "Ash"]);
  expect([...merged.answers]).toEqual([["buyer-name", "Birch"]]);
});

it("makes alternatives of two passages when told to", async () => {
  const { session } = await open("[The loser pays the costs.] [Each party bears its own.]");

  const { questions } = withKind(session, session.template.marks, "choice").template;

  expect(questions).toMatchObject([{ options: ["The loser pays the costs.", "Each party bears its own."] }]);
});
