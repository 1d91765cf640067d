import type { Section } from "../language";

export const SOURCE = {
  "Fill from a source": ["Aus einer Quelle ausfüllen", "Remplir à partir d’une source"],
} satisfies Section;
