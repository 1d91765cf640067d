import { z } from "zod";
import { type Model, ModelError } from "../../ai/model";
import type { Block, Clause, NewDocument, Text } from "../../document/new-document";
import { checkDescription, DRAFTING, figuresBeyond, type Written } from "./description";
import { settled } from "./placeholders";
import { curly, headingOf, paragraphsOf } from "./tidy";

const INSTRUCTIONS = `You write the first draft of a contract, whole, as the request describes it, in the request's language unless it names another. "language" is that language's tag, with the country whose spelling you use, such as en-GB.
"opening" is the paragraphs before the clauses, which name the parties. "clauses" come in order: level 1 is a main clause with a "heading", level 2 a sub-clause of it, and levels 3 and 4 are the items of a list. Put each defined term in quotation marks where you define it.
"closing" is the sentence before the signatures. "signatories" are the parties that sign, and "signatureLines" what each fills in by hand, such as Signature, Name, Title and Date. Write no signature lines anywhere else.
${DRAFTING}`;

const REPLY = z.object({
  title: z.string(),
  language: z.string(),
  opening: z.array(z.string()),
  clauses: z.array(z.object({ level: z.number(), heading: z.string().nullable(), text: z.string().nullable() })),
  closing: z.string(),
  signatories: z.array(z.string()),
  signatureLines: z.array(z.string()),
});

export interface FirstDraft extends Written {
  readonly document: NewDocument;
}

interface Part {
  readonly level: Clause["level"];
  readonly heading: string;
  readonly text: string;
}

export async function firstDraft(model: Model, description: string): Promise<FirstDraft> {
  checkDescription(model, description);
  const reply = await model.run({
    name: "write_draft",
    instructions: INSTRUCTIONS,
    request: description,
    material: {},
    reply: REPLY,
  });
  const title = headingOf(reply.title);
  const parts = partsOf(reply.clauses);
  if (!title || !parts.some(({ text }) => text))
    throw new ModelError("bad-reply", "The model wrote nothing. Try again, or describe it in more detail.");
  const opening = reply.opening.flatMap(paragraphsOf).filter((line) => line.toLowerCase() !== title.toLowerCase());
  const closing = paragraphsOf(reply.closing);
  const signatories = reply.signatories.map((name) => paragraphsOf(name).join(" ")).filter(Boolean);
  const raw = [title, ...opening, ...parts.flatMap(({ heading, text }) => [heading, text]), ...closing, ...signatories];
  const { texts, dropped } = await settled(model, description, raw);

  // The settled texts are taken in the order in which they were given.
  const queue = texts.map(curly);
  const next = (): string => queue.shift()!;
  const paragraph = (): Block => ({ kind: "paragraph", text: withBoldTerms(next()) });
  const document: NewDocument = {
    title: next(),
    language: /^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(reply.language) ? reply.language : undefined,
    blocks: [
      ...opening.map(paragraph),
      ...parts.map(({ level }): Block => {
        const [heading, text] = [next(), next()];
        return { kind: "clause", level, heading: heading || undefined, text: text ? withBoldTerms(text) : undefined };
      }),
      ...closing.map(paragraph),
      ...signatureBlocks(signatories.map(next), reply.signatureLines),
    ],
  };
  return { document, figures: figuresBeyond(description, texts), dropped };
}

/** One part a paragraph, on levels that skip none. The further paragraphs of a clause's text go on the level below. */
function partsOf(clauses: z.infer<typeof REPLY>["clauses"]): Part[] {
  const parts: Part[] = [];
  const add = (wanted: number, heading: string, text: string): number => {
    const level = Math.max(1, Math.min(Math.round(wanted), 4, (parts.at(-1)?.level ?? 0) + 1)) as Part["level"];
    if (heading || text) parts.push({ level, heading, text });
    return level;
  };
  for (const clause of clauses) {
    const heading = headingOf(clause.heading ?? "");
    const lines = paragraphsOf(clause.text ?? "");
    if (heading && lines[0]) lines[0] = withoutHeading(lines[0], heading);
    const [first = "", ...rest] = lines.filter(Boolean);
    const leadsIn = !rest.length || first.endsWith(":");
    const level = add(clause.level, heading, leadsIn || !heading ? first : "");
    for (const line of leadsIn || !heading ? rest : [first, ...rest])
      add(leadsIn || heading ? level + 1 : level, "", line);
  }
  return parts;
}

function withoutHeading(line: string, heading: string): string {
  const rest = line.slice(heading.length);
  return line.toLowerCase().startsWith(heading.toLowerCase()) && /^(?:[.:]\s|[.:]?$)/.test(rest)
    ? rest.slice(1).trim()
    : line;
}

function withBoldTerms(text: string): Text {
  return text
    .split(/(?<=“)(\p{Lu}[^“”]{0,40})(?=”(?:\)|,? (?:means|shall mean|has the meaning|and\b.{0,40}”\))))/u)
    .map((piece, i) => (i % 2 ? { text: piece, bold: true } : piece));
}

/** Side by side, two at a time, with room to write after each label. */
function signatureBlocks(parties: readonly string[], lines: readonly string[]): Block[] {
  const labels = lines
    .map((line) =>
      headingOf(
        line
          .replace(/(?<![\s:_])[\s:_]+$/, "")
          .replace(/^([^[]*)\[.*\]$/, "$1")
          .replace(/(?<![\s:_])[\s:_]+$/, ""),
      ),
    )
    .filter(Boolean);
  const pairs = parties.flatMap((_, i) => (i % 2 ? [] : [parties.slice(i, i + 2)]));
  return pairs.map((head) => ({
    kind: "table",
    head,
    rows: (labels.length ? labels : [""]).map((label, i) =>
      head.map(() => `${label && `${label}:`}${i ? "" : "\n\n"}`),
    ),
  }));
}
