import { damaged, MAX_XML_DEPTH, tooLarge } from "../limits";
import { NO_CHILDREN, XmlElement } from "./element";
import { declare, type Kind, Scope } from "./scope";
import { BANG, CLOSE, QUERY, SLASH, standsAt, tagAt } from "./syntax";

const START_TAG = /<[^\s<>/="'&!?]+(?:\s+[^\s<>/="'&]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*\/?>/y;
const REFERENCE = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/y;
const SKIPPED = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
] as const;
const LONGEST_REPEAT = 4000;

/** Parses a part, or XML that is to stand in `home`. A DTD is refused, so no entity is ever expanded or fetched. */
export function parseXml(source: string, part: string, home?: XmlElement): XmlElement {
  const fail = (cause: string): Error => damaged(`${part} is not well-formed XML (${cause})`);
  const outermost =
    home?.kind.scope.over(source) ?? new Scope(source, new Map([["xml", "http://www.w3.org/XML/1998/namespace"]]));
  /** The children of all open elements, and where those of each start. */
  const children: XmlElement[] = [];
  const firsts: number[] = [];
  let root: XmlElement | undefined;
  let open: XmlElement | undefined;
  let ampersand = source.indexOf("&");
  let declaration = source.indexOf("xmlns");
  let after = 0;

  const checkReferencesUpTo = (end: number): void => {
    for (; ampersand >= 0 && ampersand < end; ampersand = source.indexOf("&", ampersand + 1)) {
      REFERENCE.lastIndex = ampersand;
      if (!REFERENCE.test(source)) throw fail("an unknown entity");
    }
  };

  for (let at = source.indexOf("<"); at >= 0; at = source.indexOf("<", after)) {
    if (!open && source.slice(after, at).trim()) throw fail("text outside the root");
    const second = source.charCodeAt(at + 1);
    if (second === SLASH) {
      if (!open) throw fail("a stray end tag");
      const { tag, repeats } = open.kind;
      after = at + tag.length + 3;
      if (source.charCodeAt(after - 1) !== CLOSE || !standsAt(source, at + 2, tag)) {
        after = source.indexOf(">", at) + 1;
        if (!after || source.slice(at + 2, after - 1).trimEnd() !== tag) throw fail("a stray end tag");
      }
      const first = firsts.pop()!;
      open.close(at, after, first < children.length ? children.splice(first) : NO_CHILDREN);
      if (after - open.start <= LONGEST_REPEAT) repeats?.seen.set(open.xml, open);
      open = open.parent;
    } else if (second === BANG || second === QUERY) {
      const skipped = SKIPPED.find(([opening]) => source.startsWith(opening, at));
      if (!skipped) throw damaged(`${part} has a document type declaration, which Word never writes`);
      const close = source.indexOf(skipped[1], at + skipped[0].length);
      if (close < 0) throw fail("it is cut short");
      checkReferencesUpTo(at);
      after = close + skipped[1].length;
      if (ampersand >= 0 && ampersand < after) ampersand = source.indexOf("&", after);
    } else {
      START_TAG.lastIndex = at;
      if (!START_TAG.test(source) || (root && !open)) throw fail("a broken tag");
      after = START_TAG.lastIndex;
      let scope = open?.kind.scope ?? outermost;
      if (declaration >= 0 && declaration < after) {
        scope = declare(scope, source.slice(at, after));
        declaration = source.indexOf("xmlns", after);
      }
      const kind = scope.kindAt(at + 1);
      if (!kind) throw fail(`the prefix of ${tagAt(source, at + 1)} is not declared`);
      const isEmpty = source.charCodeAt(after - 2) === SLASH;
      const original = isEmpty ? undefined : originalAt(kind, at);
      const element: XmlElement = new XmlElement(kind, at, after, open, original);
      if (open) children.push(element);
      else root = element;
      if (original) after = element.end;
      else if (!isEmpty) {
        if (firsts.push(children.length) >= MAX_XML_DEPTH)
          throw tooLarge(`${part} nests deeper than ${MAX_XML_DEPTH} levels`);
        open = element;
      }
    }
  }
  if (!root || open) throw fail("it is cut short");
  if (source.slice(after).trim()) throw fail("text outside the root");
  checkReferencesUpTo(source.length);
  return root;
}

/** An earlier element that the one at `at` repeats, character for character. */
function originalAt({ repeats, scope: { source } }: Kind, at: number): XmlElement | undefined {
  if (!repeats) return undefined;
  if (repeats.nextClose < at) repeats.nextClose = source.indexOf(repeats.closeTag, at) >>> 0;
  const end = repeats.nextClose + repeats.closeTag.length;
  return end - at <= LONGEST_REPEAT ? repeats.seen.get(source.slice(at, end)) : undefined;
}
