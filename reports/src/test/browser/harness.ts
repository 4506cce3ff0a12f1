import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

/** The checkout; npm runs the tests from the reports module. */
export const HOME = resolve("..");

/** The reports stay here, to be looked at when a test fails. */
export const WORK = resolve("target/browser-reports");
mkdirSync(WORK, { recursive: true });

/** Solves a file briefly, and returns the path of its report. */
export function solve(file: string, ...flags: string[]): string {
  const out = resolve(WORK, basename(file, ".tplan"));
  const brief = ["--iterations", "200", "--threads", "1", "--time", "60s"];
  const tplan = process.env["TPLAN"] ?? resolve(HOME, "tplan");
  const run = spawnSync(tplan, ["solve", file, "--out", out, ...brief, ...flags], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  // So brief a run may well miss an `expect`, which makes it exit with 1.
  assert.ok(
    run.status === 0 || (run.status === 1 && run.stderr.includes("[failed-expect]")),
    String(run.error ?? run.stderr),
  );
  return resolve(out, "report.html");
}

const browser = await chromium.launch({ executablePath: process.env["CHROMIUM"] ?? "/usr/bin/chromium" });
after(() => browser.close());

interface Opening {
  /** As an editor does: from a string, with no file behind it. */
  embedded?: boolean;
  scripts?: boolean;
}

/** Opens a report, uses it, and fails if it said anything on the console or asked for anything. */
export async function browse(
  report: string,
  opening: Opening,
  use: (page: Page) => Promise<void>,
): Promise<void> {
  const page = await browser.newPage({
    viewport: { width: 1200, height: 900 },
    offline: true,
    javaScriptEnabled: opening.scripts ?? true,
  });
  page.setDefaultTimeout(120_000);
  const address = pathToFileURL(report).href;
  const complaints: string[] = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => {
    if (request.url() !== address) {
      complaints.push(`a request for ${request.url()}`);
    }
  });
  await (opening.embedded ? page.setContent(readFileSync(report, "utf8")) : page.goto(address));
  await use(page);
  await page.close();
  assert.deepEqual(complaints, []);
}

/** How many elements are laid out, in the plan on show. */
export function shown(page: Page, selector: string): Promise<number> {
  return page.evaluate(
    (inside) =>
      [...document.querySelectorAll(`.plan:not(.behind) ${inside}`)].filter(
        (one) =>
          // Chromium lays out a hidden group of an SVG, and calls it visible.
          one.checkVisibility() && getComputedStyle(one.closest(".pin") ?? one).display !== "none",
      ).length,
    selector,
  );
}

/** The pairs of names on the map that cover each other by more than their margins. */
export function clashes(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const names = [...document.querySelectorAll(".plan:not(.behind) .world text")]
      .filter((text) => getComputedStyle(text.closest(".pin") ?? text).display !== "none")
      .map((text) => ({ words: text.textContent, box: text.getBoundingClientRect() }));
    const overlap = (a: DOMRect, b: DOMRect): number =>
      Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
    return names.flatMap((one, i) =>
      names
        .slice(0, i)
        .flatMap((other) => (overlap(one.box, other.box) > 5 ? [`${one.words} and ${other.words}`] : [])),
    );
  });
}

/** The number of pages that the report prints on. */
export async function printedPages(page: Page): Promise<number> {
  return (await page.pdf({ format: "A4" })).toString("latin1").split(/\/Type \/Page\b/).length - 1;
}
