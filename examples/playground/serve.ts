// Builds the playground into out/, which any static server can serve, and serves it on this machine.

import { build } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { serveFolder } from "../serve-folder.js";

const outdir = join(import.meta.dirname, "out");

rmSync(outdir, { recursive: true, force: true });
await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: {
    index: "index.html",
    style: "style.css",
    page: "page.ts",
    compiler: "compiler-worker.ts",
    runner: "runner-worker.ts",
    // Compiled programs import these. Splitting makes them share one runtime with the runner.
    "el2js/runtime": "el2js/runtime",
    "el2js/runtime/compiled": "el2js/runtime/compiled",
    "el2js/runtime/builtins": "el2js/runtime/builtins",
  },
  loader: { ".html": "copy", ".el": "text" },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  minify: true,
});

await serveFolder("The playground", outdir);
