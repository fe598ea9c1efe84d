// This module sends the editor the diagnostics and messages that have changed since they were last sent.

import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver/node';
import { groupBy, memoised } from '../../shared/collections.js';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { formatInteger } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { toEditorDiagnostics, type EditorMessage, type FileDiagnostic } from './diagnostics.js';
import type { EditorFile } from './editor-mapper.js';
import type { Workspace } from './workspace.js';

/** An editor keeps a record, or even a buffer, for each file that it receives diagnostics for. */
const MAX_CLOSED_FILES = 1000;

const TOO_MANY_FILES: EditorMessage = {
  level: 'warning',
  message: `More than ${formatInteger(MAX_CLOSED_FILES)} files have findings. Those of the others are shown once you open them.`,
};

export function createDiagnosticsPublisher(
  connection: Connection,
): (workspace: Workspace, files: readonly EditorFile[]) => Promise<void> {
  /** The version and diagnostics last sent for each URI, as JSON. */
  let published = new Map<string, string>();
  let sentMessages = new Set<string>();

  const showMessage = async ({ level, message }: EditorMessage): Promise<void> => {
    const text = `${PACKAGE_NAME}: ${toPrintable(message)}`;
    if (level === 'note') connection.console.info(text);
    else {
      const type = level === 'error' ? MessageType.Error : MessageType.Warning;
      await connection.sendNotification(ShowMessageNotification.type, { type, message: text });
    }
  };

  return async (workspace, files) => {
    const versions = new Map(files.map(({ uri, version }) => [uri, version]));
    const { diagnostics, messages } = collectDiagnostics(workspace, versions);
    const all = [...groupBy(diagnostics, ({ uri }) => uri)];
    const closed = all.filter(([uri]) => !versions.has(uri));
    if (closed.length > MAX_CLOSED_FILES) messages.push(TOO_MANY_FILES);
    const shown = new Map(
      [...all.filter(([uri]) => versions.has(uri)), ...closed.slice(0, MAX_CLOSED_FILES)].map(
        ([uri, each]) => [uri, each.map(({ diagnostic }) => diagnostic)],
      ),
    );

    // Diagnostics are sent for every version of an open file, since the editor moves or drops them as the text changes.
    const next = new Map(
      [...new Set([...versions.keys(), ...shown.keys()])].map((uri) => [
        uri,
        JSON.stringify([versions.get(uri), shown.get(uri)]),
      ]),
    );
    // Two URIs may refer to one file, so old diagnostics are cleared first.
    const gone = [...published.keys()].filter((uri) => !next.has(uri));
    const changed = [...next.keys()].filter((uri) => published.get(uri) !== next.get(uri));
    const newMessages = messages.filter(({ message }) => !sentMessages.has(message));
    [published, sentMessages] = [next, new Set(messages.map(({ message }) => message))];
    await Promise.all([
      ...[...gone, ...changed].map((uri) =>
        connection.sendDiagnostics({ uri, version: versions.get(uri), diagnostics: shown.get(uri) ?? [] }),
      ),
      ...newMessages.map(showMessage),
    ]);
  };
}

function collectDiagnostics(
  workspace: Workspace,
  open: ReadonlyMap<string, unknown>,
): { diagnostics: FileDiagnostic[]; messages: EditorMessage[] } {
  const findOwner = memoised((file: string) => workspace.findOwner(file));
  const projects = workspace.projects();
  const described = projects.flatMap((project) => {
    if (!project.outcome) return [];
    const { diagnostics, messages } = toEditorDiagnostics(project.outcome);
    // In a folder that is not a project, only the open files get diagnostics.
    const isWanted = ({ file, uri }: FileDiagnostic): boolean =>
      (findOwner(file) ?? project) === project && (!project.settings.shallow || open.has(uri));
    const where = projects.length > 1 ? ` (in ${project.settings.cwd})` : '';
    return {
      diagnostics: diagnostics.filter(isWanted),
      messages: messages.map(({ level, message }) => ({ level, message: message + where })),
    };
  });
  return {
    diagnostics: described.flatMap(({ diagnostics }) => diagnostics),
    messages: described.flatMap(({ messages }) => messages),
  };
}
