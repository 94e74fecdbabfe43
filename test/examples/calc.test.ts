import type { Page } from "playwright-core";
import { beforeAll, describe, expect, test } from "vitest";
import { findProgram, hasChromium, openExample } from "../support/browser.js";

const hasEmacs = findProgram(["emacs"], "examples/calc") !== undefined;

describe.skipIf(!hasEmacs || !hasChromium)("Calc in a page", () => {
  let page: Page;
  beforeAll(async () => void (page = await openExample("calc")));

  const answer = (): Promise<string | null> =>
    page.textContent("#history li:first-child output:not(.pending)");

  async function enter(formula: string): Promise<void> {
    await page.fill("input", formula);
    await page.press("input", "Enter");
  }

  test("answers every sample as Emacs does, and keeps the newest first", async () => {
    for (const sample of await page.locator("#samples button").all()) {
      await sample.click();
      await answer();
    }
    expect((await page.locator("#history output").allTextContents()).reverse()).toEqual([
      "815915283247897734345611269596115894272000000000",
      "19:24",
      "3.14159265358979323846264338328",
      "16 x^4 - 96 x^3 + 216 x^2 - 216 x + 81",
      "exp(2 x) ln(exp(2 x)) / 4 - exp(2 x) / 4",
      "[x = 5., y = 3.]",
      "[[4660046610375530309, 2880067194370816120], [2880067194370816120, 1779979416004714189]]",
      "3.45 km",
    ]);
  });

  test("marks a syntax error in place, and offers the formula for editing", async () => {
    await enter("4 + * 2");
    expect(await answer()).toBe("Expected a number");
    expect(await page.textContent("#history .error")).toBe("Expected a number");
    expect(await page.textContent("#history mark")).toBe("*");
    await page.click("#history button");
    expect(await page.inputValue("input")).toBe("4 + * 2");
  });

  test("stops a long calculation, and works afterwards", async () => {
    await enter("sum(gcd(k, 6), k, 1, 10^12)");
    await page.click("text=Stop");
    expect(await answer()).toBe("Stopped");
    await enter("6 * 7");
    expect(await answer()).toBe("42");
  });
});
