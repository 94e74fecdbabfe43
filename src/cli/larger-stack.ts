/** In kilobytes. Every system gives the main thread about twice as much, and V8 takes one megabyte. */
const STACK_FLAG = "--stack-size=3900";

/**
 * The compiler recurses as deep as code nests, and Node's stack is fixed when it starts. So the rare
 * command that needs more is run again with more, and this process ends as that one does.
 */
export function restartWithLargerStack(): void {
  if (process.execArgv.some((flag) => /^--stack[-_]size/.test(flag))) return;
  const { status, error } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(process.execPath, [STACK_FLAG, ...process.execArgv, ...process.argv.slice(1)], {
      stdio: "inherit",
    });
  if (!error) process.exit(status ?? 1);
}
