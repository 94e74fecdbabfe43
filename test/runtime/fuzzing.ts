import fc from "fast-check";
import { Signal } from "../../runtime/control/signal.js";

/** `FUZZ_RUNS=1000000 npx vitest run test/runtime` makes a long run, and `FUZZ_SEED` a different one. */
export const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 28),
  numRuns: Number(process.env.FUZZ_RUNS ?? 2000),
};

/** For a test whose length `FUZZ_RUNS` sets. */
export const NO_TIMEOUT = 0;

/** One of `samples`, with some stretches replaced by `fragments` or by any character. */
export function mutationsOf(samples: string[], fragments: string[]): fc.Arbitrary<string> {
  const replacement = fc.oneof(
    fc.constantFrom("", ...fragments),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), replacement), { maxLength: 5 });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) => {
    const characters = [...sample];
    for (const [place, count, text] of changes)
      characters.splice(place % (characters.length + 1), count, text);
    return characters.join("");
  });
}

/** The result of `body`, or the Lisp error that it signals. A JavaScript exception fails the test. */
export function resultOrSignal<Result>(body: () => Result): Result | Signal {
  try {
    return body();
  } catch (thrown) {
    if (thrown instanceof Signal) return thrown;
    throw thrown;
  }
}
