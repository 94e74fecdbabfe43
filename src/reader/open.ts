import { errorCode } from "../../runtime/host/host.js";
import { decodeSource, sourceBytes } from "../../runtime/primitives/loading/source-files.js";
import { type Problem, problems } from "../diagnostics/catalogue.js";
import { type Diagnostic, locate } from "../diagnostics/diagnostic.js";
import { SourceFile } from "./source-file.js";

const REASONS: Record<string, string | undefined> = {
  ENOENT: "there is no such file",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
};

/** Lisp source may hold any character inside a string, but does not start with control characters. */
function binaryKind(text: string): string | undefined {
  if (text.startsWith(";ELC")) return "a byte-compiled .elc file";
  const start = text.slice(0, 2000).replace(/"(?:[^"\\]|\\[^])*("|$)|\?\\?[^]/g, "");
  return start.includes("\0") || /^[\0-\b\x0e-\x1f\x7f]/.test(text) ? "a binary file" : undefined;
}

/** Reads and decodes a file. One that is not Lisp source comes back empty, with the reason. */
export function openSource(path: string): { source: SourceFile; diagnostics: Diagnostic[] } {
  let problem: Problem;
  try {
    const text = decodeSource(sourceBytes(path));
    const kind = binaryKind(text);
    if (kind === undefined) return { source: new SourceFile(path, text), diagnostics: [] };
    problem = problems.binary(kind);
  } catch (error) {
    problem = problems.unreadable(
      REASONS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : "it cannot be decoded"),
    );
  }
  const source = new SourceFile(path, "");
  return { source, diagnostics: [locate(problem, source, { start: 0, end: 0 })] };
}
