// The `read-symbol-shorthands` that a source file sets among its local variables.

import type { Value } from "../../values/value.js";
import { Reader } from "../read/reader.js";
import { TextSource } from "../read/text-source.js";

/** Emacs looks no farther from the end for the list. */
const SEARCHED_LENGTH = 3000;

export function shorthandsOf(text: string): Value {
  const [, prefix, settings] =
    /^(.*)Local Variables:.*\n([^]*?)^\1End:/im.exec(text.slice(-SEARCHED_LENGTH)) ?? [];
  const value = settings?.replaceAll(prefix, "").split(/^\s*read-symbol-shorthands:/m)[1];
  return (value && new Reader(new TextSource(value)).read()) || null;
}
