export { corpus, shared } from "../../scripts/shared.mjs";
