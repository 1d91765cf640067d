import type { Edit } from "../../document/edit";
import type { Host, Problem } from "../../document/host";
import type { Snapshot } from "../../document/snapshot";
import { placeName, quoteAround, shorten } from "../../document/text";
import { check } from "../check";
import { type Adjustment, markId, placeId, type Template } from "../model";
import { scan } from "../scan";
import { openDraft, type Situation } from "./draft";
import { UnreadableDraft } from "./format";
import type { Opener } from "./rendering";
import { isOurs } from "./tags";

/** The marks that a document still has. A draft's answers are none, whatever they look like. */
export function leftIn(snapshot: Snapshot, now: Situation | undefined): Template {
  const { template, adjustments } = now?.draft.filling ?? {};
  const carried = new Map<string, Adjustment>();
  for (const mark of template?.marks ?? []) {
    // What was ordinary text in the template may look like a mark once the words around it have changed.
    const kind = mark.kind === "text" ? "text" : adjustments!.get(markId(mark))?.kind;
    const span = kind && now!.follow(mark.flow.spanOf(mark));
    if (span) carried.set(placeId(span), { kind });
  }
  const settled = now?.answers.flatMap(({ span, now: text, written }) => (span && text === written ? span : []));
  return scan(snapshot, { adjustments: carried, settled, schema: template?.schema, isPartlyFilled: true });
}

/** What the user should see before a document goes out. */
function warningsBeforeFinish(snapshot: Snapshot, now: Situation | undefined): Problem[] {
  const leftovers = check(leftIn(snapshot, now))
    .filter(({ quote }) => !DELETED_CLAUSE.test(quote))
    .map(({ message, quote, span }) => ({ message, quote, span }));
  return [...leftovers, ...brokenReferences(snapshot), ...(now?.draft.isTracked ? struckWords(snapshot) : [])];
}

/** The same for the document as it is now. A draft whose own data cannot be read can still be finished. */
export async function inspectDraft(host: Host, open: Opener): Promise<Problem[]> {
  const now = await openDraft(host, open).catch((error: unknown) => {
    if (error instanceof UnreadableDraft) return undefined;
    throw error;
  });
  return warningsBeforeFinish(now?.snapshot ?? (await host.read()), now);
}

const DELETED_CLAUSE = /\[deleted clause [^\]]{0,60}\]/;

function brokenReferences(snapshot: Snapshot): Problem[] {
  const paragraphs = snapshot.stories.flatMap((story) => story.paragraphs);
  const names = new Set(paragraphs.flatMap(({ bookmarks }) => bookmarks.map(({ name }) => name.toLowerCase())));
  return paragraphs.flatMap(({ id, text, fields, contents }) => {
    const dangling = fields.filter(({ code }) => {
      const name = /^\s*(?:REF|PAGEREF|NOTEREF)\s+"?([^\s"\\]+)/i.exec(code)?.[1];
      return name && !contents && !names.has(name.toLowerCase());
    });
    const marked = [...text.matchAll(new RegExp(DELETED_CLAUSE, "g"))].map(({ index, 0: own }) => ({
      from: index,
      to: index + own.length,
    }));
    return [...dangling, ...marked].map(({ from, to }) => ({
      message: `The reference “${shorten(text.slice(from, to), 40)}” in ${placeName(snapshot, id)} points at a clause that is gone.`,
      quote: quoteAround(text, from, to),
      span: { paragraph: id, from, to },
    }));
  });
}

function struckWords({ stories }: Snapshot): Problem[] {
  return stories.some(
    ({ paragraphs, stored }) => stored > paragraphs.length || paragraphs.some(({ struck }) => struck.length),
  )
    ? [
        {
          message: "Tracked changes still show the wording that was removed. Accept them before the document goes out.",
          quote: "",
        },
      ]
    : [];
}

/** Takes all that is Engross's out of a document. If anything cannot be, the document stays a draft. */
export async function finish(host: Host): Promise<readonly Problem[]> {
  const controlsOf = (snapshot: Snapshot): Edit[] =>
    snapshot.stories
      .flatMap((story) => story.paragraphs)
      .flatMap(({ id, text, controls }) =>
        controls
          .filter(isOurs)
          .map(({ key }) => ({ kind: "untag" as const, paragraph: id, expect: text, control: key })),
      );
  const snapshot = await host.read();
  // A control that the user has typed paragraphs into is listed in each.
  const edits = [...new Map(controlsOf(snapshot).map((edit) => ["control" in edit && edit.control, edit])).values()];
  const { snapshot: after, problems } = await host.apply(snapshot, edits);
  const [left] = controlsOf(after);
  if (problems.length) return problems;
  if (left)
    return [
      {
        message: "Word kept the frame around an answer. Turn off Track Changes, and finish again.",
        quote: shorten(left.expect),
      },
    ];
  for (const name of ["draft", "settings"] as const) await host.store(name, undefined);
  return [];
}
