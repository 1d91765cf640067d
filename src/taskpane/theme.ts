import {
  type BrandVariants,
  createDarkTheme,
  createLightTheme,
  teamsHighContrastTheme,
  type Theme,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";

export type Scheme = "light" | "dark" | "contrast";

type Colour = readonly number[];

const channelsOf = (hex: string): Colour => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** As WCAG defines it. */
function luminance(colour: Colour): number {
  const [red, green, blue] = colour
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** Word's own theme wins over the system's. `background` is that of Word's window, as `#RRGGBB`. */
export function schemeOf(background: string | undefined): Scheme {
  const isDark = background
    ? luminance(channelsOf(background)) < 0.25
    : matchMedia("(prefers-color-scheme: dark)").matches;
  // Under forced colours the system paints the controls, and Fluent's own themes are made to let it.
  const wantsContrast =
    matchMedia("(prefers-contrast: more)").matches && !matchMedia("(forced-colors: active)").matches;
  return isDark ? (wantsContrast ? "contrast" : "dark") : "light";
}

/** The luminance of each of Fluent's sixteen shades. Shades that keep to it keep its contrasts, whatever their hue. */
const LUMINANCES = [
  0.008, 0.016, 0.026, 0.04, 0.058, 0.082, 0.106, 0.145, 0.228, 0.322, 0.382, 0.446, 0.54, 0.645, 0.752, 0.887,
];

function shadesOf(accent: string): BrandVariants {
  const base = channelsOf(accent);
  /** From black at -1, through the accent, to white at 1. */
  const mixed = (share: number): Colour =>
    base.map((channel) => Math.round(channel + share * (share < 0 ? channel : 255 - channel)));
  const shade = (wanted: number): string => {
    let [low, high] = [-1, 1];
    while (high - low > 0.002) {
      const middle = (low + high) / 2;
      if (luminance(mixed(middle)) < wanted) low = middle;
      else high = middle;
    }
    return `#${mixed(low)
      .map((channel) => channel.toString(16).padStart(2, "0"))
      .join("")}`;
  };
  const shades = Object.fromEntries(LUMINANCES.map((wanted, i) => [(i + 1) * 10, shade(wanted)])) as BrandVariants;
  // The primary button has the firm's exact colour, if white text can be read on it.
  const own = luminance(base);
  return own <= LUMINANCES[7]! && own >= LUMINANCES[1]! ? { ...shades, 80: accent } : shades;
}

export function themeFor(scheme: Scheme, accent: string | undefined): Theme {
  if (scheme === "contrast") return { ...teamsHighContrastTheme, fontFamilyBase: webLightTheme.fontFamilyBase };
  if (!accent) return scheme === "dark" ? webDarkTheme : webLightTheme;
  return (scheme === "dark" ? createDarkTheme : createLightTheme)(shadesOf(accent));
}
