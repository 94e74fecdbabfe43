import { terminal } from "#host/terminal";
import type { CAC } from "cac";
import { resolve } from "node:path";
import { writeAtomically } from "../build/atomic-write.js";
import { bundleProgram } from "../build/bundle.js";
import { spareEsbuildsCollector } from "../build/engine-tuning.js";
import { isSourceName } from "../build/load-path.js";
import { buildProgram } from "../build/project.js";
import { UsageError } from "../build/usage-error.js";
import { explain } from "./explain.js";
import { buildOptions, type CommonFlags, type Repeatable, values, withWarningFlags } from "./options.js";
import { exitNow, report } from "./report.js";

interface BundleFlags extends CommonFlags {
  output: Repeatable;
  platform: string;
  minify?: boolean;
  sourcemap?: boolean;
  explain?: boolean;
}

async function bundle(input: string, flags: BundleFlags): Promise<void> {
  const { platform, minify, sourcemap } = flags;
  const output = values(flags.output).at(-1);
  if (output === undefined) throw new UsageError("bundle needs an output file: -o FILE");
  if (isSourceName(output) || resolve(output) === resolve(input))
    throw new UsageError(`${output} is Lisp source; the bundle would overwrite it`);
  if (platform !== "node" && platform !== "browser") throw new UsageError("--platform is node or browser");
  const program = buildProgram([{ path: resolve(input) }], buildOptions(flags));
  if (!report(program.diagnostics, program.hiddenWarnings)) return;
  spareEsbuildsCollector();
  const bundled = await bundleProgram(program, {
    outfile: resolve(output),
    platform,
    minify,
    sourcemap,
    metafile: flags.explain,
    cache: flags.cache,
  });
  writeAtomically(bundled.files);
  if (flags.explain) terminal.writeOutput(explain(program.program, bundled));
  exitNow();
}

export function bundleCommand(cli: CAC): void {
  withWarningFlags(
    cli.command("bundle <file>", "Compile a file, its libraries and the runtime into one ES module"),
  )
    .option("-o, --output <file>", "The file to write")
    .option("--minify", "Make the bundle as small as it can be")
    .option("--platform <name>", "node or browser", { default: "node" })
    .option("--sourcemap", "Write a source map beside the bundle")
    .option("--explain", "Say what is in the bundle, and why")
    .example("el2js bundle words.el --minify -o words.js")
    .action(bundle);
}
