import type { Diagnostic } from "./diagnostic.js";

const WIDEST = 160;

/** The place and the message, then the line with the span marked, then the hint. */
export function render({ file, line, column, severity, message, hint, lineText, length }: Diagnostic): string {
  const skipped = column > WIDEST - 20 ? column - 40 : 0;
  const shown = [...lineText.slice(0, 2 * (skipped + WIDEST))].slice(skipped, skipped + WIDEST);
  const before = shown.slice(0, column - 1 - skipped).join("").replace(/[^\t]/gu, " ");
  const gutter = " ".repeat(String(line).length + 2);
  return [
    `${file}:${line}:${column}: ${severity}: ${message}`,
    ` ${line} | ${shown.join("").replace(/[\0-\b\n-\x1f\x7f]/g, " ")}`,
    `${gutter}| ${before}${"^".repeat(Math.max(1, Math.min(length, shown.length - before.length)))}`,
    ...(hint ? [`${gutter}= hint: ${hint}`] : []),
    "",
  ].join("\n");
}
