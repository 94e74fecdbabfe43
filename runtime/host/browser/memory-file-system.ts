import { errorCode, type FileStatus, type FileSystem, type WriteOptions } from "../host.js";
import { USER } from "./environment.js";

type Contents = Uint8Array | Map<string, Entry> | string;

/** A file (bytes), a directory (entries by name) or a symbolic link (its target). */
interface Entry {
  contents: Contents;
  permissions: number;
  links: number;
  inode: bigint;
  accessed: bigint;
  modified: bigint;
  changed: bigint;
}

/** Where a path leads: the directory that holds its last name, and what is there. */
interface Place {
  parent: Map<string, Entry>;
  name: string;
  entry: Entry | undefined;
}

const MOST_LINKS = 40;

function refuse(code: string, path: string): never {
  throw Object.assign(new Error(`${code}: ${path}`), { code });
}

function now(): bigint {
  return BigInt(Date.now()) * 1_000_000n;
}

/** A POSIX file system with one user, held in memory. It starts with an empty `/tmp`. */
export class MemoryFileSystem implements FileSystem {
  private inodes = 0n;
  private mask = 0o022;
  private readonly top = new Map<string, Entry>();
  private readonly root = this.entry(this.top, 0o777);

  constructor() {
    this.makeDirectory("/tmp");
  }

  read(path: string, from = 0, to = Infinity): Uint8Array {
    return this.bytesOf(this.permitted(path, 4), path).slice(from, to);
  }

  write(path: string, bytes: Uint8Array, { at, exclusive, mode = 0o666 }: WriteOptions = {}): void {
    const { parent, name, entry } = this.locate(path, !exclusive);
    if (entry && exclusive) refuse("EEXIST", path);
    if (!entry && path.endsWith("/")) refuse("EISDIR", path);
    const file = entry ? this.permitted(path, 2) : this.entry(new Uint8Array(), mode);
    const old = this.bytesOf(file, path);
    const start = at === "end" ? old.length : (at ?? 0);
    const kept = at === undefined ? old.subarray(0, 0) : old;
    const contents = new Uint8Array(Math.max(kept.length, start + bytes.length));
    contents.set(kept);
    contents.set(bytes, start);
    file.contents = contents;
    file.modified = file.changed = now();
    parent.set(name, file);
  }

  stat(path: string): FileStatus | undefined {
    return this.status(path, true);
  }

  linkStat(path: string): FileStatus | undefined {
    return this.status(path, false);
  }

  list(path: string): string[] {
    const { contents } = this.permitted(path, 4);
    return contents instanceof Map ? [...contents.keys()] : refuse("ENOTDIR", path);
  }

  access(path: string, permissions: number): void {
    this.permitted(path, permissions);
  }

  makeDirectory(path: string, mode = 0o777): void {
    this.add(path, this.entry(new Map(), mode));
  }

  removeDirectory(path: string): void {
    const { parent, name, entry } = this.locate(path, false);
    if (!(entry?.contents instanceof Map)) refuse(entry ? "ENOTDIR" : "ENOENT", path);
    if (entry.contents.size > 0) refuse("ENOTEMPTY", path);
    parent.delete(name);
  }

  remove(path: string): void {
    const { parent, name, entry } = this.locate(path, false);
    if (!entry || entry.contents instanceof Map) refuse(entry ? "EISDIR" : "ENOENT", path);
    entry.links--;
    parent.delete(name);
  }

  rename(from: string, to: string): void {
    const source = this.locate(from, false);
    const target = this.locate(to, false);
    const moved = source.entry ?? refuse("ENOENT", from);
    if (target.entry === moved) return;
    if (holds(moved.contents, target.parent)) refuse("EINVAL", to);
    if (target.entry && moved.contents instanceof Map) this.removeDirectory(to);
    else if (target.entry) this.remove(to);
    source.parent.delete(source.name);
    target.parent.set(target.name, moved);
  }

