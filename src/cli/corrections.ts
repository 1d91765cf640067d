import { UserError } from "../document/errors";
import type { Snapshot } from "../document/snapshot";
import { isEmail } from "../signing/list";
import { DETAILS, type Signer, signerAt } from "../signing/signers";

export interface Corrections {
  readonly add?: readonly string[];
  readonly set?: readonly string[];
  readonly skip?: readonly string[];
}

/** `set` and `skip` count the places as they were found, and then those of `add`. */
export function corrected(
  snapshot: Snapshot,
  found: readonly Signer[],
  { add = [], set = [], skip = [] }: Corrections,
): Signer[] {
  const signers = [...found, ...add.map((words) => signerAfter(snapshot, words))];
  const indexOf = (number: string): number => {
    if (!/^\d+$/.test(number) || !signers[Number(number) - 1])
      throw new UserError(
        `There is no place to sign with the number “${number}”. Run the command without -o to list them.`,
      );
    return Number(number) - 1;
  };
  for (const setting of set) {
    const [, number, detail, value] =
      new RegExp(`^(\\d+)\\.(${DETAILS.join("|")}|witness)=(.*)$`, "s").exec(setting) ?? [];
    if (value === undefined)
      throw new UserError(`--set takes such as 1.name=VALUE, with ${DETAILS.join(", ")} or witness, not “${setting}”.`);
    if (detail === "email" && value && !isEmail(value)) throw new UserError(`“${value}” is not an e-mail address.`);
    if (detail === "witness" && !/^(?:true|false)$/.test(value))
      throw new UserError(`witness is true or false, not “${value}”.`);
    const index = indexOf(number!);
    signers[index] = { ...signers[index]!, [detail!]: detail === "witness" ? value === "true" : value };
  }
  const skipped = skip.map(indexOf);
  return signers.filter((_, i) => !skipped.includes(i));
}

function signerAfter({ stories }: Snapshot, words: string): Signer {
  const hits = stories
    .filter(({ kind }) => kind === "body" || kind === "textBox")
    .flatMap(({ paragraphs }) => paragraphs)
    .flatMap(({ id, text }) =>
      text
        .split(words)
        .slice(1)
        .map(() => ({ paragraph: id, at: text.indexOf(words) + words.length })),
    );
  if (hits.length !== 1 || !words)
    throw new UserError(
      `--add needs words that stand once in the document, and “${words}” stands there ${hits.length} times.`,
    );
  return signerAt(hits[0]!);
}
