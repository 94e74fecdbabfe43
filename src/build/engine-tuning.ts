// V8's settings suit a program that runs for long, and a build is over in seconds. With them, the
// optimiser takes almost half of the processor time of a small build, for code that is hardly run again.

/** Flags come and go between versions of V8, and it complains of one that it does not know. */
const MEASURED_VERSION = "11.3.";

const SETTINGS = [
  // How much byte code a function runs before it is optimised.
  { flag: "--interrupt-budget", usual: 67_584, tuned: 1_000_000 },
  // The young generation reaches its full size in one step, and so is collected less often.
  { flag: "--semi-space-growth-factor", usual: 2, tuned: 16 },
];

let current: "usual" | "tuned" = "usual";

/** V8 takes cached code only under the settings that it was made with, so load scripts under the usual ones. */
export function setEngine(wanted: typeof current): void {
  if (wanted === current || !process.versions.v8.startsWith(MEASURED_VERSION)) return;
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const setting of SETTINGS) setFlagsFromString(`${setting.flag}=${setting[wanted]}`);
  current = wanted;
}
