import el2js from "el2js/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["src/main.js"],
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  minify: true,
  sourcemap: true,
  plugins: [el2js()],
});
