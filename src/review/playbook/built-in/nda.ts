import { POINTS } from "../../nda/points";
import type { PlaybookFile } from "../format";
import { GOVERNING_LAW } from "./general";

/** The points that nearly every NDA should have, whichever side reads it. */
const USUAL = ["nda-4", "nda-5", "nda-8", "nda-12", "nda-13", "nda-15", "nda-19"];
const RECIPIENT = ["Recipient", "Receiving Party", "Receiver"];
const DISCLOSER = ["Discloser", "Disclosing Party"];

export const NDA_CHECKLIST: PlaybookFile = {
  version: 1,
  name: "nda-checklist",
  rules: Object.keys(POINTS).map((id) => ({
    id,
    clause: id,
    position: USUAL.includes(id) ? "required" : "optional",
    severity: "low",
  })),
};

export const NDA_DISCLOSER: PlaybookFile = {
  version: 1,
  name: "nda-discloser",
  roles: { us: DISCLOSER, them: RECIPIENT },
  rules: [
    {
      id: "limited-use",
      clause: "nda-4",
      position: "required",
      severity: "high",
      rationale: "A duty not to disclose does not stop the recipient from using the information itself.",
      comment: "The information is shared for one purpose, and its use should be limited to that.",
      wording: "{Recipient} shall use {Confidential Information} only for {Purpose}.",
    },
    {
      id: "no-marking",
      title: "Only marked information is protected",
      clause: "nda-1",
      position: "forbidden",
      severity: "high",
      rationale: "People forget to mark things, and what they forget would be unprotected.",
      comment: "Protection should not depend on a label.",
      wording:
        "Information that a reasonable person would understand to be confidential is protected by {agreement} whether or not it is marked or identified as such.",
      fallbacks: [
        {
          wording:
            "Information that was not marked when it was disclosed is protected by {agreement} from the time when {Discloser} identifies it in writing as confidential.",
        },
      ],
    },
    {
      id: "business-information",
      clause: "nda-2",
      position: "forbidden",
      rationale: "Prices, customers and plans are often worth more than the technology.",
      comment: "We will share business information as well as technical information.",
      wording: "{agreement} protects business, financial and commercial information as well as technical information.",
    },
    {
      id: "oral-information",
      clause: "nda-3",
      position: "required",
      rationale: "Much is disclosed in meetings and calls.",
      comment: "What is said in meetings should be covered too.",
      wording: "{agreement} protects information in any form, including information that is disclosed orally.",
    },
    {
      id: "compelled-disclosure",
      clause: "nda-8",
      position: "required",
      rationale: "We can oppose an order only if we hear of it in time.",
      comment: "We ask for notice, so that we can seek protection.",
      wording:
        "If {Recipient} is required by law to disclose any {Confidential Information}, it shall, where the law allows, promptly notify {Discloser} before doing so, and shall disclose only what is required.",
    },
    {
      id: "return",
      clause: "nda-16",
      position: "required",
      rationale: "A duty to return on request depends on our remembering to ask.",
      comment: "The information should come back when the agreement ends.",
      wording:
        "On the termination or expiry of {agreement}, {Recipient} shall promptly return or destroy all {Confidential Information}.",
    },
    {
      id: "no-licence",
      clause: "nda-15",
      position: "required",
      rationale: "It rules out an argument that disclosure implied a licence.",
      comment: "This confirms that disclosure gives no rights.",
      wording: "Nothing in {agreement} grants {Recipient} any licence or other right in {Confidential Information}.",
    },
    {
      id: "survival",
      clause: "nda-19",
      position: "required",
      severity: "high",
      rationale: "Otherwise the recipient can free itself by ending the agreement.",
      comment: "The information will still be sensitive after our talks end.",
      wording:
        "The obligations of {Recipient} survive for five years after the termination or expiry of {agreement}, and for a trade secret as long as it remains one.",
      fallbacks: [
        {
          wording:
            "The obligations of {Recipient} survive for three years after the termination or expiry of {agreement}.",
        },
      ],
    },
    {
      id: "no-reverse-engineering",
      clause: "nda-11",
      position: "required",
      severity: "low",
      rationale: "It matters only if samples or software will be handed over.",
      comment: "This covers any samples or software that we provide.",
      wording:
        "{Recipient} shall not reverse engineer, decompile or disassemble anything that embodies {Confidential Information}.",
    },
    GOVERNING_LAW,
  ],
};

