import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { lisp, project } from "../support/project.js";

const app = project({
  "values.el": lisp(`
(require 'cl-lib)
(defvar greeting "hello")
(cl-defstruct point x y)
(defun same (value) value)
(defun printed (value) (prin1-to-string value))
(defun parsed (text) (car (read-from-string text)))
(defun same-object-p (a b) (eq a b))
(defun look-up (key table) (gethash key table))
(defun invoke (function &rest arguments) (apply function arguments))
(defun adder (n) (lambda (m) (+ n m)))
(defun greet () (princ greeting) greeting)
(defun guarded (function) (condition-case failure (funcall function) (error (prin1-to-string failure))))
(defun leave-through (function) (catch 'out (funcall function (lambda () (throw 'out "thrown"))) "returned"))
(defun with-greeting (function) (let ((greeting "inner")) (funcall function)))
(defun forever (n) (1+ (forever n)))
(defun half (x) (declare (ftype (function (float) float))) (/ x 2))
(defun halves (&rest xs) (declare (ftype (function (&rest float) list))) (mapcar (lambda (x) (/ x 2)) xs))
(defun vowelp (c) (declare (ftype (function (string) boolean))) (member c '("a" "e")))
(defun shape (v &optional x) (declare (ftype (function (vector &optional (or float null)) string))) (format "%S %S" v x))
(defun maybe-list () (declare (ftype (function () (or list null)))) nil)`),
  "opaque.el": lisp("(defun pass (value) value)"),
});
app.el2jsOutput("build", "values.el", "-o", "out");
const lib = app.load("./out/values.js");
const runtime = app.load("el2js/runtime");
const { LispError } = runtime;

