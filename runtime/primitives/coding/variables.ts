import { defvar } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";

const utf8Unix = intern("utf-8-unix");

export const lastCodingSystemUsed = defvar("last-coding-system-used", null);
export const lastCodeConversionError = defvar("last-code-conversion-error", null);
export const codingSystemForRead = defvar("coding-system-for-read", null);
export const codingSystemForWrite = defvar("coding-system-for-write", null);
export const codingSystemRequireWarning = defvar("coding-system-require-warning", null);
export const inhibitEolConversion = defvar("inhibit-eol-conversion", null);
export const inhibitNullByteDetection = defvar("inhibit-null-byte-detection", null);
export const inhibitIsoEscapeDetection = defvar("inhibit-iso-escape-detection", null);
export const localeCodingSystem = defvar("locale-coding-system", utf8Unix);
export const fileNameCodingSystem = defvar("file-name-coding-system", null);
export const defaultFileNameCodingSystem = defvar("default-file-name-coding-system", utf8Unix);
export const defaultTerminalCodingSystem = defvar("default-terminal-coding-system", utf8Unix);
export const defaultKeyboardCodingSystem = defvar("default-keyboard-coding-system", utf8Unix);
export const defaultProcessCodingSystem = defvar(
  "default-process-coding-system",
  new Cons(utf8Unix, utf8Unix),
);
export const processCodingSystemAlist = defvar("process-coding-system-alist", null);
export const networkCodingSystemAlist = defvar("network-coding-system-alist", null);
export const selectSafeCodingSystemFunction = defvar("select-safe-coding-system-function", null);
export const eolMnemonicUnix = defvar("eol-mnemonic-unix", makeString(":"));
export const eolMnemonicDos = defvar("eol-mnemonic-dos", makeString("(DOS)"));
export const eolMnemonicMac = defvar("eol-mnemonic-mac", makeString("(Mac)"));
export const eolMnemonicUndecided = defvar("eol-mnemonic-undecided", makeString(":"));
