// A unit as the body of a function of the runtime, for `el2js run`, which has every built-in and no use for imports.

import { stringLiteral } from "../codegen/text.js";
import {
  declareConstants,
  libraryMaker,
  ModuleText,
  runtimeImports,
  symbolExpression,
} from "./module-text.js";
import { declareNatives } from "./natives.js";
import type { Module } from "./program.js";
import type { Retention } from "./retention.js";

/** The function takes `runtime` and `import$`, which loads a JavaScript module for a file, and returns the library. */
export function writeScript(module: Module, retention: Retention): ModuleText {
  const { unit } = module;
  const items = retention.itemsOf(module);
  const [maker, operand] = libraryMaker(unit);
  const text = new ModuleText();
  text.line('"use strict";');
  const runtimeNames = runtimeImports(items, [maker, "intern", "LispSymbol"]);
  text.names("const", runtimeNames, " = runtime;");
  declareNatives(items, text, ["runtime", ...runtimeNames], (specifier, name, local) => ({
    statement: `const ${local} = import$(${[specifier, name, unit.path].map(stringLiteral).join(", ")});`,
    value: name === "*" ? local : `${local}[${stringLiteral(name)}]`,
  }));
  text.line(`const library$ = ${maker}(${operand}, ${stringLiteral(unit.path)});`);
  for (const binding of unit.symbols)
    text.line(`const ${binding.identifier} = ${symbolExpression(binding)};`);
  declareConstants(items, text);
  for (const item of items) text.item("library$", item, undefined);
  text.line("return library$;");
  return text;
}
