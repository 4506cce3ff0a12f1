import { existsSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import type { Product } from "./product";
import type { ResultView } from "./result";
import { type Outcome, Run } from "./run";

/** The Solve command: saves the files, runs the solver with progress, and shows what came of it. */
export class Solver implements vscode.Disposable {
  private readonly running = new Map<string, Run>();

  constructor(
    private readonly view: ResultView,
    private readonly log: vscode.OutputChannel,
  ) {}

  /** Without a plan, it solves all those of the file. */
  async solve(product: Product, document: vscode.Uri, plan?: string): Promise<void> {
    const file = await saved(document);
    if (file === undefined) {
      return;
    }
    const title = plan ?? path.basename(file);
    const key = JSON.stringify([file, plan]);
    const folder = await fs.mkdtemp(path.join(os.tmpdir(), "tplan-"));
    let shown = false;
    try {
      if (this.running.has(key)) {
        void vscode.window.showInformationMessage(plain(`${title} is being solved already.`));
        return;
      }
      const { outcome, cancelled } = await this.watch(key, title, (report) => new Run(product.solver(file, plan, folder), report));
      this.log.appendLine([`${title}:`, ...outcome.messages, outcome.output].join("\n"));
      if (existsSync(path.join(folder, "result.json"))) {
        await this.view.show(title, folder, outcome.output);
        shown = true;
      }
      void this.tell(title, outcome, cancelled, shown);
    } finally {
      if (!shown) {
        await fs.rm(folder, { recursive: true, force: true });
      }
    }
  }

  private async watch(
    key: string,
    title: string,
    start: (report: (line: string) => void) => Run,
  ): Promise<{ outcome: Outcome; cancelled: boolean }> {
    const options = { location: vscode.ProgressLocation.Notification, title: "Solving", cancellable: true };
    return vscode.window.withProgress(options, async (progress, cancel) => {
      progress.report({ message: plain(title) });
      const run = start((line) => {
        progress.report({ message: plain(line) });
      });
      cancel.onCancellationRequested(() => {
        run.stop();
      });
      this.running.set(key, run);
      try {
        return { outcome: await run.ended, cancelled: cancel.isCancellationRequested };
      } finally {
        this.running.delete(key);
      }
    });
  }

  private async tell(title: string, outcome: Outcome, cancelled: boolean, shown: boolean): Promise<void> {
    if (cancelled) {
      const rest = shown ? "; the result is the best found so far." : " before it had a result.";
      await vscode.window.showInformationMessage(plain(`Solving ${title} was stopped${rest}`));
    } else if (outcome.exitCode !== 0) {
      const first = outcome.messages.map((line) => /(?:^|: )error: (.*)/.exec(line)?.[1]).find((text) => text !== undefined);
      const text = plain(`${title}: ${first ?? "the solver ended unexpectedly"}`);
      if (await vscode.window.showErrorMessage(text, "Show Details")) {
        this.log.show();
      }
    }
  }

  dispose(): void {
    for (const run of this.running.values()) {
      run.kill();
    }
  }
}

/** The solver reads from disk, and any open plan file may be imported. Undefined if one stays unsaved. */
async function saved(document: vscode.Uri): Promise<string | undefined> {
  const file = document.scheme === "untitled" ? await vscode.workspace.save(document) : document;
  for (const open of vscode.workspace.textDocuments) {
    if (open.languageId === "tplan" && open.isDirty && !open.isUntitled && !(await open.save())) {
      return undefined;
    }
  }
  return file?.fsPath;
}

/** A notification would turn [text](command:...) in a user's name into a link. */
function plain(text: string): string {
  return text.replaceAll("](", "]\u200B(");
}
