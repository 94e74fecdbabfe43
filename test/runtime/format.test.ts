import fc from "fast-check";
import { expect, test } from "vitest";
import { Signal } from "../../runtime/control/signal.js";
import { redirectOutput } from "../../runtime/host/output.js";
import { format, formatMessage } from "../../runtime/primitives/format/format.js";
import { message } from "../../runtime/primitives/format/message.js";
import { print } from "../../runtime/primitives/print/print.js";
import { propertize } from "../../runtime/text/properties/string-properties.js";
import { list } from "../../runtime/values/cons.js";
import { LispFloat } from "../../runtime/values/number.js";
import { makeString, unibyteString } from "../../runtime/values/string.js";
import { intern } from "../../runtime/values/symbol.js";
import { countCharacters } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";
import { mutationsOf, NO_TIMEOUT, resultOrSignal, settings } from "./fuzzing.js";

const argument = fc.oneof(
  fc.integer(),
  fc.nat(0x3fffff),
  fc.double().map((number) => new LispFloat(number)),
  fc.constantFrom<Value>(
    null,
    2n ** 63n,
    -(10n ** 400n),
    intern("é"),
    list(1, makeString("a")),
    unibyteString("\xe9"),
    propertize(makeString("😀日本"), [intern("face"), 1]),
  ),
);

test(
  "a mutated template gives a sound string or a Lisp error",
  () => {
    const samples = ["%s and `%S'", "%-5s|%.2s|%3c%%", "%+08.3d %#x %#.0o", "%2$.3f %1$#g % 9.0e"];
    const templates = mutationsOf(samples, [..."%$.-+ #0sSdcfgex", "12", "99999999999999999999"]).filter(
      // A field of megabytes is valid, but slow to check.
      (template) => !/(?<!\d)\d{5,9}(?!\d)/.test(template),
    );
    fc.assert(
      fc.property(templates, fc.array(argument, { maxLength: 4 }), fc.boolean(), (text, args, decorated) => {
        const template = decorated ? propertize(makeString(text), [intern("p"), 1]) : makeString(text);
        const result = resultOrSignal(() => formatMessage(template, args));
        return result instanceof Signal || result.length === countCharacters(result.text);
      }),
      settings,
    );
  },
  NO_TIMEOUT,
);

test(
  "17 digits identify a float",
  () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, fc.constantFrom("%.17g", "%.16e", "%.400f"), (number, template) =>
        Object.is(Number(format(makeString(template), [new LispFloat(number)]).text), number),
      ),
      settings,
    );
  },
  NO_TIMEOUT,
);

test("printing and messages can be redirected", () => {
  const written: string[][] = [];
  const restore = redirectOutput({
    writeOutput: (text) => written.push(["output", text]),
    writeError: (text) => written.push(["error", text]),
  });
  print(makeString("é"));
  message(makeString("`%d'"), [1]);
  restore();
  expect(written).toEqual([
    ["output", '\n"é"\n'],
    ["error", "‘1’\n"],
  ]);
});
