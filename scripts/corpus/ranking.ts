import type { Outcome } from "./trial.js";

const EXAMPLES = 4;

function row(title: string, outcomes: Outcome[]): string {
  const share = (statuses: Outcome["status"][]): string => {
    const count = outcomes.filter(({ status }) => statuses.includes(status)).length;
    return `${count} (${((100 * count) / (outcomes.length || 1)).toFixed(1)}%)`;
  };
  return `| ${title} | ${outcomes.length} | ${share(["loads", "does not load"])} | ${share(["loads"])} | ${share(["crashes"])} |`;
}

/** Each reason for failing with the libraries that it blocks, the worst first, and then the counts. */
export function summarize(outcomes: Map<string, Outcome>): string {
  const blocked = new Map<string, string[]>();
  for (const [id, { status, reason }] of outcomes) {
    const key = `${status}: ${reason}`;
    if (status !== "loads") blocked.set(key, [...(blocked.get(key) ?? []), id]);
  }
  const ranking = [...blocked]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(
      ([reason, ids]) =>
        `${String(ids.length).padStart(4)}  ${reason}  [${ids.slice(0, EXAMPLES).join(" ")}]`,
    );
  const from = (prefix: string): Outcome[] =>
    [...outcomes].flatMap(([id, outcome]) => (id.startsWith(prefix) ? outcome : []));
  return [
    ...ranking,
    "",
    "| Libraries | Load in Emacs | Compile | Load | Crash the compiler |",
    "| --- | --- | --- | --- | --- |",
    row("Emacs", from("emacs/")),
    row("elpa-* packages", from("elpa/")),
    row("All", from("")),
  ].join("\n");
}
