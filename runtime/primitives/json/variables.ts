// The variables of the library `json`.

import { defvar } from "../../control/variables.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";

export const jsonObjectType = defvar("json-object-type", intern("alist"));
export const jsonArrayType = defvar("json-array-type", intern("vector"));
export const jsonKeyType = defvar("json-key-type", null);
export const jsonFalse = defvar("json-false", intern(":json-false"));
export const jsonNull = defvar("json-null", null);
export const jsonPreElementReadFunction = defvar("json-pre-element-read-function", null);
export const jsonPostElementReadFunction = defvar("json-post-element-read-function", null);
export const jsonEncodingSeparator = defvar("json-encoding-separator", makeString(","));
export const jsonEncodingDefaultIndentation = defvar("json-encoding-default-indentation", makeString("  "));
export const jsonEncodingPrettyPrint = defvar("json-encoding-pretty-print", null);
export const jsonEncodingLispStyleClosings = defvar("json-encoding-lisp-style-closings", null);
export const jsonEncodingObjectSortPredicate = defvar("json-encoding-object-sort-predicate", null);
