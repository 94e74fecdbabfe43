import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { command, project } from "../support/project.js";

const app = project({ "lib/twice.el": "(defun twice (n) (* 2 n)) (provide 'twice)" });
const piped = (input: string, ...flags: string[]) =>
  app.exec(process.execPath, [command, "repl", ...flags], { input });

test("piped input may split and join forms, and require libraries", () => {
  const input = '(+ 1\n 2) "a\nb" ; a comment\n(require \'twice) (twice 4) (twice *)\n(princ "text")';
  expect(piped(input, "-L", "lib")).toEqual({
    status: 0,
    stdout: '3\n"a\nb"\ntwice\n8\n16\ntext\n"text"\n',
    stderr: "",
  });
});

test("it carries on after any error, with its bindings undone", () => {
  const input =
    "(defvar v 1) (defun f () (let ((v 2)) (1+ (f))))\n(f) v\n(throw 'tag 1)\n) 2\n(car 3) 4\n(list";
  const { status, stdout, stderr } = piped(input);
  expect(stdout).toBe("v\nf\n1\n4\n");
  expect(stderr.trimEnd().split("\n")).toEqual([
    "error: Lisp nesting exceeds ‘max-lisp-eval-depth’",
    "error: No catch for tag: tag, 1",
    'error: Invalid read syntax: ")"',
    "error: Wrong type argument: listp, 3",
    "error: End of file during parsing",
  ]);
  expect(status).toBe(0);
});

/** util-linux's `script` gives a command a terminal. */
const hasScript = spawnSync("script", ["--version"]).status === 0;

test.skipIf(!hasScript)("on a terminal it completes, remembers, and yields to Ctrl-C", async () => {
  const env = { ...app.env, TERM: "xterm" };
  const repl = spawn(
    "script",
    ["-qefc", `stty cols 80; exec "${process.execPath}" "${command}" repl`, "/dev/null"],
    { env },
  );
  let screen = "";
  repl.stdout.on("data", (chunk) => (screen += chunk));
  const press = async (keys: string, expected: RegExp): Promise<void> => {
    screen = "";
    repl.stdin.write(keys);
    await vi.waitFor(() => expect(screen).toMatch(expected), 30_000);
  };
  try {
    await press("", /el2js> /);
    await press("(number-seque", /seque/);
    await press("\t", /nce/);
    await press(" 1\r", /\.\.\. /);
    await press("3)\r", /\(1 2 3\)[^]*el2js> /);
    await press("(car\r", /\.\.\. /);
    await press("\x03", /el2js> /);
    await press("(defvar v 1) (let ((v 2)) (princ (* 11 11)) (while t))\r", /121/);
    await press("\x03", /Quit[^]*el2js> /);
    await press("(list v v)\r", /\(1 1\)[^]*el2js> /);
    await press("\x1b[A", /\(list v v\)/);
    await press("\x03", /\^C[^]*el2js> /);
    repl.stdin.write("\x04");
    expect((await once(repl, "exit"))[0]).toBe(0);
    expect(readFileSync(env.EL2JS_HISTORY, "utf8")).toContain("(number-sequence 1");
  } finally {
    repl.kill();
  }
});
