// Builds the playground into out/, which any static server can serve, and serves it on this machine.

import { build } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";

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

const { resolvedUrls } = await preview({
  configFile: false,
  build: { outDir: outdir },
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 8000) },
});
console.log(`The playground is at ${resolvedUrls?.local[0]}`);
