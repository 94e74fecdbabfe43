// Measures el2js against GNU Emacs and prints the tables of docs/performance.md.
//
//   npm run bench                 everything; also draws docs/speed-up.svg
//   npm run bench -- NAME...      only these workloads
//   --builds                      leave out the workloads
//   --runs N                      the runs of which the median is taken (5)

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { root } from "../scripts/build/paths.js";
import { speedUpChart } from "./chart.js";
import { CLI, cost, el2js, elapsed, emacs, medians, node, output, scratch } from "./measure.js";
import { SIZED_PROGRAMS } from "./sized-programs.js";
import { packageFile, timeWorkload, workloadNames } from "./workloads.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" }, builds: { type: "boolean" } },
});
const runs = Number(values.runs);

const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const seconds = (time: number): string => `${time.toFixed(2)} s`;

function header(...titles: string[]): void {
  console.log();
  row(...titles);
  row(...titles.map((_, index) => (index === 0 ? "---" : "--:")));
}

function speed(names: string[]): void {
  header("Workload", "Emacs", "el2js", "Speed-up", "Peak memory");
  const timings = names.map((name) => {
    const timing = timeWorkload(name, runs);
    row(
      name,
      seconds(timing.emacs),
      seconds(timing.el2js),
      `${(timing.emacs / timing.el2js).toFixed(1)}×`,
      `${timing.megabytes.toFixed(0)} MB`,
    );
    return timing;
  });
  const mean = Math.exp(
    timings.reduce((sum, timing) => sum + Math.log(timing.emacs / timing.el2js), 0) / timings.length,
  );
  row("**Geometric mean**", "", "", `**${mean.toFixed(1)}×**`, "");
  if (positionals.length === 0) writeFileSync(join(root, "docs/speed-up.svg"), speedUpChart(timings));
}

function size(): void {
  header("Program", "Gzipped", "Budget");
  for (const { name, budget, source } of SIZED_PROGRAMS) {
    writeFileSync(join(scratch, "sized.el"), `;;; -*- lexical-binding: t -*-\n${source}`);
    output(el2js("bundle", "sized.el", "--minify", "-o", "sized.mjs"));
    row(
      name,
      `${(gzipSync(readFileSync(join(scratch, "sized.mjs"))).length / 1024).toFixed(1)} KB`,
      `${budget} KB`,
    );
  }
}

function wholeProcesses(): void {
  copyFileSync(packageFile("dash"), join(scratch, "dash.el"));
  writeFileSync(join(scratch, "hello.el"), '(princ "hello")');
  header("Command", "Time", "Compared with", "Its time");
  for (const [ours, theirs] of [
    [el2js("build", "dash.el", "--no-cache", "-o", "out"), emacs("-f", "batch-byte-compile", "dash.el")],
    [el2js("run", "hello.el"), node("-e", "1")],
  ]) {
    const [time, other] = medians(
      2 * runs + 1,
      () => elapsed(ours),
      () => elapsed(theirs),
    );
    row(
      `\`el2js ${ours.slice(2).join(" ")}\``,
      seconds(time),
      `\`${[theirs[0].split("/").at(-1), ...theirs.slice(1)].join(" ")}\``,
      seconds(other),
    );
  }
}

function largeBuilds(): void {
  header("Step", "Time", "Peak memory");
  const step = (name: string, ...args: string[]): void => {
    const measured = cost(...args);
    row(name, seconds(measured.seconds), `${measured.megabytes.toFixed(0)} MB`);
  };
  const source = readFileSync(join(import.meta.dirname, "workloads/list-churn.el"), "utf8");
  for (const copies of [100, 1000]) {
    const text = Array.from({ length: copies }, (_, index) =>
      source.replaceAll("(defun ", `(defun copy${index}-`),
    ).join("");
    writeFileSync(join(scratch, "long.el"), source + text);
    step(`build a file of ${text.split("\n").length - 1} lines`, CLI, "build", "long.el", "-o", "out");
  }
  writeFileSync(join(scratch, "formula.el"), `(require 'calc) (princ (calc-eval "sqrt(2) * 3:4"))`);
  const calc = [
    CLI,
    "bundle",
    "formula.el",
    "--emacs",
    "--include",
    "calc*",
    "--minify",
    "-o",
    "formula.mjs",
  ];
  step("bundle Calc", ...calc);
  step("bundle Calc again, from the cache", ...calc);
  step("start Node, and answer a first formula", "formula.mjs");
}

if (!values.builds) speed(positionals.length > 0 ? positionals : workloadNames());
if (positionals.length === 0) {
  size();
  wholeProcesses();
  largeBuilds();
}
