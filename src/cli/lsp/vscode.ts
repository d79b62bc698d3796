// The VS Code extension: it starts `bashtag --lsp` for shell scripts. The build bundles it into grammar/dist/.
import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const command = workspace.getConfiguration("bashtag").get<string>("path") || "bashtag";
  const scripts = workspace.createFileSystemWatcher("**/*.{sh,bash}");
  subscriptions.push(scripts);
  client = new LanguageClient(
    "bashtag",
    "bashtag",
    { command, args: ["--argc-lsp"] },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "shellscript" })),
      synchronize: { fileEvents: scripts },
    },
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
