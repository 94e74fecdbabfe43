import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const LEXICAL = ";;; -*- lexical-binding: t -*-\n";

/** A folder with `files` in it, removed when the test ends. Unless `bare`, it has the built package installed. */
export function project(files = {}, { bare = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "el2js-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, contents) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  };
  const exec = (command, args, options = {}) =>
    spawnSync(command, args, {
      cwd: folder,
      encoding: "utf8",
      input: "",
      maxBuffer: 1 << 28,
      ...options,
      env: {
        ...process.env,
        TZ: "UTC",
        LC_ALL: "C.UTF-8",
        EL2JS_CACHE: join(root, ".cache/tests"),
        ...options.env,
      },
    });
  for (const [name, contents] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    write(name, contents);
  if (!bare) {
    mkdirSync(path("node_modules"), { recursive: true });
    symlinkSync(root, path("node_modules/el2js"));
  }
  return {
    path,
    write,
    exec,
    read: (name) => readFileSync(path(name), "utf8"),
    node: (...args) => exec(process.execPath, args),
    el2js: (...args) => exec(process.execPath, [join(root, "dist/el2js.cjs"), ...args]),
  };
}
