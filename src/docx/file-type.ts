import { CONTENT_TYPES, type Package, relationshipsPart } from "./package";
import { Rewriter } from "./rewriter";
import { wordType } from "./standard";

const MAIN_TYPES = {
  docx: wordType("document.main"),
  dotx: wordType("template.main"),
  docm: "application/vnd.ms-word.document.macroEnabled.main+xml",
  dotm: "application/vnd.ms-word.template.macroEnabledTemplate.main+xml",
};

export type FileType = keyof typeof MAIN_TYPES;

export function fileTypeOf(name: string): FileType | undefined {
  return /\.(do[ct][xm])$/i.exec(name)?.[1]!.toLowerCase() as FileType | undefined;
}

export function losesMacros(pkg: Package, type: FileType): boolean {
  return type.endsWith("x") && pkg.related(pkg.main, "vbaProject") !== undefined;
}

/** Word refuses a file whose content does not fit its extension, and a .docx that holds macros. */
export function asFileType(pkg: Package, type: FileType): Package {
  const { main } = pkg;
  const changes = new Map<string, string | null>();
  const rewriter = new Rewriter();

  if (losesMacros(pkg, type)) {
    for (const link of pkg.relationships(main)) {
      if (link.type !== "vbaProject" && link.type !== "keyMapCustomizations") continue;
      rewriter.remove(link.element);
      const inner = pkg.relationships(link.target).map(({ target }) => target);
      for (const part of [link.target, relationshipsPart(link.target), ...inner]) changes.set(part, null);
    }
    changes.set(relationshipsPart(main), rewriter.document(pkg.xml(relationshipsPart(main))));
  }

  const types = pkg.xml(CONTENT_TYPES);
  const own = types.children.find((entry) => entry.attribute("PartName")?.toLowerCase() === `/${main.toLowerCase()}`);
  if (own?.attribute("ContentType") === MAIN_TYPES[type] && !changes.size) return pkg;
  for (const entry of types.children) {
    if (changes.get(entry.attribute("PartName")?.slice(1) ?? "") === null) rewriter.remove(entry);
  }
  const declared = own ?? types.children.find((entry) => entry.attribute("ContentType")?.endsWith("main+xml"));
  if (declared) rewriter.replace(declared, () => declared.withAttribute("ContentType", MAIN_TYPES[type]));
  return pkg.with(changes.set(CONTENT_TYPES, rewriter.document(types)));
}
