import { tableOfContents } from "./contents.el";

const outline = `* Getting started
Install it.
** Linux & macOS
** Windows
* Getting started`;

for (const line of tableOfContents(outline)) console.log(line);
