import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** The folder of real documents and checkers, which is not part of the project. */
export function shared(...path) {
  const folder = resolve(process.env.ENGROSS_SHARED ?? "../shared");
  if (!existsSync(join(folder, "corpus")))
    throw new Error(
      `This suite needs the shared test material, but ${folder} has none. Set ENGROSS_SHARED to its folder.`,
    );
  return join(folder, ...path);
}

export function corpus(folder) {
  return readdirSync(shared("corpus", folder))
    .filter((name) => /\.do[ct][xm]$/.test(name))
    .map((name) => [name, shared("corpus", folder, name)]);
}
