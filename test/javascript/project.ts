// A user's project in a scratch folder, with the built package installed in it.

import { spawnSync } from "node:child_process";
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

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Source with lexical binding, whose first form is on line 2. */
export function lisp(source: string): string {
  return `;;; -*- lexical-binding: t -*-\n${source.replace(/^\n/, "")}\n`;
}

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "el2js-test-")));

  constructor(files: Record<string, string> = {}) {
    afterAll(() => rmSync(this.folder, { recursive: true, force: true }));
    this.write({ "package.json": '{ "type": "module" }', ...files });
    this.install("el2js", root);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** Links a package, by default the one that this repository has installed. */
  install(name: string, from = join(root, "node_modules", name)): this {
    mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(from, this.path(`node_modules/${name}`), "junction");
    return this;
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  /** Runs Node, however it ends. */
  attempt(...args: string[]): Outcome {
    return spawnSync(process.execPath, args, {
      cwd: this.folder,
      encoding: "utf8",
      env: { ...process.env, NO_COLOR: "1" },
    });
  }

  /** Runs Node, and returns its output if it succeeds. */
  node(...args: string[]): string {
    const { status, stdout, stderr } = this.attempt(...args);
    if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr}${stdout}`);
    return stdout;
  }

  el2js(...args: string[]): string {
    return this.node(command, ...args);
  }

  /** Loads a module into this process with Node's own loader, which the test runner does not transform. */
  load(specifier: string) {
    return createRequire(this.path("index.js"))(specifier);
  }
}
