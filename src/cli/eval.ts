import { terminal } from "#host/terminal";
import type { CAC } from "cac";
import { loadPathFor } from "../build/load-path.js";
import { sessionWorld } from "../build/execute.js";
import { buildOptions, type CommonFlags, withCommonFlags } from "./options.js";
import { exitWithError } from "./uncaught.js";

function evaluate(expression: string, flags: CommonFlags): void {
  const world = sessionWorld(loadPathFor(["./expression"], buildOptions(flags)), flags["--"]);
  try {
    terminal.writeOutput(`${world.evaluateText(expression)}\n`);
  } catch (error) {
    exitWithError(error);
  }
}

export function evalCommand(cli: CAC): void {
  withCommonFlags(cli.command("eval <expression>", "Evaluate forms and print the last value"))
    .example("el2js eval '(expt 2 100)'")
    .action(evaluate);
}
