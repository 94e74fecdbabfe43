import { expect, test } from "vitest";
import { LEXICAL, project } from "../support/project.js";

const env = { NODE_OPTIONS: "--max-old-space-size=512" };
const WIDTH = 5000;
const DEPTH = 1000;

const times = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join(" ");
const wide = (part: (index: number) => string): string => times(WIDTH, part);
const deep = (open: string, close: string, depth = DEPTH): string =>
  `${open.repeat(depth)}x${close.repeat(depth)}`;

function smallHeap(source: string) {
  const { exec } = project({ "main.el": LEXICAL + source });
  const node = (...args: string[]) => exec(process.execPath, args, { env });
  return { node, el2js: (...args: string[]) => node("node_modules/el2js/dist/el2js.cjs", ...args) };
}

/** Each body is that of a function whose argument `x` is 7. */
function expectResults(cases: [body: string, result: string | number][]): void {
  const definitions = cases.map(
    ([body], index) => `(defun f${index} (x) ${body}) (prin1 (f${index} 7)) (terpri)`,
  );
  const { el2js, node } = smallHeap(`(defvar v 0) (defun id (x) x)\n${definitions.join("\n")}`);
  expect(el2js("bundle", "main.el", "-o", "out.js")).toMatchObject({ status: 0 });
  expect(node("out.js")).toMatchObject({
    stdout: cases.map(([, result]) => `${result}\n`).join(""),
    stderr: "",
  });
}

test("what is past a limit is refused at its place, and the rest is still checked", () => {
  const refused = [
    ["(defmacro in-place () (list 'in-place)) (in-place)", "has not ended after 10000 steps"],
    ["(defmacro nesting () '(list (nesting))) (nesting)", "nests too deeply"],
    ["(defmacro branching () '(progn (branching) (branching))) (branching)", "nests too deeply"],
    ["(defmacro doubling (&rest a) `(doubling ,@a ,@a 1)) (doubling)", "more than 1000000 arguments"],
    ["(defmacro looping () (while t (ignore-errors (while t)))) (looping)", "not ended after 8000000 steps"],
    [
      "(eval-when-compile (setq el2js-compile-time-steps 100000)) (eval-when-compile (while t))",
      "after 100000 steps",
    ],
    ["(defmacro growing (&rest a) `(growing 1 ,@a)) (growing)", "after 100000 steps"],
    ["(defmacro tree (n) (if (= n 0) 1 `(+ (tree ,(1- n)) (tree ,(1- n))))) (tree 60)", "after 100000 steps"],
    [
      "(defmacro forms (n) (and (> n 0) `(progn (forms ,(1- n)) (forms ,(1- n))))) (forms 60)",
      "after 100000 steps",
    ],
    [
      "(defmacro shared () (let (x) (dotimes (_ 60 x) (setq x (list 'list x x))))) (shared)",
      "after 100000 steps",
    ],
    ["#1=(progn . #1#)", "List contains a loop"],
    ["#1=(list #1#)", "nests too deeply"],
    ["(lambda #1=(a . #1#))", "List contains a loop"],
    ["(let #1=(a . #1#))", "List contains a loop"],
    ["(setq . #1=(a 1 . #1#))", "List contains a loop"],
    ["`#1=(a . #1#)", "List contains a loop"],
    ["(quote . #1=(a . #1#))", "malformed `quote`"],
    ["(condition-case nil 1 (#1=(a . #1#)))", "malformed `condition-case`"],
    [`(lambda (${times(2001, (index) => `_${index}`)}))`, "malformed `lambda`"],
    ["(".repeat(200_000), "Nesting deeper than 10000 levels"],
  ];
  const { status, stderr } = smallHeap(refused.map(([line]) => line).join("\n")).el2js("check", "main.el");
  expect(status).toBe(1);
  expect(stderr.match(/^.*: error: .*/gm)).toEqual(
    refused.map(([, message], index) =>
      expect.stringMatching(`^main.el:${index + 2}:\\d+: error: .*${message}`),
    ),
  );
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("forms of 5,000 parts compile and run", () => {
  expectResults([
    [`(id (cond ${wide((index) => `((eq x ${WIDTH - index}) ${index})`)}))`, WIDTH - 7],
    [
      `(cond ${wide((index) => (index % 2 ? `((eq x ${WIDTH - index}) ${index})` : "((id nil))"))})`,
      WIDTH - 7,
    ],
    [`(pcase x ${wide((index) => `(${WIDTH - index} ${index})`)})`, WIDTH - 7],
    [`(and ${wide(() => "(id x)")})`, 7],
    [`(or ${wide(() => "(id nil)")} x)`, 7],
    [`(progn ${wide(() => "(id x)")})`, 7],
    [`(let* ((a0 0) ${wide((index) => `(a${index + 1} (+ x a${index}))`)}) a${WIDTH})`, 7 * WIDTH],
    [`(let* (${wide(() => "(v (id x))")}) v)`, 7],
    [`(setq ${wide(() => "x (1+ x)")})`, 7 + WIDTH],
    [
      `(let (${wide((index) => `(a${index} 0)`)} (a${WIDTH} x)) (setq ${wide((index) => `a${index} a${index + 1}`)}))`,
      7,
    ],
    [`(condition-case nil (car x) ${wide((index) => `(e${index} 0)`)} (error x))`, 7],
    [`(+ ${wide(() => "(id x)")})`, 7 * WIDTH],
    [`(funcall (lambda (a &rest more) (+ a (length more))) ${times(70_000, () => "x")})`, 70_006],
  ]);
});

test("code that nests 1,000 deep compiles and runs", () => {
  expectResults([
    [deep("(id ", ")"), 7],
    [deep("(+ 1 ", ")"), 7 + DEPTH],
    [deep("(let ((x (1+ x))) ", ")"), 7 + DEPTH],
    [deep("(when (id x) (id 1) ", ")"), 7],
    [deep("(if (id nil) 0 ", ")"), 7],
    [deep("(and x (or (id nil) ", "))", DEPTH / 2), 7],
    [deep("(catch 'tag (id 1) ", ")"), 7],
    [deep("(condition-case nil ", " (error 0))"), 7],
    [deep("(unwind-protect ", " (id 1))"), 7],
    [deep("(funcall (lambda () ", "))", 250), 7],
  ]);
});

test("large constants compile and run", () => {
  expectResults([
    [`(length '(${times(200_000, (index) => `(k${index % 1000} . ${index})`)}))`, 200_000],
    [`(% ${"9".repeat(100_000)} (+ 993 x))`, 999],
    [`(length '${deep("(", ")")})`, 1],
    ["(if (memq x '#1=(1 7 . #1#)) 'found)", "found"],
  ]);
});

test("what cannot be allocated is a Lisp error", () => {
  const forms = [
    "(make-vector (expt 2 40) 0)",
    "(make-list (expt 2 40) 0)",
    "(make-string (expt 2 40) ?a)",
    "(make-bool-vector (expt 2 50) t)",
    "(obarray-make (expt 2 40))",
    "(insert-char ?a (expt 2 40))",
    "(expt 7 (expt 10 10))",
    "(ash 1 (expt 10 12))",
    '(let ((text "ab")) (while t (setq text (concat text text))))',
  ];
  const { el2js } = smallHeap(
    forms.map((form) => `(condition-case nil ${form} (error (princ "-")))`).join("\n"),
  );
  expect(el2js("run", "main.el")).toMatchObject({ status: 0, stdout: "-".repeat(forms.length) });
});
