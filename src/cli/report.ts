import type { Problem } from "../document/host";
import type { Finding } from "../template/check";

export function findingLine({ place, message, quote }: Finding): string {
  return `${place}: ${message} “${quote}”`;
}

export function findingJson({ rule, severity, message, quote, place }: Finding): object {
  return { rule, severity, message, quote, place };
}

export function problemLines(problems: readonly Problem[], indent = ""): string[] {
  return problems.map(({ message, quote }) => `${indent}${message}${quote && ` “${quote}”`}`);
}
