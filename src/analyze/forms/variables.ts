import { settingConstant } from "../../../runtime/control/errors.js";
import { isSymbol, LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import { type Node, sequence } from "../core.js";
import { conditional } from "./control.js";
import { constant } from "./quote.js";
import { callBuiltIn, signalling, type SpecialForm } from "./syntax.js";

function analyzeSetq(operands: Value[], analysis: Analysis): Node | undefined {
  const assignments: Node[] = [];
  for (let index = 0; index < operands.length; index += 2) {
    const [name, form] = [operands[index], operands[index + 1]];
    if (!isSymbol(name) || form === undefined) return undefined;
    const value = analysis.analyze(form);
    if (!(name instanceof LispSymbol)) {
      assignments.push(value, signalling(settingConstant, name, analysis));
      continue;
    }
    const meaning = analysis.lookUp(name);
    if (typeof meaning === "object") meaning.values.push(value);
    else analysis.note(name, meaning === "special" ? "bind" : "write");
    assignments.push({ kind: "assignment", target: typeof meaning === "object" ? meaning : name, value });
  }
  return sequence(assignments);
}

/** Later bindings of `symbol` are dynamic: to the end of the enclosing binding form, or else of the file. */
function declareSpecial(symbol: LispSymbol, analysis: Analysis): void {
  if (analysis.scope || analysis.enclosingFunction) analysis.declare(symbol, "declared");
  else analysis.file.specials.add(symbol);
}

function analyzeDefvar([name, form, ...rest]: Value[], analysis: Analysis): Node | undefined {
  if (!(name instanceof LispSymbol) || rest.length > 1) return undefined;
  if (form === undefined) {
    declareSpecial(name, analysis);
    return { kind: "constant", value: name };
  }
  const symbol = defineVariable(name, analysis);
  const test = callBuiltIn("el2js--declare-variable", [symbol], analysis);
  const body = callBuiltIn("el2js--initialize-variable", [symbol, analysis.analyze(form)], analysis);
  return conditional([{ test, body }], symbol);
}

function analyzeDefconst([name, form, ...rest]: Value[], analysis: Analysis): Node | undefined {
  if (!(name instanceof LispSymbol) || form === undefined || rest.length > 1) return undefined;
  return callBuiltIn(
    "el2js--define-constant",
    [defineVariable(name, analysis), analysis.analyze(form)],
    analysis,
  );
}

function defineVariable(symbol: LispSymbol, analysis: Analysis): Node {
  analysis.file.specials.add(symbol);
  analysis.definedVariables.push(symbol.name);
  return constant(symbol, analysis, "name");
}

export const variableForms: SpecialForm[] = [
  { name: "setq", shape: "(setq VARIABLE VALUE...), in pairs", analyze: analyzeSetq },
  { name: "defvar", shape: "(defvar NAME [VALUE [DOCSTRING]])", analyze: analyzeDefvar },
  { name: "defconst", shape: "(defconst NAME VALUE [DOCSTRING])", analyze: analyzeDefconst },
];
