import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LEXICAL, project } from "../support/project.js";

const EL2JS = `"${process.execPath}" node_modules/el2js/dist/el2js.cjs`;

test("runaway recursion is an error that leaves bindings and buffers as they were", () => {
  const { el2js } = project({ "main.el": readFileSync(new URL("recursion.el", import.meta.url)) });
  expect(el2js("run", "main.el")).toMatchObject({ status: 0, stdout: "done" });
});

test("an operand of float arithmetic is checked only after the next has been evaluated", () => {
  const { el2js } = project({
    "main.el": `${LEXICAL}(defun f (x) (+ x (float (princ 1)))) (defun g (x) (< x (sqrt (princ 2))))
                (ignore-errors (f 'a)) (ignore-errors (g 'a))`,
  });
  expect(el2js("run", "main.el").stdout).toBe("12");
});

test.skipIf(process.platform === "win32")(
  "a closed pipe ends a program quietly, and a slow one gets everything",
  () => {
    const { exec } = project({
      "endless.el": '(while t (princ "line\\n"))',
      "long.el": "(princ (make-string 3000000 ?a)) (kill-emacs 0)",
    });
    const shell = (command: string) => exec("sh", ["-c", command]);
    expect(shell(`${EL2JS} run endless.el | head -1`)).toMatchObject({ stdout: "line\n", stderr: "" });
    expect(Number(shell(`${EL2JS} run long.el | (sleep 1; wc -c)`).stdout)).toBe(3_000_000);
  },
);
