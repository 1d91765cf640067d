import type { Section } from "../language";

export const AUTHOR = {} satisfies Section;
