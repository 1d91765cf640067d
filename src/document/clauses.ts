import { type Clause, piecesOf, type Text } from "./new-document";
import { Numbering } from "./numbering";

export const CLAUSE_LEVELS = [
  { format: "decimal", pattern: "%1." },
  { format: "decimal", pattern: "%1.%2" },
  { format: "lowerLetter", pattern: "(%3)" },
  { format: "lowerRoman", pattern: "(%4)" },
] as const;

/** Gives each clause, in turn, the number that Word will show. */
export function clauseCounter(): (clause: Clause) => string {
  const levels = CLAUSE_LEVELS.map((level, i) => ({
    ...level,
    start: 1,
    startsOver: false,
    restartAbove: i,
    legal: false,
  }));
  const numbering = new Numbering(new Map([["", { counter: "", levels }]]));
  return ({ level }) => numbering.next({ id: "", level: level - 1 })!.shown;
}

/** A clause's heading and text as one paragraph. */
export function runIn({ heading, text = [] }: Clause): Text {
  if (!heading) return text;
  const pieces = piecesOf(text).filter((piece) => piece.text);
  const stop = pieces.length && !/[.:?!]$/.test(heading) ? "." : "";
  return [{ text: heading + stop, bold: true }, ...(pieces.length ? [" ", ...pieces] : [])];
}
