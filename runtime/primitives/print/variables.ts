import { defvar } from "../../control/variables.js";
import { intern } from "../../values/symbol.js";

export const printLength = defvar("print-length", null);
export const printLevel = defvar("print-level", null);
export const printCircle = defvar("print-circle", null);
export const printQuoted = defvar("print-quoted", true);
export const printGensym = defvar("print-gensym", null);
export const printEscapeNewlines = defvar("print-escape-newlines", null);
export const printEscapeControlCharacters = defvar("print-escape-control-characters", null);
export const printEscapeNonascii = defvar("print-escape-nonascii", null);
export const printEscapeMultibyte = defvar("print-escape-multibyte", null);
export const printCharsetTextProperty = defvar("print-charset-text-property", intern("default"));
export const printContinuousNumbering = defvar("print-continuous-numbering", null);
export const printNumberTable = defvar("print-number-table", null);
export const printIntegersAsCharacters = defvar("print-integers-as-characters", null);
export const printUnreadableFunction = defvar("print-unreadable-function", null);
export const floatOutputFormat = defvar("float-output-format", null);
