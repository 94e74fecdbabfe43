import { toNative } from "../../primitives/system/native-strings.js";
import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { expandFileName } from "./expansion.js";
import { handled } from "./handlers.js";

/** The host's path for an absolute name. `/:` in front only keeps handlers away. */
export function pathOf(name: LispString): string {
  return toNative(name).replace(/^\/:(?=\/)/, "");
}

/** Does `operation` to a file: through its handler, which also gets `rest`, or else with `ordinary`. */
export function onFile(
  operation: string,
  file: Value,
  rest: Value[],
  ordinary: (path: string, name: LispString) => Value,
): Value {
  const name = expandFileName(file);
  return handled(operation, [name, ...rest], () => ordinary(pathOf(name), name));
}
