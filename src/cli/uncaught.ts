import { terminal } from "#host/terminal";
import type { Execution, StackFrame } from "../build/execute.js";
import { shown } from "./report.js";

/** The status with which batch Emacs exits after an error. */
const FAILURE = 255;
const MOST_FRAMES = 20;
/** Primitives and the evaluator put frames of their own between those of Lisp functions. */
const STACK_FRAMES = 200;

/** Ends the process as an error that no handler took does in Emacs, with where it happened. */
export function exitWithError(
  error: unknown,
  backtrace: (stack: string) => StackFrame[] = () => [],
  status = FAILURE,
): never {
  const frames = error instanceof Error ? backtrace(error.stack ?? "") : [];
  const lines = frames.slice(0, MOST_FRAMES).map(({ name, path, line, column }) => {
    const place = `${shown(path)}:${line}:${column}`;
    return name === undefined ? `  at ${place}` : `  at ${name} (${place})`;
  });
  const message = error instanceof Error ? error.message : String(error);
  terminal.writeError([message, ...lines, ...(frames.length > MOST_FRAMES ? ["  ..."] : []), ""].join("\n"));
  return process.exit(status);
}

/** Runs a program's `body`. An error that escapes it, now or from a callback, ends the process with `status`. */
export function supervise(execution: Execution, body: () => void, status = FAILURE): void {
  const fail = (error: unknown): never => exitWithError(error, (stack) => execution.backtrace(stack), status);
  Error.stackTraceLimit = STACK_FRAMES;
  process.on("uncaughtException", fail).once("beforeExit", execution.world.finish);
  try {
    body();
  } catch (error) {
    fail(error);
  }
}
