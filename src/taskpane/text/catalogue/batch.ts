import type { Section } from "../language";

export const BATCH = {} satisfies Section;
