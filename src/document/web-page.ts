import { toBase64 } from "./base64";
import { clauseCounter, runIn } from "./clauses";
import { type Block, type Clause, type NewDocument, piecesOf, type Text } from "./new-document";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
header, footer { color: #555; font-weight: 600 }
h3 { margin: 1.6rem 0 0 }
p, li, td, blockquote { white-space: pre-line }
p { margin: .5rem 0 }
table { border-collapse: collapse; width: 100% }
th, td { border-top: 1px solid #ddd; padding: .4rem .8rem .4rem 0; text-align: left; vertical-align: top }
blockquote { margin: .5rem 0; padding: .5rem .8rem; background: #f5f5f5; font-family: Georgia, serif }`;

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

function inline(text: Text): string {
  return piecesOf(text)
    .map(({ text: words, bold, italic }) => {
      const slanted = italic ? `<em>${escaped(words)}</em>` : escaped(words);
      return bold ? `<strong>${slanted}</strong>` : slanted;
    })
    .join("");
}

const element = (name: string, text: Text | undefined): string =>
  text === undefined ? "" : `<${name}>${inline(text)}</${name}>`;

function blockHtml(block: Block, numberOf: (clause: Clause) => string): string {
  switch (block.kind) {
    case "heading":
      return element(`h${block.level + 1}`, block.text);
    case "paragraph":
    case "quote":
      return element(block.kind === "quote" ? "blockquote" : "p", block.text);
    case "clause":
      return `<p style="margin-left: ${2 * (block.level - 1)}rem">${numberOf(block)} ${inline(runIn(block))}</p>`;
    case "picture": {
      const { type, bytes, width, alt } = block.picture;
      return `<p><img src="data:image/${type};base64,${toBase64(bytes)}" width="${Math.round(width)}" alt="${escaped(alt)}"></p>`;
    }
    case "pageBreak":
      return '<p style="break-after: page"></p>';
    case "bullets":
    case "numbers": {
      const list = block.kind === "bullets" ? "ul" : "ol";
      return `<${list}>${block.items.map((item) => element("li", item)).join("")}</${list}>`;
    }
    case "table": {
      const { head, rows, widths = [] } = block;
      const whole = widths.reduce((sum, width) => sum + width, 0);
      const row = (cells: readonly Text[], name: string): string =>
        `<tr>${cells.map((cell) => element(name, cell)).join("")}</tr>\n`;
      const columns = widths.map((width) => `<col style="width: ${Math.round((100 * width) / whole)}%">`).join("");
      return `<table>${columns}${head ? row(head, "th") : ""}${rows.map((cells) => row(cells, "td")).join("")}</table>`;
    }
  }
}

/** A new document as one web page that needs nothing else, and can run nothing. */
export function webPage({ title, subtitle, header, footer, blocks, language = "en" }: NewDocument): string {
  const numberOf = clauseCounter();
  return [
    "<!doctype html>",
    `<html lang="${escaped(language)}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    element("title", title),
    `<style>${STYLE}</style>`,
    element("header", header) + element("h1", title) + element("p", subtitle),
    ...blocks.map((block) => blockHtml(block, numberOf)),
    `${element("footer", footer)}</html>\n`,
  ].join("\n");
}
