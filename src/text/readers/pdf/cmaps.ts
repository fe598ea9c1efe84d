// A Chinese, Japanese or Korean font may name one of Adobe's CMaps in place of a table of its characters.

import { existsSync } from 'node:fs'; // eslint-disable-line no-restricted-imports
import { readFile } from 'node:fs/promises'; // eslint-disable-line no-restricted-imports
import { basename } from 'node:path';

/** The first folder is beside the bundle, where scripts/bundle.js puts it. The second serves when the source is run. */
const FOLDERS = ['./cmaps/', '../../../../node_modules/pdfjs-dist/cmaps/'];

/** PDF.js takes a class for this. Its own would read the files only on Node 20.16 and later. */
export class CMapLoader {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    const folder = FOLDERS.map((path) => new URL(path, import.meta.url)).find((url) => existsSync(url));
    if (kind !== 'cMapUrl' || !folder) throw new Error(`${filename} is not installed.`);
    return new Uint8Array(await readFile(new URL(basename(filename), folder)));
  }
}
