import { NOTE, type Paragraph } from "../../document/snapshot";
import { Properties } from "../../docx/write/properties";
import type { Item } from "../../review/redline/items";
import { ordinaryAt } from "../../review/redline/looks";
import { changed, type Part, textOf, type Words } from "./clause";
import type { HouseStyle } from "./house-style";
import type { Laid } from "./layout";
import { gridXml, runProperties, runXml, wordsXml } from "./markup";

const SMALL_WORD = /^(?:a|an|and|as|at|by|for|from|in|no|not|of|on|or|the|to|upon|with)$/i;

/** The XML of a clause's paragraphs and tables. With `isSpaced`, an empty paragraph already stands before them. */
export function typeset(style: HouseStyle, laid: readonly Laid[], isSpaced: boolean): string {
  const prose = laid.map(({ part }) => (part.kind === "grid" ? "" : textOf(part.words))).join(" ");
  const xmlOf = (each: Laid, i: number): string => {
    const { part, model, indent } = each;
    const type = model ? style.typeOfWords(model) : {};
    if (part.kind === "grid") {
      const left = Math.min(indent!.left, style.width / 4);
      const properties = propertiesFor(style, model?.paragraphs.at(-1), { ...each, indent: { left: 0, first: 0 } })
        .set("w:spacing", '<w:spacing w:before="60" w:after="60"/>')
        .set("w:jc", '<w:jc w:val="left"/>');
      const cell = (words: Words): string => `<w:p>${properties.xml}${wordsXml(words, type)}</w:p>`;
      return `${gridXml(part, Math.round(left), Math.round(style.width - left), cell)}<w:p/>`;
    }
    const spacer =
      model &&
      !(isSpaced && !i) &&
      laid[i - 1]?.part.kind !== "grid" &&
      style.spacerOf(model, i > 0 && laid[i - 1]!.depth < each.depth);
    const space = spacer ? `<w:p>${propertiesFor(style, spacer).xml}</w:p>` : "";
    return space + paragraphXml(style, each, part, prose);
  };
  return laid.map(xmlOf).join("");
}

function paragraphXml(style: HouseStyle, laid: Laid, { title, words }: Part, prose: string): string {
  const { model, isNative, label, list } = laid;
  const type = model ? style.typeOfWords(model) : {};
  const native = isNative ? model : undefined;
  const typed = native?.typed;
  const indentation = /^[\t ]*/.exec(native?.line.text ?? "")![0];
  const numberType = typed ? runProperties(style.typeAt(native, typed.from), {}, true) : runProperties(type, {}, false);
  const plain = runProperties(type, {}, false);
  const number =
    label && !list
      ? runXml(label, numberType) +
        runXml(typed?.gap ?? "\t", typed ? runProperties(style.typeAt(native, typed.to - 1), {}, true) : plain)
      : "";
  const lead = runXml(indentation, plain) + number;

  const own = native?.title;
  const heading = own
    ? wordsXml(cased(title, native, prose), style.typeAt(native, ordinaryAt(native.line, own)), true)
    : wordsXml(
        title.map((run) => ({ ...run, emphasis: { ...run.emphasis, bold: true } })),
        type,
      );
  const [stop, gap] = title.length ? stopOf(native, words.length > 0) : ["", ""];
  const closing = own && stop ? runXml(stop, runProperties(style.typeAt(native, own.to - 1), {}, true)) : "";
  const text = runXml(gap, plain) + wordsXml(words, type);

  const [first, second] = native?.paragraphs ?? [model?.paragraphs.at(-1)];
  if (first?.mark === "hidden" && second && title.length)
    return (
      `<w:p>${propertiesFor(style, first, laid, true).xml}${lead}${heading}</w:p>` +
      `<w:p>${propertiesFor(style, second).xml}${runXml(stop, plain)}${text}</w:p>`
    );
  const properties = propertiesFor(style, first, laid);
  // A title that runs on leaves the space under it to the paragraph that it runs into.
  const spacing =
    second &&
    style
      .layersOf(second)
      .find((each) => each?.child("w:spacing"))
      ?.child("w:spacing");
  if (spacing) properties.set("w:spacing", spacing.xml);
  return `<w:p>${properties.xml}${lead}${heading}${closing}${text}</w:p>`;
}

