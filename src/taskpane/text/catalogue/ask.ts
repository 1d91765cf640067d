import type { Section } from "../language";

export const ASK = {} satisfies Section;
