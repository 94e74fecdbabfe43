// What the runtime needs of the place where it runs. `#host/NAME` resolves to `node/NAME` or `browser/NAME`.

export interface Terminal {
  /** Takes whole and partial lines alike. */
  writeOutput(text: string): void;
  writeError(text: string): void;
}

export interface FileStatus {
  kind: "file" | "directory" | "link" | "other";
  /** The POSIX `st_mode`: the type and the permissions. */
  mode: number;
  size: number;
  links: number;
  user: number;
  group: number;
  inode: bigint;
  device: bigint;
  /** In nanoseconds since the epoch, as are the next two. */
  accessed: bigint;
  modified: bigint;
  changed: bigint;
}

export interface WriteOptions {
  /** Keeps the contents, and writes after them or over them from this byte on. */
  at?: number | "end";
  /** Fails with `EEXIST` if the file is there. */
  exclusive?: boolean;
  /** The permissions of a new file, before the creation mask. */
  mode?: number;
}

/** Paths are absolute. A failure throws an `Error` whose `code` is the POSIX name, such as `ENOENT`. */
export interface FileSystem {
  /** The whole file, or its bytes between `from` and `to`. */
  read(path: string, from?: number, to?: number): Uint8Array;
  write(path: string, bytes: Uint8Array, options?: WriteOptions): void;
  /** Follows symbolic links; `undefined` if there is no such file. */
  stat(path: string): FileStatus | undefined;
  /** Like `stat`, but describes a symbolic link itself. */
  linkStat(path: string): FileStatus | undefined;
  /** The names in a directory, without `.` and `..`. */
  list(path: string): string[];
  /** Throws unless the user has all of `permissions`: 4 to read, 2 to write, 1 to execute. */
  access(path: string, permissions: number): void;
  makeDirectory(path: string, mode?: number): void;
  removeDirectory(path: string): void;
  remove(path: string): void;
  rename(from: string, to: string): void;
  link(existing: string, path: string): void;
  symbolicLink(target: string, path: string): void;
  readLink(path: string): string;
  setMode(path: string, mode: number): void;
  /** Times are in nanoseconds since the epoch. */
  setTimes(path: string, accessed: bigint, modified: bigint): void;
  /** Returns the permissions that new files are denied, and replaces them if given `mask`. */
  creationMask(mask?: number): number;
  /** Total, free and available bytes, where the host knows them. */
  space(path: string): [number, number, number] | undefined;
}

export interface User {
  id: number;
  group: number;
  login: string;
  fullName: string;
  home: string;
}

/** The process that runs the program. */
export interface Environment {
  /** The value of `system-type`. */
  systemType(): string;
  hostName(): string;
  processId(): number;
  /** The program's name and then its arguments. */
  commandLine(): string[];
  variables(): Record<string, string | undefined>;
  workingDirectory(): string;
  userId(): number;
  groupId(): number;
  exit(status: number): never;
}

export interface Accounts {
  users(): User[];
  /** Group names by number. */
  groups(): Map<number, string>;
}

export interface Machine {
  processors(): number;
  /** Over the last 1, 5 and 15 minutes; empty where the host does not know. */
  loadAverage(): number[];
  /** The processor time that the program has used, or where that is unknown, its age. */
  usedMicroseconds(): number;
}

export interface Input {
  /** The next line of standard input without its newline, or `undefined` at the end. */
  readLine(): Uint8Array | undefined;
}

export interface Command {
  program: string;
  args: string[];
  directory: string;
  variables: Record<string, string>;
  input: Uint8Array;
  /** Sends standard error into `output`, in the order written. */
  mergeErrors: boolean;
}

export interface CommandResult {
  /** The exit status, or the name of the signal that ended it, such as `SIGTERM`. */
  status: number | string;
  output: Uint8Array;
  errors: Uint8Array;
}

/** Runs a program to its end. A host without subprocesses has `undefined` in its place. */
export type RunCommand = (command: Command) => CommandResult;

/** The POSIX name of a failure that the host threw. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
