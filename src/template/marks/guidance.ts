import { NOTE, type Story } from "../../document/snapshot";
import { NOTE_LABEL } from "../vocabulary";
import type { Finder } from "./finder";

/** Only labels that cannot be the contract's own: a plain `Note:` can. */
const BARE_NOTE =
  /^\s*(?:notes? (?:to|for) (?:the )?(?:draft(?:er|ers|sperson)?|users?|author)|draft(?:ing|er['’]s) notes?|guidance notes?|NTD)\s*[:–—]/i;
const GUIDANCE =
  /\b(?:drafters?|drafting|this (?:form|template|model|provision|clause|language|wording|option|representation|bracketed)|bracket(?:s|ed)|(?:include|insert|delete|use|add|remove|omit|modify|revise|adjust) (?:this|if|only|where|as)|consider|optional|alternative(?:ly)?|typical(?:ly)?|customar(?:y|ily)|negotiat\w+|(?:may|might) (?:wish|want|prefer)|should be (?:included|deleted|used|added|revised|modified|considered|removed|adjusted)|counsel should|common(?:ly)? (?:for|to|in|used)|note that|not (?:always|usual))\b/i;

/** A paragraph that is a drafting note without brackets. */
export function findBareNotes(finder: Finder): void {
  const { flow, text } = finder;
  for (const line of flow.lines) {
    const words = text.slice(line.from, line.to);
    if (BARE_NOTE.test(words) && !/[[\]]/.test(words.replace(/\[[^[\]]*\]/g, "")))
      finder.add(flow.trimmed(line), { form: "rule", kind: "note" });
  }
}

/**
 * The footnotes and endnotes that advise the drafter. A model form's notes are often unlabelled, so where a third or
 * more of at least five read as advice, all are taken for it. The user is always asked before any goes.
 */
export function guidanceNotes(stories: readonly Story[]): Set<Story> {
  const notes = stories.filter(({ kind }) => kind === "footnote" || kind === "endnote");
  const advice = notes.filter((note) => {
    const text = note.paragraphs
      .map((paragraph) => paragraph.text)
      .join(" ")
      .replaceAll(NOTE, "")
      .trim();
    return NOTE_LABEL.test(text.replace(/^\[/, "")) || GUIDANCE.test(text);
  });
  return new Set(notes.length >= 5 && advice.length >= notes.length / 3 ? notes : advice);
}
