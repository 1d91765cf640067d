// Builds small documents that read like the documents they are.
import { strToU8, unzipSync, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
export const NAMESPACES = [
  `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`,
  `xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`,
  `xmlns:mc="${SCHEMAS}/markup-compatibility/2006"`,
  'xmlns:w14="http://schemas.microsoft.com/office/word/2010/wordml"',
].join(" ");

/** Markup, as against text. */
class Xml {
  constructor(public xml) {}
  toString() {
    return this.xml;
  }
}
export const xml = (markup) => new Xml(markup);

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export function run(text, properties = "", element = "w:t") {
  const content = text
    .split(/([\t\v])/)
    .map((each) =>
      each === "\t"
        ? "<w:tab/>"
        : each === "\v"
          ? "<w:br/>"
          : each && `<${element} xml:space="preserve">${escape(each)}</${element}>`,
    );
  return xml(`<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content.join("")}</w:r>`);
}
export const highlighted = (colour, text) => run(text, `<w:highlight w:val="${colour}"/>`);
export const cyan = (text) => highlighted("cyan", text);
export const bold = (text) => run(text, "<w:b/>");
export const italic = (text) => run(text, "<w:i/>");
export const underlined = (text) => run(text, '<w:u w:val="single"/>');

/** In plain text, `⟦…⟧` is cyan. */
const inline = (content) =>
  content
    .flatMap((each) =>
      each instanceof Xml ? each : each.split(/⟦(.*?)⟧/s).map((text, i) => text && (i % 2 ? cyan(text) : run(text))),
    )
    .join("");
const blocks = (content) => content.map((each) => (each instanceof Xml ? each : p(each))).join("");

export const p = (...content) => xml(`<w:p>${inline(content)}</w:p>`);
export const styled = (properties, ...content) => xml(`<w:p><w:pPr>${properties}</w:pPr>${inline(content)}</w:p>`);
export const heading = (...content) => styled('<w:outlineLvl w:val="0"/>', ...content);
/** List 1 counts `1.`, `1.1`, `(a)`; list 2 counts `1)`. */
export const item = (level, ...content) => itemOf(1, level, ...content);
export const itemOf = (list, level, ...content) =>
  styled(`<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${list}"/></w:numPr>`, ...content);

export const cell = (...content) => xml(`<w:tc>${blocks(content)}</w:tc>`);
export const row = (...cells) =>
  xml(`<w:tr>${cells.map((each) => (String(each).startsWith("<w:tc>") ? each : cell(each))).join("")}</w:tr>`);
export function table(...rows) {
  const columns = Math.max(...rows.map((each) => String(each).split("<w:tc>").length - 1));
  return xml(
    `<w:tbl><w:tblPr/><w:tblGrid>${'<w:gridCol w:w="2000"/>'.repeat(columns)}</w:tblGrid>${rows.join("")}</w:tbl>`,
  );
}

let ids = 100;
export const inserted = (author, ...content) =>
  xml(`<w:ins w:id="${++ids}" w:author="${author}">${inline(content)}</w:ins>`);
export const deleted = (author, text) =>
  xml(`<w:del w:id="${++ids}" w:author="${author}">${run(text, "", "w:delText")}</w:del>`);
export const bookmark = (name, ...content) =>
  xml(`<w:bookmarkStart w:id="${++ids}" w:name="${name}"/>${inline(content)}<w:bookmarkEnd w:id="${ids}"/>`);
export const link = (...content) => xml(`<w:hyperlink w:anchor="top">${inline(content)}</w:hyperlink>`);
export const control = (properties, ...content) =>
  xml(
    `<w:sdt><w:sdtPr><w:id w:val="${++ids}"/>${properties}</w:sdtPr><w:sdtContent>${inline(content)}</w:sdtContent></w:sdt>`,
  );
export const noteReference = (id) => xml(`<w:r><w:footnoteReference w:id="${id}"/></w:r>`);
export const commented = (id, ...content) =>
  xml(
    `<w:commentRangeStart w:id="${id}"/>${inline(content)}<w:commentRangeEnd w:id="${id}"/><w:r><w:commentReference w:id="${id}"/></w:r>`,
  );

export const fieldCharacter = (type, data = "") =>
  xml(`<w:r><w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`);
/** `code` is text, or a list of text and nested fields. */
export function field(code, result, formData = "") {
  const instruction = [code].flat().map((each) => (each instanceof Xml ? each : run(each, "", "w:instrText")));
  return xml(
    [
      fieldCharacter("begin", formData && `<w:ffData>${formData}</w:ffData>`),
      ...instruction,
      fieldCharacter("separate"),
      inline([result]),
      fieldCharacter("end"),
    ].join(""),
  );
}

export function textBox(...content) {
  const box = `<w:txbxContent>${blocks(content)}</w:txbxContent>`;
  return xml(
    `<w:r><mc:AlternateContent><mc:Choice Requires="w14"><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
  );
}

const level = (index, format, text) =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
const NUMBERING =
  `<w:abstractNum w:abstractNumId="1">${level(0, "decimal", "%1.")}${level(1, "decimal", "%1.%2")}${level(2, "lowerLetter", "(%3)")}</w:abstractNum>` +
  `<w:abstractNum w:abstractNumId="2">${level(0, "decimal", "%1)")}</w:abstractNum>` +
  '<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="2"/></w:num>';

/** A string is a paragraph. A last argument that is a plain object gives the other parts. */
export function doc(...content) {
  const options = content.at(-1)?.constructor === Object ? content.pop() : {};
  const {
    header,
    footer,
    footnotes,
    comments,
    settings,
    styles = "",
    numbering = NUMBERING,
    language = "en-US",
    main = "document",
    files = {},
    links = [],
  } = options;
  const numbered = (name, texts) =>
    texts
      ?.map(
        (text, i) =>
          `<w:${name} w:id="${i + 1}"${name === "comment" ? ' w:author="Jo"' : ""}>${blocks([text])}</w:${name}>`,
      )
      .join("");
  const parts = [
    ["header", "hdr", header && blocks([header])],
    ["footer", "ftr", footer && blocks([footer])],
    ["footnotes", "footnotes", numbered("footnote", footnotes)],
    ["comments", "comments", numbered("comment", comments)],
    ["settings", "settings", settings],
    ["numbering", "numbering", numbering],
    [
      "styles",
      "styles",
      `<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="${language}"/></w:rPr></w:rPrDefault></w:docDefaults>${styles}`,
    ],
  ].filter((part) => part[2] !== undefined);
  const references = ["header", "footer"]
    .filter((kind) => options[kind])
    .map((kind) => `<w:${kind}Reference w:type="default" r:id="${kind}"/>`);
  const type = (name, kind) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`;
  return zip({
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${type(main, "document.main")}${parts.map(([name]) => type(name, name)).join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", `word/${main}.xml`]]),
    [`word/_rels/${main}.xml.rels`]: relationships([...parts.map(([name]) => [name, `${name}.xml`]), ...links]),
    [`word/${main}.xml`]: `<w:document ${NAMESPACES}><w:body>${blocks(content)}<w:sectPr>${references.join("")}</w:sectPr></w:body></w:document>`,
    ...Object.fromEntries(
      parts.map(([name, root, inner]) => [`word/${name}.xml`, `<w:${root} ${NAMESPACES}>${inner}</w:${root}>`]),
    ),
    ...files,
  });
}

export function relationships(links) {
  const each = links.map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

export function zip(files) {
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === "string" ? strToU8(content) : content]),
    ),
  );
}

export function partOf(bytes, name = "word/document.xml") {
  const part = unzipSync(bytes)[name];
  return part && new TextDecoder().decode(part);
}
