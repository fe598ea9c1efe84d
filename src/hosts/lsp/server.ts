// This module connects the protocol's messages to their handlers.

import { Writable } from 'node:stream';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  MarkupKind,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type InitializeResult,
  type Position,
} from 'vscode-languageserver/node';
import { weaklyMemoised } from '../../shared/collections.js';
import { explainFailure } from '../../shared/errors.js';
import { PACKAGE_NAME, PACKAGE_VERSION } from '../../shared/package-info.js';
import type { Terminal } from '../terminal.js';
import { ACTION_KINDS, createCodeActionProvider } from './actions.js';
import { findDefinitionsAtCursor } from './definition.js';
import type { Cursor } from './editions.js';
import { parseFileUri, toCanonicalPath, type EditorFile, type EditorFolder } from './editor-mapper.js';
import { buildHover } from './hover.js';
import { getProjectAnalysis, type ProjectAnalysis } from './project.js';
import { createDiagnosticsPublisher } from './publisher.js';
import { createCheckScheduler } from './scheduler.js';
import { openWorkspace, type ServerFlags } from './workspace.js';

export function serve({ input, write }: ReturnType<Terminal['takeOver']>, flags: ServerFlags): void {
  const connection = createConnection(input, new Writable({ write }));
  const documents = new TextDocuments(TextDocument);
  const workspace = openWorkspace(flags, () => {
    scheduler.repeat();
  });
  const publish = createDiagnosticsPublisher(connection);
  let client: ClientCapabilities = {};
  let folderUris: string[] = [];
  let files: EditorFile[] = [];
  let isWatching = false;

  const scheduler = createCheckScheduler({
    async catchUp(signal) {
      const wasTyping = documents
        .all()
        .some(({ uri, version }) => files.some((file) => file.uri === uri && file.version !== version));
      files = documents.all().flatMap(toEditorFile);
      await workspace.catchUp(files, folderUris.flatMap(toEditorFolder), signal);
      signal.throwIfAborted();
      await publish(workspace, files);
      // The longer a complete check takes, the longer it waits to be sure that the typing has stopped.
      return wasTyping ? Math.max(0, ...workspace.projects().map(({ lastCheckMs }) => lastCheckMs)) : 0;
    },
    async complete(signal) {
      for (const project of workspace.projects()) await project.complete(signal);
      signal.throwIfAborted();
      await publish(workspace, files);
    },
    onError(error) {
      connection.console.error(explainFailure(error).lines.join('\n'));
    },
  });

  connection.onInitialize((params) => {
    client = params.capabilities;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Some editors send only `rootUri`.
    const { workspaceFolders, rootUri } = params;
    folderUris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    return buildInitializeResult(client);
  });
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = folderUris.filter((each) => !removed.some(({ uri }) => uri === each));
        folderUris = [...kept, ...added.map(({ uri }) => uri)];
        scheduler.restart();
      });
    }
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      // A rule may be about any file, and a config may extend one of any name.
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
        .then(
          () => (isWatching = true),
          () => undefined,
        );
    }
    scheduler.restart();
  });
  connection.onShutdown(() => {
    scheduler.stop();
  });

  /** Restarts the check. If the editor watches no files it reloads too, as the disk has most likely changed by now. */
  const refresh = (): void => {
    if (!isWatching) workspace.reload();
    scheduler.restart();
  };
  documents.onDidOpen(refresh);
  documents.onDidClose(refresh);
  documents.onDidChangeContent(() => {
    scheduler.restart();
  });
  documents.onDidSave(() => {
    workspace.reload();
    scheduler.restart();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const named = parseFileUri(uri);
      const isNew = type === FileChangeType.Created;
      if (named !== undefined && workspace.reload({ file: toCanonicalPath(named), isNew })) {
        scheduler.repeat();
      }
    }
  });

  const resolveCursor = async (uri: string, position: Position): Promise<Cursor | undefined> => {
    await scheduler.caughtUp();
    const { file } = files.find((each) => each.uri === uri) ?? {};
    const project = file === undefined ? undefined : workspace.findOwner(file);
    const analysis = project && getProjectAnalysis(project);
    const [path] = [...(analysis?.mapper.open ?? [])].find(([, each]) => each.uri === uri) ?? [];
    return analysis && path !== undefined
      ? { analysis, path, point: analysis.mapper.toPoint(path, position) }
      : undefined;
  };
  const getActionProvider = weaklyMemoised((analysis: ProjectAnalysis) =>
    createCodeActionProvider(analysis, client),
  );

  connection.onHover(async ({ textDocument, position }) => {
    const cursor = await resolveCursor(textDocument.uri, position);
    const [kind = MarkupKind.PlainText] = client.textDocument?.hover?.contentFormat ?? [];
    return cursor && buildHover(cursor, kind);
  });
  connection.onDefinition(async ({ textDocument, position }) => {
    const cursor = await resolveCursor(textDocument.uri, position);
    return cursor && findDefinitionsAtCursor(cursor);
  });
  connection.onCodeAction(async (params) => {
    for (let tries = 0; tries < 2; tries++) {
      const cursor = await resolveCursor(params.textDocument.uri, params.range.start);
      if (!cursor) break;
      const actions = getActionProvider(cursor.analysis);
      const offered = await actions.offer(cursor.path, params);
      if (!actions.areOutdated()) return offered;
      workspace.reload();
      scheduler.restart();
    }
    return undefined;
  });

  documents.listen(connection);
  connection.listen();
}

function buildInitializeResult({ textDocument }: ClientCapabilities): InitializeResult {
  return {
    serverInfo: { name: PACKAGE_NAME, version: PACKAGE_VERSION },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      hoverProvider: true,
      definitionProvider: true,
      codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
        ? { codeActionKinds: ACTION_KINDS }
        : false,
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

function toEditorFile(document: TextDocument): EditorFile[] {
  const { uri, version } = document;
  const named = parseFileUri(uri);
  return named === undefined
    ? []
    : [{ uri, version, file: toCanonicalPath(named), text: document.getText() }];
}

function toEditorFolder(uri: string): EditorFolder[] {
  const named = parseFileUri(uri);
  return named === undefined ? [] : [{ named, real: toCanonicalPath(named) }];
}
