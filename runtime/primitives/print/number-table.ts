import { getValue, setValue } from "../../control/variables.js";
import { list, listFrom } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { hashTableFromPlist } from "../hash-tables/creation.js";
import { labelSharedObjects } from "./sharing.js";
import { printCircle, printNumberTable } from "./variables.js";

/**
 * Fills `print-number-table` for a printer written in Lisp.
 *
 * @lisp print--preprocess
 */
export function printPreprocess(object: Value): null {
  if (getValue(printCircle) === null) return null;
  const data: Value[] = [];
  for (const [shared, label] of labelSharedObjects(object)) data.push(shared, label);
  setValue(
    printNumberTable,
    hashTableFromPlist(list(intern("test"), intern("eq"), intern("data"), listFrom(data))),
  );
  return null;
}
