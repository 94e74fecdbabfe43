// `el2js/runtime`: what JavaScript programs use.

export { redirectOutput } from "./host/output.js";
export { toLisp, toNative } from "./interop/conversion.js";
export { LispError } from "./interop/lisp-error.js";
export { fileSystem } from "#host/file-system";
