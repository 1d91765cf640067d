import typescript from "typescript";

/** The `.d.ts` of a file whose exports all state their types. */
export function declarationOf(source, fileName) {
  const { outputText, diagnostics } = typescript.transpileDeclaration(String(source), { fileName });
  if (diagnostics.length) throw new Error(`${fileName}: ${diagnostics[0].messageText}`);
  return outputText;
}
