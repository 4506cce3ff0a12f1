import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tplan java "));
after(() => {
  fs.rmSync(folder, { recursive: true });
});

/** A stand-in that only tells its version. */
function java(version: string): { home: string; bin: string; program: string } {
  const home = path.join(folder, version);
  const bin = path.join(home, "bin");
  const program = path.join(bin, "java");
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(program, `#!/bin/sh\necho 'openjdk version "${version}" 2024-01-16' >&2\n`, { mode: 0o755 });
  return { home, bin, program };
}

const [eight, seventeen, latest] = [java("1.8.0_402"), java("17.0.10"), java("25")];

void test("the setting comes first, then JAVA_HOME, then the PATH", async () => {
  assert.equal(await findJava(latest.home, { JAVA_HOME: seventeen.home }), latest.program);
  assert.equal(await findJava("", { JAVA_HOME: seventeen.home, PATH: latest.bin }), seventeen.program);
  assert.equal(await findJava("", { PATH: latest.bin }), latest.program);
});

void test("the setting may name the bin folder or the program", async () => {
  assert.equal(await findJava(latest.bin, {}), latest.program);
  assert.equal(await findJava(latest.program, {}), latest.program);
});

void test("an old Java is passed over", async () => {
  const PATH = [eight.bin, seventeen.bin].join(path.delimiter);
  assert.equal(await findJava("", { JAVA_HOME: eight.home, PATH }), seventeen.program);
});

void test("it says what is wrong and what to do", async () => {
  await assert.rejects(findJava("", {}), /needs Java 17 or newer, but there is none in JAVA_HOME or on the PATH\. Install/);
  await assert.rejects(findJava("", { PATH: eight.bin }), /java is Java 8\. Install/);
  await assert.rejects(findJava(folder, { JAVA_HOME: latest.home }), /there is none in .* Correct the setting/);
});
