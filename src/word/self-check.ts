import { messageOf, UserError } from "../document/errors";
import { flatOpc } from "../docx/fragment";
import { can, capabilities } from "./capabilities";
import { CASES, runCase } from "./contract";
import { WordHost } from "./word-host";

function setBody(body: string | undefined): Promise<void> {
  return Word.run(async (context) => {
    if (body) context.document.body.insertOoxml(flatOpc(body), "Replace");
    else context.document.body.clear();
    await context.sync();
  });
}

/** Runs the host contract in the open document, which must be empty, and returns a report. It holds no user's text. */
export async function selfCheck(platform: string, onProgress: (share: number) => void): Promise<string> {
  const host = new WordHost();
  const { stories, tracking } = await host.read();
  const { paragraphs, stored } = stories[0]!;
  if (stored > paragraphs.length || paragraphs.some(({ text, struck, cell }) => text.trim() || struck.length || cell)) {
    throw new UserError(
      "The self-check writes in the document, so it needs an empty one. Open a new blank document and run it there.",
    );
  }
  if (tracking) throw new UserError("Turn off Track Changes, then run the self-check.");

  const cases = CASES.filter(({ track, needs }) => (!track || host.canTrack) && (!needs || can(needs)));
  const lines = [];
  let failed = 0;
  try {
    for (const [i, each] of cases.entries()) {
      const faults = await setBody(each.body)
        .then(() => runCase(host, each))
        .catch((error: unknown) => [messageOf(error)]);
      lines.push(`${faults.length ? "FAILED" : "ok"}: ${each.name}`, ...faults.map((fault) => `  ${fault}`));
      failed += Number(faults.length > 0);
      onProgress((i + 1) / cases.length);
    }
  } finally {
    await setBody(undefined);
  }
  const version = Office.context.diagnostics?.version ?? "";
  return [
    `Engross self-check, ${platform} ${version}`,
    `Extras: ${capabilities().join(", ") || "none"}`,
    ...lines,
    `${cases.length - failed} passed, ${failed} failed`,
  ].join("\n");
}
