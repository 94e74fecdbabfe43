import { errorCode, type Input } from "../host.js";
import { sleep } from "./sleep.js";

const NEWLINE = 10;

let unread: Uint8Array = new Uint8Array();

/** Empty at the end of the input. */
function readChunk(): Uint8Array {
  const chunk = Buffer.allocUnsafe(65536);
  for (;;) {
    try {
      return chunk.subarray(0, process.getBuiltinModule("node:fs").readSync(0, chunk));
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return chunk.subarray(0, 0);
      sleep(1);
    }
  }
}

export const input: Input = {
  readLine() {
    const parts: Uint8Array[] = [];
    for (let end = unread.indexOf(NEWLINE); ; end = unread.indexOf(NEWLINE)) {
      parts.push(end < 0 ? unread : unread.subarray(0, end));
      unread = end < 0 ? readChunk() : unread.subarray(end + 1);
      if (end < 0 && unread.length > 0) continue;
      const line = Buffer.concat(parts);
      return end >= 0 || line.length > 0 ? line : undefined;
    }
  },
};
