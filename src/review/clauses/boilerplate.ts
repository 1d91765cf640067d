import { contains } from "../../document/snapshot";
import { type Contract, rated } from "../contract";
import { inContext, proseOf } from "../learned/features";
import { phrase } from "../text/patterns";
import type { Clause } from "./clause";

/** For each type: its usual headings, and wording that shows it under any heading. */
const BOILERPLATE: Readonly<Record<string, readonly [RegExp, RegExp]>> = {
  Confidentiality: [
    phrase("confidential", "non-?disclosure"),
    phrase(
      "(?:keep|hold|treat|maintain) … (?:confidential\\b(?! information)|in (?:strict(?:est)? )?confidence)",
      "not\\b ~ disclose … (?:confidential|proprietary) information",
    ),
  ],
  Indemnity: [
    phrase("indemni"),
    phrase("(?:shall|will|must|agrees? to|hereby) ~ (?:indemnify|hold ~ harmless)", "indemnifies"),
  ],
  Termination: [
    phrase("terminat", "ending (?:the|this)"),
    phrase(
      "(?:may|right to|entitled to|can) ~ (?:terminate|end) (?:this|the) ",
      "(?:agreement|contract) may be terminated",
    ),
  ],
  Payment: [
    phrase("payment", "fees\\b(?<!(?:attorneys?'?s?|legal) fees)", "charges", "invoic", "compensation", "price"),
    phrase(
      "(?:shall|will|must|agrees to) pay … (?:fees?|charges|price|invoice|rent)\\b",
      "(?:invoices?|fees|charges) ~ (?:due|payable|be paid) ~ (?:within|in advance|in arrears)",
    ),
  ],
  "Intellectual Property": [
    phrase("intellectual property", "proprietary rights", "iprs?\\b", "inventions", "work product", "^ownership$"),
    phrase(
      "(?:owns?|retains?|assigns?) … (?:intellectual property|right, title,? and interest)",
      "intellectual property … (?:vest|belong|remain|owned)",
    ),
  ],
  Warranties: [
    phrase("warrant(?:y|ies)"),
    phrase("warrants?,? (?:and \\w+ )?(?:to .{1,40}? )?that\\b", "represents? and warrants?"),
  ],
  "Data Protection": [
    phrase("data (?:protection|privacy|security|processing)", "privacy", "personal (?:data|information)"),
    phrase(
      "(?:process|protect|safeguard|transfer)\\w{0,4} ~ personal (?:data|information)",
      "compl … (?:data protection|privacy) (?:law|legislation)",
      "compl … gdpr",
    ),
  ],
  Disputes: [
    phrase("dispute", "arbitrat", "jurisdiction", "venue", "chosen courts"),
    phrase(
      "(?:exclusive|submits? to the) ~ jurisdiction",
      "(?:dispute|controversy|claim|proceeding|action)s?\\b … (?:arbitrat|mediat|brought ~ in … courts?)",
      "courts? … ha(?:ve|s) ~ jurisdiction",
    ),
  ],
  "Force Majeure": [
    phrase("force majeure", "beyond ~ control", "acts? of god", "excusable delay"),
    phrase("(?:delay|fail|liable|excused) … (?:force majeure|acts? of god|(?:beyond|outside) ~ control)"),
  ],
  Notices: [
    phrase("^notices?\\b(?! (?:of|period|to))", "communicate about"),
    phrase("notices?\\b … (?:shall|must|will) be ~ (?:in writing|deemed|sent|delivered)"),
  ],
  "Entire Agreement": [
    phrase("(?:entire|whole) agreement", "^integration$"),
    phrase("(?:entire|whole|complete|only) (?:agreement|understanding)"),
  ],
  Severability: [
    phrase("severab", "severance$(?<=^severance)", "invalid"),
    phrase("(?:provision|term|part)s? … (?:invalid|unenforceable) … (?:remain|rest of|other provisions|sever)"),
  ],
  Waiver: [phrase("^(?:no |non-?)?waivers?$"), phrase("(?:failure|delay) … (?:exercis|enforc) … waive")],
  Amendment: [
    phrase("^(?:amendments?|variations?|modifications?)\\b"),
    phrase("(?:amend|modif|variation|varied) … (?:in writing|written) … (?:signed|executed)"),
  ],
};

export const BOILERPLATE_TYPES = Object.keys(BOILERPLATE);

/** A whole section where its heading names the type, and otherwise a sentence. */
export function boilerplateClauses(contract: Contract): Clause[] {
  const prose = proseOf(contract);
  const texts = prose.map(inContext);
  return Object.entries(BOILERPLATE).flatMap(([type, [heading, wording]]) => {
    const worded = prose.filter((_, i) => wording.test(texts[i]!));
    const clauses: Clause[] = [];
    for (const section of contract.outline) {
      const last = clauses.at(-1);
      const named = section.kind === "clause" && section.heading !== undefined && heading.test(section.heading);
      // The contract's title heads nothing.
      const title =
        !section.number && /\b(?:agreement|contract|deed)$/i.test(section.heading ?? "") && type !== "Entire Agreement";
      if (!named || title || section.to === section.first.to || (last && contains(last, section))) continue;
      const confidence = worded.some((sentence) => contains(section, sentence)) ? 0.9 : 0.6;
      clauses.push({ type, doubtful: false, ...rated(contract, section, confidence) });
    }
    const loose = worded.filter((sentence) => !clauses.some((clause) => contains(clause, sentence)));
    return [...clauses, ...loose.map((sentence) => ({ type, doubtful: false, ...rated(contract, sentence, 0.7) }))];
  });
}

/** Whether a sentence has the wording of one of these types. */
export function statesType(type: string, text: string): boolean {
  return BOILERPLATE[type]?.[1].test(text) ?? false;
}
