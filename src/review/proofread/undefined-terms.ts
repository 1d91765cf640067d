import { groupBy } from "../../document/collections";
import type { Contract } from "../contract";
import { type Definition, termKey } from "../terms/definitions";
import { isPlace } from "../terms/law";
import { isPartOfAnother, type Slip, wordsAt } from "./slip";

const CAPITALISED = "\\p{Lu}\\p{Ll}{1,25}(?:-\\p{Lu}\\p{Ll}{1,25}){0,2}";
const USE = new RegExp(
  `\\b(?:[Tt]he|[Aa]n?|[Aa]ny|[Aa]ll|[Ee]ach|such|its) (${CAPITALISED}(?: ${CAPITALISED}){0,4})(?![\\p{L}\\d-]| (?:of |for |and |& |on )?(?:the )?[\\p{Lu}\\d]| \\(|,? (?:Inc|Ltd|LLC)| (?:corporation|company|limited|statutory|general|non-?profit|public|private|project|law)\\b)`,
  "gu",
);
/** Names of laws, bodies, offices and places, and the words that contracts capitalise without defining them. */
export const PROPER =
  /\b(?:Act|Code|Regulations?|Rules?|Laws?|Directive|Convention|Courts?|Commission|Department|Office|Service|Authorit(?:y|ies)|Agency|Association|Institute|Exchange|Bank|Government|Crown|Union|States?|Kingdom|Islands|County|City|District|Republic|Board|Committee|Officers?|Directors?|President|Secretary|Treasurer|Chair\w{0,6}|Manager|Counsel|Agreement|Contract|Deed|Part(?:y|ies)|Sections?|Clauses?|Articles?|Paragraphs?|Schedules?|Exhibits?|Annex|Appendix|Recitals?|Preamble|(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|Federal|Revenue|Market|Scheme|Internet|English|Bylaws|Stock|Certificate|Policy|Form|Page|Company|Corporation)$/;

/** Capitalised words that are used as a defined term is, more than once, in a contract that defines its terms. */
export function undefinedTerms(contract: Contract, definitions: readonly Definition[]): Slip[] {
  if (definitions.length < 3 || isPartOfAnother(contract)) return [];
  const prose = contract.sentences.filter(({ title, block }) => !title && !block.story);
  const defined = new Set(definitions.map(({ term }) => termKey(term)));
  // A heading, a cell or a quotation may be all the definition that a term has.
  const introduced = ` ${[
    ...contract.sentences.flatMap(({ title, text }) =>
      title || text.length < 50 ? text : (/^[^:]{2,50}:/.exec(text) ?? []),
    ),
    ...contract.sentences.flatMap(({ text }) => text.match(/"[^"]{2,60}"|\([^()]{2,40}\)/g) ?? []),
  ]
    .map(termKey)
    .join(" | ")} `;
  const uses = prose.flatMap((sentence) =>
    [...sentence.text.matchAll(USE)].map((match) => ({
      sentence,
      term: match[1]!,
      at: match.index + match[0].length - match[1]!.length,
    })),
  );
  return [...groupBy(uses, ({ term }) => termKey(term))].flatMap(([key, same]): Slip[] => {
    const { sentence, term, at } = same[0]!;
    if (
      same.length < 2 ||
      isPlace(term) ||
      PROPER.test(term) ||
      madeOf(key.split(" "), defined) ||
      introduced.includes(` ${key} `)
    )
      return [];
    const message = `“${term}” is used as a defined term, but no definition was found.`;
    return [{ rule: "undefined-term", severity: "warning", message, ...wordsAt(contract, sentence, at, term.length) }];
  });
}

/** `Supplier Confidential Information` is two defined terms. */
function madeOf(words: readonly string[], defined: ReadonlySet<string>): boolean {
  return (
    !words.length ||
    words.some((_, i) => defined.has(words.slice(0, i + 1).join(" ")) && madeOf(words.slice(i + 1), defined))
  );
}
