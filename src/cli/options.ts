// The flags that every command takes.

import type { Command } from "cac";
import type { BuildOptions } from "../build/project.js";
import { restartWithLargerStack } from "./larger-stack.js";
import { showProgress } from "./screen.js";

/** The parser gives a flag's value as a number if it looks like one, and as an array if the flag is repeated. */
export type Repeatable = string | number | (string | number)[] | undefined;

export interface CommonFlags {
  loadPath: Repeatable;
  include: Repeatable;
  emacs?: boolean;
  cache: boolean;
  libraryWarnings?: boolean;
  "--": string[];
}

export function withCommonFlags(command: Command): Command {
  return command
    .option("-L, --load-path <dir>", "Look for libraries in this folder (repeatable)")
    .option("--emacs", "Also look in the installed Emacs's Lisp folders")
    .option("--include <glob>", "Link these libraries, for a computed require or autoload (repeatable)")
    .option("--no-cache", "Compile every library afresh");
}

/** For the commands that give warnings. */
export function withWarningFlags(command: Command): Command {
  return withCommonFlags(command).option(
    "--library-warnings",
    "Show the warnings about libraries, not only their number",
  );
}

export function values(flag: Repeatable): string[] {
  return [flag ?? []].flat().map(String);
}

export function buildOptions({
  loadPath,
  include,
  emacs,
  cache,
  libraryWarnings,
}: CommonFlags): BuildOptions {
  return {
    loadPath: values(loadPath),
    include: values(include),
    emacs,
    cache,
    libraryWarnings,
    tunesEngine: true,
    onCompile: showProgress,
    onTooDeep: restartWithLargerStack,
  };
}
