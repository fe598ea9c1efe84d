// An editor's addresses and positions, and our paths and regions. Both count columns in UTF-16 code units.

import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location as EditorLocation, Position, Range } from 'vscode-languageserver/node';
import type { Location, Region } from '../../shared/finding.js';
import { findNearestOnDisk, getPathWithin } from '../../repository/disk.js';
import { tryFollowLinks } from '../../repository/root.js';

/** A file that is open in the editor, as it was at one moment. */
export interface OpenFile {
  uri: string;
  /** Absolute, with links followed. */
  file: string;
  version: number;
  text: string;
}

/** A folder of the workspace: as the editor names it, and with links followed. */
export interface Folder {
  named: string;
  real: string;
}

export interface Places {
  /** The open files, by their paths from the root. */
  open: ReadonlyMap<string, OpenFile>;
  fileOf(path: string): string;
  uriOf(path: string): string;
  rangeOf(location: Location): Range;
  locationOf(location: Location): EditorLocation;
  /** The empty region at a position. */
  pointAt(path: string, position: Position): Region;
}

/** Undefined for what is no file, such as a text that has no name yet. */
export function namedBy(uri: string): string | undefined {
  try {
    const path = fileURLToPath(uri);
    return path.includes('\0') ? undefined : path;
  } catch {
    return undefined;
  }
}

/** The one spelling of a path, which need not exist. It also settles the case of a drive letter. */
export function canonical(path: string): string {
  const above = findNearestOnDisk(path);
  return join(tryFollowLinks(above), relative(above, path));
}

export function placesIn(root: string, files: readonly OpenFile[], folders: readonly Folder[]): Places {
  const open = new Map(
    files.flatMap((each) => {
      const path = getPathWithin(root, each.file);
      return path ? [[path, each] as const] : [];
    }),
  );
  const fileOf = (path: string): string => join(root, path);
  // An editor takes a file under another name for another file.
  const asNamed = (file: string): string => {
    const folder = folders.find(({ real }) => getPathWithin(real, file) !== undefined);
    return folder ? join(folder.named, relative(folder.real, file)) : file;
  };
  const uriOf = (path: string): string => open.get(path)?.uri ?? pathToFileURL(asNamed(fileOf(path))).href;
  // Most editors hide a byte order mark, as we do. To the others it is a column.
  const margin = (path: string, line: number): number =>
    Number(line === 1 && open.get(path)?.text.startsWith('\ufeff') === true);

  const rangeOf = ({ path, region }: Location): Range => {
    if (!region) {
      const character = /^[^\r\n]*/.exec(open.get(path)?.text ?? '')?.[0].length ?? 0;
      return { start: { line: 0, character: 0 }, end: { line: 0, character } };
    }
    const at = (line: number, column: number): Position => ({
      line: line - 1,
      character: column - 1 + margin(path, line),
    });
    return { start: at(region.line, region.column), end: at(region.endLine, region.endColumn) };
  };
  return {
    open,
    fileOf,
    uriOf,
    rangeOf,
    locationOf: (location) => ({ uri: uriOf(location.path), range: rangeOf(location) }),
    pointAt(path, position) {
      const line = position.line + 1;
      const column = Math.max(1, position.character + 1 - margin(path, line));
      return { line, column, endLine: line, endColumn: column };
    },
  };
}

/** Whether two ranges overlap or touch. */
export function meet(a: Range, b: Range): boolean {
  const isAfter = (x: Position, y: Position): boolean => (x.line - y.line || x.character - y.character) > 0;
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}
