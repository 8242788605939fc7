// Starts `textcadc lsp` for .tcad files. All features come from that server.
import { commands, window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("textcad.restart", restart),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("textcad")) {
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
  const settings = workspace.getConfiguration("textcad");
  const command = settings.get("path", "textcadc");
  client = new LanguageClient(
    "textcad",
    "TextCAD",
    { command, args: ["lsp"] },
    {
      documentSelector: [
        { language: "textcad", scheme: "file" },
        { language: "textcad", scheme: "untitled" },
      ],
      initializationOptions: { units: settings.get("units", "mm") },
    },
  );
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(`Cannot run "${command} lsp". Install TextCAD, or set textcad.path.`);
  }
}
