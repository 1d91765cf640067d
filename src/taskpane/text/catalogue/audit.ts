import type { Section } from "../language";

export const AUDIT = { "Audit log": ["Protokoll", "Journal d’audit"] } satisfies Section;
