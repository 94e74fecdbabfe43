// The keyword arguments of `json-parse-string`, `json-serialize` and their buffer versions.

import { plainError, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { listFrom } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

export interface JsonOptions {
  objectType: "hash-table" | "alist" | "plist";
  arrayType: "array" | "list";
  nullObject: Value;
  falseObject: Value;
}

function choose<Name extends string>(names: readonly Name[], value: Value, culprit = value): Name {
  const name = names.find((candidate) => intern(candidate) === value);
  if (name !== undefined) return name;
  const choices = `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
  return signal(plainError, makeString(`One of ${choices} should be specified`), culprit);
}

export function jsonOptions(args: Value[], forParsing: boolean): JsonOptions {
  const options: JsonOptions = {
    objectType: "hash-table",
    arrayType: "array",
    nullObject: intern(":null"),
    falseObject: intern(":false"),
  };
  if (args.length % 2 !== 0) wrongType("plistp", listFrom(args));
  const keywords = [":object-type", ":array-type", ":null-object", ":false-object"].slice(forParsing ? 0 : 2);
  // Backwards, so that the first of two values wins.
  for (let index = args.length - 2; index >= 0; index -= 2) {
    const value = args[index + 1];
    const keyword = choose(keywords, args[index], value);
    if (keyword === ":object-type") options.objectType = choose(["hash-table", "alist", "plist"], value);
    else if (keyword === ":array-type") options.arrayType = choose(["array", "list"], value);
    else if (keyword === ":null-object") options.nullObject = value;
    else options.falseObject = value;
  }
  return options;
}
