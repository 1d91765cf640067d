import { useCallback, useEffect, useState } from "react";
import { messageOf, UserError } from "../../document/errors";
import type { Host } from "../../document/host";
import { sameText } from "../../document/verify";
import { FileHost } from "../../docx/file-host";
import { anchoredCopy } from "../../signing/copy";
import { inspect, type Inspection, type Obstacle } from "../../signing/inspect";
import { anchorsFor, listName, signerList } from "../../signing/list";
import type { ServiceId } from "../../signing/services";
import { signerAt } from "../../signing/signers";
import { anchoredPdf } from "../../word/pdf";
import { record } from "../audit/record";
import { download } from "../files";
import { t } from "../text/t";
import { carriedOver, type Place, placesOf } from "./places";

interface Handoff {
  readonly inspection?: Inspection;
  readonly obstacles: readonly Obstacle[];
  readonly places: readonly Place[];
  readonly isBusy: boolean;
  readonly error?: string;
  /** The list that goes with the file that was downloaded last, until anything is changed. */
  readonly list?: { readonly file: string; readonly name: string; readonly json: string };
  readonly check: () => void;
  readonly keep: (quote: string) => void;
  readonly setPlaces: (places: readonly Place[]) => void;
  readonly addAtCursor: () => void;
  readonly save: (file: string, service: ServiceId) => void;
  readonly reopen: () => void;
}

const inspectOpen = async (host: Host): Promise<Inspection> => inspect(new FileHost(await host.bytes()));

export function useHandoff(host: Host): Handoff {
  const [inspection, setInspection] = useState<Inspection>();
  const [places, setPlaces] = useState<readonly Place[]>([]);
  const [kept, setKept] = useState<readonly string[]>([]);
  const [list, setList] = useState<Handoff["list"]>();
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(true);
  const openIn = (found: Inspection | undefined): Obstacle[] =>
    found?.obstacles.filter(({ mayStay, quote }) => !(mayStay && kept.includes(quote))) ?? [];

  const settle = useCallback((work: Promise<unknown>): void => {
    void work.catch((failure: unknown) => setError(messageOf(failure))).finally(() => setBusy(false));
  }, []);
  const attempt = (work: () => Promise<unknown>): void => {
    setBusy(true);
    setError(undefined);
    settle(work());
  };

  useEffect(() => {
    settle(
      inspectOpen(host).then((found) => {
        setInspection(found);
        setPlaces(placesOf(found));
      }),
    );
  }, [settle, host]);

  const refresh = async (): Promise<{ now: Inspection; isSame: boolean }> => {
    const now = await inspectOpen(host);
    const isSame = inspection !== undefined && sameText(inspection.snapshot, now.snapshot);
    setInspection(now);
    if (!isSame) setPlaces(inspection ? carriedOver(places, inspection, now) : placesOf(now));
    return { now, isSame };
  };

  const save = async (file: string, service: ServiceId): Promise<void> => {
    const { now, isSame } = await refresh();
    if (openIn(now).length) return;
    if (!isSame) throw new UserError(t("The document has changed. Look over the signers, and try again."));
    const signers = places.filter(({ isSigned }) => isSigned);
    const [anchors, pdf] = [anchorsFor(signers, service), file.endsWith(".pdf")];
    const bytes = pdf
      ? await anchoredPdf(now.snapshot, anchors)
      : (await anchoredCopy(now.snapshot, anchors)).save("docx");
    const json = JSON.stringify(await signerList(now.snapshot, signers, service, { file, bytes }), undefined, 2);
    download(file, bytes);
    setList({ file, name: listName(file), json });
    void record({
      action: "handoff",
      document: bytes,
      detail: { signers: signers.length, service, pdf, kept: now.obstacles.length },
    });
  };

  const addAtCursor = async (): Promise<void> => {
    const { now, isSame } = await refresh();
    if (!isSame) throw new UserError(t("The document has changed. Look over the signers, and try again."));
    const point = (await host.selection(now.snapshot))?.start;
    const isTaken = places.some(({ fields }) =>
      Object.values(fields).some((each) => each && each.paragraph === point?.paragraph && each.at === point.at),
    );
    if (!point || isTaken) throw new UserError(t("First click in the document where the signature is to go."));
    setPlaces([...places, { ...signerAt(point), isSigned: true }]);
  };

  return {
    inspection,
    obstacles: openIn(inspection),
    places,
    isBusy,
    error,
    list,
    setPlaces,
    check: () => attempt(refresh),
    keep: (quote) => setKept([...kept, quote]),
    addAtCursor: () => attempt(addAtCursor),
    save: (file, service) => attempt(() => save(file, service)),
    reopen: () => setList(undefined),
  };
}
