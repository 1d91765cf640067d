import { addTo } from "../../document/collections";
import { type Edit, paragraphOf } from "../../document/edit";
import { UserError } from "../../document/errors";
import type { Host, Point, Selection } from "../../document/host";
import { lastAtOrBefore, locate, type ParagraphId, type Snapshot, type Story } from "../../document/snapshot";
import { placeName, problemLines, readable, shorten } from "../../document/text";
import { commentOn } from "./comment";
import { type Search, searchIn } from "./occurrences";
import { redline } from "./redline";
import { breakAfter, spansOf } from "./selection";

/** A change that names its place by the words there. */
export interface Request {
  readonly find: string;
  readonly replace?: string;
  readonly comment?: string;
  /** From 1. */
  readonly occurrence?: number;
}

const KEYS = ["find", "replace", "comment", "occurrence"];

/** Checks parsed JSON. */
export function readRequests(json: unknown): Request[] {
  if (!Array.isArray(json))
    throw new UserError('It must hold a list, such as [{"find": "30 days", "replace": "60 days"}].');
  return json.map((item: unknown, i) => {
    const fault = (what: string): UserError => new UserError(`Edit ${i + 1} ${what}.`);
    if (typeof item !== "object" || !item || Array.isArray(item)) throw fault("must be an object with “find”");
    const given: Record<string, unknown> = Object.fromEntries(
      Object.entries(item).filter(([, value]) => value !== null && value !== undefined),
    );
    const stray = Object.keys(given).find((key) => !KEYS.includes(key));
    const { find, replace, comment, occurrence } = given;
    if (stray) throw fault(`has “${stray}”, which is none of ${KEYS.join(", ")}`);
    if (typeof find !== "string" || !readable(find)) throw fault("needs the words to look for in “find”");
    if ([replace, comment].some((each) => each !== undefined && typeof each !== "string"))
      throw fault("must have text in “replace” and “comment”");
    if (replace === undefined && !(comment as string | undefined)?.trim())
      throw fault("has neither “replace” nor “comment”");
    if (occurrence !== undefined && !(Number.isInteger(occurrence) && (occurrence as number) >= 1))
      throw fault("must have a whole number from 1 in “occurrence”");
    return given as unknown as Request;
  });
}

/** A story as it reads, and where each stretch of that text starts. */
interface Flow {
  readonly search: Search;
  readonly starts: readonly (Point & { readonly from: number })[];
}

function flowOf({ paragraphs }: Story): Flow {
  const starts: Flow["starts"][number][] = [];
  let text = "";
  for (const paragraph of paragraphs) {
    for (const { 0: words, index } of (paragraph.text + breakAfter(paragraph)).matchAll(/[^\u0002\ufffc]+/g)) {
      starts.push({ from: text.length, paragraph: paragraph.id, at: index });
      text += readable(words);
    }
  }
  return { search: searchIn(text), starts };
}

function pointAt({ starts }: Flow, offset: number): Point {
  const { from, paragraph, at } = starts[lastAtOrBefore(starts, offset)]!;
  return { paragraph, at: at + offset - from };
}

function hitsIn(flows: readonly Flow[], words: string): Selection[] {
  return flows.flatMap((flow) =>
    flow.search(words).map((at) => {
      const last = pointAt(flow, at + words.length - 1);
      return { start: pointAt(flow, at), end: { ...last, at: last.at + 1 } };
    }),
  );
}

/** The edits for all requests, and what is wrong with those that cannot be placed. */
export function planRequests(snapshot: Snapshot, requests: readonly Request[]): { edits: Edit[]; faults: string[] } {
  const flows = snapshot.stories.map(flowOf);
  const edits: Edit[] = [];
  const byParagraph = new Map<ParagraphId, Edit[]>();
  const faults: string[] = [];
  for (const [group, request] of requests.entries()) {
    try {
      const { replace, comment } = request;
      const selection = placed(snapshot, flows, request);
      // A line end that closes both is the paragraph's own, and stays.
      const wording =
        request.find.endsWith("\n") && !endsInBreak(snapshot, selection) ? replace?.replace(/\r?\n$/, "") : replace;
      const own = wording === undefined ? [] : redline(snapshot, selection, wording, group);
      const other = own
        .map((each) => byParagraph.get(paragraphOf(each))?.find((edit) => collide(edit, each)))
        .find(Boolean);
      if (other)
        throw new UserError(`It changes the same words as edit ${other.group! + 1}. Make one edit of the two.`);
      edits.push(...own, ...(comment?.trim() ? [commentOn(snapshot, selection, comment, group)] : []));
      for (const each of own) addTo(byParagraph, paragraphOf(each), each);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      faults.push(`Edit ${group + 1}, “${shorten(request.find, 50)}”: ${error.message}`);
    }
  }
  return { edits, faults };
}

/** Writes all requests as tracked changes and comments. If it returns faults, the document must not be kept. */
export async function writeRequests(host: Host, requests: readonly Request[], author?: string): Promise<string[]> {
  const snapshot = await host.read();
  const { edits, faults } = planRequests(snapshot, requests);
  return faults.length ? faults : problemLines((await host.apply(snapshot, edits, { track: true, author })).problems);
}

function endsInBreak(snapshot: Snapshot, selection: Selection): boolean {
  const { paragraph, to } = spansOf(snapshot, selection).at(-1)!;
  return /[\v\f]/.test(locate(snapshot, paragraph).paragraph.text[to - 1] ?? "");
}

function placed(snapshot: Snapshot, flows: readonly Flow[], { find, occurrence }: Request): Selection {
  const hits = hitsIn(flows, readable(find.replace(/\r\n?/g, "\n")));
  if (!hits.length)
    throw new UserError("These words are not in the document. Check spaces, quotation marks and capitals.");
  if (occurrence === undefined && hits.length > 1) {
    const places = [...new Set(hits.map(({ start }) => placeName(snapshot, start.paragraph)))].slice(0, 5);
    throw new UserError(
      `These words occur ${hits.length} times (${places.join(", ")}). Give more words, or “occurrence”.`,
    );
  }
  const hit = hits[(occurrence ?? 1) - 1];
  if (!hit) throw new UserError(`There is no occurrence ${occurrence}: the document has ${hits.length}.`);
  const { length } = locate(snapshot, hit.end.paragraph).paragraph.text;
  return { ...hit, end: { ...hit.end, at: Math.min(hit.end.at, length) } };
}

/** Of two edits to one paragraph. */
function collide(a: Edit, b: Edit): boolean {
  if (a.kind === "replace" && b.kind === "replace")
    return a.span.from === b.span.from || (a.span.from < b.span.to && b.span.from < a.span.to);
  const kinds = [a.kind, b.kind];
  return kinds.includes("removeParagraph") || (kinds.includes("join") && !kinds.includes("replace"));
}
