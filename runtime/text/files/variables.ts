import type { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { defvarLocal } from "../buffers/locals.js";
import { workingDirectory } from "./expansion.js";

export const defaultDirectory = defvarLocal("default-directory", null, {
  initial: workingDirectory(),
  permanent: true,
  type: "stringp",
});

export const bufferFileCodingSystem = defvarLocal("buffer-file-coding-system", intern("utf-8-unix"), {
  permanent: true,
});

/** `find` is set when the program has `file-coding-system-alist`. `args` are those of the operation. */
export const codingByName: {
  find?: (operation: "insert-file-contents" | "write-region", name: LispString, args: Value[]) => Value;
} = {};
