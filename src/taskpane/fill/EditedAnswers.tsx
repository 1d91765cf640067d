import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Found } from "../../document/merge/answers";
import { shorten } from "../../document/text";
import { Notice } from "../Notice";
import { t } from "../text/t";
import type { Actions } from "./useSession";

interface Props {
  readonly answers: readonly Found[];
  readonly track: boolean;
  readonly actions: Actions;
}

/** Answers that read otherwise in the document than Engross wrote them. They stay so until the user says otherwise. */
export function EditedAnswers({ answers, track, actions }: Props): ReactElement | null {
  const edited = answers.filter(({ now, written }) => now !== undefined && now !== written);
  if (!edited.length) return null;
  return (
    <Notice intent="info" title={t("Reads differently in the document")}>
      <ul style={{ margin: 0, paddingLeft: 16 }}>
        {edited.map(({ tag, written, now, span }, i) => (
          <li key={i}>
            {tag.title}:{" "}
            <Link as="button" inline onClick={() => actions.show(span!)}>
              “{shorten(now!) || "____"}”
            </Link>
            <br />
            <Link as="button" inline onClick={() => actions.restore(tag.tag, { track })}>
              {t("Put back “{0}”", shorten(written, 40))}
            </Link>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
