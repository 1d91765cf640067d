import { MenuDivider, MenuItem } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isAnswered, type Json } from "../../template/answers";
import type { Question } from "../../template/model";
import { usesOf, withAnswer, withSplit } from "../../template/corrections";
import { canStand, loadProfile, saveProfile, withEntries } from "../profile/profile";
import { t } from "../text/t";
import { labelText } from "./answer-text";
import { KindMenu } from "./KindMenu";
import type { Actions } from "./useSession";

interface Props {
  readonly question: Question;
  readonly answer: Json | undefined;
  readonly actions: Actions;
  readonly onMerge: (question: Question) => void;
}

export function QuestionMenu({ question, answer, actions, onMerge }: Props): ReactElement | null {
  const mark = question.marks[0];
  const clear = (
    <MenuItem onClick={() => actions.update((old) => withAnswer(old, question, null))}>
      {t("Clear the answer")}
    </MenuItem>
  );
  // A question about footnotes, or about the text under a heading, has no mark of its own to correct.
  if (!mark?.question || mark.form === "footnote") return null;
  // A name in a condition or loop means what the template says that it means.
  if (question.marks.some((each) => each.kind === "logic"))
    return (
      <KindMenu marks={[]} label={t("Options for {0}", labelText(question))} actions={actions}>
        {clear}
      </KindMenu>
    );
  const isText = mark.kind === "value" && !mark.box && !question.options;
  return (
    <KindMenu marks={question.marks} label={t("Options for {0}", labelText(question))} actions={actions}>
      <MenuDivider />
      {usesOf(question) > 1 && !question.variable && (
        <MenuItem onClick={() => actions.update((old) => withSplit(old, question))}>
          {t("Ask for each place separately")}
        </MenuItem>
      )}
      <MenuItem onClick={() => onMerge(question)}>{t("Same answer as another question…")}</MenuItem>
      {isText && (
        <MenuItem onClick={() => actions.update((old) => withAnswer(old, question, " "))}>
          {t("Leave it empty")}
        </MenuItem>
      )}
      {isAnswered(answer) && canStand(question) && (
        <MenuItem onClick={() => saveProfile(withEntries(loadProfile(), [[question.label, answer!]]))}>
          {t("Remember in my profile")}
        </MenuItem>
      )}
      {clear}
    </KindMenu>
  );
}