export const NDA_RECIPIENT: PlaybookFile = {
  version: 1,
  name: "nda-recipient",
  roles: { us: RECIPIENT, them: DISCLOSER },
  rules: [
    {
      id: "independent-development",
      clause: "nda-12",
      position: "required",
      severity: "high",
      rationale: "Without it, our own work in the same field can be attacked as a breach.",
      comment: "This is a usual exception.",
      wording:
        "{agreement} does not apply to information that {Recipient} develops independently, without use of {Confidential Information}.",
    },
    {
      id: "other-sources",
      clause: "nda-13",
      position: "required",
      severity: "high",
      rationale: "We cannot control what others lawfully tell us.",
      comment: "This is a usual exception.",
      wording:
        "{agreement} does not apply to information that {Recipient} lawfully receives from a third party without a duty of confidence.",
    },
    {
      id: "employees",
      clause: "nda-5",
      position: "required",
      severity: "high",
      rationale: "A company can evaluate nothing except through its people.",
      comment: "Our staff will need to see the information.",
      wording:
        "{Recipient} may disclose {Confidential Information} to its employees and officers who need to know it and are bound to keep it confidential.",
    },
    {
      id: "advisers",
      clause: "nda-7",
      position: "required",
      rationale: "We will need legal and financial advice on what we are shown.",
      comment: "Our advisers will need to see the information.",
      wording:
        "Despite any other term of {agreement}, {Recipient} may disclose {Confidential Information} to its professional advisers and contractors who need to know it and are bound to keep it confidential.",
      fallbacks: [
        {
          wording:
            "Despite any other term of {agreement}, {Recipient} may disclose {Confidential Information} in confidence to its legal advisers and auditors.",
        },
      ],
    },
    {
      id: "retained-copies",
      clause: "nda-20",
      position: "required",
      rationale: "Backups cannot be purged one file at a time, so we would be in breach from the start.",
      comment: "We cannot delete from routine backups, and must keep some records by law.",
      wording:
        "Despite any other term of {agreement}, {Recipient} may retain copies of {Confidential Information} in routine backups or as the law requires, and shall keep those copies confidential.",
    },
    {
      id: "no-non-solicit",
      title: "A ban on soliciting staff",
      clause: "nda-18",
      position: "forbidden",
      rationale: "Our recruiters will not know of it, and it has nothing to do with confidentiality.",
      comment: "A restriction on hiring goes beyond protecting information. Please remove it.",
      fallbacks: [
        {
          wording: "Nothing in {agreement} restricts general advertising for staff, or hiring a person who answers it.",
        },
      ],
    },
    {
      id: "no-non-compete",
      clause: "Non-Compete",
      position: "forbidden",
      severity: "high",
      rationale: "We do not give up a market in order to look at information.",
      comment: "A restriction on competing goes beyond protecting information. Please remove it.",
    },
    {
      id: "no-indemnity",
      clause: "Indemnity",
      position: "forbidden",
      rationale: "An indemnity can reach losses and costs that damages would not.",
      comment: "The usual remedies for breach are enough here. Please remove the indemnity.",
    },
    {
      id: "term",
      term: "term",
      position: "required",
      limit: { atMost: "3 years" },
      rationale: "We cannot keep track of duties that never end.",
      comment: "The obligations should last no longer than the information stays sensitive.",
      wording: "{agreement} and the obligations under it expire three years after its date.",
      fallbacks: [
        {
          limit: { atMost: "5 years" },
          wording: "{agreement} and the obligations under it expire five years after its date.",
        },
      ],
    },
    GOVERNING_LAW,
  ],
};
