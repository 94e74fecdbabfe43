import type { CAC } from "cac";
import { expandInputs, loadPathFor } from "../build/load-path.js";
import { buildProgram } from "../build/project.js";
import { buildOptions, type CommonFlags, withCommonFlags } from "./options.js";
import { report } from "./report.js";

function check(inputs: string[], flags: CommonFlags): void {
  const paths = expandInputs(inputs);
  const options = buildOptions(flags);
  const shared = { ...options, emacs: false, loadPath: loadPathFor(paths, options) };
  const all = paths.flatMap((path) => buildProgram([{ path }], shared).diagnostics);
  // A library's fault is met again by each file that requires it.
  report([...new Map(all.map((found) => [`${found.file}:${found.line}:${found.column}:${found.message}`, found])).values()]);
}

export function checkCommand(cli: CAC): void {
  withCommonFlags(cli.command("check <...inputs>", "Report the errors and warnings of files or folders, each on its own")).action(check);
}
