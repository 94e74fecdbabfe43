import { terminal } from "#host/terminal";
import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isSourceName } from "../build/load-path.js";
import type { Build } from "../build/project.js";
import { sourcesOf } from "../build/sources.js";
import { isError } from "../diagnostics/diagnostic.js";
import { reportFailure } from "./report.js";

/** An editor may save in several steps, and a checkout changes many files. */
const QUIET_MS = 80;

function foldersOf(input: string): string[] {
  if (!statSync(input, { throwIfNoEntry: false })?.isDirectory()) return [dirname(input)];
  const inner = readdirSync(input, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name),
  );
  return [input, ...inner.flatMap(({ name }) => foldersOf(join(input, name)))];
}

/** Builds, and builds again whenever a Lisp file or a file that a macro read changes. No failure ends it. */
export async function watch(inputs: string[], loadPath: string[], build: () => Build): Promise<void> {
  const { FSWatcher } = await import("chokidar");
  const inputFolders = (): string[] => inputs.flatMap((input) => foldersOf(resolve(input)));
  const folders = new Set([...inputFolders(), ...loadPath.map((folder) => resolve(folder))]);
  const files = new Set<string>();
  const watcher = new FSWatcher({ depth: 0, ignoreInitial: true }).add([...folders]);

  const watchFolders = (wanted: string[]): void => {
    for (const folder of wanted) {
      if (!folders.has(folder)) watcher.add(folder);
      folders.add(folder);
    }
  };
  const rebuild = (): void => {
    const started = performance.now();
    let succeeded = false;
    try {
      const program = build();
      const sources = sourcesOf(program);
      for (const file of sources.files) files.add(file);
      watchFolders([...sources.folders, ...sources.files.map(dirname)]);
      succeeded = !program.diagnostics.some(isError);
    } catch (error) {
      reportFailure(error instanceof Error ? error.message : String(error));
    }
    const outcome = succeeded
      ? `built in ${Math.round(performance.now() - started)} ms`
      : "the build failed, and the output is unchanged";
    terminal.writeError(`el2js: ${outcome}; watching for changes\n`);
  };

  let timer: NodeJS.Timeout | undefined;
  watcher.on("error", (error) => reportFailure(String(error)));
  watcher.on("all", (event, path) => {
    if (event === "addDir") {
      const known = folders.size;
      watchFolders(inputFolders());
      if (folders.size === known) return;
    } else if (event === "unlinkDir") folders.delete(path);
    else if (!files.has(path) && !isSourceName(basename(path))) return;
    clearTimeout(timer);
    timer = setTimeout(rebuild, QUIET_MS);
  });
  watcher.once("ready", rebuild);
}
