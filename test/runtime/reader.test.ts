import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Signal } from "../../runtime/control/signal.js";
import { withBinding } from "../../runtime/control/variables.js";
import { isEqual } from "../../runtime/primitives/data/equality.js";
import { basicText } from "../../runtime/primitives/print/basic-printer.js";
import { errorMessageText } from "../../runtime/primitives/print/error-message.js";
import { printedText } from "../../runtime/primitives/print/printer.js";
import { printCircle } from "../../runtime/primitives/print/variables.js";
import { DEEPEST_NESTING, Reader, TextSource } from "../../runtime/primitives/read/reader.js";
import { list, listFrom } from "../../runtime/values/cons.js";
import { LispFloat, normalizeInteger } from "../../runtime/values/number.js";
import { LispRecord } from "../../runtime/values/record.js";
import { makeString, unibyteString } from "../../runtime/values/string.js";
import { intern, internAny } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { mutationsOf, NO_TIMEOUT, resultOrSignal, settings } from "./fuzzing.js";

function read(text: string): Value {
  return new Reader(new TextSource(text)).read() ?? null;
}

const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."01.e+-?#\\\"'; \n(INF"), maxLength: 6 }),
);

const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.bigInt().map(normalizeInteger),
    fc.double().map((number) => new LispFloat(number)),
    text.map(makeString),
    fc.uint8Array().map((bytes) => unibyteString(String.fromCharCode(...bytes))),
    text.map(internAny),
    fc.array(tie("value"), { maxLength: 4 }),
    fc.array(tie("value"), { maxLength: 4 }).map((slots) => new LispRecord([intern("type"), ...slots])),
    fc
      .tuple(fc.array(tie("value"), { maxLength: 4 }), tie("value"))
      .map(([items, tail]) => listFrom(items, tail)),
    fc
      .tuple(fc.constantFrom("quote", "function", "`"), tie("value"))
      .map(([name, form]) => list(intern(name), form)),
  ),
}));

test(
  "what is printed reads back equal",
  () => {
    fc.assert(
      fc.property(value, (original) => {
        const printed = printedText(original, true);
        return isEqual(read(printed), original) && basicText(original, true) === printed;
      }),
      settings,
    );
  },
  NO_TIMEOUT,
);

test(
  "mutated input gives a printable object or a Lisp error",
  () => {
    const samples = [
      '(defun f (a &optional b) "Doc\\n\\x41\\ \\u00e9" `(,a ,@b . #\'c)) ; comment',
      "[?a ?\\C-\\M-x ?\\^? ?\\N{U+41} 1.5e+INF -0.0e+NaN #x-fF #24r1k 123456789012345678901234567890]",
      '#1=(#2=[#1# #2#] #:g ## #_a #3=#s(r #3#) #4=#("ab" 0 1 (p #4#)) . #1#)',
      '(#s(hash-table size 3 test equal weakness key rehash-size 1.5 data (a 1)) #&9"\\377\\1")',
      `#^[nil nil a nil ${"nil ".repeat(63)}#^^[1 4128768 ${"t ".repeat(16)}]]`,
      "#@4 abc\x1f#!line\n#$",
    ];
    const fragments = [
      ..."()[]\"\\?#.'`, 0",
      "#1=",
      "#1#",
      "#s(",
      "#^^[",
      "99999999999999999999",
      "-1",
      "nil",
    ];
    fc.assert(
      fc.property(mutationsOf(samples, fragments), (source) => {
        const form = resultOrSignal(() => read(source));
        const shown = form instanceof Signal ? form.error : form;
        return withBinding(printCircle, true, () => printedText(shown, true)).length > 0;
      }),
      settings,
    );
  },
  NO_TIMEOUT,
);

describe("limits", () => {
  test("length and depth take no JavaScript stack", () => {
    const long = `(${"(a . 1) ".repeat(199_999)}(a . 1))`;
    expect(printedText(read(long), true)).toBe(long);
    expect(read("[".repeat(DEEPEST_NESTING) + "]".repeat(DEEPEST_NESTING))).toHaveLength(1);
  });

  test("a cycle through the tail of a quotation prints", () => {
    const printed = withBinding(printCircle, true, () =>
      printedText(read("(quote . #1=([(a . #1#)]))"), true),
    );
    expect(printed).toBe("(quote . #1=([(a . #1#)]))");
  });

  test("deeper nesting is refused", () => {
    const result = resultOrSignal(() => read("(".repeat(200_000)));
    expect(result instanceof Signal && errorMessageText(result.error)).toBe(
      'Invalid read syntax: "Nesting deeper than 10000 levels"',
    );
  });
});

describe("positions", () => {
  test("lists and symbols are reported with their extents", () => {
    const source = " ; note\n(😀 'b 1 (c))";
    const extents: string[] = [];
    const note = (_: Value, start: number, end: number): void => void extents.push(source.slice(start, end));
    const reader = new Reader(new TextSource(source), { list: note, element: note });
    reader.read();
    expect(extents).toEqual(["😀", "b", "'b", "c", "(c)", "(😀 'b 1 (c))"]);
    expect(reader.start).toBe(8);
    expect(reader.read()).toBeUndefined();
  });

  test.each([
    ["(a (b) (c d", 7],
    ['(a "b c)', 3],
    ["(a [b ')", 7],
    ["(a #z)", 3],
    ["(a '", 0],
  ])("the fault in %s is at %i", (source, offset) => {
    const reader = new Reader(new TextSource(source));
    expect(resultOrSignal(() => reader.read())).toBeInstanceOf(Signal);
    expect(reader.faultOffset).toBe(offset);
  });
});
