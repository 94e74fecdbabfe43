// Every name that compiled modules import, apart from the built-in symbols.
// Users keep compiled modules, so a name here is never removed and never changes its meaning.

export { Cons, list, listFrom } from "./values/cons.js";
export { isInteger, isNumber, LispFloat } from "./values/number.js";
export { LispRecord } from "./values/record.js";
export { LispString, makeString, multibyteString, unibyteString } from "./values/string.js";
export { intern, isSymbol, LispSymbol } from "./values/symbol.js";

export { restList } from "./control/arguments.js";
export { enterCatch } from "./control/catch.js";
export { described } from "./control/definition.js";
export { jumpTable, textOrNil } from "./control/dispatch.js";
export { callable, wrongArgumentCount } from "./control/functions.js";
export { enterHandler } from "./control/handlers.js";
export { car, cdr } from "./control/list-access.js";
export { leave, stackDepth, unwindTo } from "./control/stack.js";
export { bind, getValue, setValue } from "./control/variables.js";

export { carSafe, cdrSafe, setcar, setcdr } from "./primitives/data/conses.js";
export { isEql, isEqual } from "./primitives/data/equality.js";
export { declareVariable, defineConstant, initializeVariable } from "./primitives/data/variables.js";
export { assq } from "./primitives/lists/alists.js";
export { memq } from "./primitives/lists/membership.js";
export { nth, nthcdr } from "./primitives/lists/positions.js";
export { keeping, library } from "./primitives/loading/libraries.js";
export { preloadedLibrary } from "./primitives/loading/preloading.js";
export {
  add,
  divide,
  modulo,
  multiply,
  negate,
  remainder,
  subtract,
} from "./primitives/numbers/arithmetic.js";
export { ash, logand2 as logand, logior2 as logior, logxor2 as logxor } from "./primitives/numbers/bits.js";
export {
  isAtLeast,
  isAtMost,
  isGreater,
  isLess,
  isSameNumber,
  larger,
  magnitude,
  smaller,
} from "./primitives/numbers/comparison.js";
export { float } from "./primitives/numbers/floats.js";
export { bitsOfProduct, moduloOfProduct, remainderOfProduct } from "./primitives/numbers/reduced-product.js";
export { double, squareRoot } from "./primitives/numbers/unboxed.js";
export { aref, aset, length } from "./primitives/sequences/access.js";
export { isInstance } from "./primitives/sequences/instances.js";

export { exported, start } from "./interop/exports.js";
export { exportedWith } from "./interop/typed-exports.js";
