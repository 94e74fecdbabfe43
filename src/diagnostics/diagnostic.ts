import { countCharacters } from "../../runtime/values/text-encoding.js";
import type { SourceFile, Span } from "../reader/source-file.js";
import type { Problem } from "./catalogue.js";

/** An error's data can be of any size. */
const LONGEST_MESSAGE = 400;

/** A problem with its place. Lines and columns count from 1. */
export interface Diagnostic extends Problem {
  file: string;
  line: number;
  column: number;
  /** How many characters of the line to mark. */
  length: number;
  lineText: string;
}

export function locate(problem: Problem, source: SourceFile, { start, end }: Span): Diagnostic {
  const { line, column } = source.position(start);
  const lineText = source.lineText(line);
  const count = (from: number, to: number): number => countCharacters(lineText.slice(from, to));
  const length = Math.max(1, count(column, column + end - start));
  const message =
    problem.message.length > LONGEST_MESSAGE
      ? `${problem.message.slice(0, LONGEST_MESSAGE)}...`
      : problem.message;
  return {
    ...problem,
    message,
    file: source.path,
    line: line + 1,
    column: count(0, column) + 1,
    length,
    lineText,
  };
}

export function isError({ severity }: Problem): boolean {
  return severity === "error";
}
