import type { CAC } from "cac";
import { join, relative, resolve } from "node:path";
import { writeAtomically } from "../build/atomic-write.js";
import { relocateSpecifier } from "../build/javascript-modules.js";
import { expandInputs } from "../build/load-path.js";
import { buildProgram } from "../build/project.js";
import { UsageError } from "../build/usage-error.js";
import { outputModules } from "../link/output.js";
import { buildOptions, type CommonFlags, type Repeatable, values, withWarningFlags } from "./options.js";
import { report } from "./report.js";

function build(inputs: string[], flags: CommonFlags & { output: Repeatable }): void {
  const output = values(flags.output).at(-1);
  if (output === undefined) throw new UsageError("build needs an output folder: -o DIR");
  const program = buildProgram(expandInputs(inputs).map((path) => ({ path })), buildOptions(flags), true);
  if (!report(program.diagnostics, program.hiddenWarnings)) return;
  const modules = outputModules(program, { sourceName: (path) => relative(resolve(output), path), nativeSpecifier: (specifier, path) => relocateSpecifier(specifier, path, resolve(output)) });
  writeAtomically(
    modules.flatMap(({ name, code, map, dts }): [string, string][] => [
      [join(output, `${name}.js`), `${code}//# sourceMappingURL=${encodeURIComponent(name)}.js.map\n`],
      [join(output, `${name}.js.map`), JSON.stringify(map)],
      [join(output, `${name}.d.ts`), dts],
    ]),
  );
}

export function buildCommand(cli: CAC): void {
  withWarningFlags(cli.command("build <...inputs>", "Compile files or folders, and the libraries they need, to ES modules"))
    .option("-o, --output <dir>", "The folder to write to")
    .example("el2js build src -L vendor/dash -o out")
    .action(build);
}
