import { Button, Tab, TabList, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type ModelProposals, proposeByModel } from "../../assist/source/by-model";
import type { OpenedSource } from "../../assist/source/open";
import { isSure } from "../../assist/source/proposal";
import type { Proposed } from "../../assist/source/propose";
import { isAnswered } from "../../template/answers";
import { useModel } from "../model/useModel";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { DifferenceList } from "./DifferenceList";
import { ProposalCard, withProposals } from "./ProposalCard";

interface Props extends Pick<ToolProps, "host" | "session" | "onUpdate" | "onClose"> {
  readonly found: OpenedSource & Proposed;
  readonly onBack: () => void;
}

export function ProposalsScreen({ host, session, found, onUpdate, onClose, onBack }: Props): ReactElement {
  const { parts, warnings, differences } = found;
  const ai = useModel(host);
  const [more, setMore] = useState<ModelProposals>();
  const [tab, setTab] = useState<unknown>("answers");
  const { proposals } = more ?? found;
  const open = proposals.filter(({ question }) => !isAnswered(session.answers.get(question.id)));
  const sure = open.filter(isSure);
  const askModel = async (): Promise<void> => {
    const result = await ai.run(
      t("The text of the source, and the open questions with their sentences from this document."),
      (model) => proposeByModel(session, parts, found.proposals, model),
      parts.map(({ contract }) => contract),
    );
    if (result) setMore(result);
  };

  return (
    <ToolScreen
      title={proposals.length ? t("{0} answer found|{0} answers found", proposals.length) : t("No answers found")}
      onBack={onBack}
      top={
        differences.length > 0 && (
          <TabList size="small" selectedValue={tab} onTabSelect={(_, { value }) => setTab(value)}>
            <Tab value="answers">{t("Proposals")}</Tab>
            <Tab value="differences">{t("{0} difference|{0} differences", differences.length)}</Tab>
          </TabList>
        )
      }
      bottom={
        <>
          {ai.status}
          {more && (
            <Text role="status">
              {t("The model added {0} answer.|The model added {0} answers.", more.added)}{" "}
              {more.dropped > 0 &&
                t(
                  "{0} answer was left out, since the text does not bear it out.|{0} answers were left out, since the text does not bear them out.",
                  more.dropped,
                )}
            </Text>
          )}
          {ai.isSetUp && !more && (
            <Button disabledFocusable={ai.busy} onClick={() => void askModel()}>
              {t("Ask the model for more")}
            </Button>
          )}
          {sure.length > 0 && <Button onClick={onClose}>{t("Back to the questions")}</Button>}
          <Button
            appearance="primary"
            onClick={sure.length ? () => onUpdate((old) => withProposals(old, sure)) : onClose}
          >
            {sure.length
              ? t("Use the {0} sure answer|Use the {0} sure answers", sure.length)
              : t("Back to the questions")}
          </Button>
        </>
      }
    >
      {warnings.length > 0 && (
        <Notice intent="warning" title={t("Not all of it was read")}>
          {warnings.map((warning, i) => (
            <div key={i}>{said(warning)}</div>
          ))}
        </Notice>
      )}
      {tab === "differences" ? (
        <DifferenceList differences={differences} />
      ) : proposals.length ? (
        proposals.map((proposal) => (
          <ProposalCard key={proposal.question.id} proposal={proposal} session={session} onUpdate={onUpdate} />
        ))
      ) : (
        <Text>
          {t(
            "Engross reads labelled lines such as “Start date: 1 May 2027”, tables, plain sentences, and contracts that were made from this template.",
          )}
        </Text>
      )}
    </ToolScreen>
  );
}
