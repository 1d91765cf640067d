import { UserError } from "../../document/errors";
import { BUILT_IN, builtInPlaybook } from "../../review/playbook/built-in";
import { type Playbook, readPlaybook } from "../../review/playbook/format";
import { keep, keptNames, recall } from "../storage";
import { t, type TextKey } from "../text/t";

const PREFIX = "playbook:";

const TITLES: Record<string, TextKey> = {
  general: "Any contract: the usual clauses",
  "nda-checklist": "NDA: checklist",
  "nda-discloser": "NDA: for the discloser",
  "nda-recipient": "NDA: for the recipient",
  "services-customer": "Services: for the customer",
  "services-supplier": "Services: for the supplier",
};

export function isBuiltIn(name: string): boolean {
  return BUILT_IN.includes(name);
}

export function titleOf(name: string): string {
  return isBuiltIn(name) && TITLES[name] ? t(TITLES[name]) : name;
}

/** The user's own first. Each of those is kept on this computer just as its file would hold it. */
export function playbookNames(): string[] {
  return [
    ...keptNames()
      .flatMap((name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : []))
      .sort(),
    ...BUILT_IN,
  ];
}

export function playbookNamed(name: string): Playbook {
  return builtInPlaybook(name) ?? readPlaybook(recall(PREFIX + name));
}

/** `former` is the name that it had. Throws if it is not sound, or would take another's place. */
export function savePlaybook(json: unknown, former?: string): Playbook {
  const playbook = readPlaybook(json);
  const { name } = playbook;
  if (name !== former && playbookNames().includes(name))
    throw new UserError(t("There is already a playbook called “{0}”. Give this one another name.", name));
  if (!keep(PREFIX + name, playbook))
    throw new UserError(t("This browser keeps nothing between visits. Export the playbook to a file."));
  if (former !== undefined && former !== name) deletePlaybook(former);
  return playbook;
}

export function deletePlaybook(name: string): void {
  keep(PREFIX + name, undefined);
}