  link(existing: string, path: string): void {
    const entry = this.existing(existing, false);
    if (entry.contents instanceof Map) refuse("EPERM", existing);
    this.add(path, entry);
    entry.links++;
  }

  symbolicLink(target: string, path: string): void {
    this.add(path, { ...this.entry(target, 0), permissions: 0o777 });
  }

  readLink(path: string): string {
    const { contents } = this.existing(path, false);
    return typeof contents === "string" ? contents : refuse("EINVAL", path);
  }

  setMode(path: string, mode: number): void {
    Object.assign(this.existing(path, true), { permissions: mode, changed: now() });
  }

  setTimes(path: string, accessed: bigint, modified: bigint): void {
    Object.assign(this.existing(path, true), { accessed, modified, changed: now() });
  }

  creationMask(mask = this.mask): number {
    const old = this.mask;
    this.mask = mask;
    return old;
  }

  space(): undefined {
    return undefined;
  }

  private entry(contents: Contents, mode: number): Entry {
    const time = now();
    const permissions = mode & ~this.mask;
    return {
      contents,
      permissions,
      links: 1,
      inode: ++this.inodes,
      accessed: time,
      modified: time,
      changed: time,
    };
  }

  /** Walks `path`, through symbolic links; through one at its end only if `follow`. */
  private locate(path: string, follow: boolean): Place {
    const wantsDirectory = path.endsWith("/");
    const pending = path.split("/").filter(Boolean).reverse();
    const trail: Place[] = [{ parent: this.top, name: "", entry: this.root }];
    for (let links = 0, name = pending.pop(); name !== undefined; name = pending.pop()) {
      const directory = trail[trail.length - 1].entry ?? refuse("ENOENT", path);
      const parent = directory.contents instanceof Map ? directory.contents : refuse("ENOTDIR", path);
      const entry = parent.get(name);
      if (typeof entry?.contents === "string" && (follow || wantsDirectory || pending.length > 0)) {
        if (++links > MOST_LINKS) refuse("ELOOP", path);
        if (entry.contents.startsWith("/")) trail.length = 1;
        pending.push(...entry.contents.split("/").filter(Boolean).reverse());
      } else if (name === "..") trail.length = Math.max(trail.length - 1, 1);
      else if (name !== ".") trail.push({ parent, name, entry });
    }
    const place = trail[trail.length - 1];
    return wantsDirectory && place.entry?.contents instanceof Uint8Array ? refuse("ENOTDIR", path) : place;
  }

  private existing(path: string, follow: boolean): Entry {
    return this.locate(path, follow).entry ?? refuse("ENOENT", path);
  }

  private permitted(path: string, permissions: number): Entry {
    const entry = this.existing(path, true);
    return ((entry.permissions >> 6) & permissions) === permissions ? entry : refuse("EACCES", path);
  }

  private bytesOf({ contents }: Entry, path: string): Uint8Array {
    return contents instanceof Uint8Array ? contents : refuse("EISDIR", path);
  }

  private add(path: string, entry: Entry): void {
    const place = this.locate(path, false);
    if (place.entry) refuse("EEXIST", path);
    place.parent.set(place.name, entry);
  }

  private status(path: string, follow: boolean): FileStatus | undefined {
    try {
      const { contents, permissions, ...rest } = this.existing(path, follow);
      const kind = contents instanceof Map ? "directory" : typeof contents === "string" ? "link" : "file";
      const mode = permissions | { directory: 0o40000, link: 0o120000, file: 0o100000 }[kind];
      const size = contents instanceof Map ? 0 : contents.length;
      return { ...rest, kind, mode, size, user: USER, group: USER, device: 0n };
    } catch (error) {
      if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
      throw error;
    }
  }
}

/** Whether `directory` is `contents` or lies somewhere inside it. */
function holds(contents: Contents, directory: Map<string, Entry>): boolean {
  return (
    contents === directory ||
    (contents instanceof Map && [...contents.values()].some((entry) => holds(entry.contents, directory)))
  );
}
