// Environment variables.

import { environment } from "#host/environment";
import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { defvar, getValue, setValue } from "../../control/variables.js";
import { Cons, type List } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { setTimeZoneRule } from "../time/zones.js";
import { listFromNative } from "./native-strings.js";

function hostEntries(): List {
  return listFromNative(Object.entries(environment.variables()).map(([name, value]) => `${name}=${value}`));
}

export const processEnvironment = defvar("process-environment", hostEntries());
export const initialEnvironment = defvar("initial-environment", hostEntries());

/** The tail of `entries` that starts with `NAME=VALUE`, or with `NAME` alone, which unsets the variable. */
function findEntry(name: string, entries: Value): Cons | undefined {
  for (let tail = entries; tail instanceof Cons; tail = tail.cdr) {
    const text = tail.car instanceof LispString ? tail.car.text : undefined;
    if (text?.startsWith(name) && (text.length === name.length || text[name.length] === "=")) return tail;
  }
  return undefined;
}

/** The text of a variable's value, if it has one. */
export function environmentVariable(
  name: string,
  entries = getValue(processEnvironment),
): string | undefined {
  const entry = findEntry(name, entries)?.car;
  return entry instanceof LispString && entry.text !== name ? entry.text.slice(name.length + 1) : undefined;
}

/** @lisp getenv-internal */
export function getenvInternal(variable: Value, entries: Value = null): Value {
  const name = checkString(variable).text;
  const value = environmentVariable(name, entries instanceof Cons ? entries : undefined);
  return value !== undefined ? makeString(value) : findEntry(name, entries) ? true : null;
}

/** @lisp getenv */
export function getenv(variable: Value, _frame: Value = null): Value {
  return getenvInternal(variable);
}

/** Replaces `$NAME`, `${NAME}` and `$$`; `unset` gives the replacement for a variable with no value. */
export function substituteVariables(
  text: string,
  unset: (name: string, reference: string) => string,
): string {
  return text.replace(
    /\$(?:([\p{L}\p{N}_]+)|\{([^{}]+)\}|\$)/gu,
    (reference, bare?: string, braced?: string) => {
      const name = bare ?? braced;
      return name === undefined ? "$" : (environmentVariable(name) ?? unset(name, reference));
    },
  );
}

/** @lisp substitute-env-vars */
export function substituteEnvVars(string: Value, whenUndefined: Value = null): LispString {
  return makeString(
    substituteVariables(checkString(string).text, (name, reference) => {
      if (whenUndefined === null || whenUndefined === true) return whenUndefined ? reference : "";
      const replacement = funcall(whenUndefined, makeString(name));
      return replacement instanceof LispString ? replacement.text : reference;
    }),
  );
}

/** @lisp setenv-internal */
export function setenvInternal(entries: Value, variable: Value, value: Value, _keepEmpty: Value): Value {
  const name = checkString(variable).text;
  const entry = makeString(value === null ? name : `${name}=${checkString(value).text}`);
  const place = findEntry(name, entries);
  if (!place) return new Cons(entry, entries);
  place.car = entry;
  return entries;
}

/** @lisp setenv */
export function setenv(variable: Value, value: Value = null, substitute: Value = null): Value {
  const name = checkString(variable).text;
  if (name.includes("=")) fail(`Environment variable name ‘${name}’ contains ‘=’`);
  const final = value !== null && substitute !== null ? substituteEnvVars(value) : value;
  setValue(processEnvironment, setenvInternal(getValue(processEnvironment), variable, final, true));
  if (name === "TZ") setTimeZoneRule(final);
  return final;
}
