import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";

const OLDEST = 17;
const PATIENCE_MILLIS = 20_000;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

/** There is no Java that will do. The message is for the user. */
export class NoJava extends Error {}

/** The Java program to use: that of the setting if there is one, else of JAVA_HOME or PATH. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  const needs = `TransitPlan needs Java ${String(OLDEST)} or newer`;
  const programs = setting === "" ? usualPrograms(environment) : programsIn(setting);
  let tooOld: string | undefined;
  for (const program of programs.filter((each) => existsSync(each))) {
    const version = await versionOf(program);
    if (version !== undefined && version >= OLDEST) {
      return program;
    }
    tooOld ??= version === undefined ? undefined : `${program} is Java ${String(version)}`;
  }
  throw new NoJava(
    setting === ""
      ? `${needs}, but ${tooOld ?? "there is none in JAVA_HOME or on the PATH"}. Install one, or set tplan.javaHome to its folder.`
      : `${needs}, but ${tooOld ?? `there is none in ${setting}`}. Correct the setting tplan.javaHome, or clear it.`,
  );
}

function usualPrograms(environment: NodeJS.ProcessEnv): string[] {
  // A relative folder on the PATH would let a workspace supply the program.
  const folders = (environment.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return [
    ...(environment.JAVA_HOME ? programsIn(environment.JAVA_HOME) : []),
    ...folders.map((folder) => path.join(folder, PROGRAM)),
  ];
}

/** People also give the bin folder, the program itself, or a macOS bundle. */
function programsIn(home: string): string[] {
  return [path.join(home, "bin", PROGRAM), path.join(home, "Contents", "Home", "bin", PROGRAM), path.join(home, PROGRAM), home];
}

/** Such as 17, or 8 for 1.8; undefined if the program is no Java. */
function versionOf(program: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    execFile(program, ["-version"], { timeout: PATIENCE_MILLIS, windowsHide: true }, (_failure, out, err) => {
      const major = /version "(?:1\.)?(\d+)/.exec(err + out)?.[1];
      resolve(major === undefined ? undefined : Number(major));
    });
  });
}
