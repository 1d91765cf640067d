import {
  Button,
  makeStyles,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  Subtitle2,
  Text,
  tokens,
} from "@fluentui/react-components";
import { ArrowDownload20Regular, FolderOpen20Regular } from "@fluentui/react-icons";
import { type DragEvent, type ReactElement, use, useCallback, useEffect, useRef, useState } from "react";
import { messageOf } from "../../document/errors";
import { download } from "../files";
import { BrandContext } from "../mount";
import { Notice } from "../Notice";
import { Pane } from "../Pane";
import { said } from "../text/said";
import { t, type TextKey } from "../text/t";
import { BenchHost } from "./bench-host";
import type { Place } from "./highlight";
import { Page } from "./Page";

const SAMPLES = new Map<string, TextKey>([
  ["nda", "Non-disclosure agreement"],
  ["services-agreement", "Services agreement"],
  ["employment-letter", "Employment letter"],
]);

const useStyles = makeStyles({
  bench: { display: "grid", gridTemplate: "auto minmax(0, 1fr) / minmax(0, 1fr) 320px", height: "100%" },
  bar: {
    gridColumn: "1 / 3",
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    padding: tokens.spacingHorizontalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  name: { flexGrow: 1, color: tokens.colorNeutralForeground3 },
  desk: { overflow: "auto", backgroundColor: tokens.colorNeutralBackground3 },
  pane: { borderLeft: `1px solid ${tokens.colorNeutralStroke2}` },
  welcome: { display: "block", padding: tokens.spacingHorizontalXXXL, textAlign: "center" },
});

interface Opened {
  readonly host: BenchHost;
  readonly bytes: Uint8Array;
  /** Counts the documents opened, so that each gets a fresh pane. */
  readonly number: number;
}

async function save(host: BenchHost): Promise<void> {
  // A file with macros keeps them, and so its type.
  const type = host.losesMacros("docx") ? "docm" : "docx";
  const state = (await host.stored("draft")) !== undefined ? "-draft" : host.isFinished ? "-filled" : "";
  download(`${host.name.replace(state ? /(?:-filled|-draft)?\.\w+$/ : /\.\w+$/, "")}${state}.${type}`, host.save(type));
}

/** The pane beside a rendered page, on the file host. The document never leaves the browser. */
export function Workbench({ sample }: { sample: string | null }): ReactElement {
  const styles = useStyles();
  const brand = use(BrandContext);
  const picker = useRef<HTMLInputElement>(null);
  const [opened, setOpened] = useState<Opened>();
  const [place, setPlace] = useState<Place>();
  const [error, setError] = useState<string>();

  const open = useCallback((name: string, content: Promise<ArrayBuffer>): void => {
    const changed = (host: BenchHost): void =>
      setOpened((old) => (old?.host === host ? { ...old, bytes: host.save() } : old));
    content
      .then((buffer) => {
        const bytes = new Uint8Array(buffer);
        const host = new BenchHost(name, bytes, { changed, selected: setPlace });
        setOpened((old) => ({ host, bytes, number: (old?.number ?? 0) + 1 }));
        setError(undefined);
      })
      .catch((failure: unknown) => setError(`${name}: ${said(messageOf(failure))}`));
  }, []);
  const openSample = useCallback(
    (name: string): void =>
      open(
        `${name}.docx`,
        fetch(`assets/samples/${name}.docx`).then((response) => response.arrayBuffer()),
      ),
    [open],
  );
  const openFile = (file: File | undefined): void => file && open(file.name, file.arrayBuffer());
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    openFile(event.dataTransfer.files[0]);
  };
  useEffect(() => {
    if (sample && SAMPLES.has(sample)) openSample(sample);
  }, [sample, openSample]);

  return (
    <div className={styles.bench} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <nav className={styles.bar} aria-label={t("Document")}>
        <img src="assets/icon-64.png" alt="" width={24} height={24} />
        <Subtitle2>{brand.name}</Subtitle2>
        <Text className={styles.name} truncate wrap={false}>
          {opened?.host.name}
        </Text>
        <input
          ref={picker}
          type="file"
          accept=".docx,.dotx,.docm,.dotm"
          hidden
          onChange={({ target }) => {
            openFile(target.files?.[0]);
            target.value = "";
          }}
        />
        <Button icon={<FolderOpen20Regular />} onClick={() => picker.current?.click()}>
          {t("Open")}
        </Button>
        <Menu>
          <MenuTrigger disableButtonEnhancement>
            <Button>{t("Samples")}</Button>
          </MenuTrigger>
          <MenuPopover>
            <MenuList>
              {[...SAMPLES].map(([name, title]) => (
                <MenuItem key={name} onClick={() => openSample(name)}>
                  {t(title)}
                </MenuItem>
              ))}
            </MenuList>
          </MenuPopover>
        </Menu>
        <Button icon={<ArrowDownload20Regular />} disabled={!opened} onClick={() => void save(opened!.host)}>
          {t("Download")}
        </Button>
      </nav>
      <section className={styles.desk} aria-label={t("Page")} tabIndex={0}>
        {error && (
          <Notice intent="error" title={t("That file cannot be opened")}>
            {error}
          </Notice>
        )}
        {opened ? (
          <Page bytes={opened.bytes} place={place} onSelect={(points) => opened.host.noteSelection(points)} />
        ) : (
          <Text className={styles.welcome}>
            {t("Drop a Word template here, or open one. It stays on this computer.")}
          </Text>
        )}
      </section>
      <div className={styles.pane}>
        {opened && <Pane key={opened.number} host={opened.host} address={opened.host.name} />}
      </div>
    </div>
  );
}
