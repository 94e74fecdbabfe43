import { terminal } from "#host/terminal";
import type { StackFrame } from "../build/execute.js";
import { shown } from "./report.js";

/** The status with which batch Emacs exits after an error. */
const FAILURE = 255;
const MOST_FRAMES = 20;

/** Ends the process as an error that no handler took does in Emacs, with where it happened. */
export function exitWithError(error: unknown, backtrace: (stack: string) => StackFrame[] = () => []): never {
  const frames = error instanceof Error ? backtrace(error.stack ?? "") : [];
  const lines = frames.slice(0, MOST_FRAMES).map(({ name, path, line, column }) => {
    const place = `${shown(path)}:${line}:${column}`;
    return name === undefined ? `  at ${place}` : `  at ${name} (${place})`;
  });
  const message = error instanceof Error ? error.message : String(error);
  terminal.writeError([message, ...lines, ...(frames.length > MOST_FRAMES ? ["  ..."] : []), ""].join("\n"));
  return process.exit(FAILURE);
}
