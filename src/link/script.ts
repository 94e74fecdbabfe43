// A unit as the body of a function of the runtime, for `el2js run`, which has every built-in and no use for imports.

import { stringLiteral } from "../codegen/text.js";
import { declareConstants, libraryMaker, ModuleText, runtimeImports, symbolExpression } from "./module-text.js";
import type { Module } from "./program.js";
import type { Retention } from "./retention.js";

/** The function takes `runtime`, and returns the library. */
export function writeScript(module: Module, retention: Retention): ModuleText {
  const { unit } = module;
  const items = retention.itemsOf(module);
  const [maker, operand] = libraryMaker(unit);
  const text = new ModuleText();
  text.line('"use strict";');
  text.names("const", runtimeImports(items, [maker, "intern", "LispSymbol"]), " = runtime;");
  text.line(`const library$ = ${maker}(${operand}, ${stringLiteral(unit.path)});`);
  for (const binding of unit.symbols) text.line(`const ${binding.identifier} = ${symbolExpression(binding)};`);
  declareConstants(items, text);
  for (const item of items) text.item("library$", item, undefined, []);
  text.line("return library$;");
  return text;
}
