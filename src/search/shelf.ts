import { groupBy } from "../document/collections";
import { type Extent, lastAtOrBefore } from "../document/snapshot";
import type { Contract } from "../review/contract";
import type { Judgement } from "../review/nda/judge";
import { isPartOfAnother } from "../review/proofread/slip";
import { type Definition, termKey } from "../review/terms/definitions";
import { amountsIn, periodsIn } from "../review/terms/quantities";
import { inContext, normalise } from "../review/text/sentences";
import type { Understanding } from "../review/understand";
import { Bm25 } from "./bm25";
import type { Evidence } from "./evidence";
import { type Piece, piecesOf } from "./passages";
import { AMOUNT, PERIOD } from "./question/needs";
import type { Topic } from "./question/topics";
import { shortNamesOf, type Title, titleOf } from "./title";
import { isContent, stemming, termsOf } from "./words";

export interface Named {
  readonly name: string;
  readonly contract: Contract;
}

/** A document with what review and search know of it. */
export interface Volume extends Named, Understanding {
  readonly title?: Title;
  /** It is an amendment, an order or a schedule, and leans on another document. */
  readonly dependent: boolean;
  readonly pieces: readonly Piece[];
  /** Where its pieces start among those of the index. */
  readonly offset: number;
  /** By `termKey`. */
  readonly definitions: ReadonlyMap<string, readonly Definition[]>;
  /** The stems of its file's name, its title and its parties' names. */
  readonly label: ReadonlySet<string>;
  /** Worked out when a question first needs them. */
  points?: ReadonlyMap<string, Judgement>;
}

export interface Index {
  readonly documents: readonly Volume[];
  readonly pieces: readonly (Piece & { readonly document: number })[];
  /** Each has a text for each piece. */
  readonly bodies: Bm25;
  readonly headings: Bm25;
  /** It has a text for each sentence, and `owners` gives that sentence's piece. */
  readonly sentences: Bm25;
  readonly owners: readonly number[];
  /** The stems of the parties' names and roles. */
  readonly names: ReadonlySet<string>;
  /** Worked out when a question first needs it. */
  readonly evidence: Map<Topic, Evidence>;
  /** A unit vector for each piece, once a model has given them. */
  vectors?: readonly Float32Array[];
}

const DEPENDENT =
  /(?<![a-z])(?:amendment|addendum|variation|statement.of.work|sow|order|side.letter|schedule|exhibit|annex|supplement)(?![a-z])/i;

export function shelve(documents: readonly (Named & Understanding)[]): Index {
  const stemsOf = stemming();
  let offset = 0;
  const volumes = documents.map((document): Volume => {
    const { name, contract, terms } = document;
    const pieces = piecesOf(contract);
    const title = titleOf(contract);
    const label = [name.replace(/^.*[\\/]|\.\w+$/g, ""), title?.text, ...terms.parties.map((party) => party.name)];
    offset += pieces.length;
    return {
      ...document,
      title,
      dependent: DEPENDENT.test(`${label[0]} ${title?.text ?? ""}`) || isPartOfAnother(contract),
      pieces,
      offset: offset - pieces.length,
      definitions: groupBy(terms.definitions, ({ term }) => termKey(term)),
      label: new Set(stemsOf([...label, ...shortNamesOf(title?.text ?? "")].join(" ")).filter(isContent)),
    };
  });
  const pieces = volumes.flatMap((volume, document) => volume.pieces.map((piece) => ({ ...piece, document })));
  const indexed = (text: string): string[] => [
    ...termsOf(stemsOf(text)),
    ...(periodsIn(text).length ? [PERIOD] : []),
    ...(amountsIn(text).length || /\d ?%|[$£€] ?\[/.test(text) ? [AMOUNT] : []),
  ];
  const sentences = pieces.map(({ document, from, to, sentences }) =>
    // Part of a very long sentence.
    sentences[0]!.from < from || sentences.at(-1)!.to > to
      ? [indexed(normalise(volumes[document]!.contract.text.slice(from, to)))]
      : sentences.map((sentence, i) => indexed(i ? sentence.text : inContext(sentence))),
  );
  const parties = volumes.flatMap(({ terms }) => terms.parties.map(({ name, role }) => `${name} ${role ?? ""}`));
  return {
    documents: volumes,
    pieces,
    bodies: new Bm25(sentences.map((each) => each.flat())),
    headings: new Bm25(pieces.map(({ headings }) => headings.slice(0, 2).flatMap((each) => termsOf(stemsOf(each))))),
    sentences: new Bm25(sentences.flat()),
    owners: sentences.flatMap((each, piece) => each.map(() => piece)),
    names: new Set(stemsOf(parties.join(" "))),
    evidence: new Map(),
  };
}

/** The places in the index of the pieces that share text with an extent. */
export function piecesIn({ pieces, offset }: Volume, { from, to }: Extent): number[] {
  const found: number[] = [];
  for (let i = Math.max(0, lastAtOrBefore(pieces, from)); i < pieces.length && pieces[i]!.from < to; i++) {
    if (pieces[i]!.to > from) found.push(offset + i);
  }
  return found;
}
