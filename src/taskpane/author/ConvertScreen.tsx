import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Body1,
  Button,
  Caption1,
  mergeClasses,
  Spinner,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { groupBy } from "../../document/collections";
import { messageOf } from "../../document/errors";
import { shorten } from "../../document/text";
import { type Conversion, convert } from "../../template/authoring/convert";
import type { Template } from "../../template/model";
import { shown } from "../../template/preview";
import { Failure } from "../Failure";
import { Folded } from "../fill/Quotation";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { FormScreen } from "./FormScreen";
import type { Apply } from "./marking";
import { CyanText } from "./PassageText";
import { useAuthorStyles } from "./styles";
import type { TemplateActions } from "./useTemplate";

const PAGE = 20;

interface Props {
  readonly template: Template;
  readonly actions: TemplateActions;
  readonly apply: Apply;
  readonly onBack: () => void;
}

export function ConvertScreen({ template, actions, apply, onBack }: Props): ReactElement {
  const [{ conversion, error }, setState] = useState<{ conversion?: Conversion; error?: string }>({});
  useEffect(() => {
    actions
      .bench(template)
      .then(convert)
      .then(
        (result) => setState({ conversion: result }),
        (failure: unknown) => setState({ error: messageOf(failure) }),
      );
  }, [actions, template]);

  return (
    <FormScreen
      title={t("Convert to cyan")}
      action={conversion?.count ? t("Convert") : undefined}
      onBack={onBack}
      onSubmit={() =>
        apply(async () => conversion!, t("{0} place was converted.|{0} places were converted.", conversion!.count))
      }
    >
      {conversion ? (
        <Preview
          conversion={conversion}
          onShow={({ flow, ...extent }) => actions.show(template, flow.spanOf(extent))}
        />
      ) : error ? (
        <Failure error={error} />
      ) : (
        <Spinner label={t("Trying it on a copy…")} labelPosition="below" />
      )}
    </FormScreen>
  );
}

interface PreviewProps {
  readonly conversion: Conversion;
  readonly onShow: (place: Conversion["kept"][number]["place"]) => void;
}

function Preview({ conversion: { count, kept, defaults, paragraphs }, onShow }: PreviewProps): ReactElement {
  const styles = useAuthorStyles();
  const [most, setMost] = useState(PAGE);
  return (
    <>
      <Notice
        intent="info"
        title={
          count
            ? t("{0} place can be converted.|{0} places can be converted.", count)
            : t("Nothing here can be converted.")
        }
      >
        {count > 0 &&
          t(
            "Filled in with sample answers, the copy read the same as the template. Nothing is changed until you choose Convert.",
          )}
      </Notice>
      {defaults.length > 0 && (
        <Notice intent="warning" title={t("These proposals will be used if no answer is given")}>
          <Folded
            text={defaults.map(({ label, setting }) => `${label}: ${String(setting!.default)}`).join("\n")}
            most={160}
          />
        </Notice>
      )}
      {kept.length > 0 && (
        <h2 className={styles.heading}>{t("{0} place stays as it is|{0} places stay as they are", kept.length)}</h2>
      )}
      <Accordion multiple collapsible>
        {[...groupBy(kept, ({ reason }) => reason)].map(([reason, own]) => (
          <AccordionItem key={reason} value={reason}>
            <AccordionHeader size="small" button={{ style: { paddingInline: 0 } }}>
              {said(reason)} ({own.length})
            </AccordionHeader>
            <AccordionPanel>
              {own.map(({ place }, i) => (
                <div key={i} className={styles.row}>
                  <Button appearance="subtle" size="small" className={styles.entry} onClick={() => onShow(place)}>
                    {shorten(place.flow.slice(place), 70) || "____"}
                  </Button>
                </div>
              ))}
            </AccordionPanel>
          </AccordionItem>
        ))}
      </Accordion>
      {count > 0 && <h2 className={styles.heading}>{t("Before and after")}</h2>}
      {paragraphs.slice(0, most).map(({ before, after }, i) => (
        <div key={i} className={mergeClasses(styles.box, styles.stack)}>
          <Caption1 className={styles.quiet}>
            <Folded text={shown(before.flow.slice(before))} most={160} />
          </Caption1>
          <Body1>{after ? <CyanText place={after} /> : t("This paragraph is no longer needed.")}</Body1>
        </div>
      ))}
      {paragraphs.length > most && <Button onClick={() => setMost(most + PAGE)}>{t("Show more paragraphs")}</Button>}
    </>
  );
}
