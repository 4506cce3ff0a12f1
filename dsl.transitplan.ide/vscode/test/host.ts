import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";

const PATIENCE_MILLIS = Number(process.env.PATIENCE_SECONDS ?? 90) * 1000;
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.activityBar.location": "hidden",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.scrollBeyondLastLine": false,
  "editor.cursorBlinking": "solid",
  "files.autoSave": "off",
  "json.schemaDownload.enable": false,
};

/** VS Code with the packaged extension installed in a fresh profile, on loopback and nothing else. */
export class Host {
  private readonly home = fs.mkdtempSync(path.join(os.tmpdir(), "tplan-host-"));
  readonly workspace = path.join(this.home, "my plans طرح");
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;

  constructor() {
    fs.mkdirSync(this.workspace);
    this.configure("User", SETTINGS);
    this.configure("Machine", {});
  }

  /** Writes settings, which VS Code takes up as it runs. */
  configure(scope: "User" | "Machine", settings: object): void {
    const folder = path.join(this.home, "data", scope);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "settings.json"), JSON.stringify(settings));
  }

  async start(): Promise<Window> {
    const entry = [
      "target/host/out/node/entry.js",
      `--config=${path.join(this.home, "config.yaml")}`,
      `--user-data-dir=${path.join(this.home, "data")}`,
      `--extensions-dir=${path.join(this.home, "extensions")}`,
    ];
    const folders = { XDG_DATA_HOME: this.home, XDG_CONFIG_HOME: this.home, TMPDIR: this.home };
    const env = { ...process.env, ...folders, EXTENSIONS_GALLERY: "{}" };
    execFileSync(process.execPath, [...entry, "--install-extension", path.resolve("target/transitplan.vsix")], { env });
    const disabled = ["telemetry", "update-check", "workspace-trust", "proxy"].map((part) => `--disable-${part}`);
    const flags = ["--bind-addr=127.0.0.1:0", "--auth=none", ...disabled];
    const server = spawn(process.execPath, [...entry, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "inherit"] });
    this.server = server;
    const address = await new Promise<string>((resolve, reject) => {
      let said = "";
      server.stdout.setEncoding("utf8").on("data", (text: string) => {
        said += text;
        const found = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(said)?.[1];
        if (found !== undefined) {
          resolve(found);
        }
      });
      server.on("exit", () => {
        reject(new Error(`code-server ended:\n${said}`));
      });
    });
    this.browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const page = await this.browser.newPage({ viewport: { width: 1400, height: 800 } });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    await page.goto(`${address}/?folder=${encodeURIComponent(this.workspace)}`);
    return new Window(page);
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      // The whole group: the extension host and the language server are its children.
      process.kill(-this.server.pid, "SIGKILL");
    }
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** What a user does and sees. */
export class Window {
  constructor(readonly page: Page) {}

  async open(name: string): Promise<void> {
    await this.page.getByRole("treeitem", { name }).dblclick();
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
    await this.page.locator(".editor-instance .view-line").first().waitFor();
  }

  async command(text: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${text}`);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();
  }

  line(text: string): Locator {
    // The editor draws spaces as no-break spaces.
    return this.page.locator(".editor-instance .view-line", { hasText: new RegExp(text.replaceAll(" ", "\\s")) });
  }

  notification(text: RegExp): Locator {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  get errors(): Locator {
    return this.page.locator(".editor-instance .squiggly-error");
  }

  get lenses(): Locator {
    return this.page.locator(".codelens-decoration a", { hasText: "Solve" });
  }

  get result(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }
}
