import { terminal } from "#host/terminal";
import type { CAC } from "cac";
import { runInNewContext } from "node:vm";
import { paint } from "../diagnostics/render.js";
import type { Conversation } from "../execute/conversation.js";
import { interpreterFor } from "./eval.js";
import { loadHistory, saveHistory } from "./history.js";
import { type CommonFlags, withCommonFlags } from "./options.js";
import { errorStyle } from "./screen.js";

const PROMPT = "el2js> ";
const CONTINUATION = "   ... ";
const HISTORY_LINES = 1000;

function showError(message: string): void {
  terminal.writeError(`${paint("error", "error:", errorStyle())} ${message}\n`);
}

async function listenToPipe(conversation: Conversation): Promise<void> {
  let partial = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const text: string = partial + chunk;
    const end = text.lastIndexOf("\n") + 1;
    conversation.hear(text.slice(0, end));
    partial = text.slice(end);
  }
  conversation.hear(`${partial}\n`);
  if (conversation.isWaiting) showError("End of file during parsing");
}

/** Out of raw mode Ctrl-C is a signal, which stops even a loop that never yields. */
function hearInterruptibly(conversation: Conversation, line: string): void {
  process.stdin.setRawMode(false);
  try {
    runInNewContext("hear()", { hear: () => conversation.hear(`${line}\n`) }, { breakOnSigint: true });
  } catch (error) {
    // The error is the other context's, and so no instance of our `Error`.
    if (Object(error).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    terminal.writeError("\nQuit\n");
    conversation.abandon();
  }
  process.stdin.setRawMode(true);
}

function listenToTerminal(conversation: Conversation): void {
  const editor = process.getBuiltinModule("node:readline").createInterface({
    input: process.stdin,
    output: process.stdout,
    history: loadHistory(),
    historySize: HISTORY_LINES,
    completer(line: string) {
      const prefix = line.slice(line.search(/[^\s()[\]'`,"#]*$/));
      return [prefix === "" ? [] : conversation.completions(prefix), prefix];
    },
  });
  const prompt = (): void => {
    editor.setPrompt(conversation.isWaiting ? CONTINUATION : PROMPT);
    editor.prompt();
  };
  editor.on("history", saveHistory).on("close", () => terminal.writeOutput("\n"));
  editor.on("line", (line) => {
    hearInterruptibly(conversation, line);
    prompt();
  });
  editor.on("SIGINT", () => {
    editor.write(null, { ctrl: true, name: "e" });
    editor.write(null, { ctrl: true, name: "u" });
    terminal.writeOutput("^C\n");
    conversation.abandon();
    prompt();
  });
  terminal.writeOutput("Emacs Lisp. Tab completes, Ctrl-C cancels, Ctrl-D exits; * is the last value.\n");
  prompt();
}

async function repl(flags: CommonFlags): Promise<void> {
  const world = interpreterFor(flags);
  const conversation = new world.Conversation(showError);
  // A callback or a promise may fail between forms.
  process.on("uncaughtException", (error) => showError(error.message)).once("beforeExit", world.finish);
  if (process.stdin.isTTY && process.stdout.isTTY) listenToTerminal(conversation);
  else await listenToPipe(conversation);
}

export function replCommand(cli: CAC): void {
  withCommonFlags(cli.command("repl", "Read, evaluate and print forms, typed or piped"))
    .example("el2js repl -L vendor/dash")
    .action(repl);
}
