// This module maps an editor's URIs and positions to and from our paths and regions. Both count columns in UTF-16 code
// units.

import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location as EditorLocation, Position, Range } from 'vscode-languageserver/node';
import { findNearestOnDisk, getPathWithin } from '../../repository/disk.js';
import { tryFollowLinks } from '../../repository/root.js';
import type { Location, Region } from '../../shared/finding.js';

/** A file that is open in the editor, as it was at one moment. */
export interface EditorFile {
  uri: string;
  /** The absolute path, with symbolic links resolved. */
  file: string;
  version: number;
  text: string;
}

/** A folder of the workspace, with its path as the editor names it and its path with symbolic links resolved. */
export interface EditorFolder {
  named: string;
  real: string;
}

export interface EditorMapper {
  /** The open files, by their paths from the root. */
  open: ReadonlyMap<string, EditorFile>;
  toFile(path: string): string;
  toUri(path: string): string;
  toRange(location: Location): Range;
  toLocation(location: Location): EditorLocation;
  /** Returns the empty region at a position. */
  toPoint(path: string, position: Position): Region;
}

/** Returns the path of a file URI, or undefined for any other URI, such as that of an untitled buffer. */
export function parseFileUri(uri: string): string | undefined {
  try {
    const path = fileURLToPath(uri);
    return path.includes('\0') ? undefined : path;
  } catch {
    return undefined;
  }
}

/** Returns the canonical form of a path, which need not exist. It also normalises the case of a drive letter. */
export function toCanonicalPath(path: string): string {
  const ancestor = findNearestOnDisk(path);
  return join(tryFollowLinks(ancestor), relative(ancestor, path));
}

export function createEditorMapper(
  root: string,
  files: readonly EditorFile[],
  folders: readonly EditorFolder[],
): EditorMapper {
  const open = new Map(
    files.flatMap((each) => {
      const path = getPathWithin(root, each.file);
      return path ? [[path, each] as const] : [];
    }),
  );
  const toFile = (path: string): string => join(root, path);
  // An editor treats two paths to one file as two files, so the editor's own path is used.
  const toEditorPath = (file: string): string => {
    const folder = folders.find(({ real }) => getPathWithin(real, file) !== undefined);
    return folder ? join(folder.named, relative(folder.real, file)) : file;
  };
  const toUri = (path: string): string =>
    open.get(path)?.uri ?? pathToFileURL(toEditorPath(toFile(path))).href;
  // Most editors hide a byte order mark, as we do. The others count it as a column.
  const getBomWidth = (path: string, line: number): number =>
    Number(line === 1 && open.get(path)?.text.startsWith('\ufeff') === true);

  const toRange = ({ path, region }: Location): Range => {
    if (!region) {
      const character = /^[^\r\n]*/.exec(open.get(path)?.text ?? '')?.[0].length ?? 0;
      return { start: { line: 0, character: 0 }, end: { line: 0, character } };
    }
    const toPosition = (line: number, column: number): Position => ({
      line: line - 1,
      character: column - 1 + getBomWidth(path, line),
    });
    return {
      start: toPosition(region.line, region.column),
      end: toPosition(region.endLine, region.endColumn),
    };
  };
  return {
    open,
    toFile,
    toUri,
    toRange,
    toLocation: (location) => ({ uri: toUri(location.path), range: toRange(location) }),
    toPoint(path, position) {
      const line = position.line + 1;
      const column = Math.max(1, position.character + 1 - getBomWidth(path, line));
      return { line, column, endLine: line, endColumn: column };
    },
  };
}

/** Tells whether two ranges overlap or touch. */
export function doRangesTouch(a: Range, b: Range): boolean {
  const isAfter = (x: Position, y: Position): boolean => (x.line - y.line || x.character - y.character) > 0;
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}
