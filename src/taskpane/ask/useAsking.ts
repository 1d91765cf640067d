import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../document/errors";
import type { Host } from "../../document/host";
import { readContract } from "../../review/contract";
import { fromSnapshot } from "../../review/text/source";
import type { Claim, ModelAnswer } from "../../search/answer/answer";
import type { Answer, Named } from "../../search/ask";
import type { ModelUse } from "../model/useModel";
import { t } from "../text/t";
import { Finder } from "./finder";

/** A question, and what has come of it so far. */
export interface Exchange {
  readonly question: string;
  /** The open document, then the attached ones. */
  readonly documents?: readonly Named[];
  readonly answer?: Answer;
  /** The model's, as they arrive. */
  readonly claims?: readonly Claim[];
  readonly modelAnswer?: ModelAnswer;
  readonly error?: string;
}

interface Asking {
  readonly exchange: Exchange | undefined;
  readonly busy: boolean;
  readonly ask: (question: string, attached: readonly Named[], ai: ModelUse | undefined) => Promise<void>;
}

export function useAsking(host: Host, name: string): Asking {
  const [exchange, setExchange] = useState<Exchange>();
  const [busy, setBusy] = useState(false);
  const finder = useRef<Finder>(undefined);
  useEffect(() => () => finder.current?.close(), []);
  const add = (more: Partial<Exchange>): void => setExchange((old) => ({ ...old!, ...more }));

  /** The user may have typed since the last question. */
  const finderFor = async (attached: readonly Named[]): Promise<Finder> => {
    const source = fromSnapshot(await host.read());
    const [open, ...others] = finder.current?.documents ?? [];
    const isSame =
      open?.contract.text === source.text &&
      open.contract.blocks.every(({ number }, i) => number === source.blocks[i]?.number) &&
      others.length === attached.length &&
      others.every((each, i) => each === attached[i]);
    if (!isSame) {
      finder.current?.close();
      finder.current = new Finder([{ name, contract: readContract(source) }, ...attached]);
    }
    return finder.current!;
  };

  const askModel = async (question: string, search: Finder, ai: ModelUse): Promise<void> => {
    const others = search.documents.slice(1).map(({ contract }) => contract);
    const sends = others.length
      ? t("Your question, and the name and text of this document and of the attached ones.")
      : t("Your question, and the name and text of this document.");
    const modelAnswer = await ai.run(
      sends,
      async (model) => {
        const { answerWithModel, RANKED } = await import("../../search/answer/answer");
        const { embed } = model;
        if (embed) add({ answer: await search.ask(question, { embed }) });
        const { nearest } = await search.ask(question, { top: RANKED, embed });
        return answerWithModel(search.documents, question, nearest, model, (claim) =>
          setExchange((old) => ({ ...old!, claims: [...(old!.claims ?? []), claim] })),
        );
      },
      others,
    );
    // Half an answer may lack the exception that matters.
    add({ modelAnswer, claims: modelAnswer?.claims });
  };

  const ask: Asking["ask"] = async (question, attached, ai) => {
    setBusy(true);
    setExchange({ question });
    try {
      const search = await finderFor(attached);
      add({ documents: search.documents, answer: await search.ask(question) });
      if (ai) await askModel(question, search, ai);
    } catch (error) {
      add({ error: messageOf(error) });
    } finally {
      setBusy(false);
    }
  };
  return { exchange, busy, ask };
}
