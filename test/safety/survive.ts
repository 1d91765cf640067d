import { UserError } from "../../src/document/errors";
import { FileHost } from "../../src/docx/file-host";
import { check } from "../../src/template/check";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { followReferences } from "../../src/template/references/follow";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";

/** Scans, checks and fills a file, and reads the result again. */
export async function scanAndFill(bytes, random) {
  const host = new FileHost(bytes);
  const template = scan(await host.read());
  check(template);
  const evaluation = evaluate(template, answerAll(template.questions, random));
  const { edits } = followReferences(template.snapshot, plan(template.snapshot, evaluation));
  const { problems } = await host.apply(template.snapshot, edits, { track: random.chance(0.3) });
  new FileHost(host.save("docx"));
  return problems;
}

/** Runs `attempt` for each seed. A refusal is a fair end; any other error is returned with its seed. */
export async function crashesOf(seeds, attempt, refusals = [UserError]) {
  const crashes = [];
  for (const seed of seeds) {
    try {
      await attempt(seed);
    } catch (error) {
      if (!refusals.some((kind) => error instanceof kind))
        crashes.push(`seed ${seed}: ${error.stack.split(/\n+/, 4).join(" ")}`);
    }
  }
  return crashes;
}
