import {
  Badge,
  Button,
  Caption1,
  Checkbox,
  Field,
  Input,
  Link,
  Radio,
  RadioGroup,
  Spinner,
  Text,
  Textarea,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { UserError } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import type { ParagraphId, Snapshot } from "../../document/snapshot";
import { readable } from "../../document/text";
import { headingFor } from "../../review/decide/headings";
import { anchorFor } from "../../review/decide/places";
import { type Decision, gapIn, writeProposal } from "../../review/decide/write";
import { type Finding, restOfRule } from "../../review/playbook/review";
import { Folded } from "../fill/Quotation";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { saidPlace, saidTitle } from "../text/said-in-review";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { Cautions } from "./Cautions";
import { Changes } from "./Changes";
import { DECISIONS, SEVERITIES } from "./labels";
import type { ReviewState } from "./useReview";
import { type Result, ResultNotice, useWriting } from "./useWriting";

interface Props {
  readonly host: Host;
  readonly state: ReviewState;
  readonly finding: Finding;
  readonly earlier: Decision | undefined;
  readonly author: string | undefined;
  /** Of the finding before. */
  readonly result: Result | undefined;
  readonly onDecide: (decision: Decision, problems: readonly Problem[]) => void;
  readonly onBack: () => void;
}

/** One finding, and what to do about it. Nothing is written until a button is pressed. */
export function FindingScreen({
  host,
  state,
  finding,
  earlier,
  author,
  result,
  onDecide,
  onBack,
}: Props): ReactElement {
  const { title, severity, message, passage, rule, model, drafted } = finding;
  const { review } = state.analysis!;
  const offers = [drafted, finding.suggestion, ...finding.fallbacks].filter((offer) => offer !== undefined);
  const [chosen, setChosen] = useState(0);
  const action = offers[chosen]?.action ?? (passage ? "replace" : "add");
  const old = action === "replace" ? readable(passage!.quote) : "";
  const [text, setText] = useState(offers[0]?.text ?? old);
  const [comment, setComment] = useState(finding.comment ?? "");
  const [heading, setHeading] = useState(passage ? "" : headingFor(finding));
  const anchor = action === "add" ? anchorFor(review.contract, passage) : undefined;
  const [atCursor, setAtCursor] = useState(action === "add" && !anchor);
  const { busy, failure, write } = useWriting();
  const { show } = state;
  useEffect(() => void (passage && show(passage)), [passage, show]);

  const cursor = async (snapshot: Snapshot): Promise<ParagraphId> => {
    const selection = await host.selection(snapshot);
    if (!selection) throw new UserError(t("Put the cursor in the paragraph that the new text is to follow."));
    return selection.end.paragraph;
  };
  const send = (kind: "accepted" | "commented"): void => {
    const proposal = {
      suggestion: kind === "accepted" ? { action, text } : undefined,
      heading,
      comment: comment.trim() || undefined,
    };
    write(
      () => writeProposal(host, review.contract, finding, proposal, { author, after: atCursor ? cursor : undefined }),
      (problems, { written }) => {
        // Word can take the change and refuse the comment.
        const hasComment = written.some((edit) => edit.kind === "comment");
        onDecide({ kind, ...proposal, comment: hasComment ? proposal.comment : undefined }, problems);
      },
    );
  };
  const isDrafted = drafted !== undefined && offers[chosen] === drafted;
  const hasOwnBrackets = gapIn(text, old) !== undefined;

  return (
    <ToolScreen
      title={saidTitle(title)}
      onBack={onBack}
      top={
        <div style={{ display: "flex", gap: 8, alignItems: "center" }}>
          <Badge appearance="tint" color={SEVERITIES[severity][1]}>
            {t(SEVERITIES[severity][0])}
          </Badge>
          <Caption1>{t("Finding {0} of {1}", review.findings.indexOf(finding) + 1, review.findings.length)}</Caption1>
        </div>
      }
      bottom={
        <>
          {failure}
          {comment.trim() && <Caption1>{t("The comment for the other side goes in too.")}</Caption1>}
          <div style={{ display: "grid", gridAutoFlow: "column", gap: 8 }}>
            <Button disabledFocusable={busy || !comment.trim()} onClick={() => send("commented")}>
              {t("Comment only")}
            </Button>
            <Button
              disabledFocusable={busy}
              onClick={() => (earlier && earlier.kind !== "dismissed" ? onBack() : onDecide({ kind: "dismissed" }, []))}
            >
              {t("Dismiss")}
            </Button>
          </div>
          <Button
            appearance="primary"
            disabledFocusable={busy || text === old}
            icon={busy ? <Spinner size="tiny" /> : undefined}
            onClick={() => send("accepted")}
          >
            {t("Insert as a tracked change")}
          </Button>
        </>
      }
    >
      <ResultNotice result={result} />
      {earlier && (
        <Notice intent="info" title={t(DECISIONS[earlier.kind])}>
          {earlier.suggestion?.text ?? earlier.comment}
        </Notice>
      )}
      {restOfRule(finding) && <Text weight="semibold">{rule.text}</Text>}
      <Text>{said(message)}</Text>
      {model?.explanation && (
        <Caption1>
          <b>{t("Its reason:")}</b> {model.explanation}
        </Caption1>
      )}
      {passage && (
        <div style={{ display: "grid", gap: 4, justifyItems: "start" }}>
          <Link as="button" onClick={() => show(passage)}>
            {t("Show {0}", saidPlace(passage.place))}
          </Link>
          {action === "replace" ? (
            <Changes old={old} next={text} />
          ) : (
            <Caption1>
              <Folded text={passage.quote} most={300} />
            </Caption1>
          )}
        </div>
      )}
      {isDrafted && action === "replace" && <Cautions contract={review.contract} old={old} next={text} />}
      {rule.rationale && (
        <Caption1>
          <b>{t("For your eyes only:")}</b> {rule.rationale}
        </Caption1>
      )}
      {(offers.length > 1 || drafted) && (
        <RadioGroup
          aria-label={t("Wording")}
          value={String(chosen)}
          onChange={(_, { value }) => {
            setChosen(Number(value));
            setText(offers[Number(value)]!.text);
          }}
        >
          {offers.map((offer, i) => (
            <Radio
              key={i}
              value={String(i)}
              label={
                offer === drafted
                  ? t("The model’s wording")
                  : offer === finding.suggestion
                    ? t("Preferred wording")
                    : t("Fallback {0}", finding.fallbacks.indexOf(offer) + 1)
              }
            />
          ))}
        </RadioGroup>
      )}
      {!passage && (
        <Field label={t("Heading")}>
          <Input value={heading} onChange={(_, { value }) => setHeading(value)} />
        </Field>
      )}
      <Field
        label={t(!passage ? "New clause" : "New wording")}
        hint={
          anchor?.number && !atCursor
            ? t(passage ? "It is added to clause {0}." : "It goes after clause {0}.", anchor.number)
            : undefined
        }
        validationState={hasOwnBrackets ? "warning" : "none"}
        validationMessage={hasOwnBrackets ? t("Fill in the words in square brackets first.") : undefined}
      >
        <Textarea rows={4} resize="vertical" value={text} onChange={(_, { value }) => setText(value)} />
      </Field>
      {action === "replace" && text !== "" && (
        <div>
          <Button size="small" onClick={() => setText("")}>
            {t("Strike it all out")}
          </Button>
        </div>
      )}
      {action === "add" && (
        <Checkbox
          label={t("Put it after the paragraph with my cursor")}
          checked={atCursor}
          onChange={(_, { checked }) => setAtCursor(checked === true)}
        />
      )}
      <Field label={t("Comment for the other side")}>
        <Textarea rows={3} resize="vertical" value={comment} onChange={(_, { value }) => setComment(value)} />
      </Field>
    </ToolScreen>
  );
}
