import type { Contract } from "../../contract";
import { type Playbook, readPlaybook } from "../format";
import { GENERAL } from "./general";
import { NDA_CHECKLIST, NDA_DISCLOSER, NDA_RECIPIENT } from "./nda";
import { SERVICES_CUSTOMER, SERVICES_SUPPLIER } from "./services";

const FILES = [GENERAL, NDA_CHECKLIST, NDA_DISCLOSER, NDA_RECIPIENT, SERVICES_CUSTOMER, SERVICES_SUPPLIER];

export const BUILT_IN = FILES.map(({ name }) => name);

export function builtInPlaybook(name: string): Playbook | undefined {
  const file = FILES.find((each) => each.name === name);
  return file && readPlaybook(file);
}

/** One that takes no side: the checklist if the title is an NDA's. */
export function defaultPlaybook({ sentences }: Contract): Playbook {
  const isNda = sentences
    .slice(0, 8)
    .some(({ title, text }) => title && /non.?disclosure|confidentiality (?:\w+ )?agreement|\bM?NDA\b/i.test(text));
  return readPlaybook(isNda ? NDA_CHECKLIST : GENERAL);
}
