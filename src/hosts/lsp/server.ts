// The protocol's messages, and what each sets going.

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
    pace.repeat();
  });
  const publish = publisher(connection);
  let client: ClientCapabilities = {};
  let folderUris: string[] = [];
  let files: OpenFile[] = [];
  let isWatching = false;

  const pace = pacer({
    async catchUp(signal) {
      const wasTyping = documents
        .all()
        .some(({ uri, version }) => files.some((file) => file.uri === uri && file.version !== version));
      files = documents.all().flatMap(openFile);
      await workspace.catchUp(files, folderUris.flatMap(folderAt), signal);
      signal.throwIfAborted();
      await publish(workspace, files);
      // The longer a complete check takes, the surer it must be that the typing has stopped.
      return wasTyping ? Math.max(0, ...workspace.projects().map(({ cost }) => cost)) : 0;
    },
    async complete(signal) {
      for (const project of workspace.projects()) await project.complete(signal);
      signal.throwIfAborted();
      await publish(workspace, files);
    },
    failed(error) {
      connection.console.error(explainFailure(error).lines.join('\n'));
    },
  });

  connection.onInitialize((params) => {
    client = params.capabilities;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Some editors give nothing else.
    const { workspaceFolders, rootUri } = params;
    folderUris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    return introduction(client);
  });
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = folderUris.filter((each) => !removed.some(({ uri }) => uri === each));
        folderUris = [...kept, ...added.map(({ uri }) => uri)];
        pace.restart();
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
    pace.restart();
  });
  connection.onShutdown(() => {
    pace.stop();
  });

  /** Where nothing watches the disk, these are the moments at which it is likeliest to have changed. */
  const lookAgain = (): void => {
    if (!isWatching) workspace.reload();
    pace.restart();
  };
  documents.onDidOpen(lookAgain);
  documents.onDidClose(lookAgain);
  documents.onDidChangeContent(() => {
    pace.restart();
  });
  documents.onDidSave(() => {
    workspace.reload();
    pace.restart();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri, type } of changes) {
      const named = namedBy(uri);
      const isNew = type === FileChangeType.Created;
      if (named !== undefined && workspace.reload({ file: canonical(named), isNew })) pace.repeat();
    }
  });

  const cursorAt = async (uri: string, position: Position): Promise<Cursor | undefined> => {
    await pace.caughtUp();
    const { file } = files.find((each) => each.uri === uri) ?? {};
    const project = file === undefined ? undefined : workspace.ownerOf(file);
    const survey = project && surveyOf(project);
    const [path] = [...(survey?.places.open ?? [])].find(([, each]) => each.uri === uri) ?? [];
    return survey && path !== undefined
      ? { survey, path, point: survey.places.pointAt(path, position) }
      : undefined;
  };
  const actionsOf = weaklyMemoised((survey: Survey) => actionsFor(survey, client));

  connection.onHover(async ({ textDocument, position }) => {
    const cursor = await cursorAt(textDocument.uri, position);
    const [kind = MarkupKind.PlainText] = client.textDocument?.hover?.contentFormat ?? [];
    return cursor && hoverAt(cursor, kind);
  });
  connection.onDefinition(async ({ textDocument, position }) => {
    const cursor = await cursorAt(textDocument.uri, position);
    return cursor && definitionsAt(cursor);
  });
  connection.onCodeAction(async (params) => {
    for (let tries = 0; tries < 2; tries++) {
      const cursor = await cursorAt(params.textDocument.uri, params.range.start);
      if (!cursor) break;
      const actions = actionsOf(cursor.survey);
      const offered = await actions.offer(cursor.path, params);
      if (!actions.areOutdated()) return offered;
      workspace.reload();
      pace.restart();
    }
    return undefined;
  });

  documents.listen(connection);
  connection.listen();
}

function introduction({ textDocument }: ClientCapabilities): InitializeResult {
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

function openFile(document: TextDocument): OpenFile[] {
  const { uri, version } = document;
  const named = namedBy(uri);
  return named === undefined ? [] : [{ uri, version, file: canonical(named), text: document.getText() }];
}

function folderAt(uri: string): Folder[] {
  const named = namedBy(uri);
  return named === undefined ? [] : [{ named, real: canonical(named) }];
}
