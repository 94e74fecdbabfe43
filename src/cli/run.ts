import type { CAC } from "cac";
import { resolve } from "node:path";
import { Execution } from "../build/execute.js";
import { buildProgram } from "../build/project.js";
import { buildOptions, type CommonFlags, withCommonFlags } from "./options.js";
import { report } from "./report.js";
import { exitWithError } from "./uncaught.js";

/** Primitives and the evaluator put frames of their own between those of Lisp functions. */
const STACK_FRAMES = 200;

function run(input: string, flags: CommonFlags): void {
  // Standard error is the program's own; `check` gives the warnings.
  const program = buildProgram([{ path: resolve(input) }], { ...buildOptions(flags), warnings: false });
  if (!report(program.diagnostics)) return;
  const execution = new Execution(program, flags["--"]);
  const fail = (error: unknown): never => exitWithError(error, (stack) => execution.backtrace(stack));
  Error.stackTraceLimit = STACK_FRAMES;
  process.on("uncaughtException", fail).once("beforeExit", execution.world.finish);
  try {
    execution.start();
  } catch (error) {
    fail(error);
  }
}

export function runCommand(cli: CAC): void {
  withCommonFlags(cli.command("run <file>", "Compile a file and run it; arguments after -- are in command-line-args-left"))
    .example("el2js run count.el -- notes.txt")
    .action(run);
}
