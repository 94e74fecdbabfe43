import { BasicPrinter } from "./basic-printer.js";
import type { Value } from "../../values/value.js";

export function printedText(value: Value, escape: boolean): string {
  const printer = new BasicPrinter(escape);
  printer.print(value);
  return printer.text;
}
