// The ways to run a file of programs, each of which prints one line.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { textOf } from "./form.js";
import type { Program } from "./programs.js";

const EL2JS = [process.execPath, join(import.meta.dirname, "../../dist/el2js.cjs")];
const EMACS = ["emacs", "-Q", "--batch"];
const FILE = "programs.el";
/** It only ends a hang. */
const TIMEOUT = 300_000;

const COMMANDS = {
  compiled: [...EL2JS, "run", FILE],
  evaluator: [...EL2JS, "eval", `(progn (load "${FILE}" nil t) (kill-emacs 0))`],
  emacs: [...EMACS, "-l", `./${FILE}`],
  "byte code": [...EMACS, "--eval", `(byte-compile-file "${FILE}")`, "-l", `./${FILE}c`],
};

export type Engine = keyof typeof COMMANDS;

/** The programs must agree on `lexical`. */
export function sourceOf(
  programs: Program[],
  prelude = readFileSync(join(import.meta.dirname, "prelude.el"), "utf8"),
): string {
  const texts = programs.map(({ code }, index) => textOf(code).replaceAll("@@", String(index)));
  return [`;;; -*- lexical-binding: ${programs[0].lexical ? "t" : "nil"} -*-`, prelude, ...texts].join("\n");
}

function execute(engine: Engine, source: string): { lines: string[]; failure: string } {
  const cwd = mkdtempSync(join(tmpdir(), "el2js-fuzz-"));
  try {
    writeFileSync(join(cwd, FILE), source);
    const [command, ...args] = COMMANDS[engine];
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    const { stdout, stderr, error } = spawnSync(command, args, {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 1 << 30,
      timeout: TIMEOUT,
    });
    if (stdout === null) throw error;
    // The sign of a computed NaN depends on the processor.
    return {
      lines: stdout.replaceAll("-0.0e+NaN", "0.0e+NaN").split("\n").slice(0, -1),
      failure: error?.message ?? stderr.slice(0, 600),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** What each program prints. One that stops the whole file is found by halving. */
export function run(engine: Engine, programs: Program[]): string[] {
  if (programs.length === 0) return [];
  const { lines, failure } = execute(engine, sourceOf(programs));
  if (lines.length === programs.length) return lines;
  if (programs.length === 1) return [`${engine} crashed: ${failure}`];
  const half = programs.length >> 1;
  return [...run(engine, programs.slice(0, half)), ...run(engine, programs.slice(half))];
}
