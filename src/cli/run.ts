import type { CAC } from "cac";
import { resolve } from "node:path";
import { Execution } from "../build/execute.js";
import { buildProgram } from "../build/project.js";
import { buildOptions, type CommonFlags, withCommonFlags } from "./options.js";
import { report } from "./report.js";
import { supervise } from "./uncaught.js";

function run(input: string, flags: CommonFlags): void {
  // Standard error is the program's own; `check` gives the warnings.
  const program = buildProgram([{ path: resolve(input) }], { ...buildOptions(flags), warnings: false });
  if (!report(program.diagnostics)) return;
  const execution = new Execution(program, flags["--"]);
  supervise(execution, () => execution.start());
}

export function runCommand(cli: CAC): void {
  withCommonFlags(cli.command("run <file>", "Compile a file and run it"))
    .usage("run <file> [-- arguments for command-line-args-left]")
    .example("el2js run count.el -- notes.txt")
    .action(run);
}
