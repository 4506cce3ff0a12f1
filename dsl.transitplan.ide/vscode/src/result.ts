import { existsSync, rmSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import * as vscode from "vscode";

/** The panel beside the file that shows the latest result, whose folder it owns. */
export class ResultView implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private result: { title: string; folder: string } | undefined;

  /** Shows the folder's report, or the solver's tables if there is none. */
  async show(title: string, folder: string, tables: string): Promise<void> {
    const report = path.join(folder, "report.html");
    const html = existsSync(report) ? withoutPrinting(await fs.readFile(report, "utf8")) : preformatted(tables);
    this.replace({ title, folder });
    this.panel ??= this.open();
    this.panel.title = `Result: ${title}`;
    this.panel.webview.html = html;
    this.panel.reveal(this.panel.viewColumn, true);
  }

  /** Copies the report, the tables and the result file to a new folder. */
  async save(): Promise<void> {
    const [parent] =
      (await vscode.window.showOpenDialog({ canSelectFolders: true, canSelectFiles: false, openLabel: "Save Result Here" })) ?? [];
    if (parent === undefined || this.result === undefined) {
      return;
    }
    const name = `${this.result.title.replace(/\.tplan$/, "").replace(/[^\p{L}\p{N}\p{M} _-]/gu, "_")} result`;
    let target = path.join(parent.fsPath, name);
    for (let number = 2; existsSync(target); number++) {
      target = path.join(parent.fsPath, `${name} ${String(number)}`);
    }
    await fs.mkdir(target);
    await fs.cp(this.result.folder, target, { recursive: true });
    void vscode.window.showInformationMessage(`The result is saved in ${target}.`);
  }

  private open(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "tplan.result",
      "Result",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.replace(undefined);
    });
    return panel;
  }

  private replace(next: ResultView["result"]): void {
    if (this.result !== undefined) {
      rmSync(this.result.folder, { recursive: true, force: true });
    }
    this.result = next;
    void vscode.commands.executeCommand("setContext", "tplan.hasResult", next !== undefined);
  }

  dispose(): void {
    this.replace(undefined);
    this.panel?.dispose();
  }
}

/** A panel may not print; the saved report can. */
function withoutPrinting(html: string): string {
  return html.replace("</head>", '<style>[data-action="print"] { display: none !important; }</style></head>');
}

function preformatted(text: string): string {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src 'none'"><pre>${escaped}</pre>`;
}
