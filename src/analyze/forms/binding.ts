import { settingConstant } from "../../../runtime/control/errors.js";
import { Cons } from "../../../runtime/values/cons.js";
import { cellsOf, isInterned, isSymbol, type LispSymbol, symbolOf } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import type { Let, Node, Variable } from "../core.js";
import { analyzeBody, callBuiltIn, properList, signalling, type SpecialForm } from "./syntax.js";

type Binding = Let["bindings"][number];

/** Brings `symbol` into scope. Call it inside `analysis.nested`. */
export function bindSymbol(symbol: LispSymbol, value: Node, analysis: Analysis): Binding {
  if (symbol.constant) {
    return {
      target: analysis.newVariable("constant"),
      value: signalling(settingConstant, symbolOf(symbol), analysis),
    };
  }
  if (analysis.bindsDynamically(symbol)) {
    analysis.note(symbol, "bind");
    analysis.declare(symbol, "special");
    analysis.enclosures.push("frame");
    return { target: symbol, value };
  }
  return { target: declareLexical(symbol, value, analysis), value };
}

function declareLexical(symbol: LispSymbol, value: Node | undefined, analysis: Analysis): Variable {
  const variable = analysis.newVariable(symbol.name, value);
  if (isInterned(symbol)) variable.span = analysis.span;
  analysis.declare(symbol, variable);
  return variable;
}

/** The variable that receives an argument. If `symbol` is special, its binding is added to `bindings`. */
export function bindParameter(symbol: LispSymbol, bindings: Binding[], analysis: Analysis): Variable {
  if (!analysis.bindsDynamically(symbol)) return declareLexical(symbol, undefined, analysis);
  const variable = analysis.newVariable(symbol.name);
  bindings.push(bindSymbol(symbol, analysis.read(variable), analysis));
  return variable;
}

export function withBindings(bindings: Binding[], body: Node): Node {
  return bindings.length === 0 ? body : { kind: "let", bindings, body };
}

function parseBindings(list: Value | undefined): { symbol: LispSymbol; form: Value }[] | undefined {
  const parsed = [];
  for (const binding of (list !== undefined && properList(list)) || [undefined]) {
    const [name, form = null, ...surplus] = binding instanceof Cons ? (properList(binding) ?? []) : [binding];
    if (name === undefined || !isSymbol(name) || surplus.length > 0) return undefined;
    parsed.push({ symbol: cellsOf(name), form });
  }
  return parsed;
}

function analyzeLet([list, ...body]: Value[], analysis: Analysis): Node | undefined {
  const parsed = parseBindings(list);
  if (!parsed) return undefined;
  const values = parsed.map(({ form }) => analysis.analyze(form));
  return analysis.nested(() => {
    const bindings: Binding[] = [];
    // A dynamic binding must not be seen by the values after it, so it waits for them.
    const waiting: Binding[] = [];
    parsed.forEach(({ symbol }, index) => {
      const value = values[index];
      if (!analysis.bindsDynamically(symbol)) bindings.push(bindSymbol(symbol, value, analysis));
      else if (value.kind === "constant" || (waiting.length === 0 && index === parsed.length - 1)) {
        waiting.push(bindSymbol(symbol, value, analysis));
      } else {
        const target = analysis.newVariable(symbol.name, value);
        bindings.push({ target, value });
        waiting.push(bindSymbol(symbol, analysis.read(target), analysis));
      }
    });
    return withBindings([...bindings, ...waiting], analyzeBody(body, analysis));
  });
}

function analyzeSequentialLet([list, ...body]: Value[], analysis: Analysis): Node | undefined {
  const parsed = parseBindings(list);
  if (!parsed) return undefined;
  return analysis.nested(() => {
    const bindings = parsed.map(({ symbol, form }) => bindSymbol(symbol, analysis.analyze(form), analysis));
    return withBindings(bindings, analyzeBody(body, analysis));
  });
}

function savingForm(name: string): SpecialForm {
  return {
    name,
    shape: `(${name} FORM...)`,
    analyze: (body, analysis) =>
      withBindings(
        [{ target: "frame", value: callBuiltIn(`el2js--${name}`, [], analysis) }],
        analysis.nested(() => analyzeBody(body, analysis), "frame"),
      ),
  };
}

export const bindingForms: SpecialForm[] = [
  { name: "let", shape: "(let ((VARIABLE VALUE)...) FORM...)", analyze: analyzeLet },
  { name: "let*", shape: "(let* ((VARIABLE VALUE)...) FORM...)", analyze: analyzeSequentialLet },
  ...["save-current-buffer", "save-excursion", "save-restriction"].map(savingForm),
];
