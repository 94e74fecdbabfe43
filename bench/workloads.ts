// Each workload's `(bench-run)`, as a minified bundle and as Emacs's native code, in a new process each time.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cost, el2js, emacs, medians, node, output, scratch } from "./measure.js";

const FOLDER = join(import.meta.dirname, "workloads");
const DEBIAN_PACKAGES = "/usr/share/emacs/site-lisp/elpa-src";
const TIMED = `(let* ((start (float-time)) (result (bench-run))) (princ (format "%f %S" (- (float-time) start) result)))`;
const LAZY_COLLECTOR = `(setq gc-cons-threshold ${64 << 20})`;

export interface Timing {
  name: string;
  emacs: number;
  el2js: number;
  megabytes: number;
}

export function workloadNames(): string[] {
  return readdirSync(FOLDER).map((file) => basename(file, ".el"));
}

/** The main file of Debian's `elpa-NAME`. */
export function packageFile(name: string): string {
  const folder = (existsSync(DEBIAN_PACKAGES) ? readdirSync(DEBIAN_PACKAGES) : []).find(
    (entry) => entry.replace(/-[\d.]+$/, "") === name,
  );
  if (folder === undefined) throw new Error(`this needs Debian's elpa-${name}`);
  return join(DEBIAN_PACKAGES, folder, `${name}.el`);
}

export function timeWorkload(name: string, runs: number): Timing {
  const file = join(FOLDER, `${name}.el`);
  const source = readFileSync(file, "utf8");
  const packages = /^;; packages: (.*)/m.exec(source)?.[1].split(" ").map(packageFile) ?? [];
  const loadPath = packages.flatMap((path) => ["-L", join(path, "..")]);

  const loads = [...packages, file].flatMap((path) => {
    const native = join(scratch, `${basename(path, ".el")}.eln`);
    output(
      emacs(...loadPath, "--eval", `(native-compile ${JSON.stringify(path)} ${JSON.stringify(native)})`),
    );
    return ["-l", native];
  });
  writeFileSync(join(scratch, "workload.el"), `${source}\n${TIMED}\n`);
  output(el2js("bundle", "workload.el", ...loadPath, "--minify", "-o", "workload.mjs"));

  const results = new Set<string>();
  const timed = (printed: string): number => {
    results.add(printed.slice(printed.indexOf(" ")));
    return parseFloat(printed);
  };
  const [theirs, ours] = medians(
    runs,
    () => timed(output(emacs(...loadPath, "--eval", LAZY_COLLECTOR, ...loads, "--eval", TIMED))),
    () => timed(output(node("workload.mjs"))),
  );
  if (results.size > 1) throw new Error(`${name} gives different results: ${[...results].join(" and")}`);
  return { name, emacs: theirs, el2js: ours, megabytes: cost("workload.mjs").megabytes };
}
