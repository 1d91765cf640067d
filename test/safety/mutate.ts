// Seeded damage to bytes, XML and documents.
import { unzipSync } from "fflate";
import { zip } from "../support/build";
import { parse } from "../word/stand-in/xml";

/** `FUZZ=50` runs fifty times as many rounds. */
export const rounds = (count) => Array.from({ length: count * Number(process.env.FUZZ ?? 1) }, (_, i) => i + 1);

export const soup = (random, pieces, most) =>
  Array.from({ length: 1 + random.below(most) }, () => random.pick(pieces)).join("");

/** Half of the damage is to the end, where a zip has its directory. */
export function damagedBytes(original, random) {
  const bytes = Buffer.from(original);
  const at = () => (random.chance(0.5) ? random.below(bytes.length - 4) : bytes.length - 4 - random.below(450));
  for (let count = 1 + random.below(3); count--;) {
    if (random.chance(0.5)) bytes[at()] = random.below(256);
    else bytes.writeUInt32LE(random.pick([0, 1, 0xffff, 0x7fffffff, 0xffffffff, bytes.length, 0x07064b50]), at());
  }
  return random.chance(0.1) ? bytes.subarray(0, at()) : bytes;
}

const VALUES = ["", "0", "-1", "1", "9", "1.5", "4000000000", "1e9", "x", "__proto__", "constructor", "(", "%9%1", "/"];
const descendants = (node) => node.elements.flatMap((each) => [each, ...descendants(each)]);

/** Well-formed XML that Word would not write: elements lost, doubled, moved and unwrapped, and odd attributes. */
export function mutatedDocument(bytes, random) {
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) =>
    /(?<!theme\d|fontTable|webSettings|app|core)\.(xml|rels)$/.test(name),
  );
  const main = names.find((name) => /document\d*\.xml$/.test(name));
  const name = random.chance(0.7) ? main : random.pick(names);
  if (random.chance(0.03)) return zip(Object.fromEntries(Object.entries(parts).filter(([each]) => each !== name)));

  const root = parse(new TextDecoder().decode(parts[name]));
  const all = descendants(root);
  // By name first, so that rare elements get their turn.
  const kinds = [...new Set(all.map(({ tag }) => tag))];
  const any = (kind = random.pick(kinds)) => random.pick(all.filter(({ tag }) => tag === kind));
  for (let count = all.length && 1 + random.below(4); count--;) {
    const node = any();
    const keys = Object.keys(node.attributes).filter((key) => !key.startsWith("xmlns"));
    random.pick([
      () => (node.gone = true),
      () => (node.children = []),
      () => node.addAfter(node.copy()),
      () => node.addAfter(any().copy()),
      () => node.append(any().copy()),
      () => (node.addAfter(...node.elements.map((each) => each.copy())), (node.gone = true)),
      () => keys.length && (node.attributes[random.pick(keys)] = random.pick(VALUES)),
      () => keys.length && (node.attributes[random.pick(keys)] = random.pick(VALUES)),
      () => delete node.attributes[random.pick(keys)],
    ])();
  }
  return zip({ ...parts, [name]: String(root) });
}
