import type { Contract } from "../../../review/contract";
import type { KeyTerms } from "../../../review/terms/key-terms";
import { isPlace, placeName } from "../../../review/terms/law";
import { namesIn } from "../../../review/terms/names";
import { extentIn, type Sentence } from "../../../review/text/sentences";
import { PARTY } from "../../../template/vocabulary";
import { clauseOf, isDenied } from "../figures";
import { nameOf } from "../names";
import { quantitiesIn } from "../quantities";
import type { Pair } from "./pairs";
import { roleOf } from "./parties";

/** A sentence is not cut after `Inc.`, unless a few words follow. These show that it has ended all the same. */
const NEXT = "(?<=\\.) (?:The\\w*|His|Her|He|She|Its?|We|Our|You\\w?|Please|Thanks|I)\\b";
const NAME = `\\p{Lu}[\\p{L}\\d.'&-]*(?:(?!${NEXT}),? (?:(?:&|of|de|van|von) )?(?:\\p{Lu}[\\p{L}\\d.'&-]*|plc))*`;
const PERSON = "\\p{Lu}[\\p{L}.'-]*(?: (?:de |van |von )?\\p{Lu}[\\p{L}'-]+){1,3}";
const WORDS = "\\p{Lu}[\\p{L}&-]*(?: (?:of |and |& )?\\p{Lu}[\\p{L}&-]*){0,5}";
const ROLE = `(?:${PARTY}|${PARTY.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())})`;
const IS = "(?:is|are|will be|shall be|should be|is to be)";

/** Each has a `value`, and either a label here or a `label` of its own. `owner` is a party's name or role. */
const SAYINGS = (
  [
    [
      `(?:^|(?<=[,;.]) | and | that )(?:(?:[Tt]he|[Oo]ur|[Yy]our|[Tt]heir|[Hh]is|[Hh]er|[Ii]ts) |(?<owner>${NAME})'s? )(?<label>[\\p{L}' -]{3,45}?)(?: (?:at|for) (?<party>${NAME}))? ${IS}:? (?<value>(?:(?!,? and (?:the|our|their|its|his|her) [\\p{L}' -]{3,45}? ${IS} |; |${NEXT}).)+)`,
    ],
    [
      `(?<value>${NAME})(?: \\([^()]*\\))?,? (?:${IS}|as) (?:the|our|your|their) (?<label>${ROLE}|(?:[a-z]+ )?contact)\\b(?!')(?: (?:at|for) (?<party>${NAME}))?`,
    ],
    [`(?<value>${NAME}) (?:as |\\((?:the )?)(?<label>${ROLE})\\b(?!')`],
    [`\\b(?:[Tt]he|[Oo]ur) (?<label>${ROLE}),? (?<value>${NAME})`],
    [
      `(?<value>${PERSON}(?:, (?:(?:our|their|its|the) )?${WORDS}(?=,)| \\(${WORDS}\\))?),? (?:will sign|signs|is signing|will be signing) (?:for|on behalf of) (?:the )?(?<owner>${NAME}|${ROLE})`,
      "signatory",
    ],
    [`^(?<label>(?!The |Our |Their |Your )\\p{Lu}\\p{Ll}+(?: \\p{Ll}+){0,2}?) ${IS} (?<value>${NAME})(?=[.,;]?$)`],
    [`\\breport(?:s|ing)? (?:directly )?to (?<value>${PERSON})`, "manager"],
    [
      `\\b(?:join(?:s|ing)?(?: us)?|hired?|hiring(?: ${PERSON})?|work(?:s|ing)?|start(?:s|ing)?|employed) (?:(?:full|part).time )?as (?:an? |our |the )?(?:new )?(?:(?:full|part).time )?(?<value>${WORDS})`,
      "job title",
    ],
    [`\\b(?:role|position|job|post) of (?<value>${WORDS})`, "job title"],
    [`\\b(?:hire|hiring|offer(?: letter)? (?:to|for)|offering) (?<value>${PERSON})`, "employee"],
    [`\\b(?:in|at|from|out of) (?:our|the) (?<value>${WORDS}) office`, "office location"],
    [`(?<value>${NAME}) (?:will invest|is investing|invests|(?:has )?agreed to invest)`, "investor"],
    [
      `\\b(?:purpose of|in order to|so (?:that )?we can) (?<value>(?:evaluat|explor|discuss|assess|consider).+)`,
      "purpose",
    ],
    [
      `\\b(?:[Nn]o|without an?|(?:[Dd]rop|[Rr]emove|delete|take out|leave out|skip) the|(?:not|n't) (?:need|want|require|offer|offering|include) (?:an?|the|any)) (?<label>[a-zA-Z-]+(?: [a-z-]+)??)(?= (?:clause|is|will|for|in|this|and|or|on|here|needed|required)\\b|[,.;]|$)(?<no>)`,
    ],
    [
      `\\b(?:[Kk]eep|[Ii]nclude|[Aa]dd|need|want|subject to|conditional on) (?:an?|the) (?:usual |standard |satisfactory )?(?<label>[a-zA-Z-]+(?: [a-z-]+)??)(?= (?:clause|in|for|and|of)\\b|[,.;]|$)(?<yes>)`,
    ],
  ] as const
).map(([pattern, label]) => ({ pattern: new RegExp(pattern, "gud"), label }));

