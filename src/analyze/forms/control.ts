import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import { type Conditional, NIL, type Node, sequence, type Variable } from "../core.js";
import { analyzeBody, properList, type SpecialForm } from "./syntax.js";

const MOST_NESTED_CLAUSES = 8;

/** The variables that hold conses when `test` is true. */
function provenConses(test: Node): Variable[] {
  if (test.kind === "all") return test.operands.flatMap(provenConses);
  if (test.kind === "conditional" && test.clauses.length === 1 && test.otherwise === NIL) {
    return [...provenConses(test.clauses[0].test), ...provenConses(test.clauses[0].body)];
  }
  const operand = test.kind === "operation" && test.operator.name === "consp" ? test.args[0] : undefined;
  return operand?.kind === "local" ? [operand.variable] : [];
}

/** Analyzes code that runs only if `test` was true. */
function given<Result>(test: Node, analysis: Analysis, body: () => Result): Result {
  const known = analysis.testedConses.length;
  analysis.testedConses.push(...provenConses(test));
  const result = analysis.nested(body, "choice");
  analysis.testedConses.length = known;
  return result;
}

/** Drops the clauses that cannot run, and takes in those of a conditional in the last branch. */
export function conditional(written: Conditional["clauses"], otherwise: Node): Node {
  const clauses: Conditional["clauses"] = [];
  for (const clause of written) {
    if (clause.test.kind !== "constant") clauses.push(clause);
    else if (clause.test.value !== null) return conditional(clauses, clause.body);
  }
  if (clauses.length === 0) return otherwise;
  if (otherwise.kind !== "conditional") return { kind: "conditional", clauses, otherwise };
  return { ...otherwise, clauses: [...clauses, ...otherwise.clauses] };
}

function isNeverNil(node: Node): boolean {
  return (
    node.kind === "lambda" ||
    node.kind === "constant" ||
    (node.kind === "operation" && node.operator.name === "cons")
  );
}

export function either(operands: Node[]): Node {
  const flat = operands
    .flatMap((operand) => (operand.kind === "or" ? operand.operands : operand))
    .filter((operand) => operand.kind !== "constant" || operand.value !== null);
  const decisive = flat.findIndex(isNeverNil);
  if (decisive >= 0) flat.length = decisive + 1;
  return flat.length > 1 ? { kind: "or", operands: flat } : (flat[0] ?? NIL);
}

function analyzeIf([testForm, then, ...otherwise]: Value[], analysis: Analysis): Node | undefined {
  if (then === undefined) return undefined;
  const test = analysis.analyze(testForm);
  const body = given(test, analysis, () => analysis.analyze(then));
  return conditional(
    [{ test, body }],
    analysis.nested(() => analyzeBody(otherwise, analysis), "choice"),
  );
}

/** A `cond` whose clauses without a body get their value from one variable, and so do not nest. */
function keepingTests(clauses: { test: Node; body?: Node }[], analysis: Analysis): Node {
  const target = analysis.newVariable("found", NIL);
  const flat = clauses.map(({ test, body }): Conditional["clauses"][number] => {
    if (body) return { test, body };
    target.values.push(test);
    return { test: { kind: "assignment", target, value: test }, body: analysis.read(target) };
  });
  return { kind: "let", bindings: [{ target, value: NIL }], body: conditional(flat, NIL) };
}

function analyzeCond(operands: Value[], analysis: Analysis): Node | undefined {
  const clauses: { test: Node; body?: Node }[] = [];
  for (const operand of operands) {
    const forms = properList(operand);
    if (!forms) return undefined;
    const test = analysis.nested(() => analysis.analyze(forms[0] ?? null), "choice");
    clauses.push({
      test,
      body: forms.length > 1 ? given(test, analysis, () => analyzeBody(forms.slice(1), analysis)) : undefined,
    });
  }
  if (clauses.filter(({ body }) => !body).length > MOST_NESTED_CLAUSES)
    return keepingTests(clauses, analysis);
  // A clause without a body is an `or` of its test and the clauses after it.
  let rest: Node = NIL;
  let run: Conditional["clauses"] = [];
  for (const { test, body } of clauses.reverse()) {
    if (body) run.push({ test, body });
    else [rest, run] = [either([test, conditional(run.reverse(), rest)]), []];
  }
  return conditional(run.reverse(), rest);
}

function analyzeAnd(forms: Value[], analysis: Analysis): Node {
  const known = analysis.testedConses.length;
  const operands = analysis.nested(
    () =>
      forms.map((form) => {
        const operand = analysis.analyze(form);
        analysis.testedConses.push(...provenConses(operand));
        return operand;
      }),
    "choice",
  );
  analysis.testedConses.length = known;
  const body = operands.pop() ?? { kind: "constant", value: true };
  if (operands.length === 0) return body;
  return conditional([{ test: operands.length === 1 ? operands[0] : { kind: "all", operands }, body }], NIL);
}

function analyzeProg1([first, ...others]: Value[], analysis: Analysis): Node | undefined {
  if (first === undefined) return undefined;
  const value = analysis.analyze(first);
  const target = analysis.newVariable("first", value);
  return {
    kind: "let",
    bindings: [{ target, value }],
    body: sequence([analyzeBody(others, analysis), analysis.read(target)]),
  };
}

function analyzeWhile([testForm, ...body]: Value[], analysis: Analysis): Node | undefined {
  if (testForm === undefined) return undefined;
  const test = analysis.analyze(testForm);
  return { kind: "while", test, body: given(test, analysis, () => analyzeBody(body, analysis)) };
}

export const controlForms: SpecialForm[] = [
  { name: "progn", shape: "(progn FORM...)", analyze: analyzeBody },
  { name: "inline", shape: "(inline FORM...)", analyze: analyzeBody },
  { name: "prog1", shape: "(prog1 FIRST FORM...)", analyze: analyzeProg1 },
  { name: "if", shape: "(if CONDITION THEN ELSE...)", analyze: analyzeIf },
  { name: "cond", shape: "(cond (CONDITION FORM...)...)", analyze: analyzeCond },
  { name: "and", shape: "(and FORM...)", analyze: analyzeAnd },
  {
    name: "or",
    shape: "(or FORM...)",
    analyze: (forms, analysis) =>
      either(analysis.nested(() => forms.map((form) => analysis.analyze(form)), "choice")),
  },
  { name: "while", shape: "(while CONDITION FORM...)", analyze: analyzeWhile },
  { name: "interactive", shape: "(interactive SPECIFICATION)", analyze: () => NIL },
];
