import type { Block, NewDocument, Text } from "../document/new-document";
import { counted } from "../document/text";
import type { Passage } from "./contract";
import { type Decided, type Decision, wordingOf } from "./decide/write";
import type { Verdict } from "./nda/judge";
import { type Finding, type Position, restOfRule, type Review } from "./playbook/review";
import { TERM_NAMES, type TermName } from "./terms/key-terms";

const VERDICT_NAMES: Record<Verdict, string> = {
  met: "Met",
  contradicted: "Contradicted",
  absent: "Not found",
  unsure: "Could not tell",
};

export function verdictName({ verdict, model }: Position): string {
  return VERDICT_NAMES[verdict] + (model ? " (model)" : "");
}

const DECISION_NAMES: Record<Decision["kind"], string> = {
  accepted: "Redlined",
  commented: "Commented",
  dismissed: "Dismissed",
};
const INTERNAL = "Internal: not for the other side.";

export interface ReportOptions {
  /** What of the contract could not be read. */
  readonly warnings?: readonly string[];
  /** Some may be on findings that the contract, as redlined, no longer has. */
  readonly decided?: readonly Decided[];
  /** Only this person's tracked changes were reviewed. */
  readonly author?: string;
}

/** The review as a document. It holds the rationales and fallbacks, so it is for the firm and its client. */
export function reportOf(
  review: Review,
  name: string,
  { warnings = [], decided = [], author }: ReportOptions = {},
): NewDocument {
  const { playbook, sides, terms, positions } = review;
  const undecided = review.findings.filter(({ rule }) => !decided.some(({ finding }) => finding.rule.id === rule.id));
  const findings = [...decided, ...undecided.map((finding) => ({ finding, decision: undefined }))];
  const tally = (names: Record<string, string>, all: readonly (string | undefined)[]): string =>
    Object.entries(names)
      .map(([key, words]) => `${words}: ${all.filter((each) => each === key).length}.`)
      .join(" ");
  const row = (label: string, value: string, at?: Passage): Text[] => [
    [{ text: label, bold: true }],
    value,
    at?.place ?? "",
  ];
  const heading = (text: string): Block => ({ kind: "heading", level: 1, text });
  const acting = sides.us ? `, acting for ${sides.us.name ?? sides.us.called}` : "";
  return {
    title: `Review of ${name}`,
    header: INTERNAL,
    blocks: [
      heading("Summary"),
      {
        kind: "bullets",
        items: [
          `${counted(findings.length, "finding")} against the playbook ${playbook.name}${acting}.`,
          ...(author === undefined ? [] : [`The findings are only those in the tracked changes by ${author}.`]),
          tally(
            VERDICT_NAMES,
            positions.map(({ verdict }) => verdict),
          ),
          ...(decided.length
            ? [
                `${tally(
                  DECISION_NAMES,
                  decided.map(({ decision }) => decision.kind),
                )} Open: ${undecided.length}.`,
              ]
            : []),
          ...(review.assistance ? [assistanceLine(review)] : []),
          ...warnings.map((text) => [{ text, bold: true }]),
          "This is a machine’s reading, which can miss or misread a clause.",
        ],
      },
      heading("Key terms"),
      {
        kind: "table",
        widths: [3, 5, 2],
        rows: [
          ...terms.parties.map((party) =>
            row("Party", party.role ? `${party.name} (${party.role})` : party.name, party),
          ),
          ...Object.entries(TERM_NAMES).map(([key, label]) =>
            row(label, terms[key as TermName]?.value ?? "Not found", terms[key as TermName]),
          ),
        ],
      },
      heading("Findings"),
      ...(findings.length
        ? findings.flatMap(({ finding, decision }) => findingBlocks(finding, decision))
        : [{ kind: "paragraph" as const, text: "None." }]),
      heading("Every rule"),
      {
        kind: "table",
        widths: [5, 3, 2],
        rows: positions.map((position) => row(position.title, verdictName(position), position.passage)),
      },
    ],
  };
}

/** What a language model has added to a review. */
export function assistanceLine({ positions, findings, assistance }: Review): string {
  const [judged, drafted] = [positions.filter(({ model }) => model), findings.filter(({ drafted }) => drafted)];
  return (
    `A language model judged ${counted(judged.length, "rule")} and drafted ${counted(drafted.length, "redline")}. ` +
    `Claims dropped because they failed a check against the contract: ${assistance!.dropped}.`
  );
}

function findingBlocks(finding: Finding, decision: Decision | undefined): Block[] {
  const { title, severity, message, passage, rule, fallbacks, model, drafted } = finding;
  const { suggestion, comment } = decision ?? { suggestion: wordingOf(finding), comment: finding.comment };
  const whose = drafted && suggestion?.text === drafted.text ? " (the model’s wording)" : "";
  const entry = (label: string, text: string | undefined): Block[] =>
    text ? [{ kind: "paragraph", text: [{ text: `${label}: `, bold: true }, text] }] : [];
  const [adds, changes] = decision ? ["Added", "Changed to"] : ["Add", "Change to"];
  return [
    { kind: "heading", level: 2, text: `${title} (${severity}${passage ? `, ${passage.place}` : ""})` },
    { kind: "paragraph", text: message },
    ...(passage ? [{ kind: "quote" as const, text: passage.quote }] : []),
    ...entry("Rule", restOfRule(finding)),
    ...entry("The model’s reason", model?.explanation),
    ...entry("Why it matters", rule.rationale),
    ...entry("Decision", decision && DECISION_NAMES[decision.kind]),
    ...entry((suggestion?.action === "add" ? adds! : changes!) + whose, suggestion && (suggestion.text || "(nothing)")),
    ...fallbacks.flatMap(({ text }, i) => entry(`Fallback ${i + 1}`, text)),
    ...entry("Comment for the other side", comment),
  ];
}
