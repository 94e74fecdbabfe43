// Puts a bundle's code inside one function.
//
// esbuild declares everything with `var`. At the top of a module V8 must assume that such a variable
// can change; inside a function it sees that it does not, and so folds symbols, classes and helpers
// into the optimised code as constants. Unlike an arrow, a `function` in parentheses is parsed only once.

import { stringLiteral } from "../codegen/text.js";

export interface Enclosure {
  /** The module to bundle. It hands the exports out through a variable that only `banner` declares. */
  entry: string;
  banner: string;
  footer: string;
}

export function enclose(specifier: string, exported: string[]): Enclosure {
  const locals = exported.map((_, index) => `$${index}`);
  const imports = exported.map((name, index) => `${stringLiteral(name)} as ${locals[index]}`);
  const exports = exported.map(
    (name, index) => `${locals[index]} as ${/^[a-z]\w*$/i.test(name) ? name : stringLiteral(name)}`,
  );
  return {
    entry: `import { ${imports} } from ${stringLiteral(specifier)}; $ = [${locals}];`,
    banner: "let $;(function(){",
    footer: `})();const[${locals}]=$;export{${exports}};`,
  };
}
