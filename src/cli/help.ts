interface Section {
  title?: string;
  body: string;
}

const SUMMARY = "Compiles Emacs Lisp to JavaScript";

/** Rewrites the parser's help. `description` is that of the command asked about, if one is. */
export function helpSections(sections: Section[], description: string | undefined): Section[] {
  const tidy = ({ title, body }: Section): Section => ({
    title,
    body:
      title === "Examples"
        ? body.replace(/^/gm, "  $ ")
        : body.replaceAll(" (default: true)", "").replace(/ +$/gm, ""),
  });
  const kept = sections
    .filter(({ title }) => title !== undefined && !title.startsWith("For more info"))
    .map(tidy);
  const footer =
    description === undefined ? [{ body: "`el2js COMMAND --help` lists the options of a command." }] : [];
  return [{ body: `${description ?? SUMMARY}.` }, ...kept, ...footer];
}
