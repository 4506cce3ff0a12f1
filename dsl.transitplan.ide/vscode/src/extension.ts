import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findJava, NoJava } from "./java";
import { Product } from "./product";
import { ResultView } from "./result";
import { Solver } from "./solve";

let client: LanguageClient | undefined;
let restarts = Promise.resolve();

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("TransitPlan");
  const view = new ResultView();
  const solver = new Solver(view, log);

  const solve = async (document: vscode.Uri | undefined, plan?: string): Promise<void> => {
    const product = await findProduct(context);
    if (product !== undefined && document !== undefined) {
      await solver.solve(product, document, plan);
    }
  };
  // One after another, so that two quick changes of a setting leave one server.
  const restart = (): Promise<void> =>
    (restarts = restarts
      .then(() => startServer(context, log))
      .catch((failure: unknown) => {
        log.appendLine(`The language server did not start: ${String(failure)}`);
      }));

  context.subscriptions.push(
    solver,
    view,
    log,
    vscode.commands.registerCommand("tplan.solve", (uri: string, plan: string) => solve(vscode.Uri.parse(uri), plan)),
    vscode.commands.registerCommand("tplan.solveFile", (uri?: vscode.Uri) =>
      solve(uri ?? vscode.window.activeTextEditor?.document.uri),
    ),
    vscode.commands.registerCommand("tplan.saveResult", () => view.save()),
    vscode.commands.registerCommand("tplan.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => (change.affectsConfiguration("tplan") ? restart() : undefined)),
  );
  void restart();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    // If it does not answer in time, the client ends its process.
    await running.dispose().catch(() => undefined);
  }
}

async function startServer(context: vscode.ExtensionContext, log: vscode.OutputChannel): Promise<void> {
  await deactivate();
  const product = await findProduct(context);
  if (product !== undefined) {
    client = new LanguageClient("tplan", "TransitPlan", product.languageServer(), {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "tplan" })),
      outputChannel: log,
    });
    await client.start();
  }
}

/** Undefined once the user has been told that there is no Java. */
async function findProduct(context: vscode.ExtensionContext): Promise<Product | undefined> {
  const settings = vscode.workspace.getConfiguration("tplan");
  try {
    const java = await findJava(settings.get("javaHome", "").trim(), process.env);
    return new Product(java, context.asAbsolutePath("target/lib"), settings.get<string[]>("javaOptions", []));
  } catch (failure) {
    if (!(failure instanceof NoJava)) {
      throw failure;
    }
    void vscode.window
      .showErrorMessage(failure.message, "Open Setting")
      .then((choice) => choice && vscode.commands.executeCommand("workbench.action.openSettings", "tplan.javaHome"));
    return undefined;
  }
}
