import { Rewriter } from "../rewriter";
import type { XmlElement } from "../xml/element";
import { parseXml } from "../xml/parse";

export type Visit = (element: XmlElement, rewriter: Rewriter, root: XmlElement) => void;

/** `xml`, which is content for the part whose root is `home`, with what `visit` changes in each of its elements. */
export function rewritten(xml: string, home: XmlElement, visit: Visit): string {
  const open = home.namespaceOf("w") ? `<${home.tag}>` : `<${home.tag} xmlns:w="${home.namespace}">`;
  const root = parseXml(open + xml + home.closeTag, "the new text", home);
  const rewriter = new Rewriter();
  const walk = (element: XmlElement): void => {
    visit(element, rewriter, root);
    element.children.forEach(walk);
  };
  root.children.forEach(walk);
  return rewriter.content(root);
}

/** Changes an attribute that the element has; `undefined` removes it. */
export function setAttribute(rewriter: Rewriter, element: XmlElement, name: string, value: string | undefined): void {
  rewriter.replace(
    element,
    () => element.withAttribute(name, value, element.openTag) + rewriter.content(element) + element.closeTag,
  );
}
