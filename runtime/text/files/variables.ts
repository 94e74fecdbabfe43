import { intern } from "../../values/symbol.js";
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
