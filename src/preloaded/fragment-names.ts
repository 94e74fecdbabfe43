import { isInterned, type LispSymbol } from "../../runtime/values/symbol.js";
import { identifierFor } from "../codegen/identifiers.js";
import { ModuleNames } from "../codegen/names.js";

/** No two names give the same identifier. */
function spellOut(name: string): string {
  const escape = (character: string): string =>
    character === "-" ? "_" : `$${character.charCodeAt(0).toString(16)}$`;
  return name.startsWith(":") ? `key$${spellOut(name.slice(1))}` : name.replace(/[^A-Za-z0-9]/g, escape);
}

/** Names that suit any module that a fragment comes to be part of, whichever others are in it. */
export class FragmentNames extends ModuleNames {
  constructor(private readonly offset: number) {
    super();
  }

  protected override identifierOf(symbol: LispSymbol): string {
    return isInterned(symbol)
      ? `$${spellOut(symbol.name)}`
      : `$$${this.constant(identifierFor(symbol.name))}`;
  }

  override constant(kind: string): string {
    return `${super.constant(kind)}_${this.offset}`;
  }
}
