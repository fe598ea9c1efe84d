// Tells the editor what has changed since it was last told.

import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver/node';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { groupBy, memoised } from '../../shared/collections.js';
import { formatInteger } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { describe, type Placed, type Remark } from './diagnostics.js';
import type { OpenFile } from './places.js';
import type { Workspace } from './workspace.js';

/** An editor keeps a record, or even a buffer, for each file that it hears of. */
const MAX_CLOSED_FILES = 1000;

const TOO_MANY: Remark = {
  level: 'warning',
  message: `More than ${formatInteger(MAX_CLOSED_FILES)} files have findings. Those of the others are shown once you open them.`,
};

export function publisher(
  connection: Connection,
): (workspace: Workspace, files: readonly OpenFile[]) => Promise<void> {
  /** The diagnostics of each address, as JSON. */
  let published = new Map<string, string>();
  let said = new Set<string>();

  const say = async ({ level, message }: Remark): Promise<void> => {
    const words = `${PACKAGE_NAME}: ${toPrintable(message)}`;
    if (level === 'note') connection.console.info(words);
    else {
      const type = level === 'error' ? MessageType.Error : MessageType.Warning;
      await connection.sendNotification(ShowMessageNotification.type, { type, message: words });
    }
  };

  return async (workspace, files) => {
    const versions = new Map(files.map(({ uri, version }) => [uri, version]));
    const { placed, remarks } = gather(workspace, versions);
    const all = [...groupBy(placed, ({ uri }) => uri)];
    const closed = all.filter(([uri]) => !versions.has(uri));
    if (closed.length > MAX_CLOSED_FILES) remarks.push(TOO_MANY);
    const shown = new Map(
      [...all.filter(([uri]) => versions.has(uri)), ...closed.slice(0, MAX_CLOSED_FILES)].map(
        ([uri, each]) => [uri, each.map(({ diagnostic }) => diagnostic)],
      ),
    );

    // An open file hears of each of its versions, since the editor moves or drops what it shows as the text changes.
    const next = new Map(
      [...new Set([...versions.keys(), ...shown.keys()])].map((uri) => [
        uri,
        JSON.stringify([versions.get(uri), shown.get(uri)]),
      ]),
    );
    // Two addresses may spell one file, so the clearing comes first.
    const gone = [...published.keys()].filter((uri) => !next.has(uri));
    const changed = [...next.keys()].filter((uri) => published.get(uri) !== next.get(uri));
    const news = remarks.filter(({ message }) => !said.has(message));
    [published, said] = [next, new Set(remarks.map(({ message }) => message))];
    await Promise.all([
      ...[...gone, ...changed].map((uri) =>
        connection.sendDiagnostics({ uri, version: versions.get(uri), diagnostics: shown.get(uri) ?? [] }),
      ),
      ...news.map(say),
    ]);
  };
}

function gather(
  workspace: Workspace,
  open: ReadonlyMap<string, unknown>,
): { placed: Placed[]; remarks: Remark[] } {
  const ownerOf = memoised((file: string) => workspace.ownerOf(file));
  const projects = workspace.projects();
  const described = projects.flatMap((project) => {
    if (!project.outcome) return [];
    const { placed, remarks } = describe(project.outcome);
    // Nobody has asked about the neighbours of a stray file.
    const isWanted = ({ file, uri }: Placed): boolean =>
      (ownerOf(file) ?? project) === project && (!project.settings.shallow || open.has(uri));
    const where = projects.length > 1 ? ` (in ${project.settings.cwd})` : '';
    return {
      placed: placed.filter(isWanted),
      remarks: remarks.map(({ level, message }) => ({ level, message: message + where })),
    };
  });
  return {
    placed: described.flatMap(({ placed }) => placed),
    remarks: described.flatMap(({ remarks }) => remarks),
  };
}
