// The `.d.ts` of a module.

import { identifierFor, KEYWORDS, NamePool } from "../codegen/identifiers.js";
import { stringLiteral } from "../codegen/text.js";
import type { ExportedFunction, Unit } from "../compile/unit.js";
import { exportNames } from "./export-names.js";

function parameterList({ parameters }: ExportedFunction): string {
  if (!parameters) return "...args: unknown[]";
  const pool = new NamePool(new Set(KEYWORDS));
  const name = (lispName: string): string => pool.take(identifierFor(lispName));
  return [
    ...parameters.required.map((parameter) => `${name(parameter)}: unknown`),
    ...parameters.optional.map((parameter) => `${name(parameter)}?: unknown`),
    ...(parameters.rest === undefined ? [] : [`...${name(parameters.rest)}: unknown[]`]),
  ].join(", ");
}

function docComment(text: string | undefined): string {
  return text ? `/**\n${text.replaceAll("*/", "*\\/").replace(/^/gm, " * ")}\n */\n` : "";
}

export function declarationFile({ exports }: Unit): string {
  const pool = new NamePool(new Set(KEYWORDS));
  const declarations = exportNames(exports).map(([exported, names]) => {
    const local = pool.take(identifierFor(exported.name));
    const aliases = names.map((name) => `${local} as ${stringLiteral(name)}`).join(", ");
    return `${docComment(exported.documentation)}declare function ${local}(${parameterList(exported)}): unknown;\nexport { ${aliases} };\n`;
  });
  return [...declarations, "export {};\n"].join("\n");
}
