// The .docx that the stand-in keeps.
import { posix } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { Node, parse } from "./xml";

const linksPart = (part) => posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);

export class File {
  private links = 0;
  private lastId;
  private trees = new Map();
  parts;
  main;

  constructor(bytes) {
    this.parts = unzipSync(bytes);
    this.main = this.linked("", "officeDocument")[0].name;
  }

  tree(name) {
    if (!this.trees.has(name)) this.trees.set(name, parse(new TextDecoder().decode(this.parts[name])));
    return this.trees.get(name);
  }

  linked(from, type) {
    const links = linksPart(from);
    if (!this.parts[links]) return [];
    return this.tree(links)
      .elements.filter((link) => link.attribute("Type").endsWith(`/${type}`))
      .map((link) => ({
        id: link.attribute("Id"),
        name: posix.resolve("/", posix.dirname(from), link.attribute("Target")).slice(1),
      }));
  }

  /** Returns the id of a new relationship from the main part. */
  link(type, target, mode = undefined) {
    const links = this.linksOf(this.main);
    const taken = links.elements.map((link) => link.attribute("Id"));
    let id;
    do id = `rIdWord${++this.links}`;
    while (taken.includes(id));
    links.append(
      new Node("Relationship", ":Relationship", {
        Id: id,
        Type: `http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}`,
        Target: target,
        ...(mode && { TargetMode: mode }),
      }),
    );
    return id;
  }

  addPicture(base64) {
    const name = `media/new${Object.keys(this.parts).length}.png`;
    this.parts[`word/${name}`] = Buffer.from(base64, "base64");
    this.tree("[Content_Types].xml").append(
      new Node("Override", ":Override", { PartName: `/word/${name}`, ContentType: "image/png" }),
    );
    return this.link("image", name);
  }

  addPart(type, contentType, xml) {
    const name = `${type}New${Object.keys(this.parts).length}.xml`;
    this.parts[`word/${name}`] = strToU8(xml);
    this.tree("[Content_Types].xml").append(
      new Node("Override", ":Override", { PartName: `/word/${name}`, ContentType: contentType }),
    );
    return this.link(type, name);
  }

  /** Returns the part's name, which serves as its id. */
  addCustomXml(xml) {
    let number = 1;
    while (Object.keys(this.parts).some((name) => name.toLowerCase() === `customxml/item${number}.xml`)) number++;
    const name = `customXml/item${number}.xml`;
    this.parts[name] = strToU8(xml);
    this.link("customXml", `/${name}`);
    return name;
  }

  customXml(namespace) {
    return this.linked(this.main, "customXml")
      .map(({ name }) => name)
      .filter(
        (name) => this.parts[name] && new TextDecoder().decode(this.parts[name]).includes(`xmlns="${namespace}"`),
      );
  }

  removeCustomXml(name) {
    const { id } = this.linked(this.main, "customXml").find((link) => link.name === name);
    this.linksOf(this.main).elements.find((link) => link.attribute("Id") === id).gone = true;
    const own = this.linked(name, "customXmlProps").map((link) => link.name);
    for (const part of [name, linksPart(name), ...own]) {
      delete this.parts[part];
      this.trees.delete(part);
      for (const type of this.tree("[Content_Types].xml").elements)
        type.gone = type.attribute("PartName") === `/${part}`;
    }
  }

  private linksOf(part) {
    this.parts[linksPart(part)] ??= strToU8(
      '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>',
    );
    return this.tree(linksPart(part));
  }

  /** A number that is no id anywhere in the document. */
  freshId() {
    const ids = () =>
      Object.keys(this.parts)
        .filter((name) => /^word\/[^/]+\.xml$/.test(name))
        .flatMap((name) => new TextDecoder().decode(this.parts[name]).match(/(?<=")7\d{5}(?=")/g) ?? []);
    this.lastId ??= Math.max(700000, ...ids().map(Number));
    return String(++this.lastId);
  }

  related(type) {
    return this.linked(this.main, type).map(({ name }) => this.tree(name));
  }

  get body() {
    return this.tree(this.main).child("body");
  }

  /** `tidy` gets a copy of each tree to make fit for saving. */
  private xml(name, tidy) {
    const copy = this.trees.get(name).copy();
    tidy(copy);
    return copy.toString();
  }

  toBytes(tidy) {
    const changed = [...this.trees.keys()].map((name) => [
      name,
      strToU8(`<?xml version="1.0" encoding="UTF-8"?>${this.xml(name, tidy)}`),
    ]);
    return zipSync({ ...this.parts, ...Object.fromEntries(changed) }, { level: 1 });
  }

  toFlatOpc(tidy, omit) {
    const parts = Object.keys(this.parts)
      .filter((name) => /\.(xml|rels)$/.test(name) && !name.startsWith("[") && !omit(name))
      .map(
        (name) =>
          this.tree(name) &&
          `<pkg:part pkg:name="/${name}"><pkg:xmlData>${this.xml(name, tidy)}</pkg:xmlData></pkg:part>`,
      );
    return `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${parts.join("")}</pkg:package>`;
  }
}
