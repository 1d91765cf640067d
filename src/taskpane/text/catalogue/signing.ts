import type { Section } from "../language";

export const SIGNING = {
  "Prepare for signature": ["Zur Unterschrift vorbereiten", "Préparer la signature"],
} satisfies Section;
