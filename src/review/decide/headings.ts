import type { Finding } from "../playbook/review";

/** Where a key term or a type's own name would not do in a contract. */
const HEADINGS = new Map(
  Object.entries({
    term: "Term",
    renewalTerm: "Renewal",
    renewalNotice: "Renewal",
    terminationNotice: "Termination for Convenience",
    paymentTerm: "Payment",
    liabilityCap: "Limitation of Liability",
    governingLaw: "Governing Law",
    "Anti-Assignment": "Assignment",
    "Cap On Liability": "Limitation of Liability",
    "Expiration Date": "Term",
    "Ip Ownership Assignment": "Ownership",
    "Joint Ip Ownership": "Joint Ownership",
    "No-Solicit Of Customers": "Non-Solicitation",
    "No-Solicit Of Employees": "Non-Solicitation",
    "Notice Period To Terminate Renewal": "Renewal",
    "Rofr/Rofo/Rofn": "Right of First Refusal",
    "nda-1": "Identification",
    "nda-2": "Scope",
    "nda-3": "Oral Information",
    "nda-4": "Use",
    "nda-5": "Permitted Disclosure",
    "nda-7": "Permitted Disclosure",
    "nda-8": "Compelled Disclosure",
    "nda-10": "No Announcement",
    "nda-11": "No Reverse Engineering",
    "nda-12": "Independent Development",
    "nda-13": "Other Sources",
    "nda-15": "No Rights Granted",
    "nda-16": "Return of Information",
    "nda-17": "Copies",
    "nda-18": "Non-Solicitation",
    "nda-19": "Survival",
    "nda-20": "Retention",
  }),
);

/** For a clause that is added under a rule. Never the rule's title, which is the firm's own: `Their indemnity`. */
export function headingFor({ rule: { term, clause }, drafted }: Finding): string {
  const subject = term ?? clause;
  if (!subject) return drafted?.heading ?? "";
  return HEADINGS.get(subject) ?? subject.replace(/ (?:Of|For|On|To|Or)\b/g, (word) => word.toLowerCase());
}
