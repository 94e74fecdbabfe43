// Runs the built command in a folder of its own.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const root = join(import.meta.dirname, "../..");
export const command = join(root, "dist/el2js.cjs");
export const LEXICAL = ";;; -*- lexical-binding: t -*-\n";

const scratch = mkdtempSync(join(tmpdir(), "el2js-cli-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const environment = {
  ...process.env,
  EL2JS_CACHE: join(scratch, "cache"),
  EL2JS_HISTORY: join(scratch, "history"),
};

export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, "project-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function el2js(
  args: string[],
  cwd = scratch,
  input = "",
): { status: number | null; stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    cwd,
    input,
    env: environment,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}
