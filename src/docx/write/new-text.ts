import type { Format } from "../../document/edit";
import type { Styles } from "../read/styles";
import type { XmlElement } from "../xml/element";
import { escapeXml } from "../xml/escape";
import { Properties } from "./properties";

const RIGHT_TO_LEFT = "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc";
/** From one right-to-left letter to the last before a letter of another script. */
const RIGHT_TO_LEFT_STRETCH = new RegExp(`([${RIGHT_TO_LEFT}](?:\\P{L}{0,40}[${RIGHT_TO_LEFT}])*)`, "u");
const BREAKS = new Map([
  ["\t", "<w:tab/>"],
  ["\v", "<w:br/>"],
  ["\f", '<w:br w:type="page"/>'],
]);
const PICTURE_FONT = /^(?:Symbol|Wingdings|Webdings)/i;

export function textElement(name: "w:t" | "w:delText" | "w:delInstrText" | "w:instrText", text: string): string {
  return `<${name} xml:space="preserve">${escapeXml(text)}</${name}>`;
}

/** Text with its tabs and breaks, as the children of a run. */
export function runContent(text: string): string {
  return text
    .split(/([\t\v\f])/)
    .map((each) => BREAKS.get(each) ?? (each && textElement("w:t", each)))
    .join("");
}

export function applyFormat(properties: Properties, format: Format): Properties {
  if (format.highlight === null) properties.remove("w:highlight");
  if (format.highlight) properties.set("w:highlight", `<w:highlight w:val="${escapeXml(format.highlight)}"/>`);
  if (format.shading === null) properties.remove("w:shd");
  if (format.color === null) properties.remove("w:color");
  if (format.color) properties.set("w:color", `<w:color w:val="${escapeXml(format.color)}"/>`);
  if (format.italic === false) properties.remove("w:i", "w:iCs");
  if (format.italic) properties.set("w:i");
  if (format.bold) properties.set("w:b");
  if (format.strike) properties.set("w:strike");
  return properties;
}

/** Runs for `text` that look like the run properties `model`, less prompt styling and anybody's revisions. */
export function newRuns(text: string, look: XmlElement | undefined, format: Format, styles: Styles): string {
  const model = look?.original;
  if (!model || !/^[ -\u058f]+$/.test(text) || model.child("w:rtl")) return runsLike(text, model, format, styles);
  const known = knownProperties.get(model) ?? new Map<string, string>();
  const key = JSON.stringify(format);
  const properties = known.get(key) ?? propertiesLike(model, format, styles).xml;
  if (!known.has(key)) knownProperties.set(model, known.set(key, properties));
  return `<w:r>${properties}${textElement("w:t", text)}</w:r>`;
}

/** Most answers are one run of left-to-right text, in one of a few looks. */
const knownProperties = new WeakMap<XmlElement, Map<string, string>>();

function propertiesLike(model: XmlElement | undefined, format: Format, styles: Styles): Properties {
  const properties = new Properties("w:rPr", model);
  properties.remove("w:rPrChange", "w:ins", "w:del", "w:moveFrom", "w:moveTo", "w:specVanish");
  if (styles.isPrompt(model?.value("w:rStyle"))) properties.remove("w:rStyle");
  if (PICTURE_FONT.test(model?.child("w:rFonts")?.attribute("w:ascii") ?? "")) properties.remove("w:rFonts");
  return applyFormat(properties, format);
}

function runsLike(text: string, model: XmlElement | undefined, format: Format, styles: Styles): string {
  const stretches = text.split(RIGHT_TO_LEFT_STRETCH);
  const runs = stretches.map((stretch, i) => {
    if (!stretch) return "";
    const properties = propertiesLike(model, format, styles);
    if (i % 2) {
      properties.set("w:rtl");
      if (model?.flag("w:b")) properties.set("w:bCs");
      if (model?.flag("w:i") && properties.has("w:i")) properties.set("w:iCs");
    } else if (model?.flag("w:rtl") && /\p{L}/u.test(stretch)) properties.remove("w:rtl");
    return `<w:r>${properties.xml}${runContent(stretch)}</w:r>`;
  });
  return runs.join("");
}
