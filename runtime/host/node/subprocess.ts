import { type Command, type CommandResult, errorCode, type RunCommand } from "../host.js";

function spawn(command: Command, outputs: number | "pipe"): CommandResult {
  const result = process.getBuiltinModule("node:child_process").spawnSync(command.program, command.args, {
    cwd: command.directory,
    env: command.variables,
    input: command.input,
    stdio: [command.input.length > 0 ? "pipe" : "ignore", outputs, outputs],
    maxBuffer: Infinity,
  });
  // A program need not read all its input.
  if (result.error && errorCode(result.error) !== "EPIPE") throw result.error;
  const nothing = new Uint8Array();
  return {
    status: result.signal ?? result.status ?? 0,
    output: result.stdout ?? nothing,
    errors: result.stderr ?? nothing,
  };
}

/** Node cannot give two streams one pipe, so they share a file. */
function spawnMerged(command: Command): CommandResult {
  const fs = process.getBuiltinModule("node:fs");
  const directory = fs.mkdtempSync(`${process.getBuiltinModule("node:os").tmpdir()}/el2js-`);
  const descriptor = fs.openSync(`${directory}/output`, "a");
  try {
    return { ...spawn(command, descriptor), output: fs.readFileSync(`${directory}/output`) };
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(directory, { recursive: true });
  }
}

export const runCommand: RunCommand | undefined = (command) =>
  command.mergeErrors ? spawnMerged(command) : spawn(command, "pipe");
