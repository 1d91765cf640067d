import type { TextKey } from "./text/t";

/** A firm's own name and accent colour, from `assets/brand.json`. */
export interface Brand {
  readonly name: string;
  /** `#RRGGBB`. Without one, the colours are Fluent's own. */
  readonly accent?: string;
  /** Why the file, or some of it, was not used. */
  readonly fault?: TextKey;
}

const OWN: Brand = { name: "Engross" };

export async function loadBrand(): Promise<Brand> {
  try {
    const response = await fetch("assets/brand.json");
    if (!response.ok) return OWN;
    const { name = OWN.name, accent } = (await response.json()) as Record<string, unknown>;
    const isColour = accent === undefined || (typeof accent === "string" && /^#[\da-f]{6}$/i.test(accent));
    if (typeof name === "string" && name.trim() && isColour) return { name, accent };
  } catch {
    // The message below covers a file that is not JSON too.
  }
  return { ...OWN, fault: "assets/brand.json needs a name, and an accent colour such as #0F6CBD." };
}
