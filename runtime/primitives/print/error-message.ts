import { conditionsOf, errorMessage } from "../../control/signal.js";
import { collectElements, type Cons } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { basicText } from "./basic-printer.js";

/**
 * Emacs's message for `(SYMBOL . DATA)`, in the encoding of `LispString.text`.
 * `show` prints the data, and `restyle` adjusts the quotes in the symbol's own message.
 */
export function errorMessageText(
  { car: symbol, cdr: data }: Cons,
  show = basicText,
  restyle = curveQuotes,
): string {
  const name = symbol instanceof LispSymbol && symbol.name;
  const items = elements(data);
  const isFileError = elements(conditionsOf(symbol)).includes(intern("file-error"));
  const leadsWithData = name === "error" || (isFileError && items.length > 0);
  const message = leadsWithData
    ? items.shift()
    : symbol instanceof LispSymbol && getProperty(symbol, errorMessage);
  let heading = "peculiar error";
  if (message instanceof LispString) heading = leadsWithData ? show(message, false) : restyle(message.text);
  const escape = !isFileError && name !== "end-of-file" && name !== "user-error";
  return (
    heading + (heading && items.length > 0 ? ": " : "") + items.map((item) => show(item, escape)).join(", ")
  );
}

export function curveQuotes(text: string): string {
  return text.replaceAll("`", "‘").replaceAll("'", "’");
}

/** Accepts a dotted or circular list, since reporting an error must not signal another. */
function elements(list: Value): Value[] {
  const items: Value[] = [];
  collectElements(list, items);
  return items;
}
