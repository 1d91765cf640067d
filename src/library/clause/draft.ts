import { UserError } from "../../document/errors";
import type { ApplyOptions, Host } from "../../document/host";
import { Mapping } from "../../document/mapping";
import { locate, type ParagraphId } from "../../document/snapshot";
import { sameText } from "../../document/verify";
import { openCopy } from "../../docx/file-host";
import { selectionOf } from "../../review/redline/selection";
import { rescanned } from "../../template/corrections";
import { situation, type Situation } from "../../template/draft/draft";
import { type Filling, restoredFilling, storedFilling } from "../../template/draft/filling";
import { render } from "../../template/draft/rendering";
import { moveTo, type Written } from "../../template/draft/write";
import type { Clause } from "./clause";
import { type Place, type Site } from "./place";
import { planClause } from "./plan";

export interface InDraft extends Written {
  /** The user's answers, which may be ahead of the document's, for the template with the clause. */
  readonly carry: (filling: Filling) => Filling;
}

/**
 * A draft asks only what its stored template asks. So the clause goes into that, and the document follows as it does
 * when an answer changes. Undefined if the site is in text of the user's own, which the template does not have.
 */
export async function insertInDraft(
  host: Host,
  now: Situation,
  clause: Clause,
  site: Site,
  options: ApplyOptions,
): Promise<InDraft | undefined> {
  const place = inTemplate(now, site);
  if (!place) return undefined;
  const { draft } = now;
  const copy = openCopy(draft.template);
  const old = draft.filling.template.snapshot;
  const { edits, notices } = planClause(old, clause, place);
  const { snapshot, problems } = await copy.apply(old, edits, { unprotected: true });
  if (problems[0])
    throw new UserError(`Nothing was written, because the result did not verify. ${problems[0].message}`);

  const mapping = new Mapping(old, edits, snapshot);
  const carry = (filling: Filling): Filling => rescanned(filling, snapshot, (span) => mapping.follow(span)).filling;
  const [template, filling] = [await copy.bytes(), carry(draft.filling)];
  const rendering = await render(openCopy(template), filling, draft.written !== null);
  if (!site.replaced.length && sameText(rendering.version.snapshot, draft.rendering.version.snapshot))
    throw new UserError(
      "Your answers leave out the passage at this place, and the clause would go with it. Choose another place.",
    );

  const version = draft.rendering.version.withOrigins(
    (id) => mapping.follow({ paragraph: id, from: 0, to: 0 })?.paragraph ?? -1,
  );
  const from = situation({ ...draft, rendering: { ...draft.rendering, version } }, now.snapshot);
  const before = draft.before && storedFilling(carry(restoredFilling(old, draft.before)));
  const wanted = { ...draft, template, filling, written: draft.written && filling, rendering, before };
  const written = await moveTo(host, from, wanted, options);
  return { ...written, notices, carry };
}

function inTemplate({ places, draft, snapshot }: Situation, { last, peer, levels, replaced }: Site): Place | undefined {
  const origins = new Map(
    places.lines.map(([ours, theirs]) => [theirs.first.id, draft.rendering.version.origins.get(ours.first.id)]),
  );
  const endOf = (id: ParagraphId): { paragraph: ParagraphId; from: number; to: number } => ({
    paragraph: id,
    from: 0,
    to: locate(draft.filling.template.snapshot, id).paragraph.text.length,
  });
  const { story, index } = locate(snapshot, last.id);
  const own = replaced.length
    ? replaced
    : story.paragraphs.slice(0, index + 1).filter(({ cell }) => !cell === !peer?.line.cell);
  const known = own.flatMap(({ id }) => origins.get(id) ?? []);
  if (!known.length || (peer && origins.get(peer.line.id) === undefined)) return undefined;
  return replaced.length
    ? { replace: selectionOf(endOf(known[0]!), endOf(known.at(-1)!)) }
    : { after: known.at(-1)!, level: levels.indexOf(peer!) };
}
