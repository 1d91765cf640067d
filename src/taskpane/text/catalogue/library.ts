import type { Section } from "../language";

export const LIBRARY = { Library: ["Bibliothek", "Bibliothèque"] } satisfies Section;
