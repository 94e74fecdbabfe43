// Highlighting and indentation of Emacs Lisp, for CodeMirror.

import { StreamLanguage, type StringStream } from "@codemirror/language";

interface State {
  inString: boolean;
  /** The last token, where it decides what the next symbol is. */
  after?: "parenthesis" | "definer";
  /** For each open list, the column at which its further lines start. */
  indents: number[];
}

const SYMBOL = /^(?:\\.|[^\s()[\]"';`,])+/;
const DEFINER = /^(?:cl-|ert-)?def/;
const CONTROL =
  /^(?:let\*?|if|cond|and|or|when|unless|while|lambda|setq|setf|prog[n12]|do(?:list|times)|catch|throw|condition-case|unwind-protect|require|interactive|rx|named-let|cl-(?:loop|flet|labels|case)|(?:with|save|pcase|should).*|\w+-let\*?)$/;

function readString(stream: StringStream, state: State): string {
  stream.match(/^(?:[^"\\]|\\.?)*/);
  state.inString = !stream.eat('"');
  return "string";
}

function readSymbol(stream: StringStream, state: State, after: State["after"]): string | null {
  const name = stream.current();
  if (/^[-+]?\.?\d[\d.]*(?:e[-+]?\d+)?$|^#[xob]\w+$/.test(name)) return "number";
  if (/^[:&]|^(?:nil|t)$/.test(name)) return "atom";
  if (after !== "parenthesis") return after === "definer" ? "def" : null;
  if (DEFINER.test(name)) state.after = "definer";
  const isKeyword = DEFINER.test(name) || CONTROL.test(name);
  // A body is indented by two columns, and arguments line up under the first.
  state.indents[state.indents.length - 1] += isKeyword
    ? 1
    : stream.match(/^ \S/, false)
      ? name.length + 1
      : 0;
  return isKeyword ? "keyword" : null;
}

function token(stream: StringStream, state: State): string | null {
  if (state.inString) return readString(stream, state);
  if (stream.eatSpace()) return null;
  const { after } = state;
  state.after = undefined;
  if (stream.eat('"')) return readString(stream, state);
  if (stream.match(/^;.*/)) return "comment";
  if (stream.match(/^\?\\?./u)) return "number";
  if (stream.match(SYMBOL)) return readSymbol(stream, state, after);
  const character = stream.next();
  if (character === "(" || character === "[") state.indents.push(stream.column() + 1);
  if (character === "(") state.after = "parenthesis";
  if (character === ")" || character === "]") state.indents.pop();
  return "bracket";
}

export const emacsLisp = StreamLanguage.define<State>({
  startState: () => ({ inString: false, indents: [] }),
  token,
  indent: ({ inString, indents }) => (inString ? null : (indents.at(-1) ?? 0)),
  languageData: { commentTokens: { line: ";;" }, closeBrackets: { brackets: ["(", "[", '"'] } },
});
