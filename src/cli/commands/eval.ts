import { basename, dirname, isAbsolute, join } from "node:path";
import { decodeText } from "../../document/decode";
import { UserError } from "../../document/errors";
import { webPage } from "../../document/web-page";
import { readContract } from "../../review/contract";
import { fromPlainText } from "../../review/text/plain";
import { type Index, indexOf } from "../../search/ask";
import { attempt } from "../../search/eval/attempt";
import { type DocumentGiven, readDataset } from "../../search/eval/dataset";
import {
  type Evaluation,
  evaluationReport,
  headline,
  meets,
  metricRows,
  type Threshold,
} from "../../search/eval/report";
import { metricsOf, score, type Scored } from "../../search/eval/score";
import { readJson } from "../../template/json";
import { command, type Terminal } from "../command";
import { exactJson, openContract } from "../contracts";
import { checkOutput, fromFile, writeWhole } from "../files";
import { AI_OPTIONS, modelFor } from "../model";

const THRESHOLDS = {
  "min-correctness": "correctness",
  "min-citations": "citationAccuracy",
  "max-unsupported": "unsupportedClaims",
  "min-refusals": "correctRefusals",
  "max-latency": "latencyP95Ms",
} as const;

export const evalCommand = command({
  summary: "measure how well a dataset's questions are answered",
  takes: "DATASET.json",
  options: {
    ...AI_OPTIONS,
    report: { value: "R.html", help: "write the results as a web page" },
    force: { help: "replace the report if it exists" },
    json: { help: "print JSON" },
    "min-correctness": { value: "0.8", help: "exit 1 below this share of correct answers" },
    "min-citations": { value: "0.8", help: "… of citations that hold the expected answer" },
    "min-refusals": { value: "0.8", help: "… of “not found” where the document is silent" },
    "max-unsupported": { value: "0.05", help: "exit 1 above this share of unsupported claims" },
    "max-latency": { value: "MS", help: "exit 1 if the 95th percentile is slower" },
  },
  async run(file, options, terminal) {
    const { report, force = false } = options;
    const wanted = thresholdsOf(options);
    if (report !== undefined && !/\.html?$/i.test(report)) throw new UserError("The report's name must end in .html.");
    const samples = fromFile(file, (bytes) => readDataset(readJson(decodeText(bytes), "dataset")));
    const pathOf = (name: string): string => (isAbsolute(name) ? name : join(dirname(file), name));

    // Every document is read before the first request is paid for.
    const indexes = new Map<string, Index>();
    const keyOf = (document: DocumentGiven): string =>
      "file" in document ? `file ${document.file}` : `text ${document.text}`;
    for (const { document } of samples) {
      if (!indexes.has(keyOf(document))) indexes.set(keyOf(document), await indexFor(document, pathOf, terminal));
    }
    if (report)
      checkOutput(
        report,
        [file, ...samples.flatMap(({ document }) => ("file" in document ? pathOf(document.file) : []))],
        force,
        "--report",
      );
    const model = await modelFor(
      options,
      terminal,
      [...indexes.values()].map(({ documents }) => documents[0]!.contract),
    );

    const scored: Scored[] = [];
    for (const sample of samples)
      scored.push(score(sample, await attempt(indexes.get(keyOf(sample.document))!, sample.question, model)));
    const metrics = metricsOf(scored);
    const evaluation: Evaluation = {
      dataset: basename(file),
      model: model ? process.env.ENGROSS_MODEL! : null,
      metrics,
      thresholds: wanted.map((threshold) => ({ ...threshold, met: meets(metrics, threshold) })),
      samples: scored,
    };
    terminal.out(options.json ? toJson(evaluation) : toText(evaluation));
    if (report) writeWhole(report, new TextEncoder().encode(webPage(evaluationReport(evaluation))), force);
    return evaluation.thresholds.every(({ met }) => met) ? 0 : 1;
  },
});

function thresholdsOf(options: Partial<Record<keyof typeof THRESHOLDS, string>>): Threshold[] {
  return Object.entries(THRESHOLDS).flatMap(([name, metric]) => {
    const given = options[name as keyof typeof THRESHOLDS];
    if (given === undefined) return [];
    const [value, isTime] = [given.trim() ? Number(given) : NaN, name === "max-latency"];
    if (!(value >= 0 && (isTime || value <= 1)))
      throw new UserError(
        `--${name} must be ${isTime ? "a number of milliseconds" : "a share from 0 to 1, such as 0.8"}.`,
      );
    return { metric, bound: name.startsWith("min") ? "min" : "max", value };
  });
}

async function indexFor(document: DocumentGiven, pathOf: (name: string) => string, terminal: Terminal): Promise<Index> {
  if ("text" in document) return indexOf([{ name: "contract", contract: readContract(fromPlainText(document.text)) }]);
  const { contract, warnings } = await openContract(pathOf(document.file));
  for (const warning of warnings) terminal.error(`${document.file}: ${warning}`);
  return indexOf([{ name: document.file, contract }]);
}

function toJson(evaluation: Evaluation): string {
  const samples = evaluation.samples.map(({ expected = null, answer = null, cited = null, error = null, ...rest }) => ({
    ...rest,
    expected,
    answer,
    cited,
    error,
  }));
  return exactJson({ ...evaluation, samples }, 2);
}

function toText(evaluation: Evaluation): string {
  const wrong = evaluation.samples.filter(({ correct }) => !correct).map(({ id }) => id);
  return [
    headline(evaluation),
    ...metricRows(evaluation).map(([name, value, verdict]) =>
      `  ${name!.padEnd(42)} ${value!.padStart(12)}  ${verdict}`.trimEnd(),
    ),
    ...(wrong.length ? [`Wrong: ${wrong.join(", ")}`] : []),
  ].join("\n");
}
