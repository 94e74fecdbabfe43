// Every error and warning that the compiler gives.

export interface Problem {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint?: string;
}

function error(code: string, message: string, hint?: string): Problem {
  return { severity: "error", code, message, hint };
}

function warning(code: string, message: string, hint?: string): Problem {
  return { severity: "warning", code, message, hint };
}

function meant(similar: string | undefined): string | undefined {
  return similar && `did you mean \`${similar}\`?`;
}

function argumentRange(min: number, max: number): string {
  const range = min === max ? `${min}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  return `${range} ${(max === Infinity || min === max) && min === 1 ? "argument" : "arguments"}`;
}

const OPENERS: Record<string, string | undefined> = { '"': "string", "(": "list", "[": "vector" };

export const problems = {
  unreadable: (reason: string) => error("unreadable", `cannot read this file: ${reason}`),
  binary: (kind: string) => error("binary", `this is ${kind}, not Emacs Lisp source`, "give the .el file"),
  syntax: (message: string) => error("syntax", message),
  unclosed: (opener: string) => error("unclosed", `this ${OPENERS[opener] ?? "form"} is never closed`),
  malformed: (form: string, shape: string) =>
    error("malformed", `malformed \`${form}\``, `expected ${shape}`),
  expansionFailed: (macro: string, message: string) =>
    error("macro", `while expanding \`${macro}\`: ${message}`),
  cannotExpand: (message: string) =>
    error("macro", `cannot expand this form: ${message}`, "see docs/limits.md"),
  internal: (message: string) =>
    error("internal", `el2js failed on this form: ${message}`, "this is a bug in el2js; please report it"),
  evaluationFailed: (message: string) =>
    error("evaluation", `while evaluating this at compile time: ${message}`),
  tooDeep: () =>
    error("too-deep", "this form nests too deeply, or a macro in it expands for ever", "see docs/limits.md"),
  unwritableConstant: (printed: string) =>
    error("constant", `${printed} cannot be a constant in compiled code`, "make it at run time"),
  javaScriptSyntax: (message: string) => error("javascript-syntax", `in this JavaScript: ${message}`),
  awaitOutsideAsync: () =>
    error(
      "await",
      "`js/await` is outside `js/async`",
      "put `js/async` around the function or the forms that wait",
    ),
  awaitInInnerFunction: () =>
    error(
      "await",
      "`js/await` is in a function inside `js/async`, which cannot wait",
      "use a loop such as `dolist`, or put `js/async` around this function too",
    ),
  missingLibrary: (name: string) =>
    error(
      "missing-library",
      `cannot find the library \`${name}\``,
      "add its folder with -L, or Emacs's own with --emacs",
    ),
  sameOutput: (name: string, other: string) =>
    error(
      "same-output",
      `this file and ${other} would both become ${name}.js`,
      "rename one, or build them apart",
    ),

  unknownFunction: (name: string, similar?: string) =>
    warning(
      "unknown-function",
      `unknown function \`${name}\``,
      meant(similar) ?? "define it, `require` its library, or announce it with `declare-function`",
    ),
  lispFunctionOfEmacs: (name: string) =>
    warning(
      "emacs-function",
      `\`${name}\` is a function of Emacs that is not built into el2js`,
      "add --emacs to link Emacs's own definition",
    ),
  primitiveOfEmacs: (name: string) =>
    warning(
      "emacs-function",
      `\`${name}\` is a primitive of Emacs that el2js does not have`,
      "a call will signal `void-function`; test for it with `fboundp`",
    ),
  variableOfEmacs: (name: string) =>
    warning(
      "emacs-variable",
      `\`${name}\` is a variable of Emacs that is not built into el2js`,
      "add --emacs if Emacs defines it in Lisp, or give it a value with `defvar`",
    ),
  freeRead: (name: string, similar?: string) =>
    warning(
      "free-variable",
      `reference to free variable \`${name}\``,
      meant(similar) ?? "bind it with `let`, or declare it with `defvar`",
    ),
  freeWrite: (name: string, similar?: string) =>
    warning(
      "free-variable",
      `assignment to free variable \`${name}\``,
      meant(similar) ?? "bind it with `let`, or declare it with `defvar`",
    ),
  unusedVariable: (name: string) =>
    warning(
      "unused-variable",
      `unused variable \`${name}\``,
      `name it \`_${name}\`; or, if the binding is meant to be dynamic, declare it first with \`defvar\``,
    ),
  unusedArgument: (name: string) =>
    warning("unused-variable", `unused argument \`${name}\``, `name it \`_${name}\` if that is intended`),
  argumentCount: (name: string, count: number, min: number, max: number) =>
    warning(
      "argument-count",
      `\`${name}\` takes ${argumentRange(min, max)}, but is called with ${count}`,
      "the call will signal `wrong-number-of-arguments`",
    ),
  lateMacro: (name: string) =>
    warning(
      "late-macro",
      `the macro \`${name}\` is used before it is defined`,
      "move its definition up; here it is called as a function",
    ),
  notAFunction: (printed: string) => warning("not-a-function", `${printed} is not a function`),
  missingLazyLibrary: (name: string) =>
    warning(
      "missing-library",
      `cannot find the library \`${name}\`; asking for it will signal an error`,
      "add its folder with -L",
    ),
};
