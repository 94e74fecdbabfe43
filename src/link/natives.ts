// The JavaScript of `js/import` and `js/raw`. It stands at the top of the module, where no Lisp variable is in scope.

import { KEYWORDS } from "../codegen/identifiers.js";
import { stringLiteral } from "../codegen/text.js";
import type { Item } from "../compile/unit.js";
import type { ModuleText } from "./module-text.js";

/** Imports the export `name` of a module, or all of it for `*`, by way of the identifier `local`. */
export type ImportWriter = (
  specifier: string,
  name: string,
  local: string,
) => { statement: string; value: string };

export const staticImport: ImportWriter = (specifier, name, local) => ({
  statement: `import ${name === "*" ? `* as ${local}` : `{ ${stringLiteral(name)} as ${local} }`} from ${stringLiteral(specifier)};`,
  value: local,
});

/** `moduleNames` are the module's own names, apart from those with a `$`. Raw code must see globals in their place. */
export function declareNatives(
  items: Item[],
  text: ModuleText,
  moduleNames: string[],
  writeImport: ImportWriter,
): void {
  for (const [identifier, native] of items.flatMap(({ code }) => code.natives)) {
    if ("specifier" in native) {
      const { statement, value } = writeImport(native.specifier, native.name, `${identifier}$import`);
      text.line(`${statement}\nconst ${identifier} = () => ${value};`);
    } else {
      const hidden = native.names.filter(
        (name) => !KEYWORDS.includes(name) && (moduleNames.includes(name) || /.\$|\$./.test(name)),
      );
      text.line(
        `const ${identifier} = (${hidden.length > 0 ? `{ ${hidden.join(", ")} } = globalThis` : ""}) => (${native.text});`,
      );
    }
  }
}
