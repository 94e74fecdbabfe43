import { terminal } from "#host/terminal";
import { isAbsolute, relative } from "node:path";
import { type Diagnostic, isError } from "../diagnostics/diagnostic.js";
import { render } from "../diagnostics/render.js";

/** A path as the user would write it. */
export function shown(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("..") || isAbsolute(near) ? path : near;
}

/** Prints the diagnostics. Returns whether the command can go on; if not, it will exit with 1. */
export function report(diagnostics: Diagnostic[]): boolean {
  for (const diagnostic of diagnostics) terminal.writeError(render({ ...diagnostic, file: shown(diagnostic.file) }));
  const failed = diagnostics.some(isError);
  if (failed) process.exitCode = 1;
  return !failed;
}
