// Absolute and relative file names. Nothing here looks at a file.

import { accounts, environment } from "#host/environment";
import { checkString } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { findValue } from "../../control/variables.js";
import { environmentVariable, substituteVariables } from "../../primitives/system/environment.js";
import { toNative } from "../../primitives/system/native-strings.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { textFromNative } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { handled } from "./handlers.js";
import { asDirectory, asFile } from "./name-parts.js";

// Not the declared variable, which would link buffers. A program that sets it links that itself.
const defaultDirectory = intern("default-directory");

export function workingDirectory(): LispString {
  return makeString(asDirectory(textFromNative(environment.workingDirectory())));
}

function currentDirectory(): Value {
  const value = findValue(defaultDirectory);
  return value === undefined ? workingDirectory() : value;
}

function nameText(name: Value): string {
  const string = checkString(name);
  if (string.text.includes("\0")) wrongType("filenamep", name);
  return string.multibyte ? string.text : textFromNative(toNative(string));
}

function homeOf(login: string): string | undefined {
  if (login !== "") return accounts.users().find((user) => user.login === login)?.home;
  return (
    environmentVariable("HOME") ??
    accounts.users().find((user) => user.id === environment.userId())?.home ??
    "/"
  );
}

/** `name` starting with a slash, if it is absolute as it stands. */
function rooted(name: string): string | undefined {
  if (name[0] !== "~") return name[0] === "/" ? name : undefined;
  const [login] = name.slice(1).split("/", 1);
  const home = homeOf(login);
  if (home === undefined) return undefined;
  const start = home === "" || home[0] === "/" ? "/" : workingDirectory().text;
  return `${start}${asFile(home)}${name.slice(login.length + 1)}`.replace(/^\/+/, "/");
}

/** Removes `.`, `..` and doubled slashes. POSIX lets `//` and `/..` at the start mean something, so they stay. */
function normalize(name: string): string {
  let root = /^\/\/(?!\/)/.test(name) ? "//" : "/";
  const parts: string[] = [];
  for (const part of name.split("/")) {
    if (part === "" || part === ".") continue;
    if (part !== ".." || (parts.length === 0 && root === "/")) parts.push(part);
    else {
      parts.pop();
      if (parts.length === 0) root = "/";
    }
  }
  return root + parts.join("/") + (parts.length > 0 && name.endsWith("/") ? "/" : "");
}

function absoluteText(name: string, directory: Value): string {
  const own = rooted(name);
  if (own !== undefined) return normalize(own);
  const current = currentDirectory();
  const outer = directory === current ? workingDirectory() : current;
  const base = directory instanceof LispString ? absoluteText(nameText(directory), outer) : "/";
  return normalize(name === "" ? asFile(base) : asDirectory(base) + name);
}

/** @lisp expand-file-name */
export function expandFileName(name: Value, directory: Value = null): LispString {
  const text = nameText(name);
  const base = directory ?? currentDirectory();
  return checkString(
    handled("expand-file-name", [name, directory], () => makeString(absoluteText(text, base)), [name, base]),
  );
}

/** @lisp file-name-absolute-p */
export function fileNameAbsoluteP(name: Value): LispBoolean {
  return bool(rooted(checkString(name).text) !== undefined);
}

/** @lisp file-relative-name */
export function fileRelativeName(name: Value, directory: Value = null): LispString {
  const target = expandFileName(name).text;
  const to = target.split("/").filter(Boolean);
  const from = expandFileName(directory ?? currentDirectory())
    .text.split("/")
    .filter(Boolean);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const route = [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/") || ".";
  return makeString(target.endsWith("/") ? `${route}/` : route);
}

/** Drops what precedes the last place where an absolute name starts afresh: after `/`, a `/` or `~`. */
function lastAbsolutePart(name: string): string {
  for (let index = name.length - 1; index > 0; index--) {
    if (name[index - 1] === "/" && rooted(name.slice(index)) !== undefined) return name.slice(index);
  }
  return name;
}

/** @lisp substitute-in-file-name */
export function substituteInFileName(name: Value): Value {
  return handled("substitute-in-file-name", [name], () => {
    const { text } = checkString(name);
    if (text.startsWith("/:")) return name;
    return makeString(
      lastAbsolutePart(substituteVariables(lastAbsolutePart(text), (_, reference) => reference)),
    );
  });
}
