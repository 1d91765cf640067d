import { headingLevel } from "../headings";
import type { Mark, Slot } from "../model";
import {
  AUXILIARY,
  CONNECTIVE,
  CURRENCY,
  DETERMINER,
  FILL_VERB,
  HAS_VERB,
  MONTH,
  namesField,
  namesParty,
  NUMBER_IN_WORDS,
  NUMBER_WORD,
  ORDINAL_WORD,
  PARTY,
  PLACE,
  PREPOSITION,
  UNIT,
  wordCount,
} from "../vocabulary";
import type { Reading } from "./reading";

export type Blank = Pick<Mark, "name" | "proposed" | "type" | "slot" | "help">;

const FILLERS = "_＿●•·○〇◯*#?…\\uf0b7\\uf06c\\uf09f";
const FILLER = `[${FILLERS}]`;
const ONLY_FILLER = new RegExp(
  `^(?:[${FILLERS}\\s.–—-]*\\.\\.)?[${FILLERS}\\s–—-]*$|^(?:x+|n|tb[adc]|blank|to be (?:agreed|confirmed|determined|completed|inserted|advised|provided))$`,
  "i",
);
const WITH_FILLER = new RegExp(`^([^_●•]*?)(?:[_●•][_●• ]*[_●•]|[_●•])([^_●•]*)$`);
const DATE_SHAPE = new RegExp(
  `^(?:(?:${FILLER}|${MONTH}|month|day|[ ,/-])+,? ?(?:20|19)(?:\\d?(?:${FILLER}|x| )*|\\d\\d)|_+[/-]_+[/-]_+|(?:${MONTH}|month) (?:_+|day),? (?:_+|year))$`,
  "i",
);
const DATE_PATTERN = /\b(?:dd?[/.-]mm?[/.-]yy(?:yy)?|mm?[/.-]dd?[/.-]yy(?:yy)?|yyyy[/.-]mm[/.-]dd)\b/i;
const QUANTITY = `(?:\\d[\\d,.]*(?<![,.])|${NUMBER_IN_WORDS}(?: \\(\\d[\\d,.]*\\))?)`;
const NUMBER = new RegExp(
  `^((?:${CURRENCY}) ?)?(${QUANTITY})((?: ?[-–—] ?| to )${QUANTITY})?( ?%| ?x|[ -](?:${UNIT}))?$`,
  "i",
);
const STARTS_WITH_QUANTITY = new RegExp(
  `^(?:(?:${CURRENCY}) ?)?(?:\\d|(?:${NUMBER_WORD})\\b|an? (?:simple |super)?majority|(?:${ORDINAL_WORD})(?:[ -](?:\\(|${ORDINAL_WORD})))`,
  "i",
);
const IS_ORDINAL = new RegExp(`^(?:${ORDINAL_WORD})$`, "i");
const USUAL_PROPOSAL = new RegExp(
  `^(?:(?:the )?(?:state of )?(?:${PLACE})(?:, (?:${PLACE}))?|(?:${MONTH})(?: \\d.*)?|(?:semi-|bi-?)?(?:daily|weekly|monthly|quarterly|annual(?:ly)?|yearly))$`,
  "i",
);
const ONLY_CURRENCY = new RegExp(`^(?:${CURRENCY})$`);
const MONTH_NAME = new RegExp(MONTH, "i");
const ARTICLE_OR_LETTER = new RegExp(`^(?:${DETERMINER}|\\p{L})$`, "iu");
const COMPANY_SUFFIX = /\b(?:Ltd|Limited|Inc|LLC|LLP|plc|GmbH|Corp)\b\.?/;
const STARTS_WITH_CONNECTIVE = new RegExp(`^(?:[,;:.(]|(?:${CONNECTIVE})\\b(?!-))`, "i");
const ENDS_OPEN = new RegExp(`(?:[,;:]|\\b(?:${CONNECTIVE}|${DETERMINER}))$`);
const WANTS_OBJECT = new RegExp(
  `(?:\\b(?:${PREPOSITION}|${DETERMINER}|is|are|be|means|dated|named|called|follows|contact|notify|least|exceed|between|section|clause)|[:=“"]|${CURRENCY})\\s*$`,
  "i",
);
const ENDS_PHRASE = new RegExp(`^\\s*(?:$|[,.;:)”"(]|['’]s\\b|(?:${CONNECTIVE}|${AUXILIARY})\\b(?!-))`, "i");
const ASKS_A_PARTY = new RegExp(
  `^(?:the )?(?:\\w+ )?(?:${PARTY}|parties)s? (?:to (?:provide|propose|list|complete)|(?:to|must|should) (?:insert|specify|state|describe))\\b`,
  "i",
);

