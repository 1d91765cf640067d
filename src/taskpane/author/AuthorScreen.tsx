import { Button, Spinner, Tab, TabList } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useMemo, useState } from "react";
import type { Accepted } from "../../assist/template/accept";
import { messageOf } from "../../document/errors";
import type { Host } from "../../document/host";
import { checkTemplate } from "../../template/authoring/lint";
import type { Passage } from "../../template/authoring/passage";
import { readEntries } from "../../template/authoring/settings";
import { decodeText } from "../../template/json";
import type { Question, Template } from "../../template/model";
import { shownMark } from "../../template/preview";
import type { Entries } from "../../template/schema/schema";
import { chooseFile } from "../files";
import { useSavedModel } from "../model/saved";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { ChecksTab } from "./ChecksTab";
import { ConvertScreen } from "./ConvertScreen";
import { ImportForm } from "./ImportForm";
import type { Apply, MarkingProps } from "./marking";
import { MarkUpTab } from "./MarkUpTab";
import { QuestionForm } from "./QuestionForm";
import { QuestionsTab } from "./QuestionsTab";
import { useAuthorStyles } from "./styles";
import { SuggestScreen } from "./SuggestScreen";
import { TryScreen } from "./TryScreen";
import { type Reading, useTemplate } from "./useTemplate";

/** A screen opened from the tabs. It works on the template as that was when it opened. */
type View =
  | { readonly kind: "convert" | "try" | "marks" | "labels"; readonly template: Template }
  | {
      readonly kind: "mark";
      readonly template: Template;
      readonly passage: Passage;
      readonly Form: ComponentType<MarkingProps>;
    }
  | { readonly kind: "question"; readonly template: Template; readonly question: Question }
  | { readonly kind: "import"; readonly entries: Entries };

/** What the last action came to. */
interface News {
  readonly intent: "success" | "warning" | "error";
  readonly title: string;
  readonly details?: readonly string[];
}

