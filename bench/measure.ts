import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../scripts/build/paths.js";

export const scratch = mkdtempSync(join(tmpdir(), "el2js-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export type Command = [program: string, ...args: string[]];

export const node = (...args: string[]): Command => [process.execPath, ...args];
export const CLI = join(root, "dist/el2js.cjs");
export const el2js = (...args: string[]): Command => node(CLI, ...args);
export const emacs = (...args: string[]): Command => [
  "emacs",
  "-Q",
  "--batch",
  "-f",
  "fundamental-mode",
  ...args,
];

export function output([program, ...args]: Command): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    cwd: scratch,
    env: { ...process.env, LC_ALL: "C.UTF-8", EL2JS_CACHE: join(scratch, "cache") },
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** The seconds that a whole process takes. */
export function elapsed(command: Command): number {
  const start = performance.now();
  output(command);
  return (performance.now() - start) / 1000;
}

const PEAK_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.log('\\n'+process.resourceUsage().maxRSS))";

/** The time and the peak memory of one run of Node. */
export function cost(...args: string[]): { seconds: number; megabytes: number } {
  const start = performance.now();
  const kilobytes = output(node("--import", PEAK_MEMORY, ...args))
    .trim()
    .split("\n")
    .at(-1);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(kilobytes) / 1024 };
}

/** The median of each measurement. They take turns, so that a slow spell of the machine hits all alike. */
export function medians(runs: number, ...measurements: (() => number)[]): number[] {
  const rounds = Array.from({ length: runs }, () => measurements.map((measure) => measure()));
  return measurements.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[runs >> 1]);
}
