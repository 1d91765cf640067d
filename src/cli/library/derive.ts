import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import type { Choice, Conflict } from "../../library/merge/merger";
import { referenceTo } from "../../library/names";
import { command } from "../command";
import { problemLines } from "../report";
import { COMMON, DETAIL_OPTIONS, detailsOf, openLibrary } from "./open";
import { changeLines, entryJson, indented, marked, noticesJson, print } from "./print";

export const deriveCommand = command({
  summary: "make a new template from another, which it can later be upgraded from",
  takes: "PARENT NAME",
  several: true,
  options: { ...DETAIL_OPTIONS, ...COMMON },
  async run(parent, options, terminal, [name, ...more]) {
    if (name === undefined || more.length) throw new UserError("Use: engross library derive PARENT NAME");
    const { derive } = await import("../../library/derive");
    const entry = await derive(await openLibrary(options), parent, name, detailsOf(options));
    return print(terminal, options, entryJson(entry), [
      `Derived ${referenceTo(entry)} from ${referenceTo(entry.parent!)}`,
    ]);
  },
});

const DECISIONS = { keep: "ours", take: "theirs", both: "both" } as const;

export const upgradeCommand = command({
  summary: "bring a parent's changes into a derived template, and keep its own",
  takes: "NAME",
  options: {
    keep: { value: "N", multiple: true, help: "at conflict N, or at all, keep this template's wording" },
    take: { value: "N", multiple: true, help: "… take the parent's" },
    both: { value: "N", multiple: true, help: "… put the parent's after this template's" },
    "dry-run": { help: "show what would change, and save nothing" },
    ...COMMON,
  },
  async run(name, options, terminal) {
    const library = await openLibrary(options);
    const { planUpgrade, saveUpgrade } = await import("../../library/derive");
    const first = await planUpgrade(library, name);
    if (!first)
      return print(terminal, options, { saved: null, changes: [], conflicts: [], notices: [] }, [
        "The parent has nothing new.",
      ]);
    const choices = choicesFor(first.conflicts.length, options);
    const upgrade = choices.some(Boolean) ? ((await planUpgrade(library, name, choices)) ?? first) : first;
    const { changes, conflicts, notices } = upgrade;
    const open = conflicts.filter((_, i) => !choices[i]).length;
    const saved = open || options["dry-run"] ? undefined : await saveUpgrade(library, upgrade);
    const [from, to] = [referenceTo(upgrade.from), referenceTo(upgrade.to)];
    const data = {
      saved: saved ? entryJson(saved) : null,
      from,
      to,
      changes,
      conflicts: conflicts.map((conflict, i) => ({ number: i + 1, ...conflict, choice: choices[i] ?? null })),
      notices: noticesJson(notices),
    };
    const lines = [
      `From ${from} to ${to}: ${counted(changes.length, "change")}, ${counted(conflicts.length, "conflict")}`,
      ...changes.flatMap(changeLines),
      ...conflicts.flatMap((conflict, i) => conflictLines(conflict, i + 1, choices[i])),
      ...problemLines(notices, "  "),
      saved
        ? `Added ${referenceTo(saved)}`
        : `Nothing was saved.${open ? " Decide each conflict with --keep N, --take N or --both N; N may be “all”." : ""}`,
    ];
    return print(terminal, options, data, lines, open ? 1 : 0);
  },
});

/** A conflict's own number wins over `all`. */
function choicesFor(count: number, given: Partial<Record<keyof typeof DECISIONS, string[]>>): (Choice | undefined)[] {
  const choices = new Map<string, Choice>();
  for (const [option, choice] of Object.entries(DECISIONS)) {
    for (const which of (given[option as keyof typeof DECISIONS] ?? []).flatMap((each) => each.split(","))) {
      if (which !== "all" && !(/^[1-9]\d*$/.test(which) && Number(which) <= count))
        throw new UserError(`There is no conflict “${which}”. The upgrade has ${counted(count, "conflict")}.`);
      if ((choices.get(which) ?? choice) !== choice) throw new UserError(`“${which}” is decided in two ways.`);
      choices.set(which, choice);
    }
  }
  return Array.from({ length: count }, (_, i) => choices.get(String(i + 1)) ?? choices.get("all"));
}

function conflictLines({ place, base, ours, theirs }: Conflict, number: number, choice: Choice | undefined): string[] {
  const outcome = choice && { ours: "yours stays", theirs: "the parent's is taken", both: "both stand" }[choice];
  return [
    `  Conflict ${number}, at ${place}${outcome ? `: ${outcome}` : ""}`,
    ...indented("Was:", base),
    ...indented("Yours:", ours),
    ...indented("Parent:", theirs),
    ...(base && theirs ? indented("That is:", marked(base, theirs)) : []),
  ];
}
