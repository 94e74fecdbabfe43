import { expect, test } from "vitest";
import { lisp, project } from "../support/project.js";

const declaring = (entries: string): string =>
  `\n;; Local Variables:\n;; fill-column: 90\n;; read-symbol-shorthands: (${entries})\n;; End:\n`;

test("each file is read with its own symbol shorthands", () => {
  const app = project({
    "main.el":
      lisp("(require 'garden) (prin1 (list (g-dig) (g-quoted) (shed-tool) '#_g-plain 'b-main))") +
      declaring('("g-" . "garden-")'),
    "garden.el":
      lisp("(require 'shed) (defun b-dig () 'b-hole) (defmacro b-quoted () ''b-rake) (provide 'garden)") +
      declaring('("unused-" . "x-")\n;;   ("b-" . "garden-")'),
    "shed.el": lisp("(defun shed-tool () '(g-hoe b-hoe)) (provide 'shed)"),
  });
  const expected = "(garden-hole garden-rake (g-hoe b-hoe) g-plain b-main)";
  expect(app.el2jsOutput("run", "main.el")).toBe(expected);
  // The libraries now come from the cache, and are only loaded for their macros.
  app.el2jsOutput("bundle", "main.el", "-o", "main.js");
  expect(app.nodeOutput("main.js")).toBe(expected);
});
