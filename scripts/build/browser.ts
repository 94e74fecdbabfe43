// dist/browser.js: the compiler for browsers, with all that it needs inside.

import { build, type Plugin } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Manifest } from "../../src/link/manifest.js";
import { COMMON, worldFactory } from "./javascript.js";
import { root } from "./paths.js";

const browserHost: Plugin = {
  name: "browser-host",
  setup: (builder) =>
    builder.onResolve({ filter: /^#host\// }, ({ path }) => ({
      path: join(root, "runtime/host/browser", `${basename(path)}.ts`),
    })),
};

function shippedLibraries(): Record<string, string> {
  const folder = join(root, "libraries");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".el"))
    .sort();
  return Object.fromEntries(
    files.map((file) => [basename(file, ".el"), readFileSync(join(folder, file), "utf8")]),
  );
}

export async function bundleForBrowsers(
  builtIns: string,
  manifest: Manifest,
  emacsNames: string,
): Promise<void> {
  const contents = [
    `export const createWorld = ${await worldFactory(builtIns, { platform: "browser", plugins: [browserHost] })};`,
    `export const manifest = JSON.parse(${JSON.stringify(JSON.stringify(manifest))});`,
    `export const encodedEmacsNames = ${JSON.stringify(emacsNames)};`,
    `export const shippedLibraries = ${JSON.stringify(shippedLibraries())};`,
  ].join("\n");
  const installation: Plugin = {
    name: "installation",
    setup(builder) {
      builder.onResolve({ filter: /^el2js:installation$/ }, ({ path }) => ({ path, namespace: "generated" }));
      builder.onLoad({ filter: /./, namespace: "generated" }, () => ({ contents }));
    },
  };
  await build({
    ...COMMON,
    entryPoints: ["src/browser/index.ts"],
    outfile: "dist/browser.js",
    bundle: true,
    format: "esm",
    platform: "browser",
    ignoreAnnotations: true,
    minifyWhitespace: true,
    lineLimit: 400,
    plugins: [installation, browserHost],
  });
}
