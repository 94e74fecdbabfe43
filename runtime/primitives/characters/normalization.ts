// The string functions of the library `ucs-normalize`.

import { checkString } from "../../control/checks.js";
import { type LispString, multibyteString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { multibyteText } from "../strings/raw-bytes.js";

/** The characters that the HFS+ file system leaves as they are. */
const NOT_KEPT_BY_HFS = /[^\u2000-\u2fff\uf900-\ufaff\u{2f800}-\u{2faff}]+/gu;

function normalize(string: Value, form: string, stretches = /.+/gs): LispString {
  return multibyteString(
    multibyteText(checkString(string)).replace(stretches, (text) => text.normalize(form)),
  );
}

/** @lisp ucs-normalize-NFC-string string-glyph-compose */
export function normalizeNfc(string: Value): LispString {
  return normalize(string, "NFC");
}

/** @lisp ucs-normalize-NFD-string string-glyph-decompose */
export function normalizeNfd(string: Value): LispString {
  return normalize(string, "NFD");
}

/** @lisp ucs-normalize-NFKC-string */
export function normalizeNfkc(string: Value): LispString {
  return normalize(string, "NFKC");
}

/** @lisp ucs-normalize-NFKD-string */
export function normalizeNfkd(string: Value): LispString {
  return normalize(string, "NFKD");
}

/** @lisp ucs-normalize-HFS-NFC-string */
export function normalizeHfsNfc(string: Value): LispString {
  return normalize(string, "NFC", NOT_KEPT_BY_HFS);
}

/** @lisp ucs-normalize-HFS-NFD-string */
export function normalizeHfsNfd(string: Value): LispString {
  return normalize(string, "NFD", NOT_KEPT_BY_HFS);
}
