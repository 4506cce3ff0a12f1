import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { after, before, test } from "node:test";
import { Host, type Window } from "./host";

const EXAMPLES = "../../examples";
const host = new Host();
const railway = path.join(host.workspace, "railway.tplan");
let window: Window;

/** Leaves a picture of what the user would have seen if a step fails. */
function step(name: string, body: () => Promise<void>): void {
  void test(name, async () => {
    try {
      await body();
    } catch (failure) {
      await window.page.screenshot({ path: `target/failed ${name}.png` });
      throw failure;
    }
  });
}

before(async () => {
  const text = fs.readFileSync(path.join(EXAMPLES, "railway.tplan"), "utf8");
  fs.writeFileSync(railway, text.replace("Daily, Trains", "Daily, Tra"));
  for (const name of ["district22.tplan", "district22-demand.csv"]) {
    const example = fs.readFileSync(path.join(EXAMPLES, name), "utf8");
    fs.writeFileSync(path.join(host.workspace, name), example.replace("solve within 10 s", "solve with search within 1 h"));
  }
  window = await host.start();
});

after(() => host.stop());

step("an error is marked and listed", async () => {
  await window.open("railway.tplan");
  await window.page.keyboard.press("Control+End");
  await window.errors.waitFor();
  await window.page.keyboard.press("F8");
  await window.page.locator(".marker-widget", { hasText: 'there is no block "Tra"' }).waitFor();
  await window.page.keyboard.press("Escape");
});

step("a name is completed", async () => {
  await window.page.keyboard.press("End");
  await window.page.keyboard.press("Control+Space");
  await window.page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "Trains" }).waitFor();
  await window.page.keyboard.press("Tab");
  await window.line("use Candidates, Daily, Trains").waitFor();
  await window.errors.waitFor({ state: "detached" });
});

step("the railway is solved beside its file", async () => {
  await window.lenses.first().click();
  await window.page.locator(".editor-group-container").nth(1).locator(".tab", { hasText: "Result: Balanced" }).waitFor();
  await window.result.getByText("21,150").first().waitFor();
  assert.match(await window.result.locator("body").innerText(), /optimal/i);
  assert.deepEqual(fs.readFileSync(railway), fs.readFileSync(path.join(EXAMPLES, "railway.tplan")));
  assert.equal(fs.readdirSync(host.workspace).length, 3);

  await window.command("View: Toggle Primary Side Bar Visibility");
  await window.line("line L21").getByText("L21").hover();
  await window.page.locator(".monaco-hover", { hasText: "Round trip: 132 min" }).waitFor();
  await window.page.screenshot({ path: "target/vscode.png", animations: "disabled" });
  await window.command("View: Toggle Primary Side Bar Visibility");
});

step("the result is saved", async () => {
  await window.command("TransitPlan: Save Result");
  await window.page.locator(".quick-input-list .monaco-list-row", { hasText: ".." }).waitFor();
  await window.page.locator(".quick-input-action", { hasText: /OK|Save Result Here/ }).first().click();
  await window.notification(/The result is saved/).waitFor();
  assert.match(fs.readFileSync(path.join(host.workspace, "Balanced result", "result.json"), "utf8"), /"optimal"/);
});

step("a long run shows progress and can be cancelled", async () => {
  await window.open("district22.tplan");
  await window.page.keyboard.press("Control+End");
  await window.line("plan FromScratch").waitFor();
  await window.lenses.last().click();
  const progress = window.notification(/FromScratch: [\d.]+ s, best/);
  await progress.getByRole("button", { name: "Cancel" }).click();
  await window.notification(/stopped; the result is the best found so far/).waitFor();
  await window.result.getByText("FromScratch").first().waitFor();
});

step("a missing Java is explained", async () => {
  host.configure("Machine", { "tplan.javaHome": host.workspace });
  await window.notification(/TransitPlan needs Java 17 or newer, but there is none in/).waitFor();
});
