import type { Section } from "../language";

export const ENGINE = {} satisfies Section;
