// The stream behind `with-output-to-string`.

import { callable } from "../../control/functions.js";
import { withBinding } from "../../control/variables.js";
import { LispObject, type OutputPlace, type Printer } from "../../values/object.js";
import { type LispString, multibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { standardOutput } from "./streams.js";

/** Stands in for a buffer in a program that has none. */
class StringStream extends LispObject {
  text = "";
  private atLineStart = true;

  type(): Value {
    return intern("string-stream");
  }

  print(printer: Printer): void {
    printer.write("#<string-stream>");
  }

  override receiveOutput({ text }: LispString): void {
    this.text += text;
    if (text) this.atLineStart = text.endsWith("\n");
  }

  override outputPlace(): OutputPlace {
    return { atLineStart: this.atLineStart, multibyte: true };
  }
}

export const stringOutput = {
  /** Gives `use` a fresh stream, and returns what was sent to it. The text layer makes that a real buffer. */
  collect(use: (stream: Value) => void): LispString {
    const stream = new StringStream();
    use(stream);
    return multibyteString(stream.text);
  },
};

/** @lisp el2js--output-to-string */
export function outputToString(body: Value): LispString {
  return stringOutput.collect((stream) => withBinding(standardOutput, stream, callable(body)));
}
