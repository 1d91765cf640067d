import { UserError } from "../../document/errors";
import { shorten } from "../../document/text";
import type { Rated } from "../../review/contract";
import { TERM_NAMES, type TermName } from "../../review/terms/key-terms";
import { understand, type Understanding } from "../../review/understand";
import { command, type ExitCode } from "../command";
import { exactJson, loadPlaybook, openContract } from "../contracts";

const TERMS = Object.keys(TERM_NAMES) as TermName[];

export const extractCommand = command({
  summary: "list the parties, key terms, outline and clauses of contracts",
  several: true,
  options: {
    playbook: { value: "P.json", help: "also find this playbook's own clause types" },
    json: { help: "print a line of JSON for each file" },
  },
  async run(first, options, terminal, more) {
    const types = options.playbook === undefined ? undefined : (await loadPlaybook(options.playbook)).types;
    let code: ExitCode = 0;
    for (const file of [first, ...more]) {
      try {
        const { contract, warnings } = await openContract(file);
        const understanding = await understand(contract, types);
        for (const warning of warnings) terminal.error(`${file}: ${warning}`);
        terminal.out(
          options.json ? exactJson({ file, ...toJson(understanding), warnings }) : toText(file, understanding),
        );
      } catch (error) {
        // One bad file does not keep the others from being read.
        if (!(error instanceof UserError)) throw error;
        terminal.error(error.message);
        code = 2;
      }
    }
    return code;
  },
});

function where({ quote, from, to, place, confidence }: Rated): object {
  return { quote, start: from, end: to, place, confidence };
}

function toJson({ contract, terms, clauses }: Understanding): object {
  return {
    parties: terms.parties.map((party) => ({ name: party.name, role: party.role ?? null, ...where(party) })),
    ...Object.fromEntries(
      TERMS.map((name) => [name, terms[name] ? { value: terms[name].value, ...where(terms[name]) } : null]),
    ),
    amounts: terms.amounts.map((amount) => ({ value: amount.value, ...where(amount) })),
    definitions: terms.definitions.map((definition) => ({ term: definition.term, ...where(definition) })),
    signatories: terms.signatories.map((each) => ({ name: each.name, title: each.title ?? null, ...where(each) })),
    outline: contract.outline.map(({ kind, number = null, heading = null, depth, from, to }) => ({
      kind,
      number,
      heading,
      depth,
      start: from,
      end: to,
    })),
    clauses: clauses.filter(({ doubtful }) => !doubtful).map((clause) => ({ type: clause.type, ...where(clause) })),
  };
}

function toText(file: string, { contract, terms, clauses }: Understanding): string {
  const at = ({ place, confidence }: Rated): string => `(${place}${confidence < 0.6 ? "; check this" : ""})`;
  const part = (heading: string, lines: readonly string[]): string[] =>
    lines.length ? ["", heading, ...lines.map((line) => `  ${line}`)] : [];
  return [
    file,
    ...part("Key terms", [
      ...terms.parties.map((party) => `Party: ${party.name}${party.role ? `, “${party.role}”` : ""} ${at(party)}`),
      ...TERMS.map(
        (name) =>
          `${TERM_NAMES[name]}: ${terms[name] ? `${shorten(terms[name].value, 160)} ${at(terms[name])}` : "not found"}`,
      ),
      ...terms.signatories.map((each) => `Signatory: ${each.name}${each.title ? `, ${each.title}` : ""}`),
    ]),
    ...part(
      "Outline",
      contract.outline
        .filter(({ heading, depth }) => heading || !depth)
        .map(
          ({ kind, number, heading, depth }) =>
            "  ".repeat(depth) + (kind === "signatures" ? "Signatures" : [number, heading].filter(Boolean).join(" ")),
        ),
    ),
    ...part(
      "Clauses",
      clauses
        .filter(({ doubtful }) => !doubtful)
        .map((clause) => `${clause.type} ${at(clause)}: “${shorten(clause.quote)}”`),
    ),
    "",
  ].join("\n");
}
