// Reads what one runtime file declares. docs/runtime.md describes the tags.

import ts from "typescript";
import type { Declaration, FileFacts } from "./declarations.js";

const DECLARING_CALLS = new Map<string, Declaration["kind"]>([
  ["defvar", "variable"],
  ["defconst", "variable"],
  ["defvarLocal", "variable"],
  ["defvarNonSpecial", "variable"],
  ["defineError", "error"],
]);

function tagsOf(node: ts.Node): Map<string, string> {
  const comment = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const last = comment.slice(Math.max(0, comment.search(/\/\*\*\s(?![^]*^\/\*\*\s)/m)));
  return new Map(
    [...last.matchAll(/^\s*\/?\*+ @(\w+) ?(.*?)(?: \*\/)?$/gm)].map(([, tag, text]) => [tag, text]),
  );
}

function words(text: string | undefined): string[] {
  return text?.split(/\s+/).filter(Boolean) ?? [];
}

function declareFunction(node: ts.FunctionDeclaration, file: string): Declaration[] {
  const tags = tagsOf(node);
  const parameters = node.parameters.map((parameter) => ({
    name: parameter.name.getText(),
    optional: parameter.initializer !== undefined,
    rest: parameter.type?.getText() === "Rest",
  }));
  return words(tags.get("lisp")).map((name) => ({
    kind: "function",
    name,
    file,
    binding: node.name?.text ?? "",
    parameters,
    links: words(tags.get("links")),
    heavy: tags.has("heavy"),
    interactive: tags.get("interactive"),
    batch: tags.get("batch"),
  }));
}

function declareConstants(node: ts.VariableStatement, file: string): Declaration[] {
  return node.declarationList.declarations.flatMap(({ name: binding, initializer }) => {
    if (!initializer || !ts.isCallExpression(initializer)) return [];
    const kind = DECLARING_CALLS.get(initializer.expression.getText());
    const [name] = initializer.arguments;
    if (!kind || !name || !ts.isStringLiteral(name)) return [];
    return {
      kind,
      name: name.text,
      file,
      binding: binding.getText(),
      parameters: [],
      links: words(tagsOf(node).get("links")),
    };
  });
}

/** Where calls start that run when `node` is evaluated. */
function callOffsets(node: ts.Node, offsets: number[]): void {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) offsets.push(node.getStart());
  node.forEachChild((child) => callOffsets(child, offsets));
}

export function scanFile(file: string, text: string): FileFacts {
  const facts: FileFacts = { declarations: [], pureCalls: [] };
  for (const node of ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true).statements) {
    const exported =
      ts.canHaveModifiers(node) &&
      ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    if (ts.isVariableStatement(node)) callOffsets(node, facts.pureCalls);
    if (exported && ts.isFunctionDeclaration(node)) facts.declarations.push(...declareFunction(node, file));
    if (exported && ts.isVariableStatement(node)) facts.declarations.push(...declareConstants(node, file));
  }
  return facts;
}
