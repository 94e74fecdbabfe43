import { terminal } from "#host/terminal";
import type { CAC } from "cac";
import { loadPathFor } from "../build/load-path.js";
import { sessionWorld } from "../build/execute.js";
import type { World } from "../build/worlds.js";
import { buildOptions, type CommonFlags, withCommonFlags } from "./options.js";
import { exitWithError } from "./uncaught.js";

/** A world with no program in it. The working folder is on its load path. */
export function interpreterFor(flags: CommonFlags): World {
  return sessionWorld(loadPathFor(["./expression"], buildOptions(flags)), flags["--"]);
}

function evaluate(expression: string, flags: CommonFlags): void {
  const world = interpreterFor(flags);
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
