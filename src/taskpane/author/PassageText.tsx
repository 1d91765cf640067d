import { Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Passage } from "../../template/authoring/passage";
import type { Place } from "../../template/authoring/rewrite";
import { shown } from "../../template/preview";
import { Folded, Quotation } from "../fill/Quotation";
import { t } from "../text/t";
import { useAuthorStyles } from "./styles";

/** The words that a change will be made to. */
export function PassageText({ passage }: { passage: Passage }): ReactElement {
  const styles = useAuthorStyles();
  const { flow, scope } = passage;
  const lines = flow.linesOf(passage);
  const rows = new Set(lines.map(({ paragraph }) => paragraph.cell?.row)).size;
  return (
    <div className={styles.box}>
      <Caption1 block className={styles.quiet}>
        {scope === "rows"
          ? t("{0} whole table row|{0} whole table rows", rows)
          : scope === "paragraphs"
            ? t("{0} whole paragraph|{0} whole paragraphs", lines.length)
            : t("Selected words")}
      </Caption1>
      <Folded text={shown(flow.slice(passage))} most={140} />
    </div>
  );
}

const CONTEXT = 40;

/** Some words, marked among their neighbours. */
export function PlaceText({ place: { flow, from, to } }: { place: Place }): ReactElement {
  return (
    <Quotation
      state="open"
      before={shown(flow.before(from, CONTEXT).replace(/^(?=.{40})\S*/, "…"))}
      text={shown(flow.slice({ from, to }))}
      after={shown(flow.after(to, CONTEXT).replace(/(?<=^.{20,})\s\S*$/, "…"))}
    />
  );
}

/** Text within one paragraph, with its cyan shown. */
export function CyanText({ place }: { place: Place }): ReactElement {
  const styles = useAuthorStyles();
  const { paragraph, from: start } = place.flow.lineAt(place.from);
  return (
    <>
      {paragraph.looks.map(({ from, to, look }) => {
        const text = shown(paragraph.text.slice(Math.max(from, place.from - start), Math.min(to, place.to - start)));
        return look.highlight === "cyan" && text ? (
          <mark key={from} className={styles.cyan}>
            {text}
          </mark>
        ) : (
          text
        );
      })}
    </>
  );
}
