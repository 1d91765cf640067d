// The stand-in's own XML tree. It shares no code with the product's reader or writer.
import { SaxesParser } from "saxes";

const WORD = /wordprocessingml\/(2006\/)?main$/;
const escape = (text) => text.replace(/[&<>"\r]/g, (char) => `&#${char.charCodeAt(0)};`);

export class Node {
  parent;
  children = [];
  /** A removed node stays in the tree, so that ranges which point at it keep their place. */
  gone = false;

  /** `name` is the local name for Word's own elements, and `:local` for any other. */
  constructor(
    public tag,
    public name,
    public attributes = {},
  ) {}

  get elements() {
    return this.children.filter((child) => child instanceof Node && !child.gone);
  }

  get text() {
    return this.children.filter((child) => typeof child === "string").join("");
  }

  get isGone() {
    return this.gone || Boolean(this.parent?.isGone);
  }

  attribute(local) {
    return Object.entries(this.attributes).find(([key]) => key.split(":").at(-1) === local)?.[1];
  }

  setAttribute(local, value) {
    this.attributes[Object.keys(this.attributes).find((key) => key.split(":").at(-1) === local) ?? `w:${local}`] =
      value;
  }

  child(name) {
    return this.elements.find((child) => child.name === name);
  }

  /** Descendants called one of `names`, without looking inside those or inside any of `opaque`. */
  all(names, opaque = [], found = []) {
    for (const child of this.elements) {
      if (names.includes(child.name)) found.push(child);
      else if (!opaque.includes(child.name)) child.all(names, opaque, found);
    }
    return found;
  }

  above(...names) {
    return this.parent && (names.includes(this.parent.name) ? this.parent : this.parent.above(...names));
  }

  insert(index, ...nodes) {
    for (const node of nodes) if (node instanceof Node) node.parent = this;
    this.children.splice(index, 0, ...nodes);
    return this;
  }

  append(...nodes) {
    return this.insert(this.children.length, ...nodes);
  }

  replaceWith(...nodes) {
    const { parent } = this;
    const index = parent.children.indexOf(this);
    parent.children.splice(index, 1);
    parent.insert(index, ...nodes);
  }

  addAfter(...nodes) {
    this.parent.insert(this.parent.children.indexOf(this) + 1, ...nodes);
  }

  addBefore(...nodes) {
    this.parent.insert(this.parent.children.indexOf(this), ...nodes);
  }

  copy(deep = true) {
    const copy = new Node(this.tag, this.name, { ...this.attributes });
    const children = deep ? this.children.filter((child) => !child.gone) : [];
    return copy.append(...children.map((child) => (child instanceof Node ? child.copy() : child)));
  }

  get openTag() {
    return `<${this.tag}${Object.entries(this.attributes)
      .map(([key, value]) => ` ${key}="${escape(value)}"`)
      .join("")}>`;
  }

  toString() {
    if (this.gone) return "";
    const content = this.children.map((child) => (child instanceof Node ? child.toString() : escape(child)));
    return `${this.openTag}${content.join("")}</${this.tag}>`;
  }
}

export function w(name, attributes = {}, ...children) {
  const prefixed = Object.entries(attributes).map(([key, value]) => [
    key.includes(":") ? key : `w:${key}`,
    String(value),
  ]);
  return new Node(`w:${name}`, name, Object.fromEntries(prefixed)).append(...children);
}

export function parse(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const top = new Node("", "");
  let open = top;
  parser.on("opentag", ({ name, local, uri, attributes }) => {
    const values = Object.fromEntries(Object.values(attributes).map((each) => [each.name, each.value]));
    const node = new Node(name, WORD.test(uri) ? local : `:${local}`, values);
    if (open === top && WORD.test(uri)) node.attributes["xmlns:w"] = uri;
    open.append(node);
    open = node;
  });
  parser.on("closetag", () => (open = open.parent));
  parser.on("text", (text) => open.append(text));
  parser.on("cdata", (text) => open.append(text));
  parser.write(xml).close();
  const [root] = top.elements;
  root.parent = undefined;
  return root;
}
