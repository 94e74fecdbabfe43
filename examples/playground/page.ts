// Text from the source or the program reaches the page only as text nodes, never as markup.

import type { CompileResult, Diagnostic } from "../../src/index.js";
import { BackgroundCompiler } from "./background-compiler.js";
import { javaScriptViewer, mark, select, setText, showModule, sourceEditor } from "./editors.js";
import { fragmentOf, sourceIn } from "./link.js";
import type { RunEvent } from "./messages.js";
import { samples } from "./samples.js";

const TYPING_PAUSE_MS = 350;
const NOTICE_MS = 1500;

function find<Type extends Element>(id: string, type: new () => Type): Type {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no #${id}`);
}

const [problems, output, status, javaScriptPane] = ["problems", "output", "status", "javascript"].map((id) =>
  find(id, HTMLElement),
);
const [runButton, stopButton, shareButton] = ["run", "stop", "share"].map((id) =>
  find(id, HTMLButtonElement),
);
const sampleMenu = find("samples", HTMLSelectElement);
const source = sourceEditor(find("source", HTMLElement), edited, run);
const javaScript = javaScriptViewer(javaScriptPane);
const compiler = new BackgroundCompiler();

let runner: Worker | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

function styled(className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement("span"), { className, textContent });
}

function showStatus(text: string, isBusy = false): void {
  status.textContent = text;
  stopButton.disabled = !isBusy;
}

function problemItem(diagnostic: Diagnostic): HTMLElement {
  const { line, column, severity, message, hint } = diagnostic;
  const [item, button] = [document.createElement("li"), document.createElement("button")];
  button.append(`${line}:${column} `, styled(severity, severity), ` ${message}`, styled("hint", hint ?? ""));
  button.onclick = () => select(source, diagnostic);
  item.append(button);
  return item;
}

/** Gives the program, unless it has an error or the source has changed since. */
async function compile(): Promise<CompileResult | undefined> {
  stop();
  showStatus("Compiling…", true);
  const result = await compiler
    .compile(source.state.doc.toString())
    .catch((error: Error) => showStatus(error.message));
  if (!result) return undefined;
  mark(source, result.diagnostics);
  problems.replaceChildren(...result.diagnostics.map(problemItem));
  javaScriptPane.classList.toggle("stale", !result.code);
  showStatus(result.code ? "Ready" : "The source has errors");
  if (!result.code) return undefined;
  showModule(javaScript, result.code);
  return result;
}

async function run(): Promise<void> {
  output.replaceChildren();
  const program = await compile();
  if (!program) return;
  showStatus("Running…", true);
  runner = new Worker("runner.js", { type: "module" });
  runner.onerror = ({ message }) => output.append(styled("error", `${message}\n`));
  runner.onmessage = ({ data: event }: MessageEvent<RunEvent>) => {
    if ("text" in event) output.append(styled(event.style, event.text));
    else showStatus(`Finished in ${Math.round(event.milliseconds)} ms`);
  };
  runner.postMessage(program);
}

function stop(): void {
  clearTimeout(pause);
  compiler.stop();
  runner?.terminate();
  showStatus("Stopped");
}

function edited(): void {
  stop();
  showStatus("");
  sampleMenu.value = "";
  pause = setTimeout(compile, TYPING_PAUSE_MS);
}

function openSample(name: string): void {
  setText(source, samples[name]);
  sampleMenu.value = name;
  void run();
}

/** Someone else's program is compiled at once, but runs only when the reader asks. */
function openLink(): boolean {
  const text = sourceIn(location.hash);
  if (text === undefined) return false;
  output.replaceChildren();
  setText(source, text);
  return true;
}

async function share(): Promise<void> {
  history.replaceState(null, "", fragmentOf(source.state.doc.toString()));
  try {
    await navigator.clipboard.writeText(location.href);
    shareButton.textContent = "Copied";
  } catch {
    shareButton.textContent = "In the address bar";
  }
  setTimeout(() => (shareButton.textContent = "Copy link"), NOTICE_MS);
}

sampleMenu.append(...Object.keys(samples).map((name) => new Option(name)));
sampleMenu.onchange = () => openSample(sampleMenu.value);
runButton.onclick = run;
stopButton.onclick = stop;
shareButton.onclick = share;
onhashchange = openLink;
if (!openLink()) openSample(Object.keys(samples)[0]);
