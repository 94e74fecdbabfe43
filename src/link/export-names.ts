import { stringLiteral } from "../codegen/text.js";
import type { ExportedFunction } from "../compile/unit.js";

/** Each function with the names that it is exported under: its own, and camelCase where that is free. */
export function exportNames(functions: ExportedFunction[]): [ExportedFunction, string[]][] {
  const taken = new Set(functions.map(({ name }) => name));
  return functions.flatMap((exported) => {
    const { name } = exported;
    // An export's name must be well-formed Unicode.
    if (/[\ud800-\udfff]/u.test(name)) return [];
    const camel = /^[a-z][a-z0-9]*(-[a-z0-9]+)+$/.test(name)
      ? name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
      : name;
    const names = taken.has(camel) ? [name] : [name, camel];
    taken.add(camel);
    return [[exported, names]];
  });
}

/** An entry of an `export { }` list. */
export function exportSpecifier(local: string, name: string): string {
  return local === name ? name : `${local} as ${/^[a-zA-Z]\w*$/.test(name) ? name : stringLiteral(name)}`;
}
