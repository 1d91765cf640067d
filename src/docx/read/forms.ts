import type { Control, FormField } from "../../document/snapshot";
import { isOn, type XmlElement } from "../xml/element";

export type ControlSettings = Omit<Control, "from" | "to">;

const CONTROL_TYPES = new Map<string, Control["type"]>([
  ["w:date", "date"],
  ["w:dropDownList", "list"],
  ["w:comboBox", "combo"],
  ["w14:checkbox", "checkbox"],
  ["w:picture", "other"],
  ["w:docPartObj", "other"],
  ["w:docPartList", "other"],
  ["w:group", "other"],
  ["w:equation", "other"],
  ["w:citation", "other"],
  ["w:bibliography", "other"],
  ["w15:repeatingSection", "other"],
  ["w15:repeatingSectionItem", "other"],
]);

export function bindingOf(sdt: XmlElement): XmlElement | undefined {
  const properties = sdt.child("w:sdtPr");
  return properties?.child("w:dataBinding") ?? properties?.child("w15:dataBinding");
}

export function readControl(sdt: XmlElement, key: number): ControlSettings {
  const properties = sdt.child("w:sdtPr");
  const typed = properties?.children.find((child) => CONTROL_TYPES.has(child.name));
  const binding = bindingOf(sdt);
  const id = properties?.value("w:id");
  const glyph = (state: string, usual: string): string =>
    String.fromCharCode(parseInt(typed?.child(state)?.attribute("w14:val") ?? usual, 16));
  return {
    key,
    id: id === undefined ? undefined : Number(id),
    type: (typed && CONTROL_TYPES.get(typed.name)) ?? "text",
    inline: sdt.closest(({ name }) => name === "w:p" || name === "w:txbxContent")?.name === "w:p",
    title: properties?.value("w:alias") ?? "",
    tag: properties?.value("w:tag") ?? "",
    prompt: properties?.flag("w:showingPlcHdr") ?? false,
    locked: /contentLocked/i.test(properties?.value("w:lock") ?? ""),
    options: (typed?.children ?? [])
      .filter((item) => item.name === "w:listItem" && item.attribute("w:value"))
      .map((item) => item.attribute("w:displayText") ?? item.attribute("w:value")!),
    binding: binding && `${binding.attribute("w:storeItemID")}${binding.attribute("w:xpath")}`,
    box:
      typed?.name === "w14:checkbox"
        ? {
            checked: isOn(typed.child("w14:checked")?.attribute("w14:val")),
            on: glyph("w14:checkedState", "2612"),
            off: glyph("w14:uncheckedState", "2610"),
          }
        : undefined,
  };
}

/** A legacy form field's settings. A checkbox's `initial` is the glyph for its state. */
export function readFormField(data: XmlElement): FormField {
  const box = data.child("w:checkBox");
  const list = data.child("w:ddList");
  const options = (list?.children ?? []).flatMap((entry) =>
    entry.name === "w:listEntry" ? (entry.attribute("w:val") ?? []) : [],
  );
  const ticked = box?.flag("w:checked") ?? box?.flag("w:default");
  const chosen = options[Number(list?.value("w:result") ?? 0)];
  return {
    type: box ? "checkbox" : list ? "list" : "text",
    name: data.value("w:name") ?? "",
    initial: box ? (ticked ? "☒" : "☐") : (chosen ?? data.child("w:textInput")?.value("w:default") ?? ""),
    help: data.value("w:statusText") ?? data.value("w:helpText") ?? "",
    options,
  };
}
