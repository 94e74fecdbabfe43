import { buildSync } from "esbuild";
import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import { root } from "../build/paths.js";
import type { Library } from "./libraries.js";
import { corpusFolder, sandbox, TIME_LIMIT_MS } from "./sandbox.js";
import type { Outcome } from "./trial.js";

/** A process is replaced now and then, because a library's timers can keep its world alive. */
const TRIALS_A_PROCESS = 40;

const script = join(corpusFolder, "trial.mjs");

export function buildTrialScript(): void {
  buildSync({
    entryPoints: [join(root, "scripts/corpus/trial.ts")],
    outfile: script,
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
    conditions: ["source"],
    define: { "import.meta.dirname": JSON.stringify(join(root, "dist")) },
  });
}

/** One process serves many libraries, so that the compiler is warm. */
export class TrialProcess {
  private child: ChildProcess | undefined;
  private trials = 0;

  async run(library: Library): Promise<Outcome> {
    const child = (this.child ??= fork(script, {
      ...sandbox(),
      execArgv: [],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    }));
    const timer = setTimeout(() => child.kill("SIGKILL"), TIME_LIMIT_MS);
    const outcome = await new Promise<Outcome>((resolve) => {
      child.once("message", resolve).once("exit", (_, signal) => {
        resolve(
          signal
            ? { status: "crashes", reason: "out of time or memory" }
            : { status: "does not load", reason: "the process ended" },
        );
      });
      child.send(library);
    });
    clearTimeout(timer);
    child.removeAllListeners();
    if (outcome.status !== "loads" || ++this.trials % TRIALS_A_PROCESS === 0) this.stop();
    return outcome;
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }
}
