import { isUtf8 } from 'node:buffer';
import { structuredPatch } from 'diff/lib/patch/create.js';
import type { Attributes } from '../files/model.js';
import { decode } from '../readers/decode.js';
import type { Repository } from '../repository/repository.js';
import { bytesOfName } from '../text/bytes.js';
import { printable } from '../text/printable.js';
import type { Draft } from './draft.js';

/** What a draft changes, as git would show it. `prefix` leads from the top of the git repository to the root. */
export async function formatPatch(real: Repository, draft: Draft, prefix: string): Promise<string> {
  const before = new Map<string, Uint8Array>();
  for await (const file of real.read([
    ...draft.edited.keys(),
    ...real.paths.filter((path) => draft.removed.has(path)),
  ])) {
    if ('bytes' in file) before.set(file.path, file.bytes);
  }

  const lines = real.paths.flatMap((path) => {
    const [from, to] = [prefix + path, prefix + draft.presentPath(path)];
    const [was, is] = [before.get(path), draft.edited.get(path)];
    if (draft.removed.has(path)) return wholeFile(from, 'deleted', was, real.attributes(path));
    if (from === to && !is) return [];
    return [
      `diff --git ${quoted(`a/${from}`)} ${quoted(`b/${to}`)}`,
      ...(from === to ? [] : [`rename from ${quoted(from)}`, `rename to ${quoted(to)}`]),
      ...(was && is
        ? [`--- ${quoted(`a/${from}`)}${end(from)}`, `+++ ${quoted(`b/${to}`)}${end(to)}`, ...hunks(was, is)]
        : []),
    ];
  });
  const created = [...draft.created].flatMap(([path, bytes]) =>
    wholeFile(prefix + draft.presentPath(path), 'new', bytes, { type: 'file', executable: false }),
  );
  return [...lines, ...created].map((line) => `${line}\n`).join('');
}

function wholeFile(
  name: string,
  how: 'new' | 'deleted',
  bytes: Uint8Array | undefined,
  { type, executable }: Attributes,
): string[] {
  const [a, b, nothing] = [quoted(`a/${name}`), quoted(`b/${name}`), new Uint8Array()];
  const head = [
    `diff --git ${a} ${b}`,
    `${how} file mode ${type === 'link' ? 120000 : executable ? 100755 : 100644}`,
  ];
  if (!bytes?.length || bytes.includes(0)) return head;
  return how === 'new'
    ? [...head, '--- /dev/null', `+++ ${b}${end(name)}`, ...hunks(nothing, bytes)]
    : [...head, `--- ${a}${end(name)}`, '+++ /dev/null', ...hunks(bytes, nothing)];
}

/** Git ends a name that has spaces with a tab. */
function end(name: string): string {
  return name.includes(' ') ? '\t' : '';
}

function hunks(was: Uint8Array, is: Uint8Array): string[] {
  const text = (bytes: Uint8Array): string =>
    isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : (decode(bytes) ?? '');
  return structuredPatch('', '', text(was), text(is), '', '', { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${hunk.oldLines && hunk.oldStart},${hunk.oldLines} +${hunk.newLines && hunk.newStart},${hunk.newLines} @@`,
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
  return `"${name.replace(/[^\w ./-]/gu, (character) => [...bytesOfName(character)].map(octal).join(''))}"`;
}
