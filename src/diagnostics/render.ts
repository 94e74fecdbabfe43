import type { Diagnostic } from "./diagnostic.js";

export interface RenderOptions {
  /** Uses a terminal's escape sequences. */
  colour?: boolean;
}

const WIDEST = 160;
const MOST_LIBRARIES_NAMED = 5;
const STYLES = { error: "1;31", warning: "1;33", strong: "1", faint: "2", hint: "36" };

/** Source text must not be able to move a terminal's cursor. */
function printable(text: string): string {
  return text.replace(/[\0-\b\n-\x1f\x7f-\x9f]/g, " ");
}

export function paint(style: keyof typeof STYLES, text: string, { colour }: RenderOptions): string {
  return colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** The place and the message, then the line with the span marked, then the hint. */
export function render(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { file, line, column, severity, message, hint, lineText, length } = diagnostic;
  const skipped = column > WIDEST - 20 ? column - 40 : 0;
  const characters = /[\ud800-\udfff]/.test(lineText) ? [...lineText] : lineText;
  const shown = [...characters.slice(skipped, skipped + WIDEST)];
  const before = shown
    .slice(0, column - 1 - skipped)
    .join("")
    .replace(/[^\t]/gu, " ");
  const marks = "^".repeat(Math.max(1, Math.min(length, shown.length - before.length)));
  const gutter = " ".repeat(String(line).length + 2);
  const excerpt = [
    `${paint("faint", ` ${line} |`, options)} ${printable(shown.join(""))}`,
    `${paint("faint", `${gutter}|`, options)} ${before}${paint(severity, marks, options)}`,
  ];
  return [
    `${file}:${line}:${column}: ${paint(severity, `${severity}:`, options)} ${paint("strong", printable(message), options)}`,
    ...(lineText === "" ? [] : excerpt),
    ...(hint ? [`${gutter}${paint("hint", "= hint:", options)} ${printable(hint)}`] : []),
    "",
  ].join("\n");
}

/** "3 warnings in libraries (dash, s)", or nothing if there are none. */
export function summarize(hiddenWarnings: Record<string, number>): string | undefined {
  const names = Object.keys(hiddenWarnings);
  const total = Object.values(hiddenWarnings).reduce((sum, count) => sum + count, 0);
  const surplus = names.length - MOST_LIBRARIES_NAMED;
  const listed =
    names.slice(0, MOST_LIBRARIES_NAMED).join(", ") + (surplus > 0 ? ` and ${surplus} more` : "");
  return total === 0
    ? undefined
    : `${total} ${total === 1 ? "warning" : "warnings"} in libraries (${listed})`;
}
