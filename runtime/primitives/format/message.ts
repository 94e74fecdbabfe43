// Messages for the user, and errors that carry one.

import { plainError, userError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { defvar, getValue } from "../../control/variables.js";
import { output } from "../../host/output.js";
import type { LispString } from "../../values/string.js";
import { textToNative } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { formatMessage } from "./format.js";

export const inhibitMessage = defvar("inhibit-message", null);

/** The text layer sets `record`, to keep messages in a buffer. */
export const messageLog: { record?: (message: LispString) => void } = {};

/** @lisp message message-box message-or-box */
export function message(template: Value, args: Rest): LispString | null {
  const string = template === null ? null : formatMessage(template, args);
  if (string?.length) messageLog.record?.(string);
  if (getValue(inhibitMessage) === null) output.writeError(textToNative(string?.text ?? "") + "\n");
  return string;
}

/**
 * @lisp current-message
 * @batch There is no echo area, so the result is nil.
 */
export function currentMessage(): null {
  return null;
}

/** @lisp error */
export function error(template: Value, args: Rest): never {
  return signal(plainError, formatMessage(template, args));
}

/** @lisp user-error */
export function signalUserError(template: Value, args: Rest): never {
  return signal(userError, formatMessage(template, args));
}
