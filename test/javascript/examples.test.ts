import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { createServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Project, root } from "./project.js";

function example(name: string): Project {
  const project = new Project();
  cpSync(join(root, "examples", name), project.folder, {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  return project;
}

describe("node-script", () => {
  const project = example("node-script");

  it("runs", () => {
    project.el2js("build", "words.el", "-o", "out");
    const lines = project.read("package.json").split("\n").length - 1;
    expect(project.node("main.js").split("\n")).toEqual([
      "2",
      "[ [ 'the', 3 ], [ 'parrot', 2 ] ]",
      "[ [ 'parrot', 2 ] ]",
      String(lines),
      "user-error: Ask for at least one word, not 0",
      "",
    ]);
  });
});

describe("esbuild-app", () => {
  const project = example("esbuild-app").install("esbuild");

  it("builds and runs", () => {
    project.node("build.js");
    expect(project.node("dist/main.js").split("\n")).toEqual([
      "- [Getting started](#getting-started)",
      "  - [Linux & macOS](#linux-macos)",
      "  - [Windows](#windows)",
      "- [Getting started](#getting-started-1)",
      "",
    ]);
  });
});

describe("vite-page", () => {
  const project = example("vite-page").install("vite").install("vitest");
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath)
    console.warn("No Chromium is on the PATH, so the tests of examples/vite-page in a browser are skipped.");

  it("passes its own test under Vitest", () => {
    expect(project.node("node_modules/vitest/vitest.mjs", "run")).toMatch(/1 passed/);
  });

  describe.skipIf(!executablePath)("in Chromium", () => {
    let browser: Browser;
    beforeAll(async () => void (browser = await chromium.launch({ executablePath })));
    afterAll(() => browser.close());

    const summary = (page: Page, text: string) => page.locator("output", { hasText: text }).waitFor();

    async function useTheList(url: string): Promise<Page> {
      const page = await browser.newPage();
      await page.goto(url);
      await summary(page, "Nothing to do");
      for (const task of ["water the plants #home", "write"]) {
        await page.fill("input", task);
        await page.press("input", "Enter");
      }
      expect(await page.locator("li").allTextContents()).toEqual(["Home: water the plants", "write"]);
      await page.click("li");
      await summary(page, "One task left");
      return page;
    }

    it("works when built", async () => {
      project.node("node_modules/vite/bin/vite.js", "build");
      const server = await preview({
        root: project.folder,
        logLevel: "silent",
        preview: { host: "127.0.0.1", port: 0 },
      });
      await useTheList(server.resolvedUrls?.local[0] ?? "").finally(() => server.close());
    });

    it("works in the development server, and follows edits through a broken one", async () => {
      const server = await createServer({
        root: project.folder,
        logLevel: "silent",
        server: { host: "127.0.0.1", port: 0 },
      });
      try {
        const page = await useTheList((await server.listen()).resolvedUrls?.local[0] ?? "");
        const source = project.read("tasks.el");
        project.write({ "tasks.el": `${source}(oops` });
        await page.locator("vite-error-overlay .message", { hasText: "never closed" }).waitFor();
        project.write({ "tasks.el": source.replace("Nothing to do", "All done") });
        await summary(page, "All done");
      } finally {
        await server.close();
      }
    });
  });
});
