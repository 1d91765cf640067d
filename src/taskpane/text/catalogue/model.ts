import type { Section } from "../language";

export const MODEL = { "Language model": ["Sprachmodell", "Modèle de langage"] } satisfies Section;
