import { cpSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { createServer, preview } from "vite";
import { describe, expect, it } from "vitest";
import { hasChromium, openPage } from "../support/browser.js";
import { type Project, project, root } from "../support/project.js";

function example(name: string): Project {
  const app = project();
  cpSync(join(root, "examples", name), app.folder, {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  return app;
}

describe("node-script", () => {
  const app = example("node-script");

  it("runs", () => {
    app.el2jsOutput("build", "words.el", "-o", "out");
    const lines = app.read("package.json").split("\n").length - 1;
    expect(app.nodeOutput("main.js").split("\n")).toEqual([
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
  const app = example("esbuild-app");
  app.install("esbuild");

  it("builds and runs", () => {
    app.nodeOutput("build.js");
    expect(app.nodeOutput("dist/main.js").split("\n")).toEqual([
      "- [Getting started](#getting-started)",
      "  - [Linux & macOS](#linux-macos)",
      "  - [Windows](#windows)",
      "- [Getting started](#getting-started-1)",
      "",
    ]);
  });
});

describe("vite-page", () => {
  const app = example("vite-page");
  app.install("vite");
  app.install("vitest");

  it("passes its own test under Vitest", () => {
    expect(app.nodeOutput("node_modules/vitest/vitest.mjs", "run")).toMatch(/1 passed/);
  });

  describe.skipIf(!hasChromium)("in Chromium", () => {
    const summary = (page: Page, text: string) => page.locator("output", { hasText: text }).waitFor();

    async function useTheList(url: string): Promise<Page> {
      const page = await openPage(url);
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
      app.nodeOutput("node_modules/vite/bin/vite.js", "build");
      const server = await preview({
        root: app.folder,
        logLevel: "silent",
        preview: { host: "127.0.0.1", port: 0 },
      });
      await useTheList(server.resolvedUrls?.local[0] ?? "").finally(() => server.close());
    });

    it("works in the development server, and follows edits through a broken one", async () => {
      const server = await createServer({
        root: app.folder,
        logLevel: "silent",
        server: { host: "127.0.0.1", port: 0 },
      });
      try {
        const page = await useTheList((await server.listen()).resolvedUrls?.local[0] ?? "");
        const source = app.read("tasks.el");
        app.write({ "tasks.el": `${source}(oops` });
        await page.locator("vite-error-overlay .message", { hasText: "never closed" }).waitFor();
        app.write({ "tasks.el": source.replace("Nothing to do", "All done") });
        await summary(page, "All done");
      } finally {
        await server.close();
      }
    });
  });
});
