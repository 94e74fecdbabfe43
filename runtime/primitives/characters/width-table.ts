import { defvar, getValue } from "../../control/variables.js";
import { CharTable } from "../../values/char-table.js";
import { computedCharTable } from "../char-tables/computed.js";
import { printingWidths, standardWidth } from "./width.js";

export const charWidthTable = defvar("char-width-table", computedCharTable(null, standardWidth, 1));

printingWidths.of = (code) => {
  const table = getValue(charWidthTable);
  const width = table instanceof CharTable ? table.at(code) : null;
  return typeof width === "number" ? width : 1;
};
