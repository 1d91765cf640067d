import { readFileSync } from "node:fs";
import { agrees } from "../../src/assist/source/candidates";
import { openSource } from "../../src/assist/source/open";
import { differenceText, isSure } from "../../src/assist/source/proposal";
import { propose } from "../../src/assist/source/propose";
import { FileHost } from "../../src/docx/file-host";
import { openFile } from "../../src/review/text/open";
import { matchAnswers } from "../../src/template/answers";
import { scanOf } from "./fill";

const readers = { word: (bytes) => new FileHost(bytes).read(), pdf: undefined };

/** A source is a text, a Word document, or `[name, content]`. */
export function openOf(source) {
  const [name, content] = Array.isArray(source) ? source : [typeof source === "string" ? "a.txt" : "a.docx", source];
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return openSource(name, bytes, (inner, own) => openFile(inner, own, readers));
}

export const sample = (name) => new Uint8Array(readFileSync(`assets/samples/${name}.docx`));

/** Every quote must be the source's own words. */
export async function proposedFor(given, source, profile = {}) {
  const template = await scanOf(given);
  const proposed = propose(template, (await openOf(source)).parts, Object.entries(profile));
  for (const { part, quote, from, to } of proposed.proposals.flatMap(({ candidates }) => candidates))
    expect(quote).toBe(part.contract.text.slice(from, to));
  return { template, ...proposed };
}

/** By label: a sure answer, `{ check }` for one that is not, or `{ either }` for several. */
export async function answersFrom(template, source) {
  const { proposals } = await proposedFor(template, source);
  return Object.fromEntries(
    proposals.map((proposal) => {
      const all = proposal.candidates.map(({ answer }) => answer);
      return [
        proposal.question.label,
        isSure(proposal) ? all[0] : all.length > 1 ? { either: all } : { check: all[0] },
      ];
    }),
  );
}

export const differencesOf = async (template, source, profile = {}) =>
  (await proposedFor(template, source, profile)).differences.map(differenceText);

/** Each case has a template, a source, and every answer that a reader would take from it. */
export async function scoreOf(cases) {
  const score = { given: 0, right: 0, sure: 0, conflicts: [], wrong: [], missed: [] };
  for (const [index, [given, source, expected]] of cases.entries()) {
    const { template, proposals } = await proposedFor(given, source);
    const keyed = Object.entries(expected).map(([start, answer]) => [
      template.questions.find(({ id }) => id === start)?.id ??
        template.questions.find(({ id }) => id.startsWith(start))?.id ??
        start,
      answer,
    ]);
    const { answers, warnings } = matchAnswers(keyed, template);
    expect(warnings).toEqual([]);
    score.given += answers.size;
    for (const proposal of proposals) {
      const { question, candidates } = proposal;
      const line = `${index} ${question.id}: ${candidates.map(({ answer }) => JSON.stringify(answer)).join(" or ")}`;
      if (candidates.length > 1) score.conflicts.push(line);
      else if (!answers.has(question.id) || !agrees(answers.get(question.id), candidates[0]))
        score.wrong.push(`${line}${isSure(proposal) ? " (sure)" : ""}`);
      else {
        score.right++;
        score.sure += Number(isSure(proposal));
      }
    }
    for (const id of answers.keys())
      if (!proposals.some(({ question }) => question.id === id)) score.missed.push(`${index} ${id}`);
  }
  return score;
}

/** An .eml file. A body that starts with a tag is a web page. */
export function email(body, attachments = {}) {
  const part = (headers, content) =>
    `--b\r\n${headers}\r\nContent-Transfer-Encoding: base64\r\n\r\n${Buffer.from(content).toString("base64")}\r\n`;
  return [
    'From: Dan <dan@example.com>\r\nDate: Wed, 3 Mar 2027 09:00:00 +0000\r\nSubject: The deal\r\nContent-Type: multipart/mixed; boundary="b"\r\n\r\n',
    part(`Content-Type: text/${body.startsWith("<") ? "html" : "plain"}; charset=utf-8`, body),
    ...Object.entries(attachments).map(([name, content]) =>
      part(`Content-Type: application/octet-stream\r\nContent-Disposition: attachment; filename="${name}"`, content),
    ),
    "--b--\r\n",
  ].join("");
}
