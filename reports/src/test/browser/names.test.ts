import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { browse, HOME, solve } from "./harness.js";

const report = solve(resolve(HOME, "cli/src/test/resources/hostile.tplan"));

void test("hostile names stay text in every kind of plan", () =>
  browse(report, { embedded: true }, async (page) => {
    assert.equal(await page.locator("main :is(script, img, style, a, [onerror], [onload])").count(), 0);
    const tabs = await page.locator(".tabs button").all();
    assert.equal(tabs.length, 5);
    for (const tab of tabs) {
      await tab.click();
      const names = await page.locator(".plan:visible .map .name").allTextContents();
      for (const name of ["<script>", "=SUM(A1)", '"); System.exit(0); //']) {
        assert.ok(names.includes(name), `${name} is not among ${names.join(", ")}`);
      }
      await page.locator(".plan:visible .choices button").first().click();
    }
    assert.equal(await page.locator("main img").count(), 0);
  }));

void test("a Persian name reads from the right, and leaves its sentence in order", () =>
  browse(report, {}, async (page) => {
    await page.getByRole("button", { name: "زمان‌بندی" }).click();
    const label = page.locator(".plan:visible .bars span", { hasText: /خط ۲.* at .*تجریش/ }).first();
    await page.addStyleTag({ content: ".bars span { white-space: nowrap }" });
    const edges = await label.evaluate((span) =>
      ["۲", "خط", " at ", "تجریش", "میدان"].map((words) => {
        const range = document.createRange();
        const start = span.textContent.indexOf(words);
        range.setStart(span.firstChild ?? span, start);
        range.setEnd(span.firstChild ?? span, start + words.length);
        return range.getBoundingClientRect().left;
      }),
    );
    assert.deepEqual(
      edges,
      [...edges].sort((a, b) => a - b),
    );
  }));