/** A bracket that says outright that it is a blank: it is empty, holds a line to write on, or asks for something. */
export function plainBlank(reading: Reading): Blank | undefined {
  const { words, holdsMarks, spansParagraphs, alone, before, count } = reading;
  if (holdsMarks || (words === "n" && /\ba$/i.test(before))) return undefined;
  if (/^[\w.+-]+@[\w.-]+$/.test(words)) return { name: "Email address", type: "email", help: `For example, ${words}.` };
  if (/^[+(][\dx) .-]{7,}$/i.test(words)) return { name: "Phone number", help: `For example, ${words}.` };
  if (/^to be (?:completed|inserted|provided|filled in|agreed|confirmed) by\b/i.test(words) && count <= 10)
    return { help: words };
  if (ONLY_FILLER.test(words)) return {};
  if (ONLY_CURRENCY.test(words) && words.length === 1) return { type: "money", slot: { prefix: words } };
  if (words === "%") return { type: "percent", slot: { suffix: "%" } };
  if (DATE_SHAPE.test(words) && /[_●•x]|month|day/i.test(words.replace(MONTH_NAME, ""))) return { type: "date" };
  if (/^_+ _+$/.test(words)) return {};

  const [, prefix, suffix] = WITH_FILLER.exec(words) ?? [];
  const isAffix =
    prefix !== undefined &&
    !/^\p{L}*\p{Ll}$|^[,;]/u.test(prefix) &&
    !/\p{L}{2}/u.test(prefix.slice(0, prefix.lastIndexOf(" ") + 1)) &&
    count <= 5 &&
    !/^\p{L}/u.test(suffix!);
  if (isAffix) return { slot: { prefix, suffix } };

  const datePattern = DATE_PATTERN.exec(words)?.[0].toLowerCase().replaceAll("m", "M");
  const slot: Slot | undefined = datePattern ? { datePattern } : undefined;
  const bare = words
    .replace(DATE_PATTERN, "")
    .replace(/\(\s*\)/, "")
    .trim();
  if (datePattern && count <= 12 && !HAS_VERB.test(bare)) return { name: nameIn(bare) ?? "Date", type: "date", slot };
  if (FILL_VERB.test(words) && (!spansParagraphs || count < 80) && !/\bshall\b/.test(words)) return asked(words);
  if ((ASKS_A_PARTY.test(words) && count <= 20) || /^(?:e\.?g\b|for example\b[:,]?(?!.*\bshall\b))/i.test(words))
    return { help: words };
  if (alone && /^(?:an? )?(?:list|description|statement) of\b/i.test(words) && !/\bshall\b/.test(words))
    return { help: words, type: "longtext" };
  if (
    /^(?:if|where|as) (?:applicable|appropriate|any|known|relevant)\b/i.test(words) &&
    count <= 12 &&
    (alone || /:\s*$/.test(before))
  )
    return { help: words };
  return undefined;
}

function asked(words: string): Blank {
  const name = nameIn(words);
  const long = wordCount(words) > 8;
  return {
    name,
    help: long ? words : undefined,
    type: /^(?:please )?(?:describe|explain|set out|outline|summari)/i.test(words) ? "longtext" : undefined,
  };
}

