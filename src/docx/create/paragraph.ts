import { piecesOf, type Text } from "../../document/new-document";
import { storable } from "../../document/text";
import { Styles } from "../read/styles";
import { newRuns } from "../write/new-text";

const NO_STYLES = new Styles(undefined);

export function runs(text: Text): string {
  return piecesOf(text)
    .map(({ text: words, bold, italic }) => newRuns(storable(words), undefined, { bold, italic }, NO_STYLES))
    .join("");
}

export function paragraph(properties: string, content: string): string {
  return `<w:p><w:pPr>${properties}</w:pPr>${content}</w:p>`;
}
