// What an `ftype` declaration means in JavaScript: TypeScript types, and changes to the conversion.

import type { Coercions } from "../../runtime/interop/typed-exports.js";
import type { ExportedFunction, TypeSpecifier } from "../compile/unit.js";

/** What any Lisp function takes. Unlike `unknown`, it gives a callback's parameters a type. */
export const ARGUMENT = "Argument";

export interface Signature {
  required: TypeSpecifier[];
  optional: TypeSpecifier[];
  rest?: TypeSpecifier;
  result: TypeSpecifier;
}

/** Takes `(function (TYPE... [&optional TYPE...] [&rest TYPE]) RESULT)` apart. */
export function parseSignature(type: TypeSpecifier | undefined): Signature | undefined {
  const [head, parameters, result = "t"] = Array.isArray(type) ? type : [];
  if (head !== "function" || !Array.isArray(parameters)) return undefined;
  const signature: Signature = { required: [], optional: [], result };
  let section: TypeSpecifier = "";
  for (const parameter of parameters) {
    if (parameter === "&optional" || parameter === "&rest") section = parameter;
    else if (section === "&rest") signature.rest = parameter;
    else (section ? signature.optional : signature.required).push(parameter);
  }
  return signature;
}

function alternatives(type: TypeSpecifier): TypeSpecifier[] {
  return Array.isArray(type) && type[0] === "or" ? type.slice(1).flatMap(alternatives) : [type];
}

function nameOf(type: TypeSpecifier): string {
  return Array.isArray(type) ? String(type[0] ?? "nil") : type;
}

const INTEGERS = [
  "integer",
  "natnum",
  "bignum",
  "unsigned-byte",
  "number",
  "real",
  "number-or-marker",
  "integer-or-marker",
];
const SMALL_INTEGERS = ["fixnum", "character", "bit"];
const LISTS = ["list", "list-of", "proper-list", "sequence"];
const VECTORS = ["vector", "simple-vector", "array"];
const HANDLES = ["buffer", "marker", "overlay", "record", "char-table", "bool-vector", "window", "frame"];

/** Whether `type` admits one of `names`, and none of `rivals`. */
function admits(type: TypeSpecifier, names: string[], rivals: string[] = []): boolean {
  const admitted = alternatives(type).map(nameOf);
  return (
    admitted.some((name) => names.includes(name)) &&
    !admitted.some((name) => name === "t" || rivals.includes(name))
  );
}

function resultCoercion(type: TypeSpecifier): Coercions["result"] {
  if (type === "boolean") return "boolean";
  return admits(type, ["boolean"], ["null"]) ? "false" : admits(type, LISTS, ["null"]) ? "list" : undefined;
}

/** `undefined` if the usual conversion is right. */
export function coercionsOf({ type, promised }: ExportedFunction): Coercions | undefined {
  const signature = parseSignature(type);
  if (!signature) return undefined;
  const { required, optional, rest } = signature;
  const parameters = [...required, ...optional, ...(rest === undefined ? [] : [rest])];
  const positions = (names: string[], rivals: string[]): number[] | undefined => {
    const found = parameters.flatMap((parameter, index) => (admits(parameter, names, rivals) ? index : []));
    return found.length > 0 ? found : undefined;
  };
  const floats = positions(["float"], [...INTEGERS, ...SMALL_INTEGERS]);
  const vectors = positions(VECTORS, [...LISTS, "cons"]);
  const result = resultCoercion(signature.result);
  if (!floats && !vectors && !result) return undefined;
  return { floats, vectors, rest: rest === undefined ? undefined : parameters.length - 1, result, promised };
}

/** Values go `in` to Lisp or come `out` of it. */
export type Direction = "in" | "out";

function anything(direction: Direction): string {
  return direction === "in" ? ARGUMENT : "any";
}

function runtimeType(name: string): string {
  return `import("el2js/runtime").${name}`;
}

export function arrayOf(element: string): string {
  return /^\w+$/.test(element) ? `${element}[]` : `(${element})[]`;
}

/** A callback's values convert in the usual way, and in the opposite direction. */
function functionType(type: TypeSpecifier, direction: Direction): string {
  const signature = parseSignature(type);
  if (!signature) return `((...args: any[]) => ${direction === "in" ? "unknown" : "any"})`;
  const parameter = (part: TypeSpecifier): string => typeScriptType(part, direction === "in" ? "out" : "in");
  const { required, optional, rest, result } = signature;
  const parameters = [...required, ...optional].map(
    (part, index) => `arg${index + 1}${index < required.length ? "" : "?"}: ${parameter(part)}`,
  );
  if (rest !== undefined) parameters.push(`...rest: ${arrayOf(parameter(rest))}`);
  return `((${parameters.join(", ")}) => ${result === "t" && direction === "in" ? "unknown" : typeScriptType(result, direction)})`;
}

/** The members of the union that one alternative is. */
function members(type: TypeSpecifier, direction: Direction): string[] {
  const name = nameOf(type);
  const isIn = direction === "in";
  if (INTEGERS.includes(name)) return isIn || name === "bignum" ? ["number", "bigint"] : ["number"];
  if (SMALL_INTEGERS.includes(name) || name === "float") return ["number"];
  if (LISTS.includes(name) || VECTORS.includes(name)) {
    const element =
      Array.isArray(type) && type.length > 1 ? typeScriptType(type[1], direction) : anything(direction);
    const strings = name === "sequence" || name === "array" ? ["string"] : [];
    return [
      `${isIn ? "readonly " : ""}${arrayOf(element)}`,
      ...strings,
      ...(LISTS.includes(name) ? ["null"] : []),
    ];
  }
  if (HANDLES.includes(name)) return [runtimeType("LispHandle")];
  switch (name) {
    case "string":
    case "null":
      return [name];
    case "boolean":
      return isIn ? ["boolean", "null"] : ["true", "null"];
    case "symbol":
      return [runtimeType("LispSymbol"), isIn ? "boolean" : "true", "null"];
    case "keyword":
      return [runtimeType("LispSymbol")];
    case "hash-table":
      return [runtimeType("LispHashTable<any, any>"), ...(isIn ? ["ReadonlyMap<unknown, unknown>"] : [])];
    case "function":
      return [functionType(type, direction), ...(isIn ? [runtimeType("LispSymbol")] : [])];
    default:
      return [anything(direction)];
  }
}

function union(types: string[], direction: Direction): string {
  return types.includes(anything(direction))
    ? anything(direction)
    : [...new Set(types)].join(" | ") || "never";
}

/** The type of a value that converts in the usual way. */
export function typeScriptType(type: TypeSpecifier, direction: Direction, orNull = false): string {
  return union(
    [...alternatives(type).flatMap((part) => members(part, direction)), ...(orNull ? ["null"] : [])],
    direction,
  );
}

/** The type of an export's result, once nil has become what the declaration asks for. */
export function resultType(type: TypeSpecifier): string {
  const coercion = resultCoercion(type);
  const all = alternatives(type).flatMap((part) => members(part, "out"));
  const coerced = all.flatMap((member) =>
    member === "null" ? [] : member === "true" && coercion !== "list" ? "boolean" : member,
  );
  return union(coercion ? coerced : all, "out");
}
