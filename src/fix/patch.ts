import { isUtf8 } from 'node:buffer';
import { structuredPatch } from 'diff/lib/patch/create.js';
import { decode } from '../readers/decode.js';
import type { Repository } from '../repository/repository.js';
import { printable } from '../text/printable.js';
import type { Draft } from './draft.js';

/** What a draft changes, as git would show it. `prefix` leads from the top of the git repository to the root. */
export async function formatPatch(real: Repository, draft: Draft, prefix: string): Promise<string> {
  const before = new Map<string, Uint8Array>();
  for await (const file of real.read([...draft.edited.keys()])) {
    if ('bytes' in file) before.set(file.path, file.bytes);
  }

  const lines = real.paths.flatMap((path) => {
    const [from, to] = [prefix + path, prefix + draft.presentPath(path)];
    const [was, is] = [before.get(path), draft.edited.get(path)];
    if (from === to && !is) return [];
    // Git ends a name that has spaces with a tab.
    const end = (name: string): string => (name.includes(' ') ? '\t' : '');
    return [
      `diff --git ${quoted(`a/${from}`)} ${quoted(`b/${to}`)}`,
      ...(from === to ? [] : [`rename from ${quoted(from)}`, `rename to ${quoted(to)}`]),
      ...(was && is
        ? [`--- ${quoted(`a/${from}`)}${end(from)}`, `+++ ${quoted(`b/${to}`)}${end(to)}`, ...hunks(was, is)]
        : []),
    ];
  });
  return lines.map((line) => `${line}\n`).join('');
}

function hunks(was: Uint8Array, is: Uint8Array): string[] {
  const text = (bytes: Uint8Array): string =>
    isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : (decode(bytes) ?? '');
  return structuredPatch('', '', text(was), text(is), '', '', { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines.map(inert),
  ]);
}

/** Tabs and line ends stay, so that the patch applies. */
function inert(line: string): string {
  return line.replace(/[^\t]+?(?=\t|\r?$)/gs, (part) => (part === '\r' ? part : printable(part)));
}

function quoted(name: string): string {
  if (printable(name) === name && !/["\\]/.test(name)) return name;
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  return `"${name.replace(/[^\w ./-]/gu, (character) => [...Buffer.from(character)].map(octal).join(''))}"`;
}
