import { type CAC, cac } from "cac";
import { errorCode } from "../../runtime/host/host.js";
import { version } from "../build/installation.js";
import { UsageError } from "../build/usage-error.js";
import { closestName } from "../diagnostics/spelling.js";
import { buildCommand } from "./build.js";
import { bundleCommand } from "./bundle.js";
import { checkCommand } from "./check.js";
import { evalCommand } from "./eval.js";
import { helpSections } from "./help.js";
import { replCommand } from "./repl.js";
import { reportFailure } from "./report.js";
import { runCommand } from "./run.js";
import { testCommand } from "./test.js";

const COMMANDS = [
  buildCommand,
  bundleCommand,
  runCommand,
  evalCommand,
  replCommand,
  testCommand,
  checkCommand,
];
const PATH_FLAGS = new Set(["-L", "--load-path", "-o", "--output"]);

/** Guards the words that the parser would misread: `-1` as a flag, and the folder `1.10` as a number. */
function commandLine(): string[] {
  const { argv } = process;
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  return argv.map((word, index) => {
    if (index >= end) return word;
    if (argv[2] === "eval" && /^-[\d.]/.test(word)) return `(progn ${word})`;
    return PATH_FLAGS.has(argv[index - 1]) && /^\d/.test(word) ? `./${word}` : word;
  });
}

function unknownCommand(word: string, cli: CAC): UsageError {
  const similar = /\.el(\.gz)?$/.test(word)
    ? `run ${word}`
    : closestName(
        word,
        cli.commands.map(({ name }) => name),
      );
  return new UsageError(
    `there is no command \`${word}\`; ${similar ? `did you mean \`el2js ${similar}\`?` : "see el2js --help"}`,
  );
}

async function main(cli: CAC): Promise<void> {
  for (const define of COMMANDS) define(cli);
  cli.help((sections) => helpSections(sections, cli.matchedCommand?.description));
  cli.option("-v, --version", "Print the version");
  const { options, args } = cli.parse(commandLine(), { run: false });
  if (options.help) return;
  if (options.version) return console.log(version().replace(/-\w+$/, ""));
  if (cli.matchedCommand) return await cli.runMatchedCommand();
  if (args.length > 0) throw unknownCommand(args[0], cli);
  cli.globalCommand.checkUnknownOptions();
  cli.outputHelp();
  process.exitCode = 1;
}

function describe(error: unknown, { matchedCommandName: command }: CAC): string {
  if (!(error instanceof Error)) return String(error);
  const { name, message, stack = message } = error;
  if (name === "CACError")
    return `${message[0].toLowerCase()}${message.slice(1).replace(/\bargs\b/, "arguments")}; see el2js ${command ? `${command} ` : ""}--help`;
  // A failure of the file system says all there is to say in its message, as a usage error does.
  return error instanceof UsageError || errorCode(error) ? message : stack;
}

const cli = cac("el2js");
main(cli).catch((error: unknown) => reportFailure(describe(error, cli)));
