import { counted } from "../document/text";
import type { Passage } from "./contract";
import type { Verdict } from "./nda/judge";
import type { Finding, Review } from "./playbook/review";
import { TERM_NAMES, type TermName } from "./terms/key-terms";

class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | false | undefined | readonly Part[];

function render(part: Part): string {
  if (typeof part === "string") return part.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  return part instanceof Markup ? part.source : part ? part.map(render).join("") : "";
}

/** Every string that is put in stays text. */
function markup(strings: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  return new Markup(strings.map((string, i) => string + render(parts[i])).join(""));
}

export const VERDICT_NAMES: Record<Verdict, string> = {
  met: "Met",
  contradicted: "Contradicted",
  absent: "Not found",
  unsure: "Could not tell",
};

const STYLE = new Markup(`
body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
table { border-collapse: collapse; width: 100% }
th, td { border-top: 1px solid #ddd; padding: .4rem .8rem .4rem 0; text-align: left; vertical-align: top }
th { width: 30% }
td:nth-child(2) { min-width: 8rem }
article { border-left: 4px solid #999; padding-left: 1rem; margin: 1.5rem 0; break-inside: avoid }
article.high { border-color: #b3261e } article.medium { border-color: #b26a00 }
blockquote { margin: .5rem 0; padding: .5rem .8rem; background: #f5f5f5; font-family: Georgia, serif }
dt { font-weight: 600 } dd { margin: 0 0 .5rem } small { color: #555; font-family: system-ui, sans-serif }`);

/** One page that needs nothing else. It holds the rationales, so it is for the firm and its client. */
export function htmlReport(review: Review, name: string, warnings: readonly string[] = []): string {
  const { playbook, sides, terms, findings, positions } = review;
  const tally = Object.entries(VERDICT_NAMES).map(
    ([verdict, words]) => `${words}: ${positions.filter((each) => each.verdict === verdict).length}`,
  );
  const row = (label: string, value: string, at?: Passage): Markup =>
    markup`<tr><th scope="row">${label}</th><td>${value}</td><td>${at && markup`<details><summary>${at.place}</summary>${quoted(at)}</details>`}</td></tr>\n`;
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Review of ${name}</title>
<style>${STYLE}</style>
<h1>Review of ${name}</h1>
<p><strong>Internal: not for the other side.</strong> This is a machine's reading, which can miss or misread a clause.</p>
${warnings.map((warning) => markup`<p><strong>${warning}</strong></p>\n`)}
<p>${counted(findings.length, "finding")} against the playbook ${playbook.name}${sides.us && `, acting for ${sides.us.name ?? sides.us.called}`}. ${tally.join(". ")}.</p>
<h2>Key terms</h2>
<table>
${terms.parties.map((party) => row("Party", party.role ? `${party.name} (${party.role})` : party.name, party))}
${Object.entries(TERM_NAMES).map(([key, label]) => row(label, terms[key as TermName]?.value ?? "Not found", terms[key as TermName]))}
</table>
<h2>Findings</h2>
${findings.length ? findings.map(article) : markup`<p>None.</p>`}
<h2>Every rule</h2>
<table>
${positions.map(({ title, verdict, passage }) => row(title, VERDICT_NAMES[verdict], passage))}
</table>
</html>
`.source;
}

function quoted({ quote }: Passage): Markup {
  return markup`<blockquote>${quote}</blockquote>`;
}

function article({ title, severity, message, passage, rule, comment, suggestion, fallbacks }: Finding): Markup {
  const entry = (label: string, text: string | undefined): Part => text && markup`<dt>${label}</dt><dd>${text}</dd>`;
  return markup`<article class="${severity}">
<h3>${title} <small>${severity}${passage && `, ${passage.place}`}</small></h3>
<p>${message}</p>
${passage && quoted(passage)}
<dl>
${entry("Why it matters (internal)", rule.rationale)}
${entry(suggestion?.action === "add" ? "Add" : "Change to", suggestion?.text)}
${fallbacks.map(({ text }, i) => entry(`Fallback ${i + 1} (internal)`, text))}
${entry("Comment for the other side", comment)}
</dl>
</article>\n`;
}