/** Longer sentences are a contract's, and say more than a pattern can follow. */
const LONGEST = 400;

/** What plain sentences say: `The customer is Ash Ltd`, `Jo Li will sign for Ash`. `known` tells who the parties are. */
export function saidIn(contract: Contract, known: readonly Pair[]): Pair[] {
  const said = contract.sentences
    .filter(({ text }) => text.length <= LONGEST && !text.endsWith("?"))
    .flatMap((sentence) => sayingsIn(contract, sentence));
  const parties = [...known, ...said.filter(({ owner }) => !owner)];
  return said.flatMap(({ owner, ...pair }) => {
    const role = owner && roleOf(owner, parties);
    return !owner ? pair : role ? { ...pair, label: `${role} ${pair.label}` } : [];
  });
}

function sayingsIn(contract: Contract, sentence: Sentence): (Pair & { owner?: string })[] {
  const { text, from, to } = sentence;
  return SAYINGS.flatMap(({ pattern, label: fixed }) =>
    [...text.matchAll(pattern)].flatMap((match) => {
      const { label = fixed!, owner, party, no, yes } = match.groups!;
      const whose = (party ?? owner)?.replace(/\.$/, "");
      if (no !== undefined) return { from, to, label, value: "no", sure: false };
      const [start, end] = match.indices!.groups!.value ?? [match.index, match.index + match[0].length];
      const { before, after } = clauseOf({ before: text.slice(0, start), after: text.slice(start) });
      if (isDenied(before + after)) return [];
      if (yes !== undefined) return { from, to, label, value: "yes", sure: false };
      const words = extentIn(contract, sentence, start, end);
      const value = contract.text.slice(words.from, words.to).replace(/\s+/g, " ");
      const { role, words: more } = nameOf(label);
      // `The Supplier is responsible` names nobody.
      const isNameless = role && !more.size && namesIn(text.slice(start, end))[0]?.from !== 0;
      return isNameless ? [] : { from, to, label, value, sure: false, owner: whose };
    }),
  );
}

/** `“Fee” means £500` and `£500 (the “Fee”)`. */
export function definedIn(contract: Contract, { definitions }: KeyTerms): Pair[] {
  return definitions.flatMap(({ term, words, form, from, to }) => {
    const pair = { from, to, label: term, sure: true };
    if (form === "means") {
      const value = /\b(?:means?|is defined as|refers? to):?\s+([^]+)/.exec(contract.text.slice(words.to, to))?.[1];
      return value ? { ...pair, value: value.replace(/\s+/g, " ") } : [];
    }
    const lead = /^([^]*?)\s*\([^()]{0,20}$/.exec(
      contract.text.slice(Math.max(from, words.from - 90), words.from),
    )?.[1];
    const last = lead === undefined ? undefined : quantitiesIn(lead).findLast(({ kind }) => kind !== "number");
    return last && /^(?: (?:per|a) \w+)?$/.test(lead!.slice(last.to)) ? { ...pair, value: lead!.slice(last.from) } : [];
  });
}

const LAW = new RegExp(`\\b(?<a>${WORDS}) law\\b|\\blaws? of (?:the )?(?:State of )?(?<b>${WORDS})`, "gu");
const COURTS = new RegExp(
  `\\bcourts (?:of|in|located in) (?:the )?(?:State of )?(?<value>${WORDS}(?:, ${WORDS})?)`,
  "gu",
);

/** In a contract, the law that the review finds. In a short text, every law that is named and not denied. */
export function lawIn(contract: Contract, { governingLaw }: KeyTerms, isLong: boolean): Pair[] {
  const sentences = contract.sentences.filter(({ from, text }) =>
    isLong ? from === governingLaw?.from : !text.endsWith("?"),
  );
  return sentences.flatMap(({ text, from, to }) => {
    const affirmed = (pattern: RegExp): RegExpExecArray[] =>
      [...text.matchAll(pattern)].filter(({ index }) => {
        const { before, after } = clauseOf({ before: text.slice(0, index), after: text.slice(index) });
        return (
          !isDenied(before + after.replace(/\bwithout .*/, "")) &&
          !/(?:organi[sz]|incorporat|form|register)ed\b/.test(before)
        );
      });
    const places = affirmed(LAW).flatMap(({ groups }) => {
      const words = (groups!.a ?? groups!.b)!.split(" ");
      return words.map((_, i) => words.slice(i).join(" ")).find(isPlace) ?? [];
    });
    const laws = isLong ? [governingLaw!.value] : places.map(placeName);
    return [
      ...laws.map((value) => ({ from, to, label: "governing law", value, sure: false })),
      ...affirmed(COURTS).map(({ groups }) => ({ from, to, label: "courts", value: groups!.value!, sure: false })),
    ];
  });
}
