// Runs a linked program in a fresh world of this process.

import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { compileFunction, constants } from "node:vm";
import type { Library } from "../../runtime/primitives/loading/libraries.js";
import type { Module } from "../link/program.js";
import type { ModuleText } from "../link/module-text.js";
import { writeScript } from "../link/script.js";
import { SourceFile } from "../reader/source-file.js";
import { preloadedIndex } from "./emacs-folder.js";
import { importModule } from "./javascript-modules.js";
import type { Build } from "./project.js";
import { createWorld, type World } from "./worlds.js";

export interface StackFrame {
  /** The definition that the frame is in, if it is in one. */
  name: string | undefined;
  path: string;
  line: number;
  column: number;
}

/** A world for running programs in. */
export function sessionWorld(loadPath: string[], args: string[]): World {
  const world = createWorld("run");
  world.configure(loadPath, args);
  const index = preloadedIndex(loadPath, () => world);
  if (index) new world.StandIns(index);
  return world;
}

export class Execution {
  readonly world: World;
  private readonly scripts = new Map<string, { module: Module; text: ModuleText }>();
  private readonly entries: Library[] = [];

  constructor({ program, retention, loadPath }: Build, args: string[]) {
    this.world = sessionWorld(loadPath, args);
    for (const module of program.modules.values()) {
      const text = writeScript(module, retention);
      const filename = `el2js-script-${this.scripts.size}`;
      this.scripts.set(filename, { module, text });
      const options = { filename, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
      const library: Library = compileFunction(
        text.toString(),
        ["runtime", "import$"],
        options,
      )(this.world.runtime, importModule);
      if (module.isEntry) this.entries.push(library);
    }
  }

  start(): void {
    for (const library of this.entries) this.world.runtime.start(library);
  }

  /** The frames of compiled code in a JavaScript stack trace, as places in Lisp files. */
  backtrace(stack: string): StackFrame[] {
    const mappings = new Map<string, SourceMapSegment[][] | undefined>();
    return [...stack.matchAll(/(el2js-script-\d+):(\d+):(\d+)\)?$/gm)].flatMap(
      ([, filename, line, column]) => {
        const script = this.scripts.get(filename);
        if (!mappings.has(filename)) mappings.set(filename, script?.text.mappings());
        const segments = mappings.get(filename)?.[Number(line) - 1];
        const segment = segments?.findLast(([start]) => start < Number(column)) ?? segments?.[0];
        if (!script || !segment || segment.length === 1) return [];
        const { path, text, items } = script.module.unit;
        const offset = new SourceFile(path, text).offset({ line: segment[2], column: segment[3] });
        const item = items.find(({ span }) => span.start <= offset && offset < span.end);
        return { name: item?.owner, path, line: segment[2] + 1, column: segment[3] + 1 };
      },
    );
  }
}
