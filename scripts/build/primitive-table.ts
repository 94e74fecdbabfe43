// The JavaScript that puts the declared primitives into their symbols.

import { arityOf, type Declaration } from "./declarations.js";

export const TABLE_IMPORTS = `import { subr } from "./control/definition.js";
import { restArray } from "./control/arguments.js";
import { command } from "./primitives/control/primitive-commands.js";`;

/** A module-wide name for a declaration's TypeScript binding. */
export function localName({ file, binding }: Declaration): string {
  return `${file.replace(/^runtime\/(primitives\/)?|\.ts$/g, "").replace(/\W/g, "_")}_${binding}`;
}

/** Imports, relative to the runtime's folder. */
export function importsOf(declarations: Declaration[]): string {
  const lines = declarations.map((declaration) => {
    const path = declaration.file.replace(/^runtime/, ".").replace(/ts$/, "js");
    return `import { ${declaration.binding} as ${localName(declaration)} } from "${path}";`;
  });
  return [...new Set(lines)].join("\n");
}

/** An expression that defines the declaration and gives its symbol. */
export function definitionOf(declaration: Declaration): string {
  const local = localName(declaration);
  if (declaration.kind !== "function") return local;
  const [min, max] = arityOf(declaration);
  const leading = declaration.parameters
    .slice(0, -1)
    .map((_, index) => `a${index}, `)
    .join("");
  const run = max === Infinity ? `(${leading}...rest) => ${local}(${leading}restArray(rest))` : local;
  const definition = `/* @__PURE__ */ subr(${JSON.stringify(declaration.name)}, ${min}, ${max}, ${run})`;
  const { interactive } = declaration;
  return interactive === undefined
    ? definition
    : `/* @__PURE__ */ command(${definition}, ${JSON.stringify(interactive)})`;
}
