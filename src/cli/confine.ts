import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { isAbsolute, join, parse, relative, resolve, sep } from "node:path";
import { UserError } from "../document/errors";
import type { Limits } from "./scope";

const MOST_LINKS = 40;
const SEPARATOR = sep === "/" ? "/" : /[/\\]/;

export function confine(path: string, use: "read" | "write", { root, readOnly }: Limits): void {
  if (use === "write" && readOnly) throw new UserError(`Cannot write ${path}: the server is read-only.`);
  const outside = new UserError(`Cannot ${use} ${path}: it is outside the root folder, ${root}.`);
  // On Windows, merely looking at a path on another volume may call another computer.
  if (isAbsolute(relative(root, path))) throw outside;
  // The system takes `link/..` for the parent of the link's target, and `join` for the link's own folder.
  for (const real of [follow(path), follow(resolve(path))]) {
    const inside = relative(root, real);
    if (inside.split(sep)[0] === ".." || isAbsolute(inside)) throw outside;
    const stats = statsOf(real);
    // Reading a pipe would stop the server for good.
    if (stats && !stats.isFile() && !stats.isDirectory())
      throw new UserError(`Cannot ${use} ${path}: it is neither a file nor a folder.`);
  }
}

/** Where a path leads. Unlike `realpath`, this follows a link to what is not there yet. */
function follow(path: string): string {
  let [at, links] = [process.cwd(), 0];
  const steps: string[] = [];
  const enter = (next: string): void => {
    const { root } = parse(next);
    if (root) at = resolve(at, root);
    steps.unshift(...next.slice(root.length).split(SEPARATOR));
  };
  enter(path);
  while (steps.length) {
    const next = join(at, steps.shift()!);
    if (!statsOf(next)?.isSymbolicLink()) at = next;
    else if (++links > MOST_LINKS) throw new UserError(`Cannot use ${path}: its symbolic links go round in a circle.`);
    else enter(readlinkSync(next));
  }
  return at;
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}
