import type { Accounts, Environment, Machine, User } from "../host.js";

const SYSTEM_TYPES: Partial<Record<NodeJS.Platform, string>> = {
  linux: "gnu/linux",
  android: "gnu/linux",
  win32: "windows-nt",
  freebsd: "berkeley-unix",
  netbsd: "berkeley-unix",
  openbsd: "berkeley-unix",
  sunos: "usg-unix-v",
};

const os = () => process.getBuiltinModule("node:os");

export const environment: Environment = {
  systemType: () => SYSTEM_TYPES[process.platform] ?? process.platform,
  hostName: () => os().hostname(),
  processId: () => process.pid,
  commandLine: () => process.argv.slice(process.argv.length > 1 ? 1 : 0),
  variables: () => process.env,
  workingDirectory: () => process.cwd(),
  userId: () => process.geteuid?.() ?? 0,
  groupId: () => process.getegid?.() ?? 0,
  exit: (status) => process.exit(status),
};

export const machine: Machine = {
  processors: () => os().availableParallelism(),
  loadAverage: () => os().loadavg(),
  usedMicroseconds() {
    const { user, system } = process.cpuUsage();
    return user + system;
  },
};

/** The rows of a colon-separated table; none on a system that lacks the file. */
function readTable(path: string): string[][] {
  const fs = process.getBuiltinModule("node:fs");
  const lines = fs.existsSync(path) ? fs.readFileSync(path, "utf8").split("\n") : [];
  return lines.filter((line) => /^[^#].*:/.test(line)).map((line) => line.split(":"));
}

/** For a user who comes from a directory service. */
function currentUser(): User[] {
  try {
    const { uid, gid, username, homedir } = os().userInfo();
    return [{ id: uid, group: gid, login: username, fullName: "", home: homedir }];
  } catch {
    return [];
  }
}

function readUsers(): User[] {
  const listed = readTable("/etc/passwd").map(([login, , id, group, details = "", home = "/"]) => ({
    id: Number(id),
    group: Number(group),
    login,
    fullName: details.split(",")[0],
    home,
  }));
  return listed.some((user) => user.id === environment.userId()) ? listed : [...listed, ...currentUser()];
}

let users: User[] | undefined;
let groups: Map<number, string> | undefined;

export const accounts: Accounts = {
  users: () => (users ??= readUsers()),
  groups: () => (groups ??= new Map(readTable("/etc/group").map(([name, , id]) => [Number(id), name]))),
};
