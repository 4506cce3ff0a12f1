import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { browse, clashes, shown, solve, WORK } from "./harness.js";

const ROWS = 25;
const COLUMNS = 40;

function each(count: number, statement: (i: string, n: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, n) => statement(String(n), n)).join(separator);
}

/** A thousand stops on a sunflower spiral, with pupils at each for one of five schools. */
function schoolRoutes(): string {
  const at = (n: number): string => {
    const radius = Math.sqrt(n + 1) / 500;
    return `(${(35.7 + radius * Math.sin(2.4 * n)).toFixed(5)}, ${(51.4 + 1.4 * radius * Math.cos(2.4 * n)).toFixed(5)})`;
  };
  const school = (n: number): string => String(Math.floor((((2.4 * n) % (2 * Math.PI)) * 5) / (2 * Math.PI)));
  return `network City {
      depot Garage at (35.7, 51.4)
      ${each(5, (i, n) => `school School${i} at ${at(369.001 + 3 * n)}`)}
      ${each(ROWS * COLUMNS, (i, n) => `stop S${i} "Corner ${i}" at ${at(n)}`)}
      straight lines at 30 km/h
    }
    fleet Buses { vehicle Bus seats 20 for girls, 20 for boys depot Garage }
    roster Pupils on City {
      ${each(ROWS * COLUMNS, (i, n) => `group G${i} of 2 ${n % 2 ? "girls" : "boys"} attends School${school(n)} collected at S${i}`)}
    }
    plan Morning: school routes { use Pupils, Buses  ride at most 50 min  window ${each(5, (i) => `School${i}`, ", ")}: 7:40..8:00 }`;
}

/** A thousand stops with no positions: a line along each row of a grid, and down every fifth column. */
function timetable(): string {
  const link = (from: string, to: string): string => `link ${from} -- ${to} time 1..2 min`;
  const crossings = COLUMNS / 5;
  return `network Grid {
      ${each(ROWS, (row) => `stops ${each(COLUMNS, (column) => `S${row}_${column}`, ", ")}`)}
      ${each(ROWS, (row) => each(COLUMNS - 1, (column, n) => link(`S${row}_${column}`, `S${row}_${String(n + 1)}`)))}
      ${each(crossings, (_, k) => each(ROWS - 1, (row, n) => link(`S${row}_${String(5 * k)}`, `S${String(n + 1)}_${String(5 * k)}`)))}
    }
    lines Lines on Grid {
      ${each(ROWS, (row) => `line Across${row}: ${each(COLUMNS, (column) => `S${row}_${column}`, ", ")} buses 6`)}
      ${each(crossings, (i, k) => `line Down${i}: ${each(ROWS, (row) => `S${row}_${String(5 * k)}`, ", ")} buses 6`)}
    }
    transfers Changes on Grid {
      ${each(ROWS - 1, (row) => `Across${row} towards S${row}_39 -> Down2 towards S24_10 at S${row}_10: 3`)}
    }
    plan Peak: timetable { use Lines, Changes  start 6:00 from first terminal  cycles 1  headway 8..15 min  dwell 0 min  rest 5 min }`;
}

/** The milliseconds from a click until its effect is drawn. They are printed, not asserted. */
function click(page: Page, selector: string): Promise<string> {
  return page.evaluate(async (target) => {
    const start = performance.now();
    document.querySelector<HTMLElement>(target)?.click();
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    return (performance.now() - start).toFixed(0);
  }, selector);
}

for (const [name, text] of Object.entries({
  "large-school": schoolRoutes(),
  "large-timetable": timetable(),
})) {
  void test(`${name}: a thousand stops stay usable`, (context) => {
    const file = resolve(WORK, `${name}.tplan`);
    writeFileSync(file, text);
    const report = solve(file, "--method", "search");
    return browse(report, {}, async (page) => {
      const load = await page.evaluate(() => performance.now().toFixed(0));
      assert.equal(await shown(page, ".map .stop"), ROWS * COLUMNS);
      assert.ok((await shown(page, "*")) < 25_000, "long lists and tables are folded");
      const named = await shown(page, ".world .name");
      assert.ok(named > 0 && named < 100);
      assert.deepEqual(await clashes(page), []);

      const zoom = await click(page, '[data-action="zoom-in"]');
      await click(page, '[data-action="zoom-in"]');
      assert.ok((await shown(page, ".world .name")) > 500, "zooming in shows more names");
      assert.deepEqual(await clashes(page), []);

      const pick = await click(page, ".choices button:last-child");
      assert.ok((await shown(page, "figure.more")) > 0, "a picked route's charts come out of the fold");
      assert.ok((await shown(page, ".world .name")) > 5, "a picked route's stops are named");
      assert.deepEqual(await clashes(page), []);
      const map = (await page.locator(".map").boundingBox()) ?? assert.fail();
      const route =
        (await page.locator(".map .pickable:not(.unpicked) .route:not(.empty)").boundingBox()) ??
        assert.fail();
      assert.ok(
        route.x >= map.x && route.x + route.width <= map.x + map.width,
        "the picked route is in view",
      );
      assert.ok(
        route.y >= map.y && route.y + route.height <= map.y + map.height,
        "the picked route is in view",
      );

      await page.keyboard.press("Escape");
      await click(page, '[data-action="more"]');
      assert.ok((await shown(page, ".more")) > 0);
      context.diagnostic(
        `${(statSync(report).size / 1e6).toFixed(1)} MB; load ${load} ms, zoom ${zoom} ms, pick ${pick} ms`,
      );
    });
  });
}
