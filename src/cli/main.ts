import { cac } from "cac";
import { errorCode } from "../../runtime/host/host.js";
import { manifest } from "../build/installation.js";
import { UsageError } from "../build/usage-error.js";
import { buildCommand } from "./build.js";
import { bundleCommand } from "./bundle.js";
import { checkCommand } from "./check.js";
import { evalCommand } from "./eval.js";
import { terminal } from "#host/terminal";
import { runCommand } from "./run.js";

async function main(): Promise<void> {
  const cli = cac("el2js");
  for (const define of [buildCommand, bundleCommand, runCommand, evalCommand, checkCommand]) define(cli);
  cli.help().version(manifest().version.replace(/-\w+$/, ""));
  const { options, args } = cli.parse(process.argv, { run: false });
  if (options.help || options.version) return;
  if (cli.matchedCommand) return await cli.runMatchedCommand();
  if (args.length > 0) throw new UsageError(`there is no command \`${args[0]}\`; see el2js --help`);
  cli.outputHelp();
  process.exitCode = 1;
}

main().catch((error: unknown) => {
  // A failure of the file system says all there is to say in its message, as a usage error does.
  const isExpected = error instanceof UsageError || (error instanceof Error && (error.name === "CACError" || errorCode(error)));
  terminal.writeError(`el2js: error: ${error instanceof Error ? (isExpected ? error.message : error.stack) : String(error)}\n`);
  process.exitCode = 1;
});
