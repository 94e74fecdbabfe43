import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../build/paths.js";

export const corpusFolder = join(root, ".cache/corpus");

export const TIME_LIMIT_MS = 120_000;

/** Loading a library can write to the home folder, call D-Bus or compile native code. None of that is wanted. */
export function sandbox(): { cwd: string; env: NodeJS.ProcessEnv } {
  const home = join(corpusFolder, "home");
  mkdirSync(home, { recursive: true });
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LC_ALL: "C.UTF-8",
    EL2JS_CACHE: join(corpusFolder, "units"),
    EMACS_INHIBIT_AUTOMATIC_NATIVE_COMPILATION: "1",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    DBUS_SYSTEM_BUS_ADDRESS: "disabled:",
  };
  return { cwd: home, env };
}
