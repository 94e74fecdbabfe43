import { errorCode, type Terminal } from "../host.js";
import { sleep } from "./sleep.js";

/** Synchronous, so that output keeps its order and is complete at exit. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += process.getBuiltinModule("node:fs").writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EPIPE") process.exit(0);
      if (code !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}

export const terminal: Terminal = {
  writeOutput: (text) => writeAll(1, text),
  writeError: (text) => writeAll(2, text),
};
