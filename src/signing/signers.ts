import type { Span } from "../document/edit";
import type { Point } from "../document/host";
import { locate, type Snapshot } from "../document/snapshot";
import { readContract } from "../review/contract";
import { type Party, partiesOf } from "../review/terms/parties";
import { fromSnapshot } from "../review/text/source";
import { type Block, blocksIn } from "./blocks";
import type { Item } from "./items";
import { ATTESTS, EMAIL, INTRO, isCompany, isOffice, isPerson, isRole, personIn } from "./words";

export const DETAILS = ["party", "name", "title", "email"] as const;
export type Details = Readonly<Record<(typeof DETAILS)[number], string>>;

export type Field = "signature" | "date" | "name" | "title";

/** Who signs at one place. What the document does not say is empty. */
export interface Signer extends Details {
  readonly witness: boolean;
  /** Where the signer has something to fill in. */
  readonly fields: { readonly signature: Point } & Partial<Record<Field, Point>>;
  /** The lines of the block that are left for the signer. */
  readonly lines: readonly Span[];
}

const BEHALF = /(?:\bon behalf of|^(?:signed |executed )?for(?! and)|\bcommon seal of):? (.+)/i;
const SIGNED_BY = /^(?:signed|executed)\b.{0,40}?\bby:? (?:the )?(?:within.?named )?(.+)/i;
const AFTER_NAME =
  /,? (?:acting|by|in the presence|was|for and|on behalf|in accordance|pursuant)\b.*|, (?:an?|as) .*| \(.*|(?<!\s)\s*(?<![:,)-])[:,)-]+$/i;

export function signersOf(snapshot: Snapshot): Signer[] {
  const blocks = snapshot.stories.filter(({ kind }) => kind === "body" || kind === "textBox").flatMap(blocksIn);
  const parties = blocks.length ? partiesOf(readContract(fromSnapshot(snapshot)), []) : [];
  const signers = new Map<Block, Signer>();
  for (const block of blocks) signers.set(block, signerOf(block, parties, block.follows && signers.get(block.follows)));
  return [...signers.values()];
}

/** For a place that was not found. */
export function signerAt(signature: Point): Signer {
  return { party: "", name: "", title: "", email: "", witness: false, fields: { signature }, lines: [] };
}

/** The place to sign, to show to the user. */
export function spanOf(snapshot: Snapshot, { fields }: Signer): Span {
  const { paragraph, at } = fields.signature;
  return { paragraph, from: at, to: Math.min(at + 1, locate(snapshot, paragraph).paragraph.text.length) };
}

function signerOf({ spot, above, below }: Block, parties: readonly Party[], previous: Signer | undefined): Signer {
  const near = [...below, ...[...above].reverse()];
  const given = (kind: Item["kind"]): string | undefined =>
    near.find((item) => item.kind === kind && item.value)?.value;
  const blank = (kind: Item["kind"]): Point | undefined => near.find((item) => item.kind === kind && item.blank)?.blank;
  const wordsOf = (items: readonly Item[]): string[] =>
    items.flatMap(({ kind, value }) => (kind === "words" ? value : []));
  const over = [...wordsOf(above), ...(INTRO.test(spot.caption) || ATTESTS.test(spot.caption) ? [spot.caption] : [])];
  const firstLabel = below.findIndex(({ kind }) => kind === "other");
  const captions = wordsOf(below.slice(0, firstLabel < 0 ? undefined : firstLabel));
  const isWitness =
    [spot, ...below].some(({ caption, kind }) => kind !== "other" && /witness/i.test(caption)) ||
    (over.some((each) => ATTESTS.test(each)) && !over.some((each) => INTRO.test(each)));

  const said = saidIn(over);
  const headings = over
    .flatMap((each) => each.split(/: ?/))
    .map(bare)
    .filter((each) => !/^if /i.test(each) && /^[\p{Lu}\d[{]/u.test(each) && !ATTESTS.test(each) && !INTRO.test(each))
    .reverse();
  const isForEntity = /^(?:by|per)$/i.test(spot.caption) || given("title") !== undefined;
  const person = personIn(given("name") ?? "") ?? captions.map(personIn).find(Boolean);
  const name =
    person?.name ??
    given("name") ??
    said.name ??
    (isForEntity || said.party || saidIn(captions).party ? undefined : headings.find(isPerson)) ??
    "";
  const whose = /signature of (.+)|^(.+?)(?:['’]s)? signature/i.exec(spot.caption)?.slice(1).find(Boolean) ?? "";
  const title =
    given("title") ??
    person?.title ??
    [...captions, whose].find((each) => isOffice(each) && !BEHALF.test(each)) ??
    said.title ??
    "";
  const stated =
    said.party ??
    given("company") ??
    wordsOf(below)
      .map((each) => /^company: ?(.+)/i.exec(each)?.[1])
      .find(Boolean) ??
    headings.findLast(isCompany) ??
    saidIn(captions).party ??
    captions.find(isCompany) ??
    headings.find((each) => isForEntity && each !== name && isPerson(each)) ??
    [...headings, ...captions, whose].find((each) => isRole(each) && each !== title && !/witness/i.test(each)) ??
    headings.find((each) => each !== name && each.length < 50 && isForEntity);
  const role = stated?.replace(/^the /i, "");
  const party =
    parties.find((each) => role && each.role?.toLowerCase() === role.toLowerCase())?.name ??
    (stated && isRole(stated) ? role : stated);
  const inherits = isWitness || (!headings.length && (isForEntity || (title && !isRole(previous?.party ?? ""))));

  return {
    party: party ?? ((inherits && previous && (previous.party || (isWitness && previous.name))) || ""),
    name,
    title,
    email: near.map(({ value }) => EMAIL.exec(value)?.[0]).find(Boolean) ?? "",
    witness: isWitness,
    fields: { signature: spot.blank!, date: blank("date"), name: blank("name"), title: blank("title") },
    lines: [spot, ...near]
      .filter(({ caption, kind, blank }) => blank && (caption || kind === "signature"))
      .map(({ paragraph, from, to }) => ({ paragraph: paragraph.id, from, to })),
  };
}

function bare(words: string): string {
  return words.replace(AFTER_NAME, "").trim();
}

/** `Signed by Jo Park for and on behalf of Ash Ltd`, which may run over several lines. */
function saidIn(lines: readonly string[]): Partial<Details> {
  const start = lines.findIndex((line) => INTRO.test(line) || BEHALF.test(line));
  if (start < 0) return {};
  const sentence = lines
    .slice(start)
    .reduce(
      (all, line) =>
        `${all}${/\b(?:of|by|for|the|and):?$/i.test(all) || (/^(?:\p{Ll}|for\b)/iu.test(line) && !/^\p{Lu}(?!or\b)/u.test(line)) ? " " : " by "}${line}`,
    );
  const [behalf, by, acting] = [BEHALF, SIGNED_BY, /\b(?:acting|limited|ltd\.?),? by (.+)/i].map(
    (pattern) => pattern.exec(sentence)?.[1],
  );
  const person = [by, acting].map((each) => personIn(bare(each ?? ""))).find(Boolean);
  const party = [behalf, by]
    .map((each) => bare(each ?? ""))
    .find(
      (each) =>
        /^(?:the )?[\p{Lu}\d[{]/u.test(each) &&
        (each === bare(behalf ?? "") || !personIn(each)) &&
        !/^(?:for|in the)\b/i.test(each),
    );
  return { ...person, party };
}
