// The primitives, variables and errors that the runtime's TypeScript declares.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, runtimeFiles } from "./paths.js";

export interface Declaration {
  kind: "function" | "variable" | "error";
  /** The Lisp name. */
  name: string;
  file: string;
  /** The TypeScript name. */
  binding: string;
  parameters: { name: string; optional: boolean; rest: boolean }[];
  links: string[];
  heavy?: boolean;
  interactive?: string;
  batch?: string;
}

export interface FileFacts {
  declarations: Declaration[];
  /** The offsets of the calls in top-level initializers. */
  pureCalls: number[];
}

const CACHE = join(root, ".cache/declarations.json");

/** Scans only the files that changed, since loading TypeScript takes longer than the rest of a small build. */
export async function scanRuntime(): Promise<Map<string, FileFacts>> {
  const known: Record<string, FileFacts> = existsSync(CACHE) ? JSON.parse(readFileSync(CACHE, "utf8")) : {};
  const current: Record<string, FileFacts> = {};
  const scanner = readFileSync(join(root, "scripts/build/scan.ts"));
  const facts = new Map<string, FileFacts>();
  for (const file of runtimeFiles()) {
    const text = readFileSync(join(root, file), "utf8");
    const key = createHash("sha1").update(scanner).update(file).update(text).digest("hex");
    current[key] = known[key] ?? (await import("./scan.js")).scanFile(file, text);
    facts.set(file, current[key]);
  }
  mkdirSync(dirname(CACHE), { recursive: true });
  writeFileSync(CACHE, JSON.stringify(current));
  return facts;
}

export function allDeclarations(facts: Map<string, FileFacts>): Declaration[] {
  const seen = new Map<string, Declaration>();
  for (const declaration of [...facts.values()].flatMap((file) => file.declarations)) {
    const key = `${declaration.kind} ${declaration.name}`;
    const twin = seen.get(key);
    if (twin) console.warn(`warning: ${key} is declared in both ${twin.file} and ${declaration.file}`);
    else seen.set(key, declaration);
  }
  return [...seen.values()];
}

export function arityOf({ parameters }: Declaration): [min: number, max: number] {
  const min = parameters.filter(({ optional, rest }) => !optional && !rest).length;
  return [min, parameters.some(({ rest }) => rest) ? Infinity : parameters.length];
}
