import { expect, test } from "vitest";
import * as compiled from "../../runtime/compiled.js";

// Modules that users have compiled import these. Add to the list; never take a name out.
test("the names that compiled code imports", async () => {
  await expect(`${Object.keys(compiled).sort().join("\n")}\n`).toMatchFileSnapshot("runtime-names.snap");
});
