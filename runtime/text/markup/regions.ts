// HTML and XML in the current buffer.

import { checkString } from "../../control/checks.js";
import { bytesOfString } from "../../primitives/coding/bytes.js";
import { parseHtml } from "../../primitives/markup/html.js";
import { documentToLisp } from "../../primitives/markup/tree.js";
import { parseXml } from "../../primitives/markup/xml.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { bufferSubstringNoProperties } from "../editing/substrings.js";

/** The bytes of a unibyte buffer count as UTF-8. */
function markupIn(start: Value, end: Value, baseUrl: Value): string {
  const { min, max } = currentBuffer();
  const markup = bufferSubstringNoProperties(start ?? min, end ?? max);
  if (baseUrl !== null) checkString(baseUrl);
  return markup.multibyte ? markup.text : new TextDecoder().decode(bytesOfString(markup));
}

/**
 * @lisp libxml-parse-html-region
 * @heavy
 */
export function libxmlParseHtmlRegion(
  start: Value = null,
  end: Value = null,
  baseUrl: Value = null,
  discardComments: Value = null,
): Value {
  return documentToLisp(parseHtml(markupIn(start, end, baseUrl)), discardComments !== null);
}

/**
 * @lisp libxml-parse-xml-region
 * @heavy
 */
export function libxmlParseXmlRegion(
  start: Value = null,
  end: Value = null,
  baseUrl: Value = null,
  discardComments: Value = null,
): Value {
  const document = parseXml(markupIn(start, end, baseUrl));
  return document ? documentToLisp(document, discardComments !== null) : null;
}
