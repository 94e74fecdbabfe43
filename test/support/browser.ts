import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll } from "vitest";
import { root } from "./project.js";

/** The first of the programs that is on the PATH. Without one, it says which tests are skipped. */
export function findProgram(names: string[], tests: string): string | undefined {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) console.warn(`The tests of ${tests} are skipped: there is no ${names[0]} on the PATH.`);
  return found;
}

const executablePath = findProgram(["chromium", "chromium-browser", "google-chrome"], "web pages");
export const hasChromium = executablePath !== undefined;

let browser: Browser | undefined;
const servers = new AbortController();

afterAll(async () => {
  servers.abort();
  await browser?.close();
});

export async function openPage(url: string): Promise<Page> {
  browser ??= await chromium.launch({ executablePath });
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}

/** Runs an example's `serve.ts` on a free port, until the test file ends, and opens its page. */
export async function openExample(name: string): Promise<Page> {
  const server = spawn(process.execPath, ["--import", "tsx", `examples/${name}/serve.ts`], {
    cwd: root,
    env: { ...process.env, PORT: "0", EL2JS_CACHE: join(root, ".cache/tests") },
    stdio: ["ignore", "pipe", "inherit"],
  });
  servers.signal.addEventListener("abort", () => server.kill());
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line);
    if (url) return openPage(url[0]);
  }
  throw new Error(`examples/${name} was not served`);
}
