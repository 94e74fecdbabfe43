import { execFile } from "node:child_process";
import type { Library } from "./libraries.js";
import { TIME_LIMIT_MS, sandbox } from "./sandbox.js";

const MARK = "the library has loaded";

/** Some libraries end the process, with success, so it has to say that it got past them. */
export function loadsInEmacs({ name, loadPath }: Library): Promise<boolean> {
  const form = `(progn (load ${JSON.stringify(name)} nil t) (princ "${MARK}") (let (kill-emacs-hook) (kill-emacs 0)))`;
  const flags = ["-Q", "--batch", ...loadPath.flatMap((folder) => ["-L", folder]), "--eval", form];
  return new Promise((resolve) => {
    const emacs = execFile("emacs", flags, { ...sandbox(), timeout: TIME_LIMIT_MS }, (_, stdout) =>
      resolve(stdout.includes(MARK)),
    );
    emacs.stdin?.end();
  });
}
