import type { Piece } from "../../document/edit";
import { OBJECT } from "../../document/snapshot";
import { storable } from "../../document/text";
import { pathOf } from "../logic/expression";
import type { Question, Template } from "../model";
import type { Print } from "../tree";
import { writeBlank } from "../values/blank";
import { markdown } from "../values/markdown";
import { pictureOf } from "../values/pictures";
import { Declared, isList, isRecord, Marked, show, type Value } from "../values/value";
import { tableOrList } from "./data";
import { inCaseOfPlace } from "./look";

export interface Printed {
  readonly text: string;
  readonly content?: readonly Piece[];
  /** It is a warning, and keeps its highlight. */
  readonly warns?: boolean;
}

export interface Printing {
  /** One for each paragraph. */
  readonly paragraphs: readonly Printed[];
  /** They are a Json2doc list: the text around the tag stays with the first, and without any the paragraph goes. */
  readonly isList?: boolean;
}

/** How a value is written at a tag. `question` is the one that the tag prints directly, if any. */
export function print(
  node: Print,
  given: Value,
  question: Question | undefined,
  { locale, hasMarkdown }: Template,
): Printing {
  const { mark, dialect, isPlain, prefix, code } = node;
  const value = tableOrList(given);
  const picture = isPlain && (isRecord(value) || prefix) ? pictureOf(value, prefix) : undefined;
  if (picture) return { paragraphs: [{ text: OBJECT, content: [picture] }] };
  if (code) return { paragraphs: [{ text: "1", content: [{ text: "1", code }] }] };

  const one = (words: string): Printed => {
    // docxtpl makes a page break of a form feed.
    const clean =
      dialect === "cyan" || dialect === "field" ? storable(words) : words.split("\f").map(storable).join("\f");
    const isDirect = pathOf(node.expression) !== undefined && !(value instanceof Declared);
    const written = writeBlank(
      clean,
      isDirect ? (question?.type ?? "text") : "text",
      isDirect ? mark : { ...mark, form: "tag" },
      locale,
    );
    const text = dialect === "cyan" && question && isDirect ? inCaseOfPlace(written, mark, question, locale) : written;
    const pieces = (value instanceof Marked ? value.as === "markdown" : hasMarkdown && dialect === "templify")
      ? markdown(text)
      : [];
    if (pieces.some((piece) => piece.format))
      return { text: pieces.map((piece) => piece.text).join(""), content: pieces };
    return {
      text,
      content: text.includes("\f") ? [{ text }] : undefined,
      warns: value instanceof Marked && value.as === "warning",
    };
  };
  const setting = { dialect, locale };
  if (isPlain && isList(value)) return { paragraphs: value.map((item) => one(show(item, setting))), isList: true };
  return {
    paragraphs: (dialect === "jinja" || isPlain ? show(value, setting).split("\u0007") : [show(value, setting)]).map(
      one,
    ),
  };
}
