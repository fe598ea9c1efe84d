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
import { PACKAGE_NAME, PACKAGE_VERSION } from '../../shared/package-info.js';
import { weaklyMemoised } from '../../shared/collections.js';
import type { Terminal } from '../terminal.js';
import { explainFailure } from '../../shared/errors.js';
import { ACTION_KINDS, actionsFor } from './actions.js';
import { definitionsAt } from './definition.js';
import type { Cursor } from './editions.js';
import { hoverAt } from './hover.js';
import { pacer } from './scheduler.js';
import { canonical, namedBy, type Folder, type OpenFile } from './places.js';
import { surveyOf, type Survey } from './project.js';
import { publisher } from './publisher.js';
import { openWorkspace, type Flags } from './workspace.js';

export function serve({ input, write }: ReturnType<Terminal['takeOver']>, flags: Flags): void {
  const connection = createConnection(input, new Writable({ write }));
  const documents = new TextDocuments(TextDocument);
  const workspace = openWorkspace(flags, () => {
    scheduler.repeat();
  });
  const publish = publisher(connection);
  let client: ClientCapabilities = {};
  let folderUris: string[] = [];
  let files: OpenFile[] = [];
  let isWatching = false;

  const scheduler = pacer({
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
      const named = namedBy(uri);
      const isNew = type === FileChangeType.Created;
      if (named !== undefined && workspace.reload({ file: canonical(named), isNew })) scheduler.repeat();
    }
  });

  const resolveCursor = async (uri: string, position: Position): Promise<Cursor | undefined> => {
    await scheduler.caughtUp();
    const { file } = files.find((each) => each.uri === uri) ?? {};
    const project = file === undefined ? undefined : workspace.findOwner(file);
    const analysis = project && surveyOf(project);
    const [path] = [...(analysis?.mapper.open ?? [])].find(([, each]) => each.uri === uri) ?? [];
    return analysis && path !== undefined
      ? { analysis, path, point: analysis.mapper.toPoint(path, position) }
      : undefined;
  };
  const getActionProvider = weaklyMemoised((analysis: Survey) => actionsFor(analysis, client));

  connection.onHover(async ({ textDocument, position }) => {
    const cursor = await resolveCursor(textDocument.uri, position);
    const [kind = MarkupKind.PlainText] = client.textDocument?.hover?.contentFormat ?? [];
    return cursor && hoverAt(cursor, kind);
  });
  connection.onDefinition(async ({ textDocument, position }) => {
    const cursor = await resolveCursor(textDocument.uri, position);
    return cursor && definitionsAt(cursor);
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

function toEditorFile(document: TextDocument): OpenFile[] {
  const { uri, version } = document;
  const named = namedBy(uri);
  return named === undefined ? [] : [{ uri, version, file: canonical(named), text: document.getText() }];
}

function toEditorFolder(uri: string): Folder[] {
  const named = namedBy(uri);
  return named === undefined ? [] : [{ named, real: canonical(named) }];
}
