import type { CAC } from "cac";
import { libraryName } from "../../runtime/primitives/loading/library-names.js";
import { expandInputs, loadPathFor } from "../build/load-path.js";
import { buildProgram } from "../build/project.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { buildOptions, type CommonFlags, withWarningFlags } from "./options.js";
import { exitNow, report } from "./report.js";

function check(inputs: string[], flags: CommonFlags): void {
  const paths = expandInputs(inputs);
  const options = buildOptions(flags);
  const shared = { ...options, emacs: false, loadPath: loadPathFor(paths, options) };
  const inputNames = new Set(paths.map(libraryName));
  const seen = new Set<string>();
  const hidden: Record<string, number> = {};
  // A library's fault is met again by each file that requires it.
  const isNew = ({ file, line, column, message }: Diagnostic): boolean =>
    seen.size < seen.add(`${file}:${line}:${column}:${message}`).size;
  for (const path of paths) {
    const { diagnostics, hiddenWarnings } = buildProgram([{ path }], shared);
    const found = diagnostics.filter(isNew);
    if (found.length > 0) report(found);
    for (const [name, count] of Object.entries(hiddenWarnings))
      if (!inputNames.has(name)) hidden[name] = Math.max(count, hidden[name] ?? 0);
  }
  report([], hidden);
  exitNow();
}

export function checkCommand(cli: CAC): void {
  withWarningFlags(
    cli.command("check <...inputs>", "Report the errors and warnings of files or folders, each on its own"),
  )
    .example("el2js check src -L vendor/dash")
    .action(check);
}
