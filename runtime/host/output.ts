import { terminal } from "#host/terminal";
import type { Terminal } from "./host.js";

/** Where printing to `t` and `message` go. Replace a member, or call `redirectOutput`, to capture them. */
export const output: Terminal = {
  writeOutput: (text) => terminal.writeOutput(text),
  writeError: (text) => terminal.writeError(text),
};

/** Returns a function that undoes the redirection. */
export function redirectOutput(destination: Partial<Terminal>): () => void {
  const previous = { ...output };
  Object.assign(output, destination);
  return () => void Object.assign(output, previous);
}
