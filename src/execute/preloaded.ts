import { leave } from "../../runtime/control/stack.js";
import { bind } from "../../runtime/control/variables.js";
import { evaluateEagerly } from "../../runtime/primitives/loading/load.js";
import { lexicalBinding } from "../../runtime/primitives/eval/macroexpand.js";
import { usesLexicalBinding } from "../../runtime/primitives/loading/source-files.js";
import { Reader } from "../../runtime/primitives/read/reader.js";
import { TextSource } from "../../runtime/primitives/read/text-source.js";
import { list } from "../../runtime/values/cons.js";
import { bool } from "../../runtime/values/value.js";
import type { PreloadedIndex } from "../preloaded/definition-index.js";
import { StandIns } from "../preloaded/stand-ins.js";

/** Lets the evaluator supply any preloaded definition that was not linked. */
export function interpretPreloaded(index: PreloadedIndex): void {
  new StandIns(index, ({ source: { text }, offset, specials }) => {
    const input = new TextSource(text);
    input.offset = offset;
    const lexical = usesLexicalBinding(text);
    const depth = bind(lexicalBinding, bool(lexical));
    leave(depth, evaluateEagerly(new Reader(input).read() ?? null, { bindings: lexical ? list(...specials, true) : null }));
  });
}
