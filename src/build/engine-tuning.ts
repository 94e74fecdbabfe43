// V8's settings suit a program that runs for long, and a build is over in seconds. With them, the
// optimiser takes almost half of the processor time of a small build, for code that is hardly run again.

/** Flags come and go between versions of V8, and it complains of one that it does not know. */
const MEASURED_VERSION = "11.3.";

const SETTINGS = [
  // How much byte code a function runs before it is optimised.
  { usual: "--interrupt-budget=67584", tuned: "--interrupt-budget=1000000" },
  // The young generation reaches its full size in one step, and so is collected less often.
  { usual: "--semi-space-growth-factor=2", tuned: "--semi-space-growth-factor=16" },
  // The code that is cached at the end then has every function that has run.
  { usual: "--flush-bytecode", tuned: "--no-flush-bytecode" },
];

export type Tuning = "usual" | "tuned";

let current: Tuning = "usual";

const restore = (): void => setEngine("usual");

/** V8 takes cached code only under the settings that it was made with, so load scripts under the usual ones. */
export function setEngine(wanted: Tuning): void {
  if (wanted === current || !process.versions.v8.startsWith(MEASURED_VERSION)) return;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const setting of SETTINGS) setFlagsFromString(setting[wanted]);
  current = wanted;
  // Code is cached at exit.
  if (wanted === "tuned") process.prependOnceListener("exit", restore);
  else process.off("exit", restore);
}

/** esbuild's own command does without Go's collector, but the service behind its JavaScript interface does not. */
export function spareEsbuildsCollector(): void {
  if (process.env.GOGC ?? process.env.GOMEMLIMIT) return;
  Object.assign(process.env, { GOGC: "off", GOMEMLIMIT: "768MiB" });
}
