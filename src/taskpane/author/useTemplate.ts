import { useEffect, useMemo, useRef, useState } from "react";
import type { Accepted, Suggestion } from "../../assist/template/accept";
import type { Span } from "../../document/edit";
import { messageOf, UserError } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import { pause } from "../../document/pause";
import { FileHost } from "../../docx/file-host";
import { commit, readTemplate, storeSettings } from "../../template/authoring/commit";
import type { Change } from "../../template/authoring/guard";
import type { Bench } from "../../template/authoring/operations";
import { type Passage, passageOf } from "../../template/authoring/passage";
import { withEntries } from "../../template/authoring/settings";
import type { Template } from "../../template/model";
import type { Entries } from "../../template/schema/schema";

/** The document as it was last read. */
export interface Reading {
  readonly template: Template;
  readonly passage?: Passage;
  /** Why nothing can be made of the selection. */
  readonly obstacle?: string;
}

export interface TemplateState {
  readonly reading?: Reading;
  readonly isDraft?: boolean;
  /** Why the document or its settings cannot be read. */
  readonly failure?: string;
}

export interface TemplateActions {
  /** Undefined if the document cannot be worked on. */
  reread(): Promise<Reading | undefined>;
  bench(template: Template): Promise<Bench>;
  write(template: Template, change: Change): Promise<readonly Problem[]>;
  accept(template: Template, suggestions: readonly Suggestion[]): Promise<Accepted>;
  store(template: Template): Promise<void>;
  /** In place of all the document's settings, even ones that cannot be read. */
  replaceSettings(entries: Entries): Promise<void>;
  show(template: Template, span: Span): void;
}

const SELECTION_DELAY = 150;
/** Word tells of typing only by moving the cursor, and reading the whole document takes a while. */
const READING_DELAY = 1200;

/** The pane paints between the tries of a long conversion. */
async function copyOf(bytes: Uint8Array): Promise<Host> {
  await pause();
  return new FileHost(bytes);
}

async function selected(host: Host, template: Template): Promise<Reading> {
  const selection = await host.selection(template.snapshot);
  try {
    return { template, passage: selection && passageOf(template, selection) };
  } catch (error) {
    if (error instanceof UserError) return { template, obstacle: error.message };
    throw error;
  }
}

/** Keeps up with the document and its selection for as long as `isLive`. */
export function useTemplate(host: Host, isLive: boolean): TemplateState & { actions: TemplateActions } {
  const [state, setState] = useState<TemplateState>({});
  const latest = useRef<{ template?: Template; queue: Promise<unknown> }>({ queue: Promise.resolve() });

  const { actions, reselect } = useMemo(() => {
    /** One call to Word at a time, so that a slow reading cannot overtake a write. */
    const inTurn = <Result>(task: () => Promise<Result>): Promise<Result> => {
      const result = latest.current.queue.then(task);
      latest.current.queue = result.catch(() => undefined);
      return result;
    };
    const read = async (): Promise<Reading | undefined> => {
      let next: TemplateState;
      try {
        const isDraft = (await host.stored("draft")) !== undefined;
        next = isDraft ? { isDraft } : { reading: await selected(host, await readTemplate(host)) };
      } catch (error) {
        next = { failure: messageOf(error) };
      }
      latest.current.template = next.reading?.template;
      setState(next);
      return next.reading;
    };
    const writing = <Result>(task: () => Promise<Result>): Promise<Result> =>
      inTurn(async () => {
        if ((await host.stored("draft")) !== undefined) throw new UserError("This is a draft, not a template");
        return task().finally(read);
      });
    const own: TemplateActions = {
      reread: () => inTurn(read),
      async bench(template) {
        const bytes = await inTurn(() => host.bytes());
        return { template, open: () => copyOf(bytes) };
      },
      write: (template, change) => writing(() => commit(host, template, change)),
      accept: (template, suggestions) =>
        writing(async () =>
          (await import("../../assist/template/accept")).acceptSuggestions(host, template, suggestions, copyOf),
        ),
      store: (template) => writing(() => storeSettings(host, template)),
      replaceSettings: (entries) =>
        writing(async () => storeSettings(host, withEntries({ snapshot: await host.read() }, entries))),
      // Showing a place changes nothing, so when Word is too busy for it there is nothing to tell.
      show: ({ snapshot }, span) => void inTurn(() => host.select(snapshot, span)).catch(() => undefined),
    };
    const select = async (): Promise<void> => {
      const { template } = latest.current;
      if (template) setState({ reading: await selected(host, template) });
    };
    return { actions: own, reselect: () => inTurn(select).catch(own.reread) };
  }, [host]);

  useEffect(() => {
    if (!isLive) return;
    let timers: number[] = [];
    const stop = (): void => timers.forEach(clearTimeout);
    const unsubscribe = host.onSelect(() => {
      stop();
      timers = [window.setTimeout(reselect, SELECTION_DELAY), window.setTimeout(actions.reread, READING_DELAY)];
    });
    void actions.reread();
    return () => {
      stop();
      unsubscribe();
    };
  }, [host, isLive, actions, reselect]);

  return { ...state, actions };
}
