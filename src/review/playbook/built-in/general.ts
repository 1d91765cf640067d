import type { PlaybookFile } from "../format";

export const GOVERNING_LAW: PlaybookFile["rules"][number] = {
  id: "governing-law",
  term: "governingLaw",
  position: "required",
  rationale: "With no choice of law, a dispute starts with an argument about whose law applies.",
  comment: "We have added a choice of law.",
  wording: "{agreement} is governed by the laws of [jurisdiction].",
};

export const GENERAL: PlaybookFile = {
  version: 1,
  name: "general",
  rules: [
    GOVERNING_LAW,
    { id: "disputes", clause: "Disputes", position: "required", severity: "low" },
    { id: "termination", clause: "Termination", position: "required", severity: "low" },
    { id: "notices", clause: "Notices", position: "required", severity: "low" },
    { id: "term", term: "term", position: "optional" },
    { id: "renewal", clause: "Renewal Term", position: "optional" },
    { id: "liability-cap", clause: "Cap On Liability", position: "optional" },
    { id: "indemnity", clause: "Indemnity", position: "optional" },
    { id: "exclusivity", clause: "Exclusivity", position: "optional" },
    { id: "non-compete", clause: "Non-Compete", position: "optional" },
    { id: "assignment", clause: "Anti-Assignment", position: "optional" },
    { id: "change-of-control", clause: "Change Of Control", position: "optional" },
  ],
};
