// Turns the TypeScript into the JavaScript files of dist/.

import { build, type BuildOptions, type Plugin } from "esbuild";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { PURE } from "../../src/link/module-text.js";
import type { FileFacts } from "./declarations.js";
import { root } from "./paths.js";

export const COMMON: BuildOptions = {
  absWorkingDir: root,
  target: "node20",
  conditions: ["source"],
  logLevel: "warning",
};

export function writeDist(name: string, contents: string): void {
  const path = join(root, "dist", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

/** ASCII loads as a plain copy, at a byte a character. esbuild escapes all but regular expressions and comments. */
function toAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function writeScript(name: string, script: string): void {
  writeDist(name, toAscii(script));
}

/** Tells apart any two builds that could fill the cache differently. */
export function digestOfDist(): string {
  const dist = join(root, "dist");
  const scripts = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.c?js$/.test(name),
  );
  const hash = createHash("sha1");
  for (const name of scripts.sort()) hash.update(readFileSync(join(dist, name)));
  return hash.digest("hex").slice(0, 12);
}

/** A module a file, with the initializers of top-level constants marked as pure. */
export async function writeRuntime(facts: Map<string, FileFacts>): Promise<void> {
  const annotating: Plugin = {
    name: "pure-initializers",
    setup: (builder) =>
      builder.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const offsets = facts.get(relative(root, path).replaceAll("\\", "/"))?.pureCalls ?? [];
        const insert = (text: string, offset: number): string =>
          text.slice(0, offset) + PURE + text.slice(offset);
        return {
          contents: toAscii([...new Set(offsets)].reduceRight(insert, readFileSync(path, "utf8"))),
          loader: "ts",
        };
      }),
  };
  await build({
    ...COMMON,
    entryPoints: [...facts.keys()],
    outdir: "dist/runtime",
    outbase: "runtime",
    format: "esm",
    plugins: [annotating],
  });
}

/** The text of a function that makes a fresh world at each call. In Node, its argument is `require`. */
export async function worldFactory(
  builtIns: string,
  host: Pick<BuildOptions, "platform" | "plugins">,
): Promise<string> {
  const { outputFiles } = await build({
    ...COMMON,
    stdin: { contents: `${builtIns}\nexport * from "../src/world.ts";`, resolveDir: join(root, "runtime") },
    bundle: true,
    write: false,
    ...host,
    mainFields: ["module", "main"],
    format: "cjs",
    ignoreAnnotations: true,
    minifyWhitespace: true,
    minifyIdentifiers: true,
    lineLimit: 400,
  });
  return `(function (require) { "use strict"; const module = {};\n${outputFiles[0].text}\nreturn module.exports; })`;
}

const CHARACTER_NAMES = "character-names.cjs";

/** The table of names is a third of the script and seldom needed, so it is a file of its own. */
const lateCharacterNames: Plugin = {
  name: "late-character-names",
  setup(builder) {
    builder.onResolve({ filter: /^unicode-name$/ }, ({ path }) => ({ path, namespace: "late" }));
    builder.onResolve({ filter: /./, namespace: "late" }, ({ path }) => ({ path, external: true }));
    builder.onLoad({ filter: /./, namespace: "late" }, () => ({
      contents: ["unicodeAliases", "unicodeBaseName"]
        .map(
          (name) =>
            `export const ${name} = (code) => (table ??= require("./${CHARACTER_NAMES}")).${name}(code);`,
        )
        .concat("let table;")
        .join("\n"),
    }));
  },
};

/** The script that `src/build/worlds.ts` runs for each world. */
export async function bundleWorld(builtIns: string): Promise<void> {
  const script = await worldFactory(builtIns, { platform: "node", plugins: [lateCharacterNames] });
  writeScript("world.script.js", script);
  const stdin = {
    contents: 'export { unicodeAliases, unicodeBaseName } from "unicode-name";',
    resolveDir: root,
  };
  await build({
    ...COMMON,
    stdin,
    outfile: `dist/${CHARACTER_NAMES}`,
    bundle: true,
    format: "cjs",
    minify: true,
  });
}

export async function bundleEntryPoints(): Promise<void> {
  const node: BuildOptions = { ...COMMON, bundle: true, platform: "node" };
  const entryPoints = {
    index: "src/index.ts",
    esbuild: "src/plugins/esbuild.ts",
    vite: "src/plugins/vite.ts",
  };
  await build({ ...node, entryPoints, outdir: "dist", format: "esm", splitting: true, packages: "external" });
  // The command is CommonJS with its small dependencies inside, which Node starts fastest.
  const command: BuildOptions = { ...node, format: "cjs", define: { "import.meta.dirname": "__dirname" } };
  const { outputFiles } = await build({
    ...command,
    entryPoints: ["src/cli/main.ts"],
    external: ["chokidar", "esbuild"],
    supported: { "dynamic-import": false },
    write: false,
  });
  writeScript("command.script.js", `(function (require, __dirname) {${outputFiles[0].text}})`);
  await build({
    ...command,
    entryPoints: ["src/cli/launcher.ts"],
    outfile: "dist/el2js.cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync(join(root, "dist/el2js.cjs"), 0o755);
}
