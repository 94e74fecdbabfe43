// The file system of browsers must answer as the real one does.

import fc from "fast-check";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MemoryFileSystem } from "../../runtime/host/browser/memory-file-system.js";
import { errorCode, type FileSystem } from "../../runtime/host/host.js";
import { fileSystem } from "../../runtime/host/node/file-system.js";

type Operation = (files: FileSystem, path: string, other: string) => unknown;

const bytes = Uint8Array.of(1, 2, 3);

const OPERATIONS: Record<string, Operation> = {
  read: (files, path) => [...files.read(path)],
  readPart: (files, path) => [...files.read(path, 1, 5)],
  write: (files, path) => files.write(path, bytes),
  append: (files, path) => files.write(path, bytes, { at: "end" }),
  overwrite: (files, path) => files.write(path, bytes, { at: 4 }),
  create: (files, path) => files.write(path, bytes, { exclusive: true }),
  stat: (files, path) => files.stat(path)?.kind,
  linkStat: (files, path) => files.linkStat(path)?.kind,
  list: (files, path) => files.list(path).sort(),
  makeDirectory: (files, path) => files.makeDirectory(path),
  removeDirectory: (files, path) => files.removeDirectory(path),
  remove: (files, path) => files.remove(path),
  rename: (files, path, other) => files.rename(path, other),
  link: (files, path, other) => files.link(path, other),
  symbolicLink: (files, path) => files.symbolicLink("a", path),
  readLink: (files, path) => files.readLink(path),
};

/** Where two reasons apply, systems differ in which they give. */
function outcome(run: () => unknown, exact: boolean): unknown {
  try {
    return run();
  } catch (error) {
    return { failure: exact ? errorCode(error) : errorCode(error) !== undefined };
  }
}

test.runIf(process.platform === "linux")(
  "random operations give the same results in memory as on disk",
  () => {
    const name = fc.constantFrom("a", "b", "c", "a/b", "a/a", "b/a", "a/b/c");
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), name, name), {
      minLength: 20,
      maxLength: 40,
    });
    const property = fc.property(steps, (script) => {
      const directory = mkdtempSync(join(tmpdir(), "el2js-test-"));
      const memory = new MemoryFileSystem();
      try {
        for (const [operation, path, other] of script) {
          const exact = operation !== "rename" && operation !== "link";
          const run = (files: FileSystem, root: string) =>
            outcome(() => OPERATIONS[operation](files, `${root}/${path}`, `${root}/${other}`), exact);
          expect(run(memory, "/tmp")).toEqual(run(fileSystem, directory));
        }
      } finally {
        rmSync(directory, { recursive: true });
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);

test("permissions in memory follow the mode and the creation mask", () => {
  const memory = new MemoryFileSystem();
  memory.creationMask(0o277);
  memory.write("/tmp/a", bytes);
  expect(memory.stat("/tmp/a")?.mode).toBe(0o100400);
  expect(outcome(() => memory.write("/tmp/a", bytes), true)).toEqual({ failure: "EACCES" });
});
