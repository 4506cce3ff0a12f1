import * as path from "node:path";

/** How to start a process. */
export interface Launch {
  command: string;
  args: string[];
  options: { env: NodeJS.ProcessEnv };
}

/** The tplan command inside the extension, started with the options that its launcher gives. */
export class Product {
  constructor(
    private readonly java: string,
    private readonly lib: string,
    private readonly userOptions: readonly string[],
  ) {}

  languageServer(): Launch {
    const pages = process.platform === "linux" ? ["-XX:+UseTransparentHugePages"] : [];
    return this.launch(["-XX:TieredStopAtLevel=1", "-Xms512m", "-Xmn256m", ...pages], ["lsp"]);
  }

  /** Solves one plan, or all those of the file. */
  solver(file: string, plan: string | undefined, out: string): Launch {
    const choice = plan === undefined ? [] : [`--plan=${plan}`];
    return this.launch(["-Dtplan.progress=lines"], ["solve", file, ...choice, `--out=${out}`]);
  }

  private launch(tuning: string[], args: string[]): Launch {
    const classPath = [path.join(this.lib, "tplan.jar"), path.join(this.lib, "runtime", "*")].join(path.delimiter);
    // Java decodes file names by the locale, and would spoil Persian ones under LANG=C.
    const locale = process.platform === "linux" ? { LC_ALL: "C.UTF-8" } : {};
    return {
      command: this.java,
      args: [
        "-Xlog:disable",
        "-Xlog:all=error:stderr",
        "--enable-native-access=ALL-UNNAMED",
        "-Dsun.misc.unsafe.memory.access=allow",
        "-XX:+DisplayVMOutputToStderr",
        "-XX:+UseParallelGC",
        "-XX:MaxRAMPercentage=60",
        ...tuning,
        ...this.userOptions,
        "-cp",
        classPath,
        "org.transitplan.cli.Main",
        ...args,
      ],
      options: { env: { ...process.env, ...locale } },
    };
  }
}
