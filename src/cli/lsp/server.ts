// The language server's connection: it keeps the workspace up to date, and hands each request to src/lsp.
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  CodeActionKind,
  type Connection,
  type Location,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import { firstTagOffer, offerAt } from "../../lsp/completion.js";
import { hoverAt } from "../../lsp/hover.js";
import type { Mention } from "../../lsp/mentions.js";
import { definitionsAt, referencesAt } from "../../lsp/navigation.js";
import { rangeOf, toCodeActions, toCompletionItems, toDiagnostic, toHover } from "../../lsp/protocol.js";
import type { Place, Script } from "../../lsp/script.js";
import { Workspace } from "../../lsp/workspace.js";
import { DISK, identify } from "./disk.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ["@", "$", "{", "`", "-"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/** Edits that are waiting already arrive within it, and are then judged together. */
const PAUSE_MILLISECONDS = 5;

/** A buffer with no file, such as `untitled:1`, goes by its URI. */
function pathOf(uri: string): string {
  try {
    return identify(fileURLToPath(uri));
  } catch {
    return uri;
  }
}

export class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly workspace = new Workspace(DISK);
  /** By URI, the path that an open file had when it was opened. */
  private readonly paths = new Map<string, string>();
  /** By URI, what the editor was last told. */
  private published = new Map<string, string>();
  private readonly edited = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly connection: Connection) {}

  listen(): void {
    this.followFiles();
    this.answerRequests();
    this.documents.listen(this.connection);
    this.connection.listen();
  }

  private followFiles(): void {
    const { documents, workspace, paths } = this;
    const reread = (): void => {
      workspace.forgetDisk();
      this.publishSoon();
    };
    documents.onDidChangeContent(({ document }) => {
      const path = paths.get(document.uri) ?? pathOf(document.uri);
      paths.set(document.uri, path);
      workspace.edit(path, document.getText());
      this.edited.add(document.uri);
      this.publishSoon();
    });
    documents.onDidClose(({ document: { uri } }) => {
      workspace.close(paths.get(uri) ?? uri);
      paths.delete(uri);
      this.publishSoon();
    });
    documents.onDidSave(reread);
    this.connection.onDidChangeWatchedFiles(reread);
  }

  private answerRequests(): void {
    const { connection } = this;
    connection.onInitialize(() => ({ capabilities: CAPABILITIES, serverInfo: { name: "bashtag", version } }));
    connection.onHover((request) =>
      this.ask(request, (script, place) => {
        const note = hoverAt(script, place);
        return note && toHover(note, place);
      }),
    );
    connection.onDefinition((request) =>
      this.ask(request, (script, place) => this.locate(definitionsAt(script, place))),
    );
    connection.onReferences((request) =>
      this.ask(request, (script, place) =>
        this.locate(referencesAt(script, place, request.context.includeDeclaration)),
      ),
    );
    connection.onCompletion((request) => {
      const [place, source] = this.placeOf(request);
      const script = this.workspace.scriptOf(place.path);
      const offer = script ? offerAt(script, place) : firstTagOffer(source, place);
      return offer ? toCompletionItems(offer, place) : null;
    });
    connection.onCodeAction(({ textDocument: { uri }, range, context: { only } }) => {
      const isWanted = only?.includes(CodeActionKind.QuickFix) ?? true;
      const findings = isWanted ? this.workspace.findings().get(this.paths.get(uri) ?? uri) : undefined;
      return toCodeActions(findings ?? [], uri, range);
    });
  }

  /** With the text of its line. A place past the line's end is at that end. */
  private placeOf({
    textDocument: { uri },
    position: { line, character },
  }: TextDocumentPositionParams): [Place, string] {
    const source =
      this.documents
        .get(uri)
        ?.getText(rangeOf(line, 0, Infinity))
        .replace(/[\r\n]+$/, "") ?? "";
    return [{ path: this.paths.get(uri) ?? pathOf(uri), line, character: Math.min(character, source.length) }, source];
  }

  private ask<Answer>(
    request: TextDocumentPositionParams,
    answer: (script: Script, place: Place) => Answer | undefined,
  ): Answer | null {
    const [place] = this.placeOf(request);
    const script = this.workspace.scriptOf(place.path);
    return (script && answer(script, place)) ?? null;
  }

  /** An open file keeps the URI that the editor gave it, which may lead through a link. */
  private urisOf(path: string): string[] {
    const open = [...this.paths].flatMap(([uri, each]) => (each === path ? uri : []));
    return open.length > 0 ? open : [pathToFileURL(path).href];
  }

  private locate(mentions: readonly Mention[]): Location[] | undefined {
    const locations = mentions.flatMap(({ path, line, character, length }) =>
      this.urisOf(path)
        .slice(0, 1)
        .map((uri) => ({ uri, range: rangeOf(line, character, length) })),
    );
    return locations.length > 0 ? locations : undefined;
  }

  private publishSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      try {
        this.publish();
      } catch (error) {
        // The next edit may well be judged, so the server stays.
        this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
      }
    }, PAUSE_MILLISECONDS);
  }

  /** An edited file always hears its findings, and any other only when they change. */
  private publish(): void {
    const current = [...this.workspace.findings()].flatMap(([path, findings]) =>
      this.urisOf(path).map((uri) => [uri, findings.map(toDiagnostic)] as const),
    );
    const before = this.published;
    this.published = new Map(current.map(([uri, diagnostics]) => [uri, JSON.stringify(diagnostics)]));
    const gone = [...before.keys()].filter((uri) => !this.published.has(uri)).map((uri) => [uri, []] as const);
    for (const [uri, diagnostics] of [...current, ...gone]) {
      if (!this.edited.has(uri) && (before.get(uri) ?? "[]") === (this.published.get(uri) ?? "[]")) continue;
      const { version } = this.documents.get(uri) ?? {};
      void this.connection.sendDiagnostics({ uri, version, diagnostics: [...diagnostics] });
    }
    this.edited.clear();
  }
}
