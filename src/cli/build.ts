import type { CAC } from "cac";
import { join, relative, resolve } from "node:path";
import { writeAtomically } from "../build/atomic-write.js";
import { relocateSpecifier } from "../build/javascript-modules.js";
import { expandInputs } from "../build/load-path.js";
import { moduleScopeFiles } from "../build/package-scope.js";
import { type Build, buildProgram } from "../build/project.js";
import { UsageError } from "../build/usage-error.js";
import { outputModules } from "../link/output.js";
import { buildOptions, type CommonFlags, type Repeatable, values, withWarningFlags } from "./options.js";
import { exitNow, report } from "./report.js";
import { watch } from "./watch.js";

interface BuildFlags extends CommonFlags {
  output: Repeatable;
  watch?: boolean;
}

function writeModules(program: Build, output: string): void {
  const modules = outputModules(program, {
    sourceName: (path) => relative(output, path),
    nativeSpecifier: (specifier, path) => relocateSpecifier(specifier, path, output),
  });
  const files = modules.flatMap(({ name, code, map, dts }): [string, string][] => [
    [join(output, `${name}.js`), `${code}//# sourceMappingURL=${encodeURIComponent(name)}.js.map\n`],
    [join(output, `${name}.js.map`), JSON.stringify(map)],
    [join(output, `${name}.d.ts`), dts],
  ]);
  const paths = files.map(([path]) => path);
  writeAtomically([...files, ...moduleScopeFiles(output, paths)]);
}

async function build(inputs: string[], flags: BuildFlags): Promise<void> {
  const output = values(flags.output).at(-1);
  if (output === undefined) throw new UsageError("build needs an output folder: -o DIR");
  const buildOnce = (): Build => {
    const program = buildProgram(
      expandInputs(inputs).map((path) => ({ path })),
      // A watcher that restarted would leave this one waiting behind it.
      flags.watch ? { ...buildOptions(flags), onTooDeep: undefined } : buildOptions(flags),
      true,
    );
    if (report(program.diagnostics, program.hiddenWarnings)) writeModules(program, resolve(output));
    return program;
  };
  if (flags.watch) return watch(inputs, values(flags.loadPath), buildOnce);
  buildOnce();
  exitNow();
}

export function buildCommand(cli: CAC): void {
  withWarningFlags(
    cli.command("build <...inputs>", "Compile files or folders, and the libraries they need, to ES modules"),
  )
    .option("-o, --output <dir>", "The folder to write to")
    .option("--watch", "Build again whenever a source changes")
    .example("el2js build src -L vendor/dash -o out")
    .action(build);
}
