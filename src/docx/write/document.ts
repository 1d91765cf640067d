import { groupBy } from "../../document/collections";
import { type Edit, isInsertion, paragraphOf } from "../../document/edit";
import { type Effects, effectsOf } from "../../document/predict";
import { locate } from "../../document/snapshot";
import { damaged } from "../limits";
import type { Package } from "../package";
import { withoutLeftovers } from "../prune";
import type { Reading } from "../read/source";
import { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { Additions } from "./additions";
import { BlockWriter, type Target } from "./blocks";
import { Builder } from "./builder";
import { CommentWriter } from "./comments";
import { ControlWriter } from "./controls";
import { isAfterLastParagraph, withLastMarksKept } from "./last-marks";
import { Revisions } from "./revisions";
import { RunWriter } from "./runs";
import { SpanWriter } from "./spans";

/** The package with `edits` made; with `track`, as tracked changes. */
export function writeEdits(reading: Reading, edits: readonly Edit[], author: string, track: boolean): Package {
  const { pkg } = reading;
  const { rewriter, revisions, additions, storyParts, dataParts } = rewrite(reading, edits, author, track);
  const changes = new Map<string, string>();
  const extendsEnd = track && edits.some((edit) => isAfterLastParagraph(reading.snapshot, edit));
  for (const part of storyParts) {
    const xml = declaringW(pkg.xml(part), rewriter.document(pkg.xml(part)));
    changes.set(part, extendsEnd ? withLastMarksKept(xml, part, revisions) : xml);
  }
  for (const part of dataParts) changes.set(part, rewriter.document(pkg.xml(part)));
  return withoutLeftovers(pkg, additions.addTo(pkg.with(changes)), storyParts);
}

interface Rewritten {
  readonly rewriter: Rewriter;
  readonly revisions: Revisions;
  readonly additions: Additions;
  readonly storyParts: ReadonlySet<string>;
  readonly dataParts: ReadonlySet<string>;
}

export function rewrite(reading: Reading, edits: readonly Edit[], author = "", track = false): Rewritten {
  const { pkg, snapshot, sources, containers } = reading;
  const effects = effectsOf(snapshot, edits);
  const rewriter = new Rewriter();
  const revisions = new Revisions(pkg, track ? author : undefined);
  const runs = new RunWriter(rewriter, revisions);
  const additions = new Additions(pkg);
  const builder = new Builder(reading, revisions, additions, rewriter, effects.removed);
  const spans = new SpanWriter(rewriter, runs, (edit, look) => builder.runs(edit, look));
  const controls = new ControlWriter(pkg, rewriter);
  const comments = new CommentWriter(reading, revisions, additions, spans, author);
  const closings = edits.filter((edit) => edit.kind === "comment").map((edit) => comments.open(edit));

  // Notes and text boxes come first, so that a copy of one can be made from it as edited.
  const byStory = groupBy(edits, (edit) => locate(snapshot, paragraphOf(edit)).story);
  const touched = new Set(snapshot.stories.filter((story) => byStory.has(story)).reverse());
  for (const edit of [...touched].flatMap((story) => byStory.get(story)!)) {
    const source = sources.get(paragraphOf(edit))!;
    for (const copy of [source, ...source.twins]) {
      if (edit.kind === "replace") spans.replace(copy, edit);
      else if (edit.kind === "format") spans.format(copy, edit);
      else if (edit.kind === "untag")
        controls.untag(
          copy,
          source.paragraph.controls.findIndex(({ key }) => key === edit.control),
        );
      else if (isInsertion(edit)) {
        const [beside, where] =
          edit.kind === "insertRows"
            ? (["w:tr", edit.above ? "before" : "after"] as const)
            : [edit.outsideTable ? "w:tbl" : "w:p", edit.where];
        rewriter.add(
          copy.element.closest(({ name }) => name === beside)!,
          where,
          () => builder.blocks(edit),
        );
      }
    }
  }
  for (const close of closings) close();
  for (const [id, replacements] of effects.replaced) {
    const source = sources.get(id)!;
    for (const copy of [source, ...source.twins]) controls.update(copy, replacements);
  }

  for (const story of touched) {
    if (effects.stories.has(story)) continue;
    const own = story.paragraphs.map(({ id }): Target => ({ source: sources.get(id)!, id }));
    const twins = own.flatMap(({ source, id }) => source.twins.map((twin): Target => ({ source: twin, id })));
    new BlockWriter(rewriter, runs, revisions, effects).write(own, spans.appended);
    new BlockWriter(rewriter, runs, revisions, withTwinRows(effects, twins, reading)).write(twins, spans.appended);
  }
  for (const story of effects.stories) {
    if (story.kind === "textBox") continue;
    touched.add(story);
    const note = containers.get(story)!;
    if (revisions.tracking) new BlockWriter(rewriter, runs, revisions, effects).strikeNote(note);
    else rewriter.remove(note);
  }

  return {
    rewriter,
    revisions,
    additions,
    storyParts: new Set([...touched].map((story) => story.part)),
    dataParts: controls.parts,
  };
}

/** The rows of a text box's fallback copy have ids of their own. */
function withTwinRows(effects: Effects, twins: readonly Target[], { sources }: Reading): Effects {
  const going = twins.filter(({ id }) => effects.rows.has(sources.get(id)!.paragraph.cell?.row ?? -1));
  return { ...effects, rows: new Set(going.flatMap(({ source }) => source.paragraph.cell?.row ?? [])) };
}

/** New markup uses the prefix `w`, which a part from another program may not have declared. */
export function declaringW(root: XmlElement, xml: string): string {
  const { namespace } = root;
  const declared = root.namespaceOf("w");
  if (declared === namespace) return xml;
  if (declared !== undefined) throw damaged("it uses the prefix w for something other than Word's own markup");
  const at = root.start + 1 + root.tag.length;
  return `${xml.slice(0, at)} xmlns:w="${namespace}"${xml.slice(at)}`;
}
