import { type Engine, run, sourceOf } from "./engines.js";
import { reductions, textOf } from "./form.js";
import { generateProgram, type Program } from "./programs.js";

const CANDIDATES_A_ROUND = 150;

export interface Disagreement {
  program: Program;
  printed: [Engine, string][];
}

/** The programs whose compiled code agrees with none of the `judges`. */
function disagreements(programs: Program[], judges: Engine[]): Disagreement[] {
  let open = run("compiled", programs).map((line, index): Disagreement => ({
    program: programs[index],
    printed: [["compiled", line]],
  }));
  for (const judge of judges) {
    const lines = run(
      judge,
      open.map(({ program }) => program),
    );
    open.forEach(({ printed }, index) => printed.push([judge, lines[index]]));
    open = open.filter(({ printed }, index) => printed[0][1] !== lines[index]);
  }
  return open;
}

export function compareSeeds(first: number, count: number, judges: Engine[]): Disagreement[] {
  const programs = Array.from({ length: count }, (_, index) => generateProgram(first + index));
  return [true, false].flatMap((lexical) =>
    disagreements(
      programs.filter((program) => program.lexical === lexical),
      judges,
    ),
  );
}

export function shrink(found: Disagreement, judges: Engine[]): Disagreement {
  const size = ({ program }: Disagreement): number => textOf(program.code).length;
  const candidates = [...reductions(found.program.code)].map((code) => ({ ...found.program, code }));
  for (let start = 0; start < candidates.length; start += CANDIDATES_A_ROUND) {
    const [smallest] = disagreements(candidates.slice(start, start + CANDIDATES_A_ROUND), judges).sort(
      (a, b) => size(a) - size(b),
    );
    if (smallest) return shrink(smallest, judges);
  }
  return found;
}

export function describe({ program, printed }: Disagreement): string {
  const outcomes = printed.map(([engine, line]) => `;; ${engine.padEnd(9)} ${line}`);
  return [sourceOf([program], `;; Seed ${program.seed}`).trimEnd(), ...outcomes, ""].join("\n");
}
