import type { Tag } from "../../document/edit";
import { shorten } from "../../document/text";
import type { Question } from "../model";

const PREFIX = "engross:";
const LONGEST = 64;

export function tagFor(question: Question | undefined): Tag {
  return { tag: (PREFIX + (question?.id ?? "")).slice(0, LONGEST), title: shorten(question?.label ?? "", LONGEST) };
}

export function isOurs({ tag }: Pick<Tag, "tag">): boolean {
  return tag.startsWith(PREFIX);
}
