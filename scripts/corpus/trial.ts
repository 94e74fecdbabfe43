// A process that compiles and loads each library that it is sent, in fresh worlds.

import { resolve } from "node:path";
import { Execution } from "../../src/build/execute.js";
import { type Build, buildProgram } from "../../src/build/project.js";
import type { Library } from "./libraries.js";

export interface Outcome {
  /** `crashes` is a fault of the compiler's own, a hang included. */
  status: "crashes" | "does not compile" | "does not load" | "loads";
  reason?: string;
}

/** The linker makes warnings of the errors in Emacs's own files, so the units are asked. */
function compileError({ program }: Build): Outcome | undefined {
  const errors = [...program.modules.values()]
    .flatMap(({ unit }) => (unit.preloadRank === undefined ? unit.diagnostics : []))
    .filter(({ severity }) => severity === "error");
  const error = errors.find(({ code }) => code === "internal") ?? errors[0];
  const status = error?.code === "internal" ? "crashes" : "does not compile";
  return error && { status, reason: `${error.file.replace(/.*\//, "")}:${error.line}: ${error.message}` };
}

function attempt({ name, loadPath }: Library): Outcome {
  let status: Outcome["status"] = "crashes";
  try {
    const input = { path: resolve("corpus-entry.el"), text: `(load ${JSON.stringify(name)})` };
    const build = buildProgram([input], { loadPath, warnings: false, lateLinks: false });
    const error = compileError(build);
    if (error) return error;
    const execution = new Execution(build, []);
    status = "does not load";
    execution.start();
    return { status: "loads" };
  } catch (error) {
    return { status, reason: (error instanceof Error ? error.message : String(error)).slice(0, 200) };
  }
}

process.on("message", (library: Library) => process.send?.(attempt(library)));
process.on("disconnect", () => process.exit());
