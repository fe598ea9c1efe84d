import { isUtf8 } from 'node:buffer';
import { isDeepStrictEqual } from 'node:util';
import type { StructuredPatchHunk } from 'diff';
import { structuredPatch } from 'diff/lib/patch/create.js';
import type { FileAttributes, Repository } from '../../repository/repository.js';
import { decode } from '../../shared/encoding.js';
import type { Notice } from '../../shared/finding.js';
import { encodeFileName } from '../../shared/strings/file-names.js';
import { joinList } from '../../shared/strings/phrases.js';
import { toPrintable } from '../../shared/strings/printable.js';
import { createMaskedFile } from '../../text/secrets/mask.js';
import type { SecretsByFile } from '../../text/secrets/model.js';
import type { Draft } from './draft.js';

type Hunks = (was: Uint8Array, is: Uint8Array) => string[];

/** What a draft changes, as git would show it. `prefix` leads from the top of the git repository to the root. */
export async function formatPatch(
  real: Repository,
  draft: Draft,
  prefix: string,
  caught: SecretsByFile,
): Promise<{ text: string; notices: Notice[] }> {
  const masked: string[] = [];
  const hunksIn =
    (path: string): Hunks =>
    (was, is) => {
      const [from, to] = [textOf(was), textOf(is)];
      // The lines around a change of white space explain nothing and may hold a password, but git needs one.
      const context = from.replace(/\s+/g, '') === to.replace(/\s+/g, '') ? 1 : 3;
      const all = structuredPatch('', '', from, to, '', '', { context }).hunks;
      const [fromLines = [], toLines = []] = [from, to].map((text) =>
        createMaskedFile(path, text, caught.get(path)).text().split('\n'),
      );
      const shown = all.map((hunk) => withLines(hunk, fromLines, toLines));
      if (!isDeepStrictEqual(shown, all)) masked.push(path);
      return shown.flatMap(formatHunk);
    };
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
    if (draft.removed.has(path)) return wholeFile(from, 'deleted', was, real.attributes(path), hunksIn(path));
    if (from === to && !is) return [];
    return [
      `diff --git ${quoted(`a/${from}`)} ${quoted(`b/${to}`)}`,
      ...(from === to ? [] : [`rename from ${quoted(from)}`, `rename to ${quoted(to)}`]),
      ...(was && is
        ? [
            `--- ${quoted(`a/${from}`)}${end(from)}`,
            `+++ ${quoted(`b/${to}`)}${end(to)}`,
            ...hunksIn(path)(was, is),
          ]
        : []),
    ];
  });
  const created = [...draft.created].flatMap(([path, bytes]) =>
    wholeFile(
      prefix + draft.presentPath(path),
      'new',
      bytes,
      { type: 'file', executable: false },
      hunksIn(path),
    ),
  );
  const message = `The diff has stars for what may be a secret in ${joinList(masked)}, so it cannot be applied as a patch. --fix writes no stars.`;
  return {
    text: [...lines, ...created].map((line) => `${line}\n`).join(''),
    notices: masked.length > 0 ? [{ level: 'note', message }] : [],
  };
}

function wholeFile(
  name: string,
  how: 'new' | 'deleted',
  bytes: Uint8Array | undefined,
  { type, executable }: FileAttributes,
  hunks: Hunks,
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

function textOf(bytes: Uint8Array): string {
  return isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : (decode(bytes) ?? '');
}

/** The same hunk with the lines of two other texts. Those could not be compared, since all stars look alike. */
function withLines(
  hunk: StructuredPatchHunk,
  from: readonly string[],
  to: readonly string[],
): StructuredPatchHunk {
  let [old, now] = [hunk.oldStart - 1, hunk.newStart - 1];
  const lines = hunk.lines.map((line) => {
    const sign = line.charAt(0);
    if (sign === '\\') return line;
    if (sign === ' ') now++;
    return sign + ((sign === '+' ? to[now++] : from[old++]) ?? '');
  });
  return { ...hunk, lines };
}

function formatHunk({ oldStart, oldLines, newStart, newLines, lines }: StructuredPatchHunk): string[] {
  return [
    `@@ -${oldLines && oldStart},${oldLines} +${newLines && newStart},${newLines} @@`,
    ...lines.map(inert),
  ];
}

/** Tabs and line ends stay, so that the patch applies. */
function inert(line: string): string {
  return line.replace(/[^\t]+?(?=\t|\r?$)/gs, (part) => (part === '\r' ? part : toPrintable(part)));
}

function quoted(name: string): string {
  if (toPrintable(name) === name && !/["\\]/.test(name)) return name;
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  return `"${name.replace(/[^\w ./-]/gu, (character) => [...encodeFileName(character)].map(octal).join(''))}"`;
}
