import { Button, Caption1Strong, Spinner, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { messageOf, UserError } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import { FileHost } from "../../docx/file-host";
import { compareDocuments } from "../../review/compare/compare";
import { changedFindings, type FindingChanges } from "../../review/decide/versions";
import type { Finding } from "../../review/playbook/review";
import { record } from "../audit/record";
import { Failure } from "../Failure";
import { chooseFile, download } from "../files";
import { Notice } from "../Notice";
import { ProblemList } from "../ProblemList";
import { said } from "../text/said";
import { saidTitle } from "../text/said-in-review";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import type { Brief } from "./analysis";
import { stemOf } from "./export";
import { analyseInBackground } from "./in-background";

interface Props {
  readonly host: Host;
  readonly brief: Brief;
  readonly author: string | undefined;
  readonly onBack: () => void;
}

interface Compared extends FindingChanges {
  readonly name: string;
  readonly file: FileHost;
  readonly changes: number;
  readonly unshown: readonly Problem[];
}

/** The open document is the newer version, and is only read. */
export function CompareScreen({ host, brief, author, onBack }: Props): ReactElement {
  const [state, setState] = useState<{ busy?: boolean; error?: string; compared?: Compared }>({});
  const { busy, error, compared } = state;
  const compare = async (name: string, bytes: Promise<Uint8Array>): Promise<Compared> => {
    const file = new FileHost(await bytes);
    const { old, next, changes, unshown, failures } = await compareDocuments(
      file,
      new FileHost(await host.bytes()),
      author,
    );
    if (failures[0]) throw new UserError(failures[0].message);
    const { playbook, party } = brief;
    const [was, is] = await Promise.all(
      [old, next].map((snapshot) => analyseInBackground(snapshot, { playbook, party })),
    );
    return {
      name,
      file,
      changes,
      unshown: unshown.map((each) => ({ ...each, span: undefined })),
      ...changedFindings(was!.review, is!.review),
    };
  };
  const choose = (): void =>
    chooseFile(".docx,.dotx,.docm", (name, bytes) => {
      setState({ busy: true });
      compare(name, bytes).then(
        (result) => setState({ compared: result }),
        (failure: unknown) => setState({ error: messageOf(failure) }),
      );
    });
  const list = (title: string, findings: readonly Finding[]): ReactElement => (
    <div>
      <Caption1Strong as="h2" style={{ margin: 0 }}>
        {title}
      </Caption1Strong>
      <ul style={{ margin: 0, paddingLeft: 16 }}>
        {findings.map(({ rule, title: own, message }) => (
          <li key={rule.id}>
            <b>{saidTitle(own)}</b> {findings === compared?.added && said(message)}
          </li>
        ))}
        {!findings.length && <li>{t("None")}</li>}
      </ul>
    </div>
  );

  return (
    <ToolScreen
      title={t("Compare versions")}
      onBack={onBack}
      bottom={
        <>
          <Button
            appearance={compared ? "secondary" : "primary"}
            disabledFocusable={busy}
            icon={busy ? <Spinner size="tiny" /> : undefined}
            onClick={choose}
          >
            {t("Choose the earlier version…")}
          </Button>
          {compared && (
            <Button
              appearance="primary"
              onClick={() => {
                const bytes = compared.file.save("docx");
                download(`${stemOf(compared.name)}-compared.docx`, bytes);
                void record({ action: "redline", document: bytes, detail: { compared: true } });
              }}
            >
              {t("Download the comparison")}
            </Button>
          )}
        </>
      }
    >
      <Failure error={error} />
      {compared ? (
        <>
          <Notice
            intent="success"
            title={t("{0} change since {1}|{0} changes since {1}", compared.changes, compared.name)}
          />
          {compared.unshown.length > 0 && (
            <Notice intent="warning" title={t("Not shown as tracked changes")}>
              <ProblemList problems={compared.unshown} onShow={() => undefined} />
            </Notice>
          )}
          {list(t("Findings that this version adds"), compared.added)}
          {list(t("Findings that this version fixes"), compared.fixed)}
        </>
      ) : (
        <Text>
          {t(
            "You get the earlier version with tracked changes that lead to this document, and see which findings have come and gone. This document is not changed.",
          )}
        </Text>
      )}
    </ToolScreen>
  );
}
