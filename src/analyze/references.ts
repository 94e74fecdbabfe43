// What a top-level form needs of the rest of the program. The linker and the warnings work from this.

import type { Span } from "../reader/source-file.js";

export interface Reference {
  name: string;
  /** `function` is `#'NAME`; `name` is a quoted symbol that cannot come to be called; `data` is any other. */
  use: "call" | "function" | "read" | "write" | "bind" | "name" | "data";
  span: Span;
  /** Of a call. */
  argumentCount?: number;
  /** It is quoted inside a list or vector. */
  listed?: boolean;
}

/** A `require`, `load` or `autoload` of a library whose name is a constant. */
export interface Link {
  library: string;
  /** `always`: an unconditional top-level `require`. `loading`: it may run while the file loads. */
  when: "always" | "loading" | "called";
  /** The code copes with the library's absence. */
  optional: boolean;
  /** The function that an `autoload` defines. */
  autoloads?: string;
  /** That function is a command. */
  interactive?: boolean;
  span: Span;
  builtIn: boolean;
  /** The file that the load path gave. */
  path?: string;
}

/** Symbols that code can make at run time: all those whose names start and end so. */
export interface NamePattern {
  prefix: string;
  suffix: string;
  /** The function or data that gives it the power, for `--explain`. */
  cause: string;
  span: Span;
}

export interface Needs {
  references: Reference[];
  links: Link[];
  patterns: NamePattern[];
}
