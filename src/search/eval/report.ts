import type { Block, NewDocument } from "../../document/new-document";
import { counted, shorten } from "../../document/text";
import type { Metrics, Scored } from "./score";

export interface Threshold {
  readonly metric: keyof Metrics;
  readonly bound: "min" | "max";
  readonly value: number;
}

export interface Evaluation {
  readonly dataset: string;
  /** Null without one. */
  readonly model: string | null;
  readonly metrics: Metrics;
  /** One for a metric that no sample bears on is not met. */
  readonly thresholds: readonly (Threshold & { readonly met: boolean })[];
  readonly samples: readonly Scored[];
}

const NAMES: Record<keyof Metrics, string> = {
  correctness: "Correct answers",
  citationAccuracy: "Citations that hold the expected answer",
  unsupportedClaims: "Unsupported claims",
  correctRefusals: "“Not found” where the document is silent",
  falseRefusals: "“Not found” where it has the answer",
  errors: "Failed requests",
  latencyMedianMs: "Latency, median",
  latencyP95Ms: "Latency, 95th percentile",
};

export function meets(metrics: Metrics, { metric, bound, value }: Threshold): boolean {
  const measured = metrics[metric];
  return measured !== null && (bound === "min" ? measured >= value : measured <= value);
}

function figure(metric: keyof Metrics, value: number | null): string {
  if (value === null) return "not measured";
  return metric === "errors" ? String(value) : metric.endsWith("Ms") ? `${value} ms` : `${(value * 100).toFixed(1)}%`;
}

export function headline({ dataset, model, samples }: Evaluation): string {
  return `${counted(samples.length, "sample")} of ${dataset}, ${model === null ? "with no model" : `with ${model}`}`;
}

/** A metric's name, its value, and how it stands to its threshold. */
export function metricRows({ metrics, thresholds }: Evaluation): string[][] {
  return (Object.keys(NAMES) as (keyof Metrics)[]).map((metric) => {
    const limit = thresholds.find((each) => each.metric === metric);
    const verdict =
      limit &&
      `${limit.met ? "Met" : "Not met"}: at ${limit.bound === "min" ? "least" : "most"} ${figure(metric, limit.value)}`;
    return [NAMES[metric], figure(metric, metrics[metric]), verdict ?? ""];
  });
}

export function evaluationReport(evaluation: Evaluation): NewDocument {
  const { samples } = evaluation;
  const section = (title: string, some: readonly Scored[]): Block[] =>
    some.length ? [{ kind: "heading", level: 1, text: title }, ...some.flatMap(sampleBlocks)] : [];
  return {
    title: "Evaluation",
    subtitle: headline(evaluation),
    blocks: [
      { kind: "table", head: ["Measure", "Result", "Threshold"], widths: [5, 2, 3], rows: metricRows(evaluation) },
      {
        kind: "paragraph",
        text: "Answers are compared by their words and numbers, not their meaning, so read them too.",
      },
      ...section(
        "Wrong",
        samples.filter(({ correct }) => !correct),
      ),
      ...section(
        "Correct",
        samples.filter(({ correct }) => correct),
      ),
    ],
  };
}

function sampleBlocks({ id, question, expected, answer, error, quotes, unsupported, milliseconds }: Scored): Block[] {
  const entry = (label: string, text: string): Block => ({
    kind: "paragraph",
    text: [{ text: `${label}: `, bold: true }, text],
  });
  return [
    { kind: "heading", level: 2, text: `${id}. ${question}` },
    entry("Expected", expected ?? "Not found"),
    entry(`${error ? "Failed" : "Answered"} in ${milliseconds} ms`, error ?? answer ?? "Not found"),
    ...(unsupported ? [entry("Unsupported claims", String(unsupported))] : []),
    ...quotes.map((quote): Block => ({ kind: "quote", text: shorten(quote, 600) })),
  ];
}
