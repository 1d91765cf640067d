import type { StoredName } from "../document/host";
import { type Package, type Relationship } from "./package";
import { withoutLinks } from "./prune";
import { SCHEMAS } from "./standard";
import { Additions } from "./write/additions";
import type { XmlElement } from "./xml/element";
import { escapeXml } from "./xml/escape";

const STORE_IDS = {
  draft: "{E4670550-D4AF-4700-8000-000000000001}",
  settings: "{E4670550-D4AF-4700-8000-000000000002}",
};

/** Each stored text is a custom XML part (ECMA-376 part 1, 15.2.5), which Word carries along unread. */
export function namespaceFor(name: StoredName): string {
  return `urn:engross:${name}`;
}

export function storedXml(name: StoredName, text: string): string {
  return `<${name} xmlns="${namespaceFor(name)}">${escapeXml(text)}</${name}>`;
}

function linksTo(pkg: Package, name: StoredName): Relationship[] {
  const rootOf = (part: string): XmlElement | undefined => {
    try {
      return pkg.xml(part);
    } catch {
      // Another program's data is no concern of ours, whatever state it is in.
      return undefined;
    }
  };
  return pkg
    .relationships(pkg.main)
    .filter(({ type, target }) => type === "customXml" && rootOf(target)?.namespace === namespaceFor(name));
}

export function readStored(pkg: Package, name: StoredName): string | undefined {
  const link = linksTo(pkg, name).at(-1);
  return link && pkg.xml(link.target).text;
}

export function withStored(old: Package, name: StoredName, text: string | undefined): Package {
  const pkg = withoutLinks(
    old,
    old.main,
    linksTo(old, name).map(({ id }) => id),
  );
  if (text === undefined) return pkg;
  let number = 1;
  while (pkg.has(`customXml/item${number}.xml`) || pkg.has(`customXml/itemProps${number}.xml`)) number++;
  const [item, properties] = [`customXml/item${number}.xml`, `customXml/itemProps${number}.xml`];
  const additions = new Additions(pkg);
  additions.part(item, storedXml(name, text), "application/xml");
  additions.part(
    properties,
    additions.conforming(
      `<ds:datastoreItem ds:itemID="${STORE_IDS[name]}" xmlns:ds="${SCHEMAS}/officeDocument/2006/customXml"><ds:schemaRefs><ds:schemaRef ds:uri="${namespaceFor(name)}"/></ds:schemaRefs></ds:datastoreItem>`,
    ),
    "application/vnd.openxmlformats-officedocument.customXmlProperties+xml",
  );
  additions.link(pkg.main, "customXml", item);
  additions.link(item, "customXmlProps", properties);
  return additions.addTo(pkg);
}
