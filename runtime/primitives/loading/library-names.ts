export function libraryStem(file: string): string {
  return file.replace(/\.elc?(\.gz)?$/, "");
}

/** "lisp/dash.el" names the library "dash". */
export function libraryName(file: string): string {
  return libraryStem(file).replace(/^.*[/\\]/s, "");
}

/** A name without slashes for a library that is asked for with its subfolder. */
export function nestedName(file: string): string {
  return libraryStem(file).replace(/[/\\]/g, "--");
}
