import type { Section } from "../language";

export const ASSIST = {
  "Write from a description": ["Nach Beschreibung entwerfen", "Rédiger à partir d’une description"],
} satisfies Section;
