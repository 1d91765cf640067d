export { corpus, shared } from "../scripts/shared.mjs";

export const ENGROSS = "dist/cli/engross.js";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
