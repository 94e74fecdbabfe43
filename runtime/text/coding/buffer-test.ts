import { LispObject } from "../../values/object.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import type { LispBuffer } from "../buffers/buffer.js";

/** Unlike `instanceof`, this does not link buffers into a program that passes only strings. */
export function isBuffer(value: Value): value is LispBuffer {
  return (
    value instanceof LispObject && value.receiveOutput !== undefined && value.type() === intern("buffer")
  );
}
