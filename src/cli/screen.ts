// What standard error shows only if it is a terminal: colour, and a line of progress.

import { terminal } from "#host/terminal";
import { basename } from "node:path";
import type { RenderOptions } from "../diagnostics/render.js";

/** A build that ends sooner shows no progress. */
const PATIENCE_MS = 700;
const ERASE_LINE = "\r\x1b[K";

let progress: { since: number; files: number; isShown: boolean } | undefined;

function isTerminal(): boolean {
  return process.env.TERM !== "dumb" && process.getBuiltinModule("node:tty").isatty(2);
}

export function errorStyle(): RenderOptions {
  return { colour: !process.env.NO_COLOR && isTerminal() };
}

export function showProgress(path: string): void {
  progress ??= { since: performance.now(), files: 0, isShown: false };
  progress.files++;
  if (performance.now() - progress.since < PATIENCE_MS || !isTerminal()) return;
  progress.isShown = true;
  const line = `[${progress.files}] compiling ${basename(path)}`;
  terminal.writeError(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (progress?.isShown) terminal.writeError(ERASE_LINE);
  progress = undefined;
}
