import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Writes every file beside its place and only then moves them all in, so that a failure leaves the old ones. */
export function writeAtomically(files: [path: string, contents: string | Uint8Array][]): void {
  const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const drafted: string[] = [];
  try {
    for (const [path, contents] of files) {
      mkdirSync(dirname(path), { recursive: true });
      drafted.push(draftOf(path));
      writeFileSync(draftOf(path), contents);
    }
    for (const [path] of files) renameSync(draftOf(path), path);
  } catch (error) {
    for (const draft of drafted) rmSync(draft, { force: true });
    throw error;
  }
}
