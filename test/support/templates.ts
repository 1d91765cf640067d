import { bold, bookmark, cell, cyan, doc, item, link, noteReference, p, row, run, table } from "./build";
import { seeded } from "./random";

const INLINE = [
  ...[
    "the Buyer pays",
    "[Company Name]",
    "$[____]",
    "[in full]",
    "[, acting reasonably,]",
    "[red/blue]",
    "[up to [Fee Amount] a year]",
    "[Note: check]",
  ],
  ...[
    "{{a}}",
    "{b}",
    "{{ a|upper }}",
    "<<c>>",
    "{% if t %}yes {{a}}{% else %}no{% endif %}",
    "{{#if u}}so{{/if}}",
    "{% for x in l %}{{ x }}, {% endfor %}",
    "{#m}{n}; {/m}",
  ],
  ...["⟦d⟧", "⟦t: with @d⟧", "⟦e = “x”: one | else: two⟧"],
];
const BLOCKS = [
  ["{%p if t %}", "{%p endif %}"],
  ["{%p for x in l %}", "{%p endfor %}"],
  ["{{#if u}}", "{{/if}}"],
  ["⟦<<< @t:⟧", "⟦>>>⟧"],
  ["[It is agreed.", "So it is.]"],
];

/** The same template for one seed, its runs split wherever `splitter` likes. */
export function templateOf(seed, splitter = undefined, isRich = false) {
  const random = seeded(seed);
  const footnotes = [];
  const kept = () => `Kept${random.below(1e6)}x`;
  /** Words of their own, notes, links and references, none of which may be left behind when their passage goes. */
  const extras = () =>
    random.pick([
      () => [run(`${kept()} `)],
      () => [run("see"), noteReference(footnotes.push(`${kept()} for {{a}}.`)), run(" ")],
      () => [run("[with "), link(kept()), run(" "), bold(kept()), run("] ")],
      () => [bookmark(`_Ref${footnotes.length}_${random.below(1e6)}`, kept()), run(" in clause 1 ")],
    ])();
  const pieces = (text) =>
    splitter
      ? text
          .split("")
          .reduce(
            (all, char, i) => (i && splitter.chance(0.7) ? [...all.slice(0, -1), all.at(-1) + char] : [...all, char]),
            [],
          )
      : [text];
  const runs = (text, make = run) =>
    text
      .split(/⟦(.*?)⟧/)
      .flatMap((part, i) => (part ? pieces(part).map((piece) => (i % 2 ? cyan(piece) : make(piece))) : []));
  const words = () => [
    ...runs("So "),
    ...(isRich ? extras() : []),
    ...Array.from({ length: 1 + random.below(3) }, () => [
      ...runs(random.pick(INLINE), random.pick([run, run, bold])),
      ...runs(" and "),
    ]).flat(),
    ...runs("so on."),
  ];
  const blocks = (depth) =>
    Array.from({ length: 1 + random.below(3) }, () => {
      const kind = depth ? random.below(6) : 0;
      if (kind < 3) return random.chance(0.4) ? item(random.below(2), ...words()) : p(...words());
      if (kind === 3)
        return [
          table(
            row(p(...runs("{%tr for x in l %}")), ""),
            row(cell(...blocks(depth - 1)), p(...words())),
            row(p(...runs("{%tr endfor %}")), ""),
            row("a", "b"),
          ),
          p("After"),
        ];
      const [open, close] = random.pick(BLOCKS);
      return [p(...runs(open)), ...blocks(depth - 1), p(...runs(close))];
    }).flat();
  const body = blocks(2);
  return isRich ? doc(...body, { footnotes, header: "For {{a}}[ only]" }) : doc(...body, "End");
}
