import { makeStaticStyles } from "@fluentui/react-components";
import { renderAsync } from "docx-preview";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { messageOf } from "../../document/errors";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { highlight, type PagePoint, pageSelection, type Place } from "./highlight";

const useHighlightStyle = makeStaticStyles(
  "::highlight(place) { background-color: #b4d6fa; } #page { color: black; color-scheme: light; } #page .docx-wrapper { background: none; }",
);

/** An embedded web page could run code, so none is shown. */
const OPTIONS = { renderAltChunks: false, renderChanges: true, useBase64URL: true };

interface Props {
  readonly bytes: Uint8Array;
  readonly place: Place | undefined;
  readonly onSelect: (points: [PagePoint, PagePoint]) => void;
}

/** The document as a page. It is only a picture of the file: nothing is read back from it. */
export function Page({ bytes, place, onSelect }: Props): ReactElement {
  useHighlightStyle();
  const element = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState<{ bytes: Uint8Array; message: string }>();

  useEffect(() => {
    let isCurrent = true;
    const rendered = document.createElement("div");
    renderAsync(bytes, rendered, undefined, OPTIONS).then(
      () => {
        for (const link of rendered.querySelectorAll("a")) link.removeAttribute("href");
        if (isCurrent) element.current?.replaceChildren(rendered);
      },
      (error: unknown) => {
        if (!isCurrent) return;
        element.current?.replaceChildren();
        setFailure({ bytes, message: messageOf(error) });
      },
    );
    return () => void (isCurrent = false);
  }, [bytes]);

  useEffect(() => {
    if (place && element.current) highlight(element.current, place);
  }, [place]);

  useEffect(() => {
    const changed = (): void => {
      const points = element.current && pageSelection(element.current);
      if (points) onSelect(points);
    };
    document.addEventListener("selectionchange", changed);
    return () => document.removeEventListener("selectionchange", changed);
  }, [onSelect]);

  return (
    <>
      {failure?.bytes === bytes && (
        <Notice intent="warning" title={t("This document cannot be previewed")}>
          {t("You can still fill it in and download it.")} ({failure.message})
        </Notice>
      )}
      <div id="page" ref={element} />
    </>
  );
}
