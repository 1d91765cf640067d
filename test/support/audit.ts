import { createHash } from "node:crypto";
import { factsOf, nextLine, readEntry } from "../../src/audit/entry";

export const hashOf = (content) => createHash("sha256").update(content).digest("hex");
export const facts = (detail = {}) => factsOf({ action: "fill", detail }, { who: "ash", via: "cli" });

/** `count` sound lines after those given. */
export async function chain(count, start = []) {
  const lines = [...start];
  for (let n = 0; n < count; n++) lines.push(await nextLine(readEntry(lines.at(-1) ?? ""), await facts({ n })));
  return lines;
}

/** A changed line with a hash that fits it, made as the manual says. */
export function resealed(line, change) {
  const open = JSON.stringify({ ...JSON.parse(line), ...change, hash: undefined });
  return `${open.slice(0, -1)},"hash":"${hashOf(open)}"}`;
}
