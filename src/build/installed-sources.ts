// How a bundle's source map names the runtime. Its real paths would tell where el2js is installed.

import { dirname, relative, resolve, sep } from "node:path";
import { distFolder } from "./installation.js";

const PACKAGES = `${sep}node_modules${sep}`;

function nameInPackage(path: string): string | undefined {
  if (path.startsWith(distFolder + sep)) return `el2js${sep}${relative(distFolder, path)}`;
  const start = path.lastIndexOf(PACKAGES);
  return start < 0 ? undefined : path.slice(start + PACKAGES.length);
}

/** The map at `mapPath`, with each JavaScript file of an installed package named by that package. */
export function withPackageNames(mapPath: string, mapText: string): string {
  const map: { sources: string[] } = JSON.parse(mapText);
  map.sources = map.sources.map((source) => {
    if (!/\.[cm]?js(on)?$/.test(source)) return source;
    const name = nameInPackage(resolve(dirname(mapPath), decodeURIComponent(source)));
    return name === undefined ? source : `node_modules/${name.replaceAll(sep, "/")}`;
  });
  return JSON.stringify(map);
}