/** What ends a title in the title's own type, and what follows that in the text's. */
function stopOf(model: Item | undefined, hasWords: boolean): [string, string] {
  if (!model?.title) return ["", hasWords ? ". " : "."];
  const text = (from: number, to?: number): string => model.line.text.slice(from, to).replaceAll(NOTE, "");
  const stop = /[.:]?$/.exec(text(model.title.from, model.title.to).trimEnd())![0];
  if (model.words === undefined) return [stop, hasWords ? `${stop ? "" : "."} ` : ""];
  const gap = text(model.title.to, model.words);
  return [stop, hasWords ? gap : gap.trim()];
}

/** In capitals if the model is, and out of them if it is not. `prose` shows which words are initials. */
function cased(title: Words, { line, title: own }: Item, prose: string): Words {
  const isInCapitals = (text: string): boolean => !/\p{Ll}/u.test(text) && /\p{Lu}{4}/u.test(text);
  const [text, like] = [textOf(title), line.text.slice(own!.from, own!.to)];
  if (isInCapitals(text) === isInCapitals(like) || /[[{]/.test(text)) return title;
  if (isInCapitals(like)) return title.map((run) => ({ ...run, text: run.text.toUpperCase() }));
  const isSentence = /\s\p{Ll}{4}/u.test(like);
  const changes = [...text.matchAll(/[\p{L}’']+/gu)].map(({ index, 0: word }) => {
    const isInitials =
      word.length < 6 &&
      !SMALL_WORD.test(word) &&
      !prose.includes(word.toLowerCase()) &&
      (word.length < 3 || (/\p{Ll}/u.test(prose) && new RegExp(`\\p{Ll} ${word}\\b`, "u").test(prose)));
    const kept = isInitials ? word.length : index && (isSentence || SMALL_WORD.test(word)) ? 0 : 1;
    return { from: index, to: index + word.length, text: word.slice(0, kept) + word.slice(kept).toLowerCase() };
  });
  return changed(title, changes);
}

/** A paragraph's properties, less what belongs to it alone. Only with `isRunOn` does a hidden mark stay hidden. */
function propertiesFor(style: HouseStyle, like: Paragraph | undefined, laid?: Laid, isRunOn = false): Properties {
  const own = like && style.propertiesOf(like);
  const properties = new Properties("w:pPr", own).remove("w:sectPr", "w:pPrChange", "w:pageBreakBefore", "w:framePr");
  const mark = own?.child("w:rPr");
  properties.set(
    "w:rPr",
    isRunOn
      ? new Properties("w:rPr", mark).remove("w:ins", "w:rPrChange").xml
      : runProperties({ run: mark }, {}, laid?.isNative ?? true).xml,
  );
  if (!laid) return properties;
  const { list, indent } = laid;
  if (list?.id !== like?.list?.id || list?.level !== like?.list?.level) {
    const level = list ? `<w:ilvl w:val="${list.level}"/>` : "";
    properties.set("w:numPr", `<w:numPr>${level}<w:numId w:val="${list?.id ?? 0}"/></w:numPr>`);
  }
  if (!laid.isNative) properties.remove("w:tabs", "w:keepNext");
  const { left, first } =
    indent ?? (properties.has("w:numPr") && like && list?.id !== like.list?.id ? style.indentOf(like) : {});
  if (left !== undefined) {
    const opening = first! < left ? `w:hanging="${left - first!}"` : `w:firstLine="${first! - left}"`;
    properties.set("w:ind", `<w:ind w:left="${left}" ${opening}/>`);
  }
  return properties;
}
