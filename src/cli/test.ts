import type { CAC } from "cac";
import { containBrokenTests } from "../build/broken-tests.js";
import { Execution } from "../build/execute.js";
import { expandInputs } from "../build/load-path.js";
import { buildProgram } from "../build/project.js";
import { buildOptions, type CommonFlags, type Repeatable, values, withCommonFlags } from "./options.js";
import { report } from "./report.js";
import { supervise } from "./uncaught.js";

const FAILURE = 1;

function test(inputs: string[], flags: CommonFlags & { selector: Repeatable }): void {
  const program = buildProgram(
    expandInputs(inputs).map((path) => ({ path })),
    { ...buildOptions(flags), warnings: false, lateLinks: "near" },
  );
  const { diagnostics, undefinedTests } = containBrokenTests(program);
  if (!report(diagnostics)) return;
  const execution = new Execution(program, flags["--"]);
  const { world } = execution;
  const runTests = (): void => {
    execution.start();
    for (const { name, reason } of undefinedTests) world.defineFailingTest(name, reason);
    if (!world.runTests(values(flags.selector).at(-1) ?? "t")) process.exitCode = FAILURE;
  };
  supervise(execution, runTests, FAILURE);
}

export function testCommand(cli: CAC): void {
  withCommonFlags(cli.command("test <...inputs>", "Compile files or folders and run their ERT tests"))
    .option("-s, --selector <selector>", "Run only some tests: a regexp for their names, or an ERT selector")
    .example("el2js test test/words-test.el -L src")
    .example("el2js test test -L src --selector '(not (tag :slow))'")
    .action(test);
}
