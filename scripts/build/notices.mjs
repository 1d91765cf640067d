import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** These let their code be shipped inside a work under the MIT licence, if their notices go with it. */
const PERMISSIVE = ["0BSD", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "MIT", "MIT-0"];

const DATA = `The review's weights are trained on two data sets under CC BY 4.0 (https://creativecommons.org/licenses/by/4.0/):
CUAD v1, by The Atticus Project, and ContractNLI, by Hitachi America, Ltd.`;

/** A webpack plugin. It writes the licences of the bundled packages to a file, and fails on one that is not permissive. */
export const notices = (filename) => (compiler) =>
  compiler.hooks.thisCompilation.tap("notices", (compilation) =>
    compilation.hooks.additionalAssets.tap("notices", () => {
      const files = [...compilation.chunks]
        .flatMap((chunk) => compilation.chunkGraph.getChunkModules(chunk))
        .flatMap((module) => module.modules ?? [module])
        .flatMap(({ resource }) => resource ?? []);
      const own = readFileSync(join(compiler.context, "LICENSE"), "utf8").trim();
      const text = [`Engross\n\n${own}`, DATA, ...noticesOf(files)].join(`\n\n${"-".repeat(80)}\n\n`);
      compilation.emitAsset(filename, new compiler.webpack.sources.RawSource(`${text}\n`));
    }),
  );

/** One notice for each package that holds any of the files. */
export function noticesOf(files) {
  const packages = new Map();
  for (const file of files) {
    const [root] = /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file) ?? [];
    if (!root) continue;
    const folders = packages.get(root) ?? packages.set(root, new Set([root])).get(root);
    // A package may carry another's code, with its licence, in a folder of its own.
    for (let folder = dirname(file); folder.length > root.length; folder = dirname(folder)) folders.add(folder);
  }
  return [...new Set([...packages].map(([root, folders]) => noticeOf(root, [...folders])))].sort();
}

function noticeOf(root, folders) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const chosen = String(license)
    .replace(/^\((.*)\)$/, "$1")
    .split(" OR ")
    .find((each) => PERMISSIVE.includes(each));
  if (!chosen) throw new Error(`${name} is under the licence “${license}”, so it may not be bundled.`);
  const texts = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|copying|notice)(?:[-_]\w+)?(?:\.md|\.markdown|\.txt)?$/i.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8").trim()),
  );
  const bare = `This package has no licence file. ${author ? `It is by ${author.name ?? author}. ` : ""}Its terms: https://spdx.org/licenses/${chosen}.html`;
  return [`${name} ${version} (${chosen})`, ...(texts.length ? texts : [bare])].join("\n\n");
}
