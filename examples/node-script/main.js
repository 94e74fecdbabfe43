import { LispError, withVariables } from "el2js/runtime";
import { fileURLToPath } from "node:url";
import { commonestWords, countFileLines, wordCounts } from "./out/words.js";

const text = "The parrot and the other parrot saw the sea.";

console.log(wordCounts(text).get("parrot"));
console.log(commonestWords(text, 2));
console.log(withVariables({ "words-minimum-length": 4 }, () => commonestWords(text, 1)));
console.log(await countFileLines(fileURLToPath(new URL("package.json", import.meta.url))));

try {
  commonestWords(text, 0);
} catch (error) {
  if (!(error instanceof LispError)) throw error;
  console.log(`${error.symbol}: ${error.message}`);
}
