import type { Extent } from "../../document/snapshot";
import { extentOf, type Flow } from "../flow";
import { isSignatureLine } from "../signatures";
import { CLAIMED, type Finder } from "./finder";

/** `\uf0b7` and `\uf06c` are the bullets of the Symbol and Wingdings fonts. */
const RULE =
  /[_＿]{2,}(?:[●•][_＿]+)?|[.…]*…[.…]+|\.{5,}|[〇○◯]+|✕{2,}|[●•\uf0b7\uf06c]+|(?<!\u3000)\u3000{2,}(?=[年月日])/g;
const HAN_NUMERAL = /[一二三四五六七八九十]/;
const COMMENT = /^ ?\/\*([^*\n]{1,60})\*\//;

/** Lines to write on: underscores, dots, underlined spaces, `〇` and `●`. Signature lines are found, but stay. */
export function findRules(finder: Finder): void {
  const { flow } = finder;
  for (const match of finder.text.matchAll(RULE)) {
    const extent = extentOf(match);
    if (!isBlank(flow, extent, match[0])) continue;
    const comment = COMMENT.exec(flow.after(extent.to, 70));
    const name = comment?.[1]!.trim();
    add(
      finder,
      { from: extent.from, to: extent.to + (comment?.[0].length ?? 0) },
      name && /\p{L}/u.test(name) ? name : undefined,
    );
  }
  const { text } = finder;
  for (const stretch of flow.stretches((look) => look.underline === true)) {
    for (const match of text.slice(stretch.from, stretch.to).matchAll(/[ \u00a0\u3000\t]+/g)) {
      const extent = extentOf(match, stretch.from);
      const whole = extent.from === stretch.from && extent.to === stretch.to;
      const wide =
        match[0].length >= (whole ? 3 : 6) ||
        (whole && (/[\t\u3000]/.test(match[0]) || /[年月日]/.test(text[extent.to]!)));
      const besideMark =
        text[extent.from - 1] === CLAIMED ||
        text[extent.to] === CLAIMED ||
        text[extent.to] === "[" ||
        text[extent.from - 1] === "]";
      if (wide && !besideMark && /\p{L}/u.test(flow.before(extent.from) + flow.after(extent.to)))
        add(finder, extent, undefined);
    }
  }
}

function add(finder: Finder, extent: Extent, name: string | undefined): void {
  finder.add(extent, { form: "rule", kind: isSignatureLine(finder.flow, extent) ? "text" : "value", name });
}

function isBlank(flow: Flow, extent: Extent, rule: string): boolean {
  const before = flow.before(extent.from);
  const after = flow.after(extent.to);
  if (/[●•\uf0b7\uf06c]/.test(rule[0]!)) {
    if (/(?:^|[\t\v])\s*$/.test(before)) return false; // a bullet
    // A dot between two phrases is a separator; a blank follows a word that wants something after it.
    return rule[0] !== "•" || /(?:[$£€]|\b(?:of|on|at|dated|within|than|is|be|to|by|from)|:) ?$/.test(before);
  }
  if (/[〇○◯]/.test(rule)) {
    const bullet = rule.length === 1 && !before.trim() && !/^[年月日]/.test(after);
    return !bullet && !HAN_NUMERAL.test(before.slice(-1) + after.slice(0, 1));
  }
  if (/[.…]/.test(rule))
    return !/^\s*\d+\s*$/.test(after) && (rule.length > 2 || !/\p{sc=Han}/u.test(before.slice(-1))); // not a leader or an ellipsis
  // Not part of an identifier or of Markdown emphasis.
  return rule.length > 2 || !/^[A-Za-z]{3}/.test(after);
}