function thrownBy(body: () => unknown) {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("conversion", () => {
  it.each([
    ["é😀", '"é😀"'],
    [2, "2"],
    [-0, "0"],
    [2.5, "2.5"],
    [2 ** 64, "18446744073709551616"],
    [7n, "7"],
    [Infinity, "1.0e+INF"],
    [true, "t"],
    [false, "nil"],
    [undefined, "nil"],
    [[1, ["a", []], null], '(1 ("a" nil) nil)'],
    [new Array(2), "(nil nil)"],
    [new Date(), "#<js-object>"],
  ])("passes %s as %s", (native, text) => expect(lib.printed(native)).toBe(text));

  it.each([
    ["2.0", 2],
    ["9007199254740993", 9007199254740993n],
    ["t", true],
    ["nil", null],
    ['(1 [2 "x"] [])', [1, [2, "x"], []]],
  ])("returns %s", (text, native) => expect(lib.parsed(text)).toEqual(native));

  it("keeps any string, also a broken one", () => expect(lib.same("a\ud800b\udc00")).toBe("a\ud800b\udc00"));

  it("gives objects and functions back as themselves", () => {
    for (const value of [{}, () => 1, Symbol("s")]) expect(lib.same(value)).toBe(value);
    const object = {};
    expect(lib.sameObjectP(object, object)).toBe(true);
  });

  it("makes an equal table of a Map", () => {
    expect(lib.lookUp([1, ["k"]], new Map([[[1, ["k"]], [2]]]))).toEqual([2]);
  });

  it("leaves a Map alone in a program that cannot tell", () => {
    app.el2jsOutput("bundle", "opaque.el", "-o", "opaque.js");
    const map = new Map();
    expect(app.load("./opaque.js").pass(map)).toBe(map);
  });

  it("keeps cycles", () => {
    const array: unknown[] = [1];
    const map = new Map([[array, array]]);
    array.push(array, map);
    const copy = lib.same(array);
    expect(copy[1]).toBe(copy);
    expect(copy[2].size).toBe(1);
    expect(String(lib.parsed("#1=(a b . #1#)"))).toMatch(/^\(a b .*#\d\)$/);
  });

  it("takes very deep and very long data", () => {
    let deep: unknown[] = [1];
    for (let level = 0; level < 100_000; level++) deep = [deep];
    for (const convert of [lib.same, runtime.toPlain]) {
      let levels = 0;
      for (let inner = convert(deep); inner[0] !== 1; inner = inner[0]) levels++;
      expect(levels).toBe(100_000);
    }
    expect(thrownBy(() => lib.half(deep)).message).toMatch(
      /^Wrong type argument: number-or-marker-p, \(+\.\.\./,
    );
    expect(lib.same(new Array(300_000).fill(1))).toHaveLength(300_000);
  });
});

describe("ftype", () => {
  it("makes floats and vectors on the way in", () => {
    expect(lib.half(3)).toBe(1.5);
    expect(lib.halves(1, 3)).toEqual([0.5, 1.5]);
    expect(lib.shape([1, [2]], 2)).toBe("[1 (2)] 2.0");
    expect(lib.shape([])).toBe("[] nil");
  });

  it("says what nil is on the way out", () => {
    expect([lib.vowelp("a"), lib.vowelp("b"), lib.halves(), lib.maybeList()]).toEqual([
      true,
      false,
      [],
      null,
    ]);
  });
});

describe("handles", () => {
  it.each(["foo", ":key", '(1 . "é")', "#s(point 1 2)"])("prints %s", (text) => {
    const handle = lib.parsed(text);
    expect([String(handle), `${handle}`, inspect(handle)]).toEqual([text, text, text]);
    expect(lib.same(handle)).toBe(handle);
  });

  it("shows a hash table as a Map", () => {
    const table = lib.parsed('#s(hash-table test equal data ("a" (1 2) "b" nil))');
    expect([table.size, table.get("a"), table.get("b"), table.get("c"), table.has("b")]).toEqual([
      2,
      [1, 2],
      null,
      undefined,
      true,
    ]);
    table.set("c", 2.5).delete("a");
    expect(lib.lookUp("c", table)).toBe(2.5);
    expect(Object.fromEntries(table)).toEqual({ b: null, c: 2.5 });
    expect([[...table.keys()], [...table.values()]]).toEqual([
      ["b", "c"],
      [null, 2.5],
    ]);
  });
});

describe("calls and errors", () => {
  it("calls back in both directions", () => {
    expect(lib.invoke((a: number, b: string[]) => [b, a], 1, ["x"])).toEqual([["x"], 1]);
    expect(lib.adder(2)(3)).toBe(5);
  });

  it("throws a LispError", () => {
    const error = thrownBy(() => lib.adder(1)("x"));
    expect(error).toBeInstanceOf(LispError);
    expect(error).toMatchObject({
      name: "LispError",
      symbol: "wrong-type-argument",
      message: 'Wrong type argument: number-or-marker-p, "x"',
    });
    expect(error.data.map(String)).toEqual(["number-or-marker-p", "x"]);
    expect(thrownBy(() => lib.forever(1)).message).toMatch(/^Lisp nesting exceeds/);
  });

  it("lets JavaScript signal", () => {
    const error = new LispError("user-error", ["No such page"]);
    const fail = (): never => {
      throw error;
    };
    expect(error.message).toBe("No such page");
    expect(lib.guarded(fail)).toBe('(user-error "No such page")');
    expect(thrownBy(() => lib.invoke(fail))).toBe(error);
    expect(lib.guarded(() => lib.half("x"))).toBe('(wrong-type-argument number-or-marker-p "x")');
  });

  it("shows Lisp an exception as js-error, and JavaScript the exception itself", () => {
    const error = new RangeError("too far");
    const fail = (): never => {
      throw error;
    };
    expect(lib.guarded(fail)).toBe('(js-error "too far" #<js-object>)');
    expect(thrownBy(() => lib.withGreeting(fail))).toBe(error);
    expect(runtime.getVariable("greeting")).toBe("hello");
  });

  it("throws across JavaScript frames", () => {
    let cleaned = false;
    let kept = () => {};
    const result = lib.leaveThrough((leave: () => void) => {
      try {
        (kept = leave)();
      } finally {
        cleaned = true;
      }
    });
    expect([result, cleaned]).toEqual(["thrown", true]);
    expect(thrownBy(kept).symbol).toBe("no-catch");
  });
});

describe("el2js/runtime", () => {
  it("reads, sets and binds variables, and redirects output", () => {
    let output = "";
    const restore = runtime.redirectOutput({ writeOutput: (text: string) => (output += text) });
    expect(runtime.withVariables({ greeting: "hi" }, lib.greet)).toBe("hi");
    lib.greet();
    restore();
    expect(output).toBe("hihello");
    expect(runtime.isBound("fresh")).toBe(false);
    expect(thrownBy(() => runtime.getVariable("fresh")).symbol).toBe("void-variable");
    runtime.setVariable("fresh", [1]);
    expect(runtime.getVariable("fresh")).toEqual([1]);
    expect(thrownBy(() => runtime.setVariable("nil", 1)).symbol).toBe("setting-constant");
  });

  it("calls by name, with and without conversion", () => {
    expect(runtime.call("printed", runtime.intern("a b"))).toBe("a\\ b");
    const list = runtime.toLisp([1, 2]);
    expect(runtime.callRaw("same", list)).toBe(list);
    expect(runtime.toNative(list)).toEqual([1, 2]);
  });

  it("requires a feature", () => {
    runtime.requireFeature("ring");
    expect(runtime.call("featurep", runtime.intern("ring"))).toBe(true);
    expect(thrownBy(() => runtime.requireFeature("absent")).symbol).toBe("file-missing");
  });

  it.each([
    ["((a . 1) (b 2 3) (a . 4))", { a: 1, b: [2, 3] }],
    ['(("k" . v))', { k: "v" }],
    [
      '(("a" "b") ("c" "d"))',
      [
        ["a", "b"],
        ["c", "d"],
      ],
    ],
    ["(:a (:b [x]) :c nil)", { a: { b: ["x"] }, c: null }],
    ["#s(hash-table data (a (1 . 2)))", { a: [1, 2] }],
    ["#s(hash-table data (1 one))", new Map([[1, "one"]])],
    ["#s(point 1 2)", ["point", 1, 2]],
    ["((__proto__ . 1))", JSON.parse('{ "__proto__": 1 }')],
  ])("makes plain data of %s", (text, plain) => expect(runtime.toPlain(lib.parsed(text))).toEqual(plain));
});
