// What ten times the input costs, for each command and each way in which a document can grow.
import { contract, DATA, file, paragraph, row, run, SECTIONS, table, writer } from "./contracts.mjs";
import { ENGROSS, measured, median, scratch } from "./support.mjs";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");
const sentence = (words, mark, i) => `The Supplier shall pay ${mark} under item ${i}x, ${words(12)}. `;

/** Each makes a document from a size, with one of `marks` in every sentence. */
const SHAPES = {
  pages: (size, marks) => {
    const words = writer();
    return file(
      times(size * 6, (i) => paragraph(times(4, (j) => run(sentence(words, marks[j % marks.length], i * 4 + j))))),
    );
  },
  "one paragraph": (size, marks) => {
    const words = writer();
    return file(paragraph(times(size * 10, (i) => run(sentence(words, marks[i % marks.length], i), i % 2))));
  },
  "one table": (size, marks) => {
    const words = writer();
    return file(
      table(times(size * 10, (i) => row(`Item ${i}`, sentence(words, marks[i % marks.length], i)))) + paragraph(""),
    );
  },
};

const MARKS = ["{fieldA}", "[Company Name]", "{#kept}the fee{/kept}", "the fee[ and the tax]"];
/** The first stands for the cost of starting, which would flatter the ratio of the other two. */
const SIZES = [1, 100, 1000];

function cases(save) {
  const answers = save("answers.json", JSON.stringify({ ...DATA, "Company Name": "Ash & Co" }));
  const out = ["-o", save("out.docx", ""), "--force"];
  const fill = (path, ...more) => ["fill", path, "--answers", answers, "--keep-rest", ...more, ...out];
  const byShape = Object.entries(SHAPES).flatMap(([shape, make]) => {
    const template = (size) => save("template.docx", make(size, MARKS));
    const plain = (size) => save("contract.docx", make(size, ["the fee"]));
    const edits = (size) =>
      Array.from({ length: size * 2 }, (_, i) => ({ find: `item ${i * 5}x`, replace: "the order" }));
    return Object.entries({
      scan: (size) => ["scan", template(size), "--json"],
      fill: (size) => fill(template(size)),
      "tracked fill": (size) => fill(template(size), "--track"),
      draft: (size) => fill(template(size), "--draft"),
      review: (size) => ["review", plain(size), "--json"],
      ask: (size) => ["ask", plain(size), "--question", "Who pays the fee?", "--json"],
      redline: (size) => [
        "redline",
        plain(size),
        "--edits",
        save("edits.json", JSON.stringify(edits(size))),
        "--author",
        "A",
        ...out,
      ],
      compare: (size) => [
        "compare",
        plain(size),
        save("new.docx", make(size, ["the fee", "the fee", "the price"])),
        "--author",
        "A",
        ...out,
      ],
    }).map(([command, args]) => [`${command}, ${shape}`, args]);
  });
  const items = (size) => Array.from({ length: size * 10 }, (_, i) => ({ service: `Service ${i}`, site: "Leeds" }));
  return [
    ...byShape,
    ["fill, bare blanks", (size) => fill(save("template.docx", SHAPES.pages(size, ["[●]", "the fee"])), "--partial")],
    [
      "fill, loop rows",
      (size) => [
        "fill",
        save("template.docx", contract(1, SECTIONS)),
        "--answers",
        save("rows.json", JSON.stringify({ ...DATA, items: items(size) })),
        ...out,
      ],
    ],
  ];
}

export function* scaling() {
  for (const [name, argsFor] of cases(scratch)) {
    if (!name.match(process.env.ONLY ?? "")) continue;
    const [bare, small, large] = SIZES.map((size) => {
      const args = [ENGROSS, ...argsFor(size)];
      const runs = Array.from({ length: 3 }, () => measured(args));
      return { ms: median(runs.map(({ ms }) => ms)), mb: median(runs.map(({ mb }) => mb)) };
    });
    const growth = (key) => ((large[key] - bare[key]) / (small[key] - bare[key])).toFixed(1);
    yield [
      `Ten times the input: ${name}`,
      `${growth("ms")} times the time (${large.ms.toFixed(0)} ms), ${growth("mb")} times the memory (${large.mb.toFixed(0)} MB)`,
      "12 times",
    ];
  }
}
