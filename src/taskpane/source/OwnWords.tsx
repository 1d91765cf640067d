import { Button, Field, Text, Textarea } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { answersIn, replyOf } from "../../assist/conversation";
import type { ModelProposals } from "../../assist/source/by-model";
import { agrees } from "../../assist/source/candidates";
import { isAnswered, type Json } from "../../template/answers";
import type { Question } from "../../template/model";
import { useModel } from "../model/useModel";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ProposalCard, withProposals } from "./ProposalCard";

interface Props extends Pick<ToolProps, "host" | "session" | "onUpdate"> {
  readonly asking: Question;
  /** Is told the ids of the questions whose answers the user has confirmed. */
  readonly onHeard: (ids: readonly string[]) => void;
}

/** Takes several answers from one sentence, and shows them for the user to confirm. */
export function OwnWords({ host, session, asking, onUpdate, onHeard }: Props): ReactElement {
  const ai = useModel(host);
  const [text, setText] = useState("");
  const [heard, setHeard] = useState<ModelProposals>();
  const result = useRef<HTMLSpanElement>(null);
  useEffect(() => result.current?.focus(), [heard]);

  const send = async (): Promise<void> => {
    const reply = replyOf(text);
    setHeard(
      await ai.run(
        t("What you have typed, and the questions with their sentences from this document."),
        (model) => answersIn(reply, session.template, asking, model),
        [reply.contract],
      ),
    );
  };
  const proposals = heard?.proposals ?? [];
  const answerTo = ({ id }: Question): Json | undefined => session.answers.get(id);
  const open = proposals.filter(
    ({ question, candidates }) => candidates.length === 1 && !isAnswered(answerTo(question)),
  );
  const confirm = (): void => {
    const used = proposals.filter(
      ({ question, candidates }) =>
        isAnswered(answerTo(question)) && candidates.some((each) => agrees(answerTo(question)!, each)),
    );
    onUpdate((old) => withProposals(old, open));
    setHeard(undefined);
    setText("");
    onHeard([...open, ...used].map(({ question }) => question.id));
  };

  return (
    <div style={{ display: "grid", gap: 8 }}>
      {!proposals.length && (
        <>
          <Field label={t("Or answer several questions in your own words")}>
            <Textarea resize="vertical" value={text} onChange={(_, { value }) => setText(value)} />
          </Field>
          <Button disabledFocusable={ai.busy || !text.trim()} onClick={() => void send()}>
            {t("Find the answers")}
          </Button>
        </>
      )}
      {ai.status}
      {heard && (
        <Text ref={result} tabIndex={-1} style={{ outlineStyle: "none" }}>
          {t(proposals.length ? "Is this what you meant?" : "The model found no answer in that.")}{" "}
          {heard.dropped > 0 &&
            t(
              "{0} answer was left out, since the text does not bear it out.|{0} answers were left out, since the text does not bear them out.",
              heard.dropped,
            )}
        </Text>
      )}
      {proposals.map((proposal) => (
        <ProposalCard key={proposal.question.id} proposal={proposal} session={session} onUpdate={onUpdate} isReply />
      ))}
      {proposals.length > 0 && (
        <>
          <Button onClick={confirm}>
            {open.length ? t("Use the {0} new answer|Use the {0} new answers", open.length) : t("Go on")}
          </Button>
          <Button appearance="subtle" onClick={() => setHeard(undefined)}>
            {t("Change what I wrote")}
          </Button>
        </>
      )}
    </div>
  );
}
