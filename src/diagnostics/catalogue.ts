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

const OPENERS: Record<string, string | undefined> = { '"': "string", "(": "list", "[": "vector" };

export const problems = {
  unreadable: (reason: string) => error("unreadable", `cannot read this file: ${reason}`),
  binary: (kind: string) => error("binary", `this is ${kind}, not Emacs Lisp source`, "give the .el file"),
  syntax: (message: string) => error("syntax", message),
  unclosed: (opener: string) => error("unclosed", `this ${OPENERS[opener] ?? "form"} is never closed`),
  malformed: (form: string, shape: string) => error("malformed", `malformed \`${form}\``, `expected ${shape}`),
  expansionFailed: (macro: string, message: string) => error("macro", `while expanding \`${macro}\`: ${message}`),
  cannotExpand: (message: string) => error("macro", `cannot expand this form: ${message}`, "see docs/limits.md"),
  internal: (message: string) => error("internal", `el2js failed on this form: ${message}`, "this is a bug in el2js; please report it"),
  evaluationFailed: (message: string) => error("evaluation", `while evaluating this at compile time: ${message}`),
  tooDeep: () =>
    error("too-deep", "this form nests too deeply, or a macro in it expands for ever", "see docs/limits.md"),
  unwritableConstant: (printed: string) =>
    error("constant", `${printed} cannot be a constant in compiled code`, "make it at run time"),
  missingLibrary: (name: string) =>
    error("missing-library", `cannot find the library \`${name}\``, "add its folder with -L, or Emacs's own with --emacs"),
  sameOutput: (name: string, other: string) =>
    error("same-output", `this file and ${other} would both become ${name}.js`, "rename one, or build them apart"),

  notAFunction: (printed: string) => warning("not-a-function", `${printed} is not a function`),
  missingLazyLibrary: (name: string) =>
    warning("missing-library", `cannot find the library \`${name}\`; asking for it will signal an error`, "add its folder with -L"),
};
