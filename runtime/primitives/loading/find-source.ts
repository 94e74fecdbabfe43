import { fileSystem } from "#host/file-system";

const SUFFIXES = [".el", ".el.gz"];

/** The file for the library `name`, which may also be a path and may have its suffix. */
export function findSource(name: string, folders: string[]): string | undefined {
  const stem = name.replace(/\.elc$/, "");
  for (const base of /^(\/|[A-Za-z]:[\\/])/.test(stem)
    ? [stem]
    : folders.map((folder) => `${folder.replace(/\/$/, "")}/${stem}`)) {
    for (const suffix of [...SUFFIXES, "", ".gz"])
      if (fileSystem.stat(base + suffix)?.kind === "file") return base + suffix;
  }
  return undefined;
}
