import { UserError } from "../document/errors";
import { BUILT_IN, builtInPlaybook, defaultPlaybook } from "../review/playbook/built-in";
import { type Playbook, readPlaybook } from "../review/playbook/format";
import { review } from "../review/playbook/review";
import { openSource } from "../review/text/open";
import { fromSnapshot } from "../review/text/source";
import { checkOptions, jsonObject, open } from "./given";
import { reviewJson } from "./review-json";
import type { JsonObject, ReviewOptions, ReviewResult } from "./types";

export async function reviewFile(file: Uint8Array, options: ReviewOptions): Promise<ReviewResult> {
  checkOptions(options, { playbook: ["String", "Object"], party: ["String"] });
  const named = options.playbook === undefined ? undefined : playbookOf(options.playbook);
  const { contract, warnings } = openSource(fromSnapshot(await open(file).read()));
  return reviewJson(await review(contract, named ?? defaultPlaybook(contract), options.party), warnings);
}

function playbookOf(given: string | JsonObject): Playbook {
  const playbook = typeof given === "string" ? builtInPlaybook(given) : readPlaybook(jsonObject(given, "playbook"));
  if (playbook) return playbook;
  throw new UserError(
    `There is no playbook “${given as string}”. Give one as an object, or name one of: ${BUILT_IN.join(", ")}.`,
  );
}
