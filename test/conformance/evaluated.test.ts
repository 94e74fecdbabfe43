import { expect, test } from "vitest";
import { programFor } from "../../scripts/conformance-cases.js";
import { project } from "../support/project.js";
import { areas, differences } from "./areas.js";

test.each(areas)("%s: through eval, every case gives Emacs's result", (_, path) => {
  const { el2js } = project({ "cases.el": programFor(path, true) });
  expect(differences(path, el2js("run", "cases.el"))).toEqual([]);
});
