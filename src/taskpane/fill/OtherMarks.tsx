import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { memo, type ReactElement } from "react";
import { shorten } from "../../document/text";
import { faultFindings } from "../../template/check";
import { type Mark, markId, type Template, textOf } from "../../template/model";
import type { Evaluation } from "../../template/plan/evaluate";
import { sentenceAround } from "../../template/preview";
import { ProblemList } from "../ProblemList";
import { t } from "../text/t";
import { KindMenu } from "./KindMenu";
import { Quotation } from "./Quotation";
import type { Actions } from "./useSession";

const useStyles = makeStyles({
  sections: { margin: `0 calc(-1 * ${tokens.spacingHorizontalM})` },
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "start",
    marginBottom: tokens.spacingVerticalS,
  },
});

interface Props {
  readonly template: Template;
  /** Given when the answers themselves have brought faults to light. */
  readonly evaluation: Evaluation | undefined;
  readonly actions: Actions;
}

/** What asks no question: notes that will go, marks that will stay, and faults. The user can overrule each. */
function Sections({ template, evaluation, actions }: Props): ReactElement {
  const styles = useStyles();
  const ofKind = (kind: Mark["kind"]): Mark[] => template.marks.filter((mark) => mark.kind === kind);
  const rows = (marks: readonly Mark[]): ReactElement[] =>
    marks.map((mark) => (
      <div key={markId(mark)} className={styles.row} onFocus={() => actions.showInTemplate(mark.flow.spanOf(mark))}>
        <Quotation {...sentenceAround(template, mark)} state="open" />
        <KindMenu marks={[mark]} label={t("Options for {0}", shorten(textOf(mark), 40) || "____")} actions={actions} />
      </div>
    ));
  const [notes, texts, faults] = [ofKind("note"), ofKind("text"), faultFindings(template, evaluation)];
  const sections = [
    [
      "Could not be read, and left as written",
      faults.length,
      <ProblemList key="faults" problems={faults} onShow={actions.showInTemplate} />,
    ],
    ["Drafting notes to remove", notes.length, rows(notes)],
    ["Left as they are", texts.length, rows(texts)],
  ] as const;

  return (
    <Accordion className={styles.sections} collapsible multiple defaultOpenItems={[0]}>
      {sections.map(
        ([title, count, content], i) =>
          count > 0 && (
            <AccordionItem key={title} value={i}>
              <AccordionHeader as="h2">
                {t(title)} ({count})
              </AccordionHeader>
              <AccordionPanel>{content}</AccordionPanel>
            </AccordionItem>
          ),
      )}
    </Accordion>
  );
}

export const OtherMarks = memo(Sections);
