import type { Terminal } from "../host.js";

/** The console takes whole lines, so a partial one waits for its end or for the program to yield. */
function byLine(log: (line: string) => void): (text: string) => void {
  let partial = "";
  const flush = (): void => {
    if (partial) log(partial);
    partial = "";
  };
  return (text) => {
    const lines = (partial + text).split("\n");
    partial = lines.pop() ?? "";
    for (const line of lines) log(line);
    if (partial) queueMicrotask(flush);
  };
}

export const terminal: Terminal = {
  writeOutput: byLine((line) => console.log(line)),
  writeError: byLine((line) => console.warn(line)),
};
