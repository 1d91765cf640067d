import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

export const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => /\.tsx?$/.test(path));

const GAP = "\0";

/**
 * Every text that a source file can make, with `{0}`, `{1}` for what is only known when it runs. A choice between
 * wordings gives each of them, and a constant that is only a piece of other texts is not listed itself.
 */
export function stringsIn(path) {
  const source = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const pieces = new Set();
  const joined = (parts) => parts.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)));

  const constantOf = (name) => {
    for (let scope = name.parent; scope; scope = scope.parent) {
      if (scope.parameters?.some((parameter) => parameter.name.getText() === name.text)) return undefined;
      const found = [...(scope.statements ?? [])]
        .filter(
          (statement) => ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Const,
        )
        .flatMap((statement) => statement.declarationList.declarations)
        .find((declaration) => declaration.name.getText() === name.text);
      if (found) return found.initializer;
    }
  };
  const isSum = (node) => ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const isWording = (node) =>
    ts.isStringLiteralLike(node) ||
    ts.isTemplateExpression(node) ||
    (ts.isParenthesizedExpression(node) && isWording(node.expression)) ||
    (ts.isConditionalExpression(node) && isWording(node.whenTrue) && isWording(node.whenFalse)) ||
    (isSum(node) && (isWording(node.left) || isWording(node.right)));
  const piece = (given) => {
    const node = (ts.isIdentifier(given) && constantOf(given)) || given;
    return isWording(node) ? (pieces.add(node), wordings(node, piece)) : [GAP];
  };
  const wordings = (node, inner) => {
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isParenthesizedExpression(node)) return inner(node.expression);
    if (ts.isConditionalExpression(node)) return [...inner(node.whenTrue), ...inner(node.whenFalse)];
    if (isSum(node)) return joined([inner(node.left), inner(node.right)]);
    const spans = node.templateSpans.flatMap(({ expression, literal }) => [inner(expression), [literal.text]]);
    return joined([[node.head.text], ...spans]);
  };

  const found = [];
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) return;
    if (isWording(node) && !ts.isConditionalExpression(node)) found.push([node, wordings(node, piece)]);
    ts.forEachChild(node, visit);
  };
  visit(source);
  const numbered = (text) => text.split(GAP).reduce((start, words, i) => `${start}{${i - 1}}${words}`);
  return [...new Set(found.flatMap(([node, texts]) => (pieces.has(node) ? [] : texts.map(numbered))))];
}
