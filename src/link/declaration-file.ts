// The `.d.ts` of a module.

import { textToNative } from "../../runtime/values/text-encoding.js";
import { identifierFor, KEYWORDS, NamePool } from "../codegen/identifiers.js";
import type { ExportedFunction, TypeSpecifier, Unit } from "../compile/unit.js";
import { exportNames, exportSpecifier } from "./export-names.js";
import { ARGUMENT, arrayOf, parseSignature, resultType, typeScriptType } from "./function-types.js";

const ARGUMENT_DECLARATION = `/** Any value. Unlike \`unknown\`, this gives the parameters of a callback a type. */
type ${ARGUMENT} = ((...args: any[]) => unknown) | {} | null | undefined;
`;

function camelCase(lispName: string): string {
  return identifierFor(
    lispName
      .replace(/^-+(?=[a-z])|-+$/g, "")
      .replace(/(?<=[a-z0-9])-+([a-z0-9])/g, (_, letter: string) => letter.toUpperCase()),
  );
}

function namer(): (lispName: string) => string {
  const pool = new NamePool(new Set([...KEYWORDS, ARGUMENT]));
  return (lispName) => {
    const stem = camelCase(lispName).replace(/^arguments$/, "args");
    return pool.take(KEYWORDS.includes(stem) ? `${stem}_` : stem);
  };
}

function parameterList({ parameters, type }: ExportedFunction): string {
  if (!parameters) return `...args: ${ARGUMENT}[]`;
  const { required, optional, rest } = parameters;
  const signature = parseSignature(type);
  const declared: TypeSpecifier[] = signature ? [...signature.required, ...signature.optional] : [];
  const typeAt = (index: number, orNull: boolean): string =>
    typeScriptType(declared[index] ?? signature?.rest ?? "t", "in", orNull);
  const name = namer();
  const fixed = [...required, ...optional].map((parameter, index) => {
    const isOptional = index >= required.length;
    return `${name(parameter)}${isOptional ? "?" : ""}: ${typeAt(index, isOptional)}`;
  });
  const restType = declared.length > fixed.length ? ARGUMENT : typeAt(fixed.length, false);
  return [...fixed, ...(rest === undefined ? [] : [`...${name(rest)}: ${arrayOf(restType)}`])].join(", ");
}

/** A docstring as JSDoc. Nothing in it can end the comment, end a `<script>` or start a tag. */
function docComment(docstring = ""): string {
  const text = textToNative(docstring)
    .replace(/\n*\(fn\b.*\)\s*$/, "")
    .replace(
      /\\=([^])|[`‘]([^\s`'‘’]+)['’]/g,
      (_, escaped?: string, name?: string) => escaped ?? `\`${name}\``,
    )
    .replace(/(?<=\*)\/|(?<=<)[/!]|(?<=^|\s)@/g, "\\$&")
    .trim();
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/);
  if (lines.length === 1) return text && `/** ${text} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

export function declarationFile({ exports }: Unit): string {
  const name = namer();
  const declarations = exportNames(exports).map(([exported, names]) => {
    const local = name(exported.name);
    const result = resultType(parseSignature(exported.type)?.result ?? "t");
    const declaration = `declare function ${local}(${parameterList(exported)}): ${exported.promised ? `Promise<${result}>` : result};`;
    return `${docComment(exported.documentation)}${declaration}\nexport { ${names.map((alias) => exportSpecifier(local, alias)).join(", ")} };\n`;
  });
  const takesAnything = declarations.some((declaration) => declaration.includes(ARGUMENT));
  return [...(takesAnything ? [ARGUMENT_DECLARATION] : []), ...declarations, "export {};\n"].join("\n");
}
