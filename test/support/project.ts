// A user's project in a scratch folder, with the built package installed in it.

import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

export const root = resolve(import.meta.dirname, "../..");
export const command = join(root, "dist/el2js.cjs");
export const LEXICAL = ";;; -*- lexical-binding: t -*-\n";

/** Source with lexical binding, whose first form is on line 2. */
export function lisp(source: string): string {
  return `${LEXICAL}${source.replace(/^\n/, "")}\n`;
}

type Files = Record<string, string | Uint8Array>;
export type Project = ReturnType<typeof project>;

interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "el2js-test-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function outputOf({ status, stdout, stderr }: Outcome): string {
  if (status !== 0) throw new Error(`The command ended with status ${status}:\n${stderr}${stdout}`);
  return stdout;
}

/** It lasts as long as the test file. A `bare` one lacks the package; all but those with `ownCache` share a cache. */
export function project(files: Files = {}, { bare = false, ownCache = false } = {}) {
  const folder = mkdtempSync(join(scratch, "project-"));
  const path = (name: string): string => join(folder, name);
  const env = {
    ...process.env,
    TZ: "UTC",
    LC_ALL: "C.UTF-8",
    NO_COLOR: "1",
    EL2JS_CACHE: ownCache ? path("cache") : join(root, ".cache/tests"),
    EL2JS_HISTORY: path(".history"),
  };

  function pathToCreate(name: string): string {
    mkdirSync(dirname(path(name)), { recursive: true });
    return path(name);
  }

  function write(added: Files): void {
    for (const [name, contents] of Object.entries(added)) writeFileSync(pathToCreate(name), contents);
  }

  /** Links a package, by default the one that this repository has installed. */
  function install(name: string, from = join(root, "node_modules", name)): void {
    symlinkSync(from, pathToCreate(`node_modules/${name}`), "junction");
  }

  function exec(program: string, args: string[], options: SpawnSyncOptions = {}): Outcome {
    const settings = {
      cwd: folder,
      input: "",
      maxBuffer: 1 << 28,
      ...options,
      env: { ...env, ...options.env },
    };
    const { status, stdout, stderr } = spawnSync(program, args, { ...settings, encoding: "utf8" });
    return { status, stdout, stderr };
  }

  const node = (...args: string[]): Outcome => exec(process.execPath, args);
  const el2js = (...args: string[]): Outcome => node(command, ...args);

  write({ "package.json": '{ "type": "module" }', ...files });
  if (!bare) install("el2js", root);
  return {
    folder,
    env,
    path,
    write,
    install,
    exec,
    node,
    el2js,
    read: (name: string): string => readFileSync(path(name), "utf8"),
    /** These two throw if the command fails. */
    nodeOutput: (...args: string[]): string => outputOf(node(...args)),
    el2jsOutput: (...args: string[]): string => outputOf(el2js(...args)),
    /** Loads a module into this process with Node's own loader, which the test runner does not transform. */
    load: (specifier: string) => createRequire(path("index.js"))(specifier),
  };
}
