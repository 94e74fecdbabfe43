// docs/reference.md: what exists, by topic, from the declarations and the compiled libraries.

import type { Item } from "../../src/compile/unit.js";
import type { CompiledLibrary } from "./built-ins-module.js";
import type { Declaration } from "./declarations.js";

type Group = "Functions" | "Macros" | "Variables" | "Errors";
const GROUPS: Group[] = ["Functions", "Macros", "Variables", "Errors"];

const GROUP_OF: Partial<Record<Item["kind"] | Declaration["kind"], Group>> = {
  function: "Functions",
  alias: "Functions",
  macro: "Macros",
  variable: "Variables",
  error: "Errors",
};

function code(name: string): string {
  return name.includes("`") ? `\`\` ${name} \`\`` : `\`${name}\``;
}

function wrap(text: string): string {
  return text.replace(/(.{1,118})( |$)/g, "$1\n");
}

export function referencePage(declarations: Declaration[], libraries: CompiledLibrary[]): string {
  const entries = [
    ...declarations.map(({ file, kind, name }) => ({
      topic: file.split("/").at(-2) ?? "",
      group: GROUP_OF[kind],
      name,
    })),
    ...libraries.flatMap(({ folder, units }) =>
      units
        .flatMap(({ items }) => items)
        .map(({ kind, owner = "" }) => ({ topic: folder, group: GROUP_OF[kind], name: owner })),
    ),
  ].filter(({ name, group }) => group && !name.includes("--"));
  const topics = [...new Set(entries.map(({ topic }) => topic))].sort();
  const sections = topics.map((topic) => {
    const features = libraries.find(({ folder }) => folder === topic)?.provides ?? [];
    const lists = GROUPS.map((group) => {
      const names = new Set(
        entries.filter((entry) => entry.topic === topic && entry.group === group).map(({ name }) => name),
      );
      return { label: group, names: [...names].sort() };
    });
    const paragraphs = [{ label: "Features", names: features }, ...lists].filter(
      ({ names }) => names.length > 0,
    );
    return [
      `## ${topic}\n`,
      ...paragraphs.map(({ label, names }) => wrap(`**${label}:** ${names.map(code).join(" ")}`)),
    ].join("\n");
  });
  const batch = declarations.flatMap(({ name, batch }) =>
    batch === undefined ? [] : `| ${code(name)} | ${batch.replaceAll("|", "\\|")} |\n`,
  );
  return [
    "# Reference\n",
    "What is built in, by topic. Each name behaves as the Emacs Lisp manual says, apart from the differences in",
    "[compatibility.md](compatibility.md). Any other function is void. `npm run reference` writes this page.\n",
    ...sections,
    "## Display functions\n",
    "Nothing is displayed, so these do what they do in batch Emacs.\n",
    `| Function | What it does |\n| --- | --- |\n${batch.join("")}`,
  ].join("\n");
}
