// The lines typed at the REPL, kept between sessions, latest first. Losing them is no error.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function historyFile(): string {
  return process.env.EL2JS_HISTORY ?? join(process.getBuiltinModule("node:os").homedir(), ".el2js_history");
}

export function loadHistory(): string[] {
  try {
    return readFileSync(historyFile(), "utf8").split("\n").filter(Boolean);
  } catch {
    return [];
  }
}

export function saveHistory(lines: string[]): void {
  try {
    writeFileSync(historyFile(), lines.join("\n"), { mode: 0o600 });
  } catch {
    // A read-only home folder, or EL2JS_HISTORY set to nothing.
  }
}
