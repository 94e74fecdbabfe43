// The `el2js` executable. Node would compile the command's code at each start; this takes it from the cache.

import { cachedScript } from "../build/cached-script.js";
import { distFolder } from "../build/installation.js";

const main: (require: NodeJS.Require, folder: string) => void = cachedScript(
  "command.script.js",
  "command",
).runInThisContext();
main(require, distFolder);
