import { CONTENT_TYPES, type Package, relationshipsPart } from "./package";
import { Rewriter } from "./rewriter";

/** The package without some of a part's relationships, and without the parts that only those led to. */
export function withoutLinks(pkg: Package, from: string, ids: readonly string[]): Package {
  if (!ids.length) return pkg;
  const rewriter = new Rewriter();
  const links = pkg.xml(relationshipsPart(from));
  for (const link of links.children) if (ids.includes(link.attribute("Id") ?? "")) rewriter.remove(link);
  const unlinked = pkg.with(new Map([[relationshipsPart(from), rewriter.document(links)]]));

  const kept = reachable(unlinked);
  const gone = new Set([...reachable(pkg)].filter((part) => !kept.has(part)));
  const changes = new Map<string, string | null>();
  for (const part of gone) changes.set(part, null).set(relationshipsPart(part), null);
  if (gone.size && pkg.has(CONTENT_TYPES)) {
    const types = pkg.xml(CONTENT_TYPES);
    for (const type of types.children)
      if (changes.has(type.attribute("PartName")?.slice(1).toLowerCase() ?? "")) rewriter.remove(type);
    changes.set(CONTENT_TYPES, rewriter.document(types));
  }
  return unlinked.with(changes);
}

function reachable(pkg: Package): Set<string> {
  const parts = new Set([""]);
  for (const part of parts) for (const { target } of pkg.relationships(part)) parts.add(target.toLowerCase());
  return parts;
}

/** `after` without the pictures, link addresses and headers that only text which has gone from `parts` used. */
export function withoutLeftovers(before: Package, after: Package, parts: Iterable<string>): Package {
  let pkg = after;
  for (const part of parts) {
    if (!before.has(relationshipsPart(part)) || !pkg.has(part)) continue;
    const ids = before.xml(relationshipsPart(part)).children.map((link) => link.attribute("Id") ?? "");
    const [old, now] = [before, after].map((each) => linksUsed(each.xml(part).source));
    pkg = withoutLinks(
      pkg,
      part,
      ids.filter((id) => old!.has(id) && !now!.has(id)),
    );
  }
  return pkg;
}

/** The attributes that hold the id of a relationship. The match ends with the id. */
export const LINK = /(?<=\s(?!w\d*:)[\w.-]+:(?:id|embed|link|pict|href|relid|dm|lo|qs|cs)=["'])[^"']+/g;

/** As `LINK`, but it starts at the rare end of the attribute's name, which is many times faster to find. */
const LINK_END = /:(?:id|embed|link|pict|href|relid|dm|lo|qs|cs)=["'](?<=\s(?!w\d*:)[\w.-]+:\w+=.)([^"']+)/g;

export function linksUsed(xml: string): Set<string> {
  return new Set(Array.from(xml.matchAll(LINK_END), ([, id]) => id!));
}
