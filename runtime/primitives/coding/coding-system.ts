// A coding system is an encoding and a kind of line end, under some name.

import { checkSymbol } from "../../control/checks.js";
import { plainError } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { type Encoding, standardEncodings } from "./standard-encodings.js";

export const codingSystemError = defineError("coding-system-error", "Invalid coding system", plainError);

export const UNIX = 0;
export const DOS = 1;
export const MAC = 2;
export const LINE_END_NAMES = ["unix", "dos", "mac"];

export interface CodingSystem {
  readonly symbol: LispSymbol;
  readonly encoding: Encoding;
  /** `UNIX`, `DOS` or `MAC`; undefined where decoding detects it. */
  readonly lineEnd: number | undefined;
}

interface Registry {
  encodings: Encoding[];
  /** The encodings that detection tries, in order. */
  priority: Encoding[];
  byName: Map<string, { encoding: Encoding; lineEnd?: number }>;
}

const DETECTED =
  "utf-8 iso-2022-7bit iso-latin-1 raw-text iso-2022-jp chinese-iso-8bit utf-8-auto utf-8-with-signature utf-16 " +
  "utf-16be-with-signature utf-16le-with-signature utf-16be utf-16le japanese-shift-jis chinese-big5 undecided";

let registry: Registry | undefined;

export function codingRegistry(): Registry {
  if (registry !== undefined) return registry;
  const { encodings, priority, byName } = (registry = {
    encodings: standardEncodings(),
    priority: new Array<Encoding>(),
    byName: new Map(),
  });
  for (const encoding of encodings) {
    const lineEnd = encoding.names[0].startsWith("no-conversion") ? UNIX : undefined;
    for (const name of encoding.names) byName.set(name, { encoding, lineEnd });
  }
  LINE_END_NAMES.forEach((name, lineEnd) =>
    byName.set(name, { encoding: builtInCoding("undecided").encoding, lineEnd }),
  );
  byName.set("emacs-internal", builtInCoding("utf-8-emacs-unix"));
  priority.push(...DETECTED.split(" ").map((name) => builtInCoding(name).encoding));
  return registry;
}

export function findCoding(name: string): CodingSystem | undefined {
  const { byName } = codingRegistry();
  const entry = byName.get(name);
  if (entry !== undefined) return { symbol: intern(name), encoding: entry.encoding, lineEnd: entry.lineEnd };
  const dash = name.lastIndexOf("-");
  const base = byName.get(name.slice(0, dash));
  const lineEnd = LINE_END_NAMES.indexOf(name.slice(dash + 1));
  if (base === undefined || base.lineEnd !== undefined || lineEnd < 0) return undefined;
  return { symbol: intern(name), encoding: base.encoding, lineEnd };
}

export function builtInCoding(name: string): CodingSystem {
  return checkCoding(intern(name));
}

/** The coding system that a Lisp argument names. `nil` stands for `no-conversion`. */
export function checkCoding(value: Value): CodingSystem {
  return (
    findCoding(value === null ? "no-conversion" : checkSymbol(value).name) ?? signal(codingSystemError, value)
  );
}

/** The variant of `encoding` for a kind of line end, or its base if it has no such variant. */
export function codingVariant(encoding: Encoding, lineEnd: number | undefined): CodingSystem {
  const [base] = encoding.names;
  return (lineEnd !== undefined && findCoding(`${base}-${LINE_END_NAMES[lineEnd]}`)) || builtInCoding(base);
}

/** Whether decoding gives bytes, not characters. */
export function isForUnibyte({ type, names }: Encoding): boolean {
  return type === "raw-text" && names[0] !== "no-conversion-multibyte";
}

/** @lisp coding-system-p */
export function codingSystemP(object: Value): LispBoolean {
  return bool(object === null || (object instanceof LispSymbol && findCoding(object.name) !== undefined));
}

/** @lisp check-coding-system */
export function checkCodingSystem(codingSystem: Value): Value {
  checkCoding(codingSystem);
  return codingSystem;
}
