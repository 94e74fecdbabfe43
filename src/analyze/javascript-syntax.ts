// Checks the text of `js/raw`.

import { type Options, parseExpressionAt, type Token, tokenizer, tokTypes } from "acorn";

export type ParsedExpression = { text: string; names: string[] } | { error: string; offset: number };

const OPTIONS: Options = {
  ecmaVersion: "latest",
  sourceType: "module",
  allowAwaitOutsideFunction: false,
  preserveParens: true,
};

/** The expression without what surrounds it, and every name in it that may be a variable. */
export function parseExpression(source: string): ParsedExpression {
  const tokens: (Token & { value?: unknown })[] = [];
  try {
    const { start, end } = parseExpressionAt(source, 0, { ...OPTIONS, onToken: tokens });
    const [surplus] = tokenizer(" ".repeat(end) + source.slice(end), OPTIONS);
    if (surplus) return { error: "Unexpected token after the expression", offset: surplus.start };
    const meta = tokens.find(
      ({ type }, index) => type === tokTypes._import && tokens[index + 1]?.type === tokTypes.dot,
    );
    if (meta) return { error: "Lisp code has no `import.meta`", offset: meta.start };
    const variables = tokens.filter(
      ({ type }, index) => type === tokTypes.name && tokens[index - 1]?.type !== tokTypes.dot,
    );
    return {
      text: source.slice(start, end),
      names: [...new Set(variables.map(({ value }) => String(value)))],
    };
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    return { error: error.message.replace(/ \(\d+:\d+\)$/, ""), offset: Number(error.pos) };
  }
}