/** `lot number` in `insert the lot number here, if known`. */
export function nameIn(words: string): string | undefined {
  const name = words
    .replace(FILL_VERB, "")
    .replace(/^(?:(?:the|an?|any|your|relevant|applicable|here) )+/i, "")
    .split(/,? ?\(\s*(?:if|e\.?g|min|max|where)|,? (?:e\.?g\b|for example|such as|if \w)|\. \p{Lu}|, \(/iu)[0]!
    .replace(/(?: here)?(?<![\s.,:])[\s.,:]*$/i, "");
  return /\p{L}/u.test(name) && !/^here$/i.test(name) ? name : undefined;
}

/** A number, a range of numbers, or a short phrase that starts with a number. */
export function numericBlank(reading: Reading): Blank | undefined {
  const { words, count, holdsMarks, before, after, alone, paragraph } = reading;
  if (
    holdsMarks ||
    (alone && !paragraph.cell && /\p{L}/u.test(words) && headingLevel(paragraph) !== undefined && isHeading(reading))
  )
    return undefined;
  const [, prefix, quantity, range, suffix] = NUMBER.exec(words) ?? [];
  if (quantity) {
    const spelling = /^\d/.test(quantity) ? undefined : quantity.includes("(") ? "wordsAndDigits" : "words";
    const slot = { prefix, suffix, numbersOnly: true, spelling } as const;
    const isReference = /\b(?:section|clause|paragraph|article|schedule|exhibit|part)s?\s*$/i.test(before);
    const type = prefix ? "money" : suffix?.includes("%") ? "percent" : isReference ? "text" : undefined;
    return range ? { type, slot, help: `The template suggests ${words}.` } : { proposed: words, type, slot };
  }
  if (
    IS_ORDINAL.test(words) &&
    /^ (?:anniversary|(?:business )?day|month|year)\b/i.test(after) &&
    !/^ \p{Lu}/u.test(after)
  )
    return { proposed: words };
  const isClause = /^\d[\d.]*\s+\p{Lu}/u.test(words) && count > 3;
  const proposes =
    STARTS_WITH_QUANTITY.test(words) && count <= 16 && !isClause && !HAS_VERB.test(words) && !ENDS_OPEN.test(words);
  return proposes && !/^one or more\b/.test(words) ? { proposed: words } : undefined;
}

/** Whether the sentence would break without the bracket: `governed by [x].`, but not `any [material] breach`. */
export function isNeeded({ before, after }: Pick<Reading, "before" | "after">): boolean {
  return WANTS_OBJECT.test(before.replace(/\[+$/, "")) && ENDS_PHRASE.test(after.replace(/^\]+/, ""));
}

/** Words that are a blank's name, or a value that the template proposes. */
export function wordedBlank(reading: Reading): Blank | undefined {
  const { words, count, holdsMarks, spansParagraphs, alone, paragraph, before, after } = reading;
  if (holdsMarks || spansParagraphs || !count || STARTS_WITH_CONNECTIVE.test(words) || ENDS_OPEN.test(words))
    return undefined;
  const isSuffix = /\p{L}$/u.test(before) && /^\p{Ll}{1,3}$/u.test(words);
  if (
    isSuffix ||
    /^[“"]/.test(words) ||
    (/[.!?]$/.test(words) && !COMPANY_SUFFIX.test(words) && !/\bno\.$/i.test(words))
  )
    return undefined;
  if (/^(?:exhibit|schedule|annex|appendix|part|article) \w{1,4}\b\W+\p{L}/iu.test(words)) return undefined; // a heading
  if (/^all$/i.test(words) && /^ of\b/.test(after)) return { proposed: words };
  if (USUAL_PROPOSAL.test(words) || (COMPANY_SUFFIX.test(words) && count <= 6 && !/\bname\b/i.test(words)))
    return { proposed: words };

  const titled = words.split(" ").every((word, i) => /^[^\p{Ll}]/u.test(word) || (i > 0 && word.length <= 3));
  const article = /^(?:the|an?|its|your|our) /i.test(words);
  if (
    alone &&
    !paragraph.cell &&
    isHeading(reading) &&
    !/\b(?:name|date|address|logo)\b|title$/i.test(words) &&
    !namesParty(words)
  )
    return undefined;
  if (/^the (?:name|date|address|amount|number) of\b/i.test(words) || (!article && namesField(words)))
    return { name: nameIn(words) };
  if (/^[\p{L}\d]+(?:_[\p{L}\d]+)+$|^\p{Ll}+(?:\p{Lu}\p{Ll}+)+$/u.test(words)) return { name: words };

  const modifies = /^[”"]? +\p{L}/u.test(after) && !ENDS_PHRASE.test(after);
  if (!article && namesParty(words) && (titled || isNeeded(reading) || alone)) return { name: words };
  if (HAS_VERB.test(words) && !isNeeded(reading)) return undefined;
  if (titled && !article && count <= 8) {
    // One capitalised word before a defined term qualifies it: `the [Initial] Closing`.
    const qualifies =
      count === 1 &&
      /^ +\p{Lu}/u.test(after) &&
      !COMPANY_SUFFIX.test(after.slice(0, 10)) &&
      /\p{Ll}|^(?:NOT|AND|OR)$/u.test(words);
    const isArticle =
      ARTICLE_OR_LETTER.test(words) &&
      /^ ?\p{L}/u.test(after) &&
      !WANTS_OBJECT.test(before) &&
      !/\b(?:series|class|exhibit|schedule|annex) $/i.test(before);
    if (/^\p{Lu}(?:-?\d)?$/u.test(words) && !isArticle) return { proposed: words };
    return qualifies || isArticle ? undefined : { name: words };
  }
  if (!/\p{Ll}|\p{Lu}/u.test(words) && count <= 10) return { name: words }; // a script without capitals
  if (isNeeded(reading) && count <= 20 && !/ly$/.test(words))
    return article || count > 3 ? { proposed: words } : { name: words };
  if (modifies && /^[^,]+(?:,[^,]+)+$/.test(words) && count <= 10) return { proposed: words }; // a list of examples
  return alone && count <= 6 && (paragraph.cell || /^\p{Lu}/u.test(words)) && !paragraph.list
    ? { name: words }
    : undefined;
}

/** It stands alone above running text. */
export function isHeading({ flow, bracket, paragraph, count }: Reading): boolean {
  const [next] = flow.neighbours(flow.lineAt(bracket.from), 1, 1);
  const overText = next !== undefined && wordCount(next.paragraph.text.slice(0, 300)) > 10;
  return (
    paragraph.outline !== undefined ||
    paragraph.list !== undefined ||
    (overText && (count > 1 || headingLevel(paragraph) !== undefined))
  );
}
