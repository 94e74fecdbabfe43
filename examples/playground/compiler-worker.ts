// Macros run while a file compiles, and may never return: so this is a worker too.

import { compile } from "el2js";

onmessage = ({ data: source }: MessageEvent<string>) =>
  postMessage(compile(source, { filename: "playground.el" }));
