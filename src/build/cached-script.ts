import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readCached, writeCached } from "./cache-folder.js";
import { distFolder } from "./installation.js";

/** A process that works for this many microseconds has run most of the functions that any will. */
const THOROUGH_RUN = 400_000;

/**
 * One of the package's scripts, which are ASCII. V8's compiled form of it holds the functions that have run.
 * It is cached under `name` at the first exit, and again after the first long run.
 */
export function cachedScript(file: string, name: string): Script {
  const filename = join(distFolder, file);
  const [first, thorough] = ["first", "thorough"].map(
    (run) => `${name}-${run}-${process.versions.v8}-${process.arch}.bin`,
  );
  const thoroughData = readCached(thorough);
  const cachedData = thoroughData ?? readCached(first);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const isUsable = cachedData !== undefined && !script.cachedDataRejected;
  process.once("exit", () => {
    const isThorough = process.cpuUsage().user > THOROUGH_RUN;
    if (isUsable && (thoroughData || !isThorough)) return;
    writeCached(thoroughData || isThorough ? thorough : first, script.createCachedData());
  });
  return script;
}
