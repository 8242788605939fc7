// Starts `textcadc lsp` for .tcad files. All features come from that server.
import { commands, window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("textcad.restart", restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("textcad.path")) {
        await restart();
      }
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function restart(): Promise<void> {
  await deactivate();
  const command = workspace.getConfiguration("textcad").get("path", "textcadc");
  client = new LanguageClient(
    "textcad",
    "TextCAD",
    { command, args: ["lsp"] },
    { documentSelector: [{ language: "textcad" }] },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(`Cannot run "${command} lsp". Install TextCAD, or set textcad.path.`);
  }
}
