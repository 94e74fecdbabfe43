import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { hasChromium, openExample } from "../support/browser.js";
import { LEXICAL } from "../support/project.js";

describe.skipIf(!hasChromium)("the playground", () => {
  let page: Page;
  beforeAll(async () => void (page = await openExample("playground")));

  const status = (text: string): Promise<void> => page.locator("#status", { hasText: text }).waitFor();
  const output = (): Promise<string | null> => page.textContent("#output");

  async function type(source: string): Promise<void> {
    await page.click("#source .cm-content");
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(source);
  }

  test("compiles and runs the first sample", async () => {
    await status("Finished");
    expect(await output()).toContain("to     **\nbe     **\n");
    expect(await page.textContent("#javascript")).toContain("el2js/runtime");
  });

  test.each([
    ["Big numbers", "F(100) = 354224848179261915075"],
    ["Macros and pcase", "(3 5 7 9)"],
    ["Editing a buffer", "2023-03-01 plant beans\n2024-08-15"],
  ])("runs the sample %s", async (name, expected) => {
    await page.selectOption("#samples", name);
    await status("Finished");
    expect(await output()).toContain(expected);
    expect(await page.textContent("#problems")).toBe("");
  });

  test("marks problems in place, and shows an error of the run", async () => {
    await page.selectOption("#samples", "Mistakes");
    await status("Finished");
    expect(await page.locator(".cm-lintRange-warning").allTextContents()).toEqual([
      "precision",
      "total",
      "totl",
      "lenght",
      "average",
    ]);
    expect(await page.textContent("#problems")).toContain("did you mean `length`?");
    expect(await page.textContent("#output .error")).toContain("Wrong number of arguments");
  });

  test("links a library that comes with el2js", async () => {
    await type(`${LEXICAL}(require 'cl) (prin1 (remove-if #'oddp '(1 2 3 4)))`);
    await page.click("#run");
    await status("Finished");
    expect(await output()).toBe("(2 4)");
  });

  test.each([
    ["Running", '(while t (princ "again"))'],
    ["Compiling", "(eval-when-compile (while t))"],
  ])("stops an endless loop while %s, and works afterwards", async (phase, source) => {
    await type(source);
    await page.click("#run");
    await status(phase);
    await page.click("#stop");
    await status("Stopped");
    await type('(prin1 (eval (read "(+ 1 2)")))');
    await page.keyboard.press("ControlOrMeta+Enter");
    await status("Finished");
    expect(await output()).toBe("3");
  });

  test("carries the source in a link, and never takes it for markup", async () => {
    const markup = "<img src=x><b>é😀</b>";
    await type(`(princ "${markup}") (defun f () (<i>unknown</i>))`);
    await page.click("#share");
    await page.reload();
    await status("Ready");
    expect(await output()).toBe("");
    await page.click("#run");
    await status("Finished");
    expect(await output()).toBe(markup);
    expect(await page.textContent("#problems")).toContain("<i>unknown</i>");
    expect(await page.locator("main b, main i, main img[src=x]").count()).toBe(0);
  });
});
