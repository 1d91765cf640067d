export { problemLines } from "../document/text";
export { findingJson, findingLine } from "../template/check";
