// The Lisp side of the REPL: text comes in pieces, and each form is evaluated once it is whole.

import { attempt } from "../../runtime/control/handlers.js";
import { stackDepth, unwindTo } from "../../runtime/control/stack.js";
import { setValue } from "../../runtime/control/variables.js";
import { output, redirectOutput } from "../../runtime/host/output.js";
import { enterLisp } from "../../runtime/interop/lisp-error.js";
import { evaluateEagerly } from "../../runtime/primitives/loading/load.js";
import { errorMessageText } from "../../runtime/primitives/print/error-message.js";
import { prin1ToString } from "../../runtime/primitives/print/print.js";
import { endOfFile } from "../../runtime/primitives/read/errors.js";
import { Reader } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import { type Cons, list } from "../../runtime/values/cons.js";
import type { Scope } from "../../runtime/values/special-form.js";
import { intern, obarray } from "../../runtime/values/symbol.js";
import { textFromNative, textToNative } from "../../runtime/values/text-encoding.js";
import type { Value } from "../../runtime/values/value.js";

export class Conversation {
  /** What has been given and not yet read. */
  private unread = "";
  private isMidLine = false;
  /** One for all forms, so that a `defvar` without a value lasts. */
  private readonly scope: Scope = { bindings: list(true) };
  private readonly depth = stackDepth();

  constructor(private readonly showError: (message: string) => void) {
    const { writeOutput } = output;
    redirectOutput({
      writeOutput: (text) => {
        if (text !== "") this.isMidLine = !text.endsWith("\n");
        writeOutput(text);
      },
    });
  }

  /** Whether a form has been begun and not ended. */
  get isWaiting(): boolean {
    return this.unread !== "";
  }

  /** Takes whole lines. Prints the value or the error of each form that they complete. */
  hear(lines: string): void {
    const text = this.unread + textFromNative(lines);
    const source = new TextSource(text);
    const reader = new Reader(source);
    this.unread = "";
    const recover = (error: Cons): undefined => {
      if (error.car === endOfFile) this.unread = text.slice(reader.start);
      else this.fail(textToNative(errorMessageText(error)));
      source.offset =
        error.car === endOfFile ? text.length : text.indexOf("\n", reader.faultOffset) + 1 || text.length;
    };
    while (source.offset < text.length) {
      const form = attempt<Value | undefined>(() => reader.read(), recover);
      if (form !== undefined) this.answer(form);
    }
  }

  /** Forgets the form being typed, and unwinds one that was stopped while it ran. */
  abandon(): void {
    this.unread = "";
    this.guarded(() => unwindTo(this.depth));
  }

  /** The names of functions and variables that start with `prefix`. */
  completions(prefix: string): string[] {
    const defined = [...obarray.values()].filter(
      ({ name, definition, value, special }) =>
        name.startsWith(prefix) && (definition !== null || value !== undefined || special),
    );
    const names = defined.map(({ name }) => textToNative(name)).sort();
    const outward = names.filter((name) => !name.includes("--"));
    return outward.length > 0 ? outward : names;
  }

  private answer(form: Value): void {
    this.guarded(() => {
      const value = evaluateEagerly(form, this.scope);
      setValue(intern("*"), value);
      const printed = textToNative(prin1ToString(value).text);
      this.endLine();
      output.writeOutput(`${printed}\n`);
    });
  }

  private guarded(body: () => void): void {
    try {
      enterLisp(body);
    } catch (error) {
      this.fail(error instanceof Error ? error.message : String(error));
    }
  }

  private fail(message: string): void {
    this.endLine();
    this.showError(message);
  }

  private endLine(): void {
    if (this.isMidLine) output.writeOutput("\n");
  }
}
