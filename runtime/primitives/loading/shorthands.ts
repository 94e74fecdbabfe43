// The symbol shorthands that a file of Lisp declares among its local variables.

import { attempt } from "../../control/handlers.js";
import { bind } from "../../control/variables.js";
import type { Value } from "../../values/value.js";
import { readSymbolShorthands } from "../read/atoms.js";
import { Reader } from "../read/reader.js";
import { TextSource } from "../read/text-source.js";

/** How near the end of a file its local variables must start. */
const TAIL_LENGTH = 3000;

function declaredShorthands(text: string): Value {
  const block = /^(.*)Local Variables:.*\n([^]*?)^\1End:/im.exec(text.slice(-TAIL_LENGTH));
  if (!block) return null;
  const [, prefix, lines] = block;
  const entries = `\n${lines}`.replaceAll(`\n${prefix}`, "\n");
  const value = /^[ \t]*read-symbol-shorthands[ \t]*:([^]*)/m.exec(entries)?.[1];
  if (value === undefined) return null;
  return attempt(
    () => new Reader(new TextSource(value)).read() ?? null,
    () => null,
  );
}

/** A file has only its own shorthands, not those of the file that loads it. */
export function bindShorthandsOf(text: string): void {
  bind(readSymbolShorthands, null);
  bind(readSymbolShorthands, declaredShorthands(text));
}
