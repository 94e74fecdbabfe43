import { checkString } from "../../control/checks.js";
import { Cons, listFrom } from "../../values/cons.js";
import { multibyteString } from "../../values/string.js";
import { intern, internAny } from "../../values/symbol.js";
import type { Rest, Value } from "../../values/value.js";
import { makeEqualTable } from "../hash-tables/key-tests.js";
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  type Cursor,
  END,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  stringCursor,
} from "./cursor.js";
import { jsonTrailingContent } from "./errors.js";
import { type JsonOptions, jsonOptions } from "./options.js";
import { INVALID, SCALAR, Scanner } from "./scanner.js";
import { checkWithoutNull } from "./unicode.js";

const DEEPEST_NESTING = 2048;

export class StrictParser {
  private readonly options: JsonOptions;
  private readonly scanner: Scanner;

  constructor(cursor: Cursor, args: Value[], sourceName: string) {
    this.options = jsonOptions(args, true);
    this.scanner = new Scanner(cursor, this.options, sourceName);
  }

  value(token = this.scanner.next(), depth = 1): Value {
    const scanner = this.scanner;
    if (depth > DEEPEST_NESTING) scanner.fail("maximum parsing depth reached");
    switch (token) {
      case SCALAR:
        return scanner.scalar;
      case QUOTE:
        if (scanner.text.includes("\0")) scanner.fail("\\u0000 is not allowed without JSON_ALLOW_NUL");
        return multibyteString(scanner.text);
      case OPEN_ARRAY:
        return this.array(depth);
      case OPEN_OBJECT:
        return this.toObject(this.members(depth));
      default:
        return scanner.fail(token === INVALID ? "invalid token" : "unexpected token");
    }
  }

  expectEnd(): void {
    if (this.scanner.next() !== END) this.scanner.fail("end of file expected", jsonTrailingContent);
  }

  private array(depth: number): Value {
    const elements: Value[] = [];
    let token = this.scanner.next();
    if (token !== CLOSE_ARRAY) {
      for (; token !== END; token = this.scanner.next()) {
        elements.push(this.value(token, depth + 1));
        if ((token = this.scanner.next()) !== COMMA) break;
      }
      if (token !== CLOSE_ARRAY) this.scanner.fail("']' expected");
    }
    return this.options.arrayType === "list" ? listFrom(elements) : elements;
  }

  /** A repeated key keeps its first place and its last value. */
  private members(depth: number): Map<string, Value> {
    const scanner = this.scanner;
    const members = new Map<string, Value>();
    let token = scanner.next();
    if (token === CLOSE_OBJECT) return members;
    for (; ; token = scanner.next()) {
      if (token !== QUOTE) scanner.fail("string or '}' expected");
      const key = scanner.text;
      if (key.includes("\0")) scanner.fail("NUL byte in object key not supported");
      if (scanner.next() !== COLON) scanner.fail("':' expected");
      members.set(key, this.value(scanner.next(), depth + 1));
      if ((token = scanner.next()) !== COMMA) break;
    }
    return token === CLOSE_OBJECT ? members : scanner.fail("'}' expected");
  }

  private toObject(members: Map<string, Value>): Value {
    const type = this.options.objectType;
    if (type === "hash-table") {
      const table = makeEqualTable();
      table.capacity = members.size || 1;
      for (const [key, value] of members) table.store(multibyteString(key), value);
      return table;
    }
    const items: Value[] = [];
    for (const [key, value] of members) {
      if (type === "alist") items.push(new Cons(internAny(key), value));
      else items.push(intern(":" + key), value);
    }
    return listFrom(items);
  }
}

/** @lisp json-parse-string */
export function jsonParseString(string: Value, args: Rest): Value {
  const parser = new StrictParser(stringCursor(checkWithoutNull(checkString(string))), args, "<string>");
  const value = parser.value();
  parser.expectEnd();
  return value;
}

/** @lisp json-available-p */
export function jsonAvailableP(): true {
  return true;
}
