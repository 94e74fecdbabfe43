import type { RunCommand } from "../host.js";

export const runCommand: RunCommand | undefined = undefined;