export function AuthorScreen({ host, onClose }: { host: Host; onClose: () => void }): ReactElement {
  const styles = useAuthorStyles();
  const [view, setView] = useState<View>();
  const [tab, setTab] = useState("mark");
  const [news, setNews] = useState<News>();
  const { reading, isDraft, failure, actions } = useTemplate(host, !view);
  const hasModel = useSavedModel() !== undefined;
  const template = reading?.template;
  const findings = useMemo(() => (template ? checkTemplate(template) : []), [template]);

  const go = (next?: View, told?: News): void => {
    setView(next);
    setNews(told);
  };
  const fail = (error: unknown): void =>
    setNews({ intent: "error", title: t("That did not work"), details: [messageOf(error)] });
  /** The author may have typed or selected since the last reading. */
  const open = (viewOf: (now: Reading) => View | undefined): void =>
    void actions.reread().then((now) => {
      const next = now && viewOf(now);
      go(
        next,
        next || !now || now.obstacle
          ? undefined
          : { intent: "warning", title: t("Select text in the document first.") },
      );
    });
  const applyTo =
    (base: Template): Apply =>
    async (make, done) => {
      const problems = await actions.write(base, await make(await actions.bench(base)));
      const details = problems.map(({ message }) => message);
      go(
        undefined,
        details.length
          ? { intent: "error", title: t("Check the document"), details }
          : { intent: "success", title: done },
      );
    };
  const edit = (base: Template, question: Question): void => {
    const mark = shownMark(question);
    if (mark) actions.show(base, mark.flow.spanOf(mark));
    go({ kind: "question", template: base, question });
  };
  const chooseSettings = (): void =>
    chooseFile(
      ".json",
      (_, bytes) =>
        void bytes.then((read) => go({ kind: "import", entries: readEntries(decodeText(read)) })).catch(fail),
    );

  const suggest = (kind: "marks" | "labels"): (() => void) | undefined =>
    hasModel ? () => open((now) => ({ kind, template: now.template })) : undefined;
  const accepted = ({ made, problems }: Accepted): void =>
    go(undefined, {
      intent: problems.length ? "warning" : "success",
      title: t("{0} suggestion was accepted.|{0} suggestions were accepted.", made.length),
      details: problems.length
        ? [problems.map(({ message, quote }) => t("Not made: “{0}”. {1}", quote, said(message))).join("\n")]
        : [],
    });

  const onBack = (): void => go();
  switch (view?.kind) {
    case "mark":
      return (
        <view.Form template={view.template} passage={view.passage} apply={applyTo(view.template)} onBack={onBack} />
      );
    case "question":
      return (
        <QuestionForm
          template={view.template}
          question={view.question}
          apply={applyTo(view.template)}
          onBack={onBack}
        />
      );
    case "convert":
      return (
        <ConvertScreen template={view.template} actions={actions} apply={applyTo(view.template)} onBack={onBack} />
      );
    case "marks":
    case "labels":
      return (
        <SuggestScreen
          host={host}
          kind={view.kind}
          template={view.template}
          actions={actions}
          onDone={accepted}
          onBack={onBack}
        />
      );
    case "try":
      return <TryScreen template={view.template} onBack={onBack} />;
    case "import": {
      const submit = async (): Promise<void> => {
        await actions.replaceSettings(view.entries);
        go(undefined, { intent: "success", title: t("The settings were imported.") });
      };
      return <ImportForm template={template} entries={view.entries} onSubmit={submit} onBack={onBack} />;
    }
  }

  return (
    <ToolScreen
      title={t("Edit the template")}
      onBack={onClose}
      top={
        reading && (
          <TabList
            size="small"
            selectedValue={tab}
            onTabSelect={(_, { value }) => {
              setTab(String(value));
              setNews(undefined);
            }}
          >
            <Tab value="mark">{t("Mark up")}</Tab>
            <Tab value="questions">{t("Questions")}</Tab>
            <Tab value="checks">{findings.length ? t("Checks ({0})", findings.length) : t("Checks")}</Tab>
          </TabList>
        )
      }
      bottom={
        <>
          {news && (
            <Notice intent={news.intent} title={news.title}>
              {news.details?.slice(0, 3).map((message, i) => (
                <p key={i} className={styles.text}>
                  {said(message)}
                </p>
              ))}
            </Notice>
          )}
          {isDraft ? (
            <Button appearance="primary" onClick={onClose}>
              {t("Back to the draft")}
            </Button>
          ) : failure ? (
            <Button appearance="primary" onClick={() => void actions.reread()}>
              {t("Try again")}
            </Button>
          ) : (
            <Button
              appearance="primary"
              disabled={!reading}
              onClick={() => open((now) => ({ kind: "try", template: now.template }))}
            >
              {t("Try with sample answers")}
            </Button>
          )}
        </>
      }
    >
      {isDraft ? (
        <Notice intent="info" title={t("This is a draft, not a template")}>
          {t("It has been filled in. To change the questions, open the template that it was made from.")}
        </Notice>
      ) : failure ? (
        <>
          <Notice intent="error" title={t("The template cannot be read")}>
            {said(failure)}
          </Notice>
          <Button onClick={chooseSettings}>{t("Import settings…")}</Button>
        </>
      ) : !reading ? (
        <Spinner label={t("Reading the template…")} labelPosition="below" />
      ) : tab === "mark" ? (
        <MarkUpTab
          reading={reading}
          onMark={(Form) =>
            open(({ template: now, passage }) => passage && { kind: "mark", template: now, passage, Form })
          }
          onConvert={() => open((now) => ({ kind: "convert", template: now.template }))}
          onSuggest={suggest("marks")}
        />
      ) : tab === "questions" ? (
        <QuestionsTab
          template={reading.template}
          onEdit={(question) => edit(reading.template, question)}
          onSettings={(change) => void Promise.resolve().then(change).then(actions.store).catch(fail)}
          onImport={chooseSettings}
          onSuggest={suggest("labels")}
        />
      ) : (
        <ChecksTab findings={findings} onShow={(span) => actions.show(reading.template, span)} />
      )}
    </ToolScreen>
  );
}
