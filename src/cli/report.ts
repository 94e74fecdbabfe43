import { terminal } from "#host/terminal";
import { isAbsolute, relative } from "node:path";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { paint, render, summarize } from "../diagnostics/render.js";
import { clearProgress, errorStyle } from "./screen.js";

/** A path as the user would write it. */
export function shown(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("..") || isAbsolute(near) ? path : near || ".";
}

/** Prints the diagnostics. Returns whether the command can go on; if not, it will exit with 1. */
export function report(diagnostics: Diagnostic[], hiddenWarnings: Record<string, number> = {}): boolean {
  clearProgress();
  for (const diagnostic of diagnostics)
    terminal.writeError(render({ ...diagnostic, file: shown(diagnostic.file) }, errorStyle()));
  const summary = summarize(hiddenWarnings);
  if (summary)
    terminal.writeError(
      `${paint("faint", `el2js: ${summary}; --library-warnings shows them`, errorStyle())}\n`,
    );
  const failed = diagnostics.some(isError);
  if (failed) process.exitCode = 1;
  return !failed;
}

/** For a command that has done its work. Left to end by itself, Node would first take its heap apart. */
export function exitNow(): never {
  return process.exit();
}

/** Prints a fault that has no place in a source file. */
export function reportFailure(message: string): void {
  clearProgress();
  terminal.writeError(`el2js: ${paint("error", "error:", errorStyle())} ${message}\n`);
  process.exitCode = 1;
}
