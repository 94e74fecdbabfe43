import type { Accounts, Environment, Machine } from "../host.js";

export const USER = 1000;

export const environment: Environment = {
  // File names and line ends follow POSIX whatever system the browser runs on.
  systemType: () => "gnu/linux",
  hostName: () => globalThis.location?.hostname || "localhost",
  processId: () => 1,
  commandLine: () => ["el2js"],
  variables: () => ({ HOME: "/" }),
  workingDirectory: () => "/",
  userId: () => USER,
  groupId: () => USER,
  exit(status) {
    throw new Error(`The program called kill-emacs with status ${status}`);
  },
};

export const machine: Machine = {
  processors: () => globalThis.navigator?.hardwareConcurrency ?? 1,
  loadAverage: () => [],
  usedMicroseconds: () => Math.round(performance.now() * 1000),
};

export const accounts: Accounts = {
  users: () => [{ id: USER, group: USER, login: "user", fullName: "", home: "/" }],
  groups: () => new Map([[USER, "user"]]),
};
