import fc from "fast-check";
import { expect, test } from "vitest";
import { Signal } from "../../runtime/control/signal.js";
import { withBinding } from "../../runtime/control/variables.js";
import { caseFoldSearch } from "../../runtime/primitives/characters/case.js";
import { charactersOf } from "../../runtime/primitives/regexp/cache.js";
import { matchBeginning, matchEnd } from "../../runtime/primitives/regexp/match-data.js";
import { invalidRegexp, parseRegexp } from "../../runtime/primitives/regexp/parser.js";
import { Program } from "../../runtime/primitives/regexp/program.js";
import { regexpQuote } from "../../runtime/primitives/regexp/quote.js";
import { findMatch } from "../../runtime/primitives/regexp/search.js";
import { StartFilter } from "../../runtime/primitives/regexp/start-filter.js";
import { stringMatch } from "../../runtime/primitives/regexp/string-match.js";
import { subjectOfString } from "../../runtime/primitives/regexp/subject.js";
import { LispBuffer } from "../../runtime/text/buffers/buffer.js";
import { insertString } from "../../runtime/text/buffers/changes.js";
import { withBuffer } from "../../runtime/text/buffers/excursions.js";
import { reSearchForward, searchBackward, searchForward } from "../../runtime/text/search/search.js";
import { makeString } from "../../runtime/values/string.js";
import { mutationsOf, NO_TIMEOUT, resultOrSignal, settings } from "./fuzzing.js";

const mutatedRegexp = mutationsOf(
  [
    "\\(a\\|b*\\)+?\\1$",
    "^[^]a-c[:alpha:]-]\\{1,3\\}",
    "\\_<\\(?2:\\sw\\|\\Cg\\)*\\b",
    "\\`\\(?:é.?\\)\\{2\\}\\'",
  ],
  [
    "\\",
    "\\(",
    "\\)",
    "\\(?",
    "\\{",
    "\\}",
    "\\|",
    "[",
    "]",
    "[:",
    ":]",
    "*",
    "?",
    "^",
    "-",
    ",",
    "9",
    "\\s",
    "\\c",
  ],
);
const text = fc.string({ unit: fc.constantFrom("a", "b", "A", " ", "\n", "é", "λ", "😀"), maxLength: 10 });

/** Runs `body` in a buffer of `contents` whose gap is near `gap`. */
function inBuffer<Result>(contents: string, gap: number, body: (buffer: LispBuffer) => Result): Result {
  const buffer = new LispBuffer(makeString("test"));
  return withBuffer(buffer, () => {
    insertString(makeString(contents));
    buffer.text.moveGap(1 + (gap % buffer.max));
    buffer.point = 1;
    return body(buffer);
  });
}

test(
  "a mutated regexp matches, fails or is invalid",
  () => {
    const property = fc.property(mutatedRegexp, text, (regexp, subject) => {
      const result = resultOrSignal(() => stringMatch(makeString(regexp), makeString(subject)));
      if (result instanceof Signal) expect(result.error.car).toBe(invalidRegexp);
      else if (result !== null) expect(matchEnd(0)).toBeLessThanOrEqual([...subject].length);
    });
    fc.assert(property, settings);
  },
  NO_TIMEOUT,
);

test(
  "a buffer matches as a string does, wherever its gap is",
  () => {
    const property = fc.property(mutatedRegexp, text, fc.nat(), (source, subject, gap) => {
      const regexp = makeString(source);
      const start = resultOrSignal(() => stringMatch(regexp, makeString(subject)));
      if (start instanceof Signal || source.includes("\\=")) return;
      const end = start === null ? null : Number(matchEnd(0)) + 1;
      expect(inBuffer(subject, gap, () => reSearchForward(regexp, null, true))).toBe(end);
      if (start !== null) expect(matchBeginning(0)).toBe(start + 1);
    });
    fc.assert(property, settings);
  },
  NO_TIMEOUT,
);

test(
  "a plain search finds what indexOf and a quoted regexp find",
  () => {
    const letters = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom("a", "b", "š", "*"), minLength: 1, maxLength });
    const property = fc.property(letters(4), letters(30), fc.nat(), (needle, subject, gap) => {
      const string = makeString(needle);
      const first = subject.indexOf(needle);
      withBinding(caseFoldSearch, null, () => {
        expect(stringMatch(regexpQuote(string), makeString(subject)) ?? -1).toBe(first);
        inBuffer(subject, gap, (buffer) => {
          expect(searchForward(string, null, true)).toBe(first < 0 ? null : first + needle.length + 1);
          buffer.point = buffer.max;
          expect(searchBackward(string, null, true) ?? 0).toBe(subject.lastIndexOf(needle) + 1);
        });
      });
    });
    fc.assert(property, settings);
  },
  NO_TIMEOUT,
);

test.each([
  ["nested groups", "\\(?:".repeat(200_000)],
  ["stacked repeats", "a" + "\\{2\\}".repeat(200_000)],
])("%s past the limit are refused", (_name, regexp) => {
  const result = resultOrSignal(() => stringMatch(makeString(regexp), makeString("")));
  expect(result instanceof Signal && result.error.car).toBe(invalidRegexp);
});

test("a choice of 20,000 words is no trouble", () => {
  const words = Array.from({ length: 20_000 }, (_, index) => `<${index}>`);
  expect(stringMatch(makeString(words.join("\\|")), makeString("a <19999>"))).toBe(2);
});

test("a long row of optional items is no trouble", () => {
  expect(stringMatch(makeString("a?".repeat(30_000) + "b"), makeString("cb"))).toBe(1);
});

test(
  "a start filter passes over no match",
  () => {
    const piece = fc
      .tuple(
        fc.constantFrom("a", "b", "ab", "é", ".", "[^a]", "\\w", "\\(a\\|b \\)", "\\(?:ab?\\)", "\\(\\|b\\)"),
        fc.constantFrom("", "", "", "*", "+", "?", "+?", "\\{2\\}", "\\{0,2\\}", "\\b", "$"),
      )
      .map((parts) => parts.join(""));
    const regexps = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(""));
    const property = fc.property(regexps, fc.array(text, { minLength: 10 }), (source, texts) => {
      const program = new Program(parseRegexp(charactersOf(makeString(source)), undefined), true, false);
      const filter = new StartFilter(program);
      if (filter.layers.length === 0) return;
      for (const string of texts.map(makeString)) {
        const subject = subjectOfString(string);
        for (let start = 0; start <= string.length; start++) {
          if (findMatch(program, subject, start, start, string.length, false))
            expect(filter.find(subject, start, string.length)).toBe(start);
        }
      }
    });
    fc.assert(property, settings);
  },
  NO_TIMEOUT,
);
