// Builds Calc from the installed Emacs into out/, which any static server can serve, and serves it on this machine.

import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { serveFolder } from "../serve-folder.js";

const cwd = import.meta.dirname;
const outdir = join(cwd, "out");

const el2js = join(cwd, "../../dist/el2js.cjs");
const flags = ["--emacs", "--include", "calc*", "--platform", "browser", "--minify"];
const { status } = spawnSync(
  process.execPath,
  [el2js, "bundle", "formulas.el", ...flags, "-o", "out/formulas.js"],
  { cwd, stdio: "inherit" },
);
if (status !== 0) process.exit(1);

await build({
  absWorkingDir: cwd,
  entryPoints: ["index.html", "style.css", "page.js", "worker.js"],
  external: ["./formulas.js"],
  loader: { ".html": "copy" },
  outdir,
  bundle: true,
  format: "esm",
});

await serveFolder("Calc", outdir);
