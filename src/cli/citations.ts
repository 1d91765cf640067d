import { counted, oneLine, shorten } from "../document/text";
import type { Claim, ModelAnswer } from "../search/answer/answer";
import type { Cited } from "../search/answer/reading";
import { type Answer, type Citation, type Index, SILENT } from "../search/ask";

function where({ documents }: Index, { document, quote, from, to, place }: Cited): object {
  return { file: documents[document]!.name, quote, start: from, end: to, place };
}

function placeOf({ documents }: Index, { document, place }: Cited): string {
  return documents.length > 1 ? `${documents[document]!.name}, ${place}` : place;
}

export function passagesJson(index: Index, { answer, found, citations }: Answer): object {
  return {
    answer,
    found,
    citations: citations.map((citation) => ({
      ...where(index, citation),
      heading: citation.heading ?? null,
      related: citation.related.map((each) => ({ kind: each.kind, name: each.name, ...where(index, each) })),
    })),
  };
}

export function passagesText(index: Index, { answer, found, citations, nearest }: Answer): string {
  const headed = (citation: Citation): string =>
    `${placeOf(index, citation)}${citation.heading ? ` (${citation.heading})` : ""}`;
  if (!found) return [answer, ...(nearest.length ? [`Nearest: ${nearest.map(headed).join("; ")}`] : []), ""].join("\n");
  return [
    ...(answer === citations[0]!.quote ? [] : [oneLine(answer), ""]),
    ...citations.flatMap((citation, i) => [
      `${i + 1}. ${headed(citation)}`,
      `   “${oneLine(citation.quote)}”`,
      ...citation.related.map((each) => `     ${each.name} (${placeOf(index, each)}): ${shorten(each.quote, 160)}`),
      "",
    ]),
  ].join("\n");
}

function withoutClaims({ dropped, isWhole }: ModelAnswer): string {
  return dropped || !isWhole ? "Not found: the model gave no answer that a quote bears out." : SILENT;
}

export function modelJson(index: Index, answer: ModelAnswer, top: number): object {
  const { job, claims, dropped, isWhole } = answer;
  const citations = new Map(
    claims.flatMap((claim) => claim.citations).map((each) => [`${each.document} ${each.from} ${each.to}`, each]),
  );
  return {
    answer: claims.map(({ text }) => text).join("\n") || withoutClaims(answer),
    found: claims.length > 0,
    citations: [...citations.values()]
      .slice(0, top)
      .map((each) => ({ ...where(index, each), heading: null, related: [] })),
    model: {
      job,
      claims: claims.map((claim) => ({ ...claim, citations: claim.citations.map((each) => where(index, each)) })),
      dropped,
      readAll: isWhole,
    },
  };
}

export function claimText(index: Index, { text, citations, unquoted }: Claim): string {
  return [
    text,
    ...citations.map((each) => `   ${placeOf(index, each)}: “${oneLine(each.quote)}”`),
    ...(unquoted.length ? [`   Check this: the quotes do not have ${unquoted.join(", ")}.`] : []),
    "",
  ].join("\n");
}

/** What follows the claims. */
export function modelNotes(answer: ModelAnswer): string {
  const { claims, dropped, isWhole } = answer;
  return [
    claims.length ? "These are a model's words. Only the quotes were checked." : withoutClaims(answer),
    ...(dropped ? [`Left out, for want of a true quote: ${counted(dropped, "claim")}.`] : []),
    ...(isWhole ? [] : ["The model read only the passages that fit the question best."]),
    "",
  ].join("\n");
}
