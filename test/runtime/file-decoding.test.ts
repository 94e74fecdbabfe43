import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeFileBytes, encodeText } from "../../runtime/primitives/coding/file-decoding.js";
import { multibyteString } from "../../runtime/values/string.js";
import { intern } from "../../runtime/values/symbol.js";

const seeded = { seed: 1, numRuns: 200 };
const bytesOf = (latin1: string) => new Uint8Array(Buffer.from(latin1, "latin1"));

describe("a file decodes as in Emacs", () => {
  test.each([
    ["empty", "", "", "undecided"],
    ["ASCII", "a\n", "a\n", "undecided-unix"],
    ["UTF-8", "\xc3\xa9\n", "é\n", "utf-8-unix"],
    ["Latin-1 with CR LF", "\xe9\r\n", "é\n", "iso-latin-1-dos"],
    ["CR", "a\rb\r", "a\nb\n", "undecided-mac"],
    ["mixed line ends", "a\r\nb\n", "a\r\nb\n", "undecided-unix"],
    ["UTF-8 with a signature", "\xef\xbb\xbfa\n", "a\n", "utf-8-with-signature-unix"],
    ["UTF-16", "\xff\xfea\0\r\0\n\0", "a\n", "utf-16le-with-signature-dos"],
    ["binary", "a\0\r\n", "a\0\r\n", "no-conversion"],
    ["ISO 2022", '\x1b$B$"\x1b(B', "あ", "iso-2022-7bit"],
  ])("%s", (_, bytes, text, coding) => {
    expect(decodeFileBytes(bytesOf(bytes))).toMatchObject({ text, coding: intern(coding) });
  });

  test.each([
    ["on the first line", ";; -*- lexical-binding: t; coding: latin-1 -*-\n", "Ã©"],
    ["after #!", "#!/bin/sh\n;; -*- coding: latin-1 -*-\n", "Ã©"],
    ["among local variables", ";; Local Variables:\n;; coding: latin-1\n;; End:\n", "Ã©"],
    ["not on the second line", "\n;; -*- coding: latin-1 -*-\n", "é"],
    ["not after End", ";; Local Variables:\n;; End:\n;; coding: latin-1\n", "é"],
    ["not against a signature", "\xef\xbb\xbf;; -*- coding: latin-1 -*-\n", "é"],
    ["not if it names nothing", ";; -*- coding: nonesuch -*-\n", "é"],
  ])("a cookie counts %s", (_, head, ending) => {
    const { text } = decodeFileBytes(bytesOf(head + "\xc3\xa9"));
    expect(text.split("\n").at(-1)).toBe(ending);
  });
});

test.each(["utf-8-unix", "raw-text-unix", "latin-1-unix", "windows-1252-unix", "utf-8-emacs-unix"])(
  "any bytes survive decoding and encoding as %s",
  (name) => {
    const survives = (bytes: Uint8Array) => {
      const { text } = decodeFileBytes(bytes, intern(name));
      expect([...encodeText(multibyteString(text), intern(name))]).toEqual([...bytes]);
    };
    fc.assert(fc.property(fc.uint8Array(), survives), seeded);
  },
);

test.each(["utf-16", "utf-16le-dos", "euc-jp", "sjis-mac", "iso-2022-jp", "cp932", "gb18030"])(
  "Japanese text survives encoding and decoding as %s",
  (name) => {
    const survives = (text: string) => {
      const bytes = encodeText(multibyteString(text), intern(name));
      expect(decodeFileBytes(bytes, intern(name)).text).toBe(text);
    };
    fc.assert(fc.property(fc.string({ unit: fc.constantFrom(..."a \n\\あソ日本熙Ω") }), survives), seeded);
  },
);
