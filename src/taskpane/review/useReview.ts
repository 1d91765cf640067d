import { useCallback, useEffect, useRef, useState } from "react";
import type { Span } from "../../document/edit";
import { messageOf } from "../../document/errors";
import type { Host } from "../../document/host";
import type { Extent } from "../../document/snapshot";
import { decisionEvent } from "../../review/decide/event";
import { spansNow } from "../../review/decide/places";
import type { Decided, Decision } from "../../review/decide/write";
import type { Finding } from "../../review/playbook/review";
import { fromSnapshot } from "../../review/text/source";
import { record } from "../audit/record";
import type { Analysis, Brief } from "./analysis";
import { analyseInBackground } from "./in-background";

export interface ReviewState {
  readonly analysis?: Analysis;
  readonly brief: Brief;
  readonly busy: boolean;
  readonly error?: string;
  /** By the playbook's name and the rule's id. */
  readonly decided: ReadonlyMap<string, Decided>;
  /** Reads the document again and reviews it. */
  readonly run: (brief: Brief) => void;
  readonly decide: (finding: Finding, decision: Decision) => void;
  /** Selects a passage of the reviewed text, wherever it stands by now. */
  readonly show: (passage: Extent) => void;
  readonly showSpan: (span: Span) => void;
}

export function keyOf({ review }: Analysis, { rule }: Finding): string {
  return JSON.stringify([review.playbook.name, rule.id]);
}

export function useReview(host: Host): ReviewState {
  const [brief, setBrief] = useState<Brief>({});
  const [result, setResult] = useState<{ brief: Brief; analysis?: Analysis; error?: string }>();
  const [decided, setDecided] = useState<ReadonlyMap<string, Decided>>(new Map());
  const shown = useRef(0);

  useEffect(() => {
    let isCurrent = true;
    host
      .read()
      .then((snapshot) => analyseInBackground(snapshot, brief))
      .then(
        (analysis) => isCurrent && setResult({ brief, analysis }),
        (error: unknown) =>
          isCurrent && setResult((old) => ({ brief, analysis: old?.analysis, error: messageOf(error) })),
      );
    return () => void (isCurrent = false);
  }, [host, brief]);

  const analysis = result?.analysis;
  const show = useCallback(
    (passage: Extent): void => {
      const turn = ++shown.current;
      const select = async (): Promise<void> => {
        const snapshot = await host.read();
        const [span] = spansNow(analysis!.review.contract, passage, fromSnapshot(snapshot));
        if (span && turn === shown.current) await host.select(snapshot, span);
      };
      // Showing a place changes nothing, so when Word is too busy for it there is nothing to tell.
      select().catch(() => undefined);
    },
    [host, analysis],
  );

  return {
    analysis,
    brief,
    busy: result?.brief !== brief,
    error: result?.brief === brief ? result.error : undefined,
    decided,
    run: (next) => setBrief({ ...next }),
    decide: (finding, decision) => {
      setDecided((old) => new Map(old).set(keyOf(analysis!, finding), { finding, decision }));
      void record({ ...decisionEvent(analysis!.review.playbook, { finding, decision }), document: host });
    },
    show,
    showSpan: ({ paragraph, from, to }) => {
      const block = analysis?.review.contract.blocks.find((each) => each.paragraph?.id === paragraph);
      if (block) show({ from: block.from + from, to: block.from + to });
    },
  };
}
