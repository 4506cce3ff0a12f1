import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { browse, clashes, HOME, printedPages, shown, solve } from "./harness.js";

const EXAMPLES = [
  { name: "railway", flags: [], charts: ["Loads against seats"] },
  {
    name: "district22",
    flags: ["--method", "search"],
    charts: ["Loads against seats", "Loads along each line"],
  },
  { name: "loops", flags: ["--method", "search"], charts: ["Loads against seats"] },
  {
    name: "transfers",
    flags: ["--method", "search"],
    charts: ["Waits at each transfer", "Time and distance"],
  },
  { name: "school", flags: ["--method", "search"], charts: ["Loads against seats", "Timelines"] },
];

const reports = new Map(
  EXAMPLES.map(({ name, flags }) => [name, solve(resolve(HOME, `examples/${name}.tplan`), ...flags)]),
);

function report(name: string): string {
  return reports.get(name) ?? assert.fail(name);
}

async function checkDrawn(page: Page, charts: string[]): Promise<void> {
  const plan = page.locator(".plan:visible");
  assert.equal(await plan.count(), 1);
  const headings = await plan.locator("h3").allTextContents();
  assert.deepEqual(headings.slice(0, charts.length + 3), ["Map", ...charts, "Tables", "Convergence"]);
  assert.match(await plan.locator(".figures").innerText(), /Objective\s+\d/);
  const routes = await shown(page, ".choices button");
  assert.ok(routes > 0);
  assert.equal(await shown(page, ".map .route:not(.empty)"), routes);
  assert.equal(
    await shown(page, ".world .name"),
    await shown(page, ".world :is(.stop, .home, .school, .depot, .unserved)"),
  );
  assert.deepEqual(await clashes(page), []);
}

async function checkPicking(page: Page): Promise<void> {
  const routes = await shown(page, ".choices button");
  const listed = await shown(page, ".items > *");
  const first = page.locator(".plan:visible .choices button").first();
  await first.click();
  assert.equal(await first.getAttribute("aria-pressed"), "true");
  assert.equal(await shown(page, ".map .unpicked .route:not(.empty)"), routes - 1);
  assert.equal(await shown(page, '.items > :not([data-routes~="0"])'), 0);
  assert.ok((await shown(page, ".items > *")) > 0);
  await page.keyboard.press("Escape");
  assert.equal(await shown(page, ".unpicked"), 0);
  assert.equal(await shown(page, ".items > *"), listed);
}

for (const { name, charts } of EXAMPLES) {
  void test(`every plan of ${name} draws and responds`, () =>
    browse(report(name), {}, async (page) => {
      assert.doesNotMatch(readFileSync(report(name), "utf8"), /NaN|Infinity/);
      const plans = await page.locator(".plan").count();
      for (let plan = 0; plan < plans; plan++) {
        if (plans > 1) {
          await page.locator(".tabs button").nth(plan).click();
        }
        await checkDrawn(page, charts);
        await checkPicking(page);
      }
      await page.setViewportSize({ width: 420, height: 800 });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 420);
      await page.emulateMedia({ media: "print" });
      assert.equal(await page.locator(".plan:visible").count(), plans);
    }));
}

void test("the map picks, zooms and pans from a single string", () =>
  browse(report("district22"), { embedded: true }, async (page) => {
    const plan = page.locator(".plan:visible");
    await plan.locator(".map .tag").first().click();
    await plan
      .locator(".choices .unpicked")
      .first()
      .click({ modifiers: ["Shift"] });
    assert.match(await plan.locator(".picked").innerText(), /Showing only \S+ and \S+/);
    await plan.getByRole("button", { name: "Show all" }).first().click();

    const stop = plan.locator(".map .stop").first();
    const atFirst = await stop.boundingBox();
    await plan.getByLabel("Zoom in").click();
    assert.equal(await plan.locator("[data-km]").textContent(), "1 km");
    const zoomed = (await stop.boundingBox()) ?? assert.fail();
    const map = (await plan.locator(".map").boundingBox()) ?? assert.fail();
    await page.mouse.move(map.x + 200, map.y + 200);
    await page.mouse.down();
    await page.mouse.move(map.x + 260, map.y + 200, { steps: 3 });
    await page.mouse.up();
    assert.equal(Math.round(((await stop.boundingBox()) ?? assert.fail()).x - zoomed.x), 60);
    assert.equal(await shown(page, ".unpicked"), 0);
    await plan.getByRole("button", { name: "Fit" }).click();
    assert.equal((await stop.boundingBox())?.x, atFirst?.x);
  }));

void test("without scripts, every plan is there to read", () =>
  browse(report("loops"), { scripts: false }, async (page) => {
    assert.equal(await page.locator(".plan .map:visible").count(), 3);
    assert.equal(await page.locator("[data-action]:visible").count(), 0);
  }));

void test("driver sheets print alone, one to a page", () =>
  browse(report("school"), {}, async (page) => {
    const buses = await shown(page, ".choices button");
    // The test prints in place of the browser's dialogue.
    await page.evaluate(() => {
      window.print = () => undefined;
    });
    assert.equal(await shown(page, ".sheet td:nth-child(3) .rider"), 60);
    await page.getByRole("button", { name: "Print driver sheets" }).click();
    assert.equal(await printedPages(page), buses);
    await page.locator(".choices button").last().click();
    await page.getByRole("button", { name: "Print driver sheets" }).click();
    assert.equal(await printedPages(page), 1);
    assert.ok((await printedPages(page)) > 2, "afterwards the whole report prints again");
  }));
