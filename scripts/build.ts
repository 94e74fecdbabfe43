// Builds dist/. With --no-types it leaves out the .d.ts files, which take the longest.
// With --reference it also writes docs/reference.md.

import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { isError } from "../src/diagnostics/diagnostic.js";
import { render } from "../src/diagnostics/render.js";
import type { Manifest } from "../src/link/manifest.js";
import { bootstrap } from "./build/bootstrap.js";
import { bundleForBrowsers } from "./build/browser.js";
import { BuiltInsLinker } from "./build/built-ins-module.js";
import type * as LibraryCompiler from "./build/compile-libraries.js";
import { allDeclarations, scanRuntime } from "./build/declarations.js";
import { bundleEntryPoints, bundleWorld, digestOfDist, writeDist, writeRuntime } from "./build/javascript.js";
import { lispLibraries, sourcesOf } from "./build/lisp-libraries.js";
import { root } from "./build/paths.js";
import { referencePage } from "./build/reference.js";

const facts = await scanRuntime();
const declarations = allDeclarations(facts);

const world = (await bootstrap<typeof LibraryCompiler>(declarations, "scripts/build/compile-libraries.ts"))(
  [],
);
const libraries = lispLibraries().map((library) => ({
  ...library,
  units: sourcesOf(library).map(world.compileBuiltIn),
}));
const diagnostics = libraries.flatMap(({ units }) => units).flatMap((unit) => unit.diagnostics);
for (const diagnostic of diagnostics) process.stderr.write(render(diagnostic));
if (diagnostics.some(isError)) process.exit(1);

const builtIns = new BuiltInsLinker(declarations, libraries, world.names.bindings);
rmSync(join(root, "dist"), { recursive: true, force: true });
writeDist("runtime/builtins.js", builtIns.text(true));
await Promise.all([bundleWorld(builtIns.text(false)), writeRuntime(facts), bundleEntryPoints()]);

const { version }: { version: string } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
writeDist("version.txt", `${version}-${digestOfDist()}`);
const manifest: Manifest = {
  symbols: builtIns.symbols(),
  features: ["emacs", ...libraries.flatMap(({ provides }) => provides)],
};
writeDist("manifest.json", JSON.stringify(manifest));
const emacsNames = readFileSync(join(root, "src/diagnostics/emacs-names.txt"), "latin1");
writeDist("emacs-names.txt", emacsNames);
await bundleForBrowsers(builtIns.text(false), manifest, emacsNames);

if (process.argv.includes("--reference"))
  writeFileSync(join(root, "docs/reference.md"), referencePage(declarations, libraries));

if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  process.exitCode =
    spawnSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { cwd: root, stdio: "inherit" }).status ??
    1;
}
