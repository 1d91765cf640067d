import { overlaps } from "../../document/snapshot";
import { isFieldName } from "../vocabulary";
import { CLAIMED, type Finder } from "./finder";

const MOST_WORDS = 6;

/**
 * Highlighting in a colour other than cyan is somebody's emphasis, unless the template clearly uses that colour for
 * blanks: at least two stretches, and half of all, are short and read like the name of a blank.
 */
export function suggestHighlights(finders: readonly Finder[]): void {
  const colours = new Set(
    finders.flatMap(({ flow }) => flow.story.paragraphs.flatMap((p) => p.looks.map(({ look }) => look.highlight))),
  );
  for (const colour of colours) {
    if (!colour || colour === "cyan" || colour === "black") continue;
    const stretches = finders.flatMap((finder) => {
      const { flow, text } = finder;
      const marked = finder.marks.filter((mark) => mark.form === "bracket");
      return flow
        .stretches((look) => look.highlight === colour)
        .map((stretch) => ({
          finder,
          extent: flow.trimmed(stretch),
          words: text.slice(stretch.from, stretch.to).trim(),
        }))
        .filter(({ words }) => /\p{L}/u.test(words) && !words.includes(CLAIMED) && !/[[\]]/.test(words))
        .filter(({ extent }) => !marked.some((mark) => overlaps(mark, extent)));
    });
    const short = stretches.filter(({ words }) => words.split(/\s+/).length <= MOST_WORDS && !/[.:;?!]$/.test(words));
    const named = short.filter(({ words }) => isFieldName(words.replace(/^(?:insert|enter) /i, "")));
    if (named.length < 2 || named.length < stretches.length / 2) continue;
    for (const { finder, extent, words } of short)
      finder.add(extent, { form: "highlight", kind: "value", name: words, suggested: true });
  }
}
