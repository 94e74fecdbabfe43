// Runs one compiled program, in a runtime that no other has touched.

import { redirectOutput } from "el2js/runtime";
import type { Printed, Program, RunEvent } from "./messages.js";

/** A loop that prints for ever must not bury the page in messages. */
const MOST_PRINTS = 10_000;
const MOST_CHARACTERS = 500_000;

const send: (event: RunEvent) => void = postMessage.bind(self);
let [prints, characters] = [0, 0];

function print(style: Printed["style"], text: string): void {
  const isFull = (): boolean => prints >= MOST_PRINTS || characters >= MOST_CHARACTERS;
  if (isFull()) return;
  send({ style, text: text.slice(0, MOST_CHARACTERS - characters) });
  prints++;
  characters += text.length;
  if (isFull()) send({ style: "message", text: "\n[further output is not shown]\n" });
}

function fail(error: unknown): void {
  send({ style: "error", text: `${error instanceof Error ? error.message : String(error)}\n` });
}

function runtimeUrl(specifier: string): string {
  return new URL(`${specifier}.js`, location.href).href;
}

/** A worker has no import map, so each import is pointed at its module. */
function moduleUrl({ code, libraries }: Program, urls = new Map<string, string>()): string {
  const locate = (specifier: string): string => {
    if (specifier.startsWith("el2js/")) return runtimeUrl(specifier);
    const library = libraries.find(({ name }) => `./${name}.js` === specifier);
    if (library && !urls.has(specifier))
      urls.set(specifier, moduleUrl({ code: library.code, libraries }, urls));
    return urls.get(specifier) ?? specifier;
  };
  const linked = code.replace(
    /^((?:import|\}) (?:.*from )?)"([^"]+)";$/gm,
    (_, head: string, specifier: string) => `${head}"${locate(specifier)}";`,
  );
  return URL.createObjectURL(new Blob([linked], { type: "text/javascript" }));
}

redirectOutput({
  writeOutput: (text) => print("output", text),
  writeError: (text) => print("message", text),
});
onunhandledrejection = ({ reason }) => fail(reason);
onmessage = async ({ data: program }: MessageEvent<Program>) => {
  await import(runtimeUrl("el2js/runtime/builtins"));
  const start = performance.now();
  await import(moduleUrl(program)).catch(fail);
  send({ milliseconds: performance.now() - start });
};
