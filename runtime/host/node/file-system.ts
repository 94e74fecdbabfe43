import type { BigIntStats } from "node:fs";
import { errorCode, type FileStatus, type FileSystem, type WriteOptions } from "../host.js";

// An `import` would read every export of the module, and so load Node's streams and promises at start-up.
const fs = process.getBuiltinModule("node:fs");

const CHUNK = 65536;

function describe(stats: BigIntStats): FileStatus {
  return {
    kind: stats.isFile()
      ? "file"
      : stats.isDirectory()
        ? "directory"
        : stats.isSymbolicLink()
          ? "link"
          : "other",
    mode: Number(stats.mode),
    size: Number(stats.size),
    links: Number(stats.nlink),
    user: Number(stats.uid),
    group: Number(stats.gid),
    inode: stats.ino,
    device: stats.dev,
    accessed: stats.atimeNs,
    modified: stats.mtimeNs,
    changed: stats.ctimeNs,
  };
}

function statWith(stat: typeof fs.statSync, path: string): FileStatus | undefined {
  try {
    const stats = stat(path, { bigint: true, throwIfNoEntry: false });
    return stats && describe(stats);
  } catch (error) {
    if (errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

function readPart(path: string, from: number, to: number): Uint8Array {
  const descriptor = fs.openSync(path, "r");
  try {
    const chunks: Uint8Array[] = [];
    for (let position = from; position < to;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK, to - position));
      // A device or pipe can be read only from where it stands.
      const count = fs.readSync(descriptor, chunk, 0, chunk.length, from === 0 ? null : position);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      position += count;
    }
    return Buffer.concat(chunks);
  } finally {
    fs.closeSync(descriptor);
  }
}

function write(path: string, bytes: Uint8Array, { at, exclusive, mode }: WriteOptions = {}): void {
  const { O_WRONLY, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = fs.constants;
  const keep = at === undefined ? O_TRUNC : at === "end" ? O_APPEND : 0;
  const descriptor = fs.openSync(path, O_WRONLY | O_CREAT | keep | (exclusive ? O_EXCL : 0), mode);
  try {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(descriptor, bytes, done, undefined, typeof at === "number" ? at + done : null);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A string, because Node takes a negative number to mean now. It truncates to microseconds, so aim between two. */
function inSeconds(nanoseconds: bigint): string {
  return `${(nanoseconds / 1000n) * 1000n + 500n}e-9`;
}

export const fileSystem: FileSystem = {
  read: (path, from = 0, to = Infinity) =>
    from === 0 && to === Infinity ? fs.readFileSync(path) : readPart(path, from, to),
  write,
  stat: (path) => statWith(fs.statSync, path),
  linkStat: (path) => statWith(fs.lstatSync, path),
  list: (path) => fs.readdirSync(path),
  access: (path, permissions) => fs.accessSync(path, permissions),
  makeDirectory: (path, mode) => fs.mkdirSync(path, mode),
  removeDirectory: (path) => fs.rmdirSync(path),
  remove: (path) => fs.unlinkSync(path),
  rename: (from, to) => fs.renameSync(from, to),
  link: (existing, path) => fs.linkSync(existing, path),
  symbolicLink: (target, path) => fs.symlinkSync(target, path),
  readLink: (path) => fs.readlinkSync(path),
  setMode: (path, mode) => fs.chmodSync(path, mode),
  setTimes: (path, accessed, modified) => fs.utimesSync(path, inSeconds(accessed), inSeconds(modified)),
  creationMask: (mask) => (mask === undefined ? process.umask() : process.umask(mask)),
  space(path) {
    const { bsize, blocks, bfree, bavail } = fs.statfsSync(path);
    return [blocks * bsize, bfree * bsize, bavail * bsize];
  },
};
