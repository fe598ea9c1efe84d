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

type HunkFormatter = (oldBytes: Uint8Array, newBytes: Uint8Array) => string[];

/** Formats a draft's changes as a git patch. `prefix` is the path from the top of the git repository to the root. */
export async function formatPatch(
  real: Repository,
  draft: Draft,
  prefix: string,
  secrets: SecretsByFile,
): Promise<{ text: string; notices: Notice[] }> {
  const masked: string[] = [];
  const createHunkFormatter =
    (path: string): HunkFormatter =>
    (oldBytes, newBytes) => {
      const [from, to] = [decodeForDiff(oldBytes), decodeForDiff(newBytes)];
      // Context lines do not explain a change of white space and may contain a password, but git needs at least one.
      const context = from.replace(/\s+/g, '') === to.replace(/\s+/g, '') ? 1 : 3;
      const all = structuredPatch('', '', from, to, '', '', { context }).hunks;
      const [fromLines = [], toLines = []] = [from, to].map((text) =>
        createMaskedFile(path, text, secrets.get(path)).text().split('\n'),
      );
      const shown = all.map((hunk) => replaceHunkLines(hunk, fromLines, toLines));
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
    const [oldBytes, newBytes] = [before.get(path), draft.edited.get(path)];
    if (draft.removed.has(path)) {
      return formatWholeFile(from, 'deleted', oldBytes, real.attributes(path), createHunkFormatter(path));
    }
    if (from === to && !newBytes) return [];
    return [
      `diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${to}`)}`,
      ...(from === to ? [] : [`rename from ${quotePath(from)}`, `rename to ${quotePath(to)}`]),
      ...(oldBytes && newBytes
        ? [
            `--- ${quotePath(`a/${from}`)}${getNameTerminator(from)}`,
            `+++ ${quotePath(`b/${to}`)}${getNameTerminator(to)}`,
            ...createHunkFormatter(path)(oldBytes, newBytes),
          ]
        : []),
    ];
  });
  const created = [...draft.created].flatMap(([path, bytes]) =>
    formatWholeFile(
      prefix + draft.presentPath(path),
      'new',
      bytes,
      { type: 'file', executable: false },
      createHunkFormatter(path),
    ),
  );
  const message = `The diff has stars for what may be a secret in ${joinList(masked)}, so it cannot be applied as a patch. --fix writes no stars.`;
  return {
    text: [...lines, ...created].map((line) => `${line}\n`).join(''),
    notices: masked.length > 0 ? [{ level: 'note', message }] : [],
  };
}

function formatWholeFile(
  name: string,
  how: 'new' | 'deleted',
  bytes: Uint8Array | undefined,
  { type, executable }: FileAttributes,
  formatHunks: HunkFormatter,
): string[] {
  const [a, b, empty] = [quotePath(`a/${name}`), quotePath(`b/${name}`), new Uint8Array()];
  const head = [
    `diff --git ${a} ${b}`,
    `${how} file mode ${type === 'link' ? 120000 : executable ? 100755 : 100644}`,
  ];
  if (!bytes?.length || bytes.includes(0)) return head;
  return how === 'new'
    ? [...head, '--- /dev/null', `+++ ${b}${getNameTerminator(name)}`, ...formatHunks(empty, bytes)]
    : [...head, `--- ${a}${getNameTerminator(name)}`, '+++ /dev/null', ...formatHunks(bytes, empty)];
}

/** Returns the tab that git puts after a name that contains spaces. */
function getNameTerminator(name: string): string {
  return name.includes(' ') ? '\t' : '';
}

function decodeForDiff(bytes: Uint8Array): string {
  return isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : (decode(bytes) ?? '');
}

/** Fills a hunk with the lines of the masked texts. Those cannot be diffed directly, since all stars look alike. */
function replaceHunkLines(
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
    ...lines.map(toPrintablePatchLine),
  ];
}

/** Makes a line printable. Tabs and line ends are kept, so that the patch applies. */
function toPrintablePatchLine(line: string): string {
  return line.replace(/[^\t]+?(?=\t|\r?$)/gs, (part) => (part === '\r' ? part : toPrintable(part)));
}

function quotePath(name: string): string {
  if (toPrintable(name) === name && !/["\\]/.test(name)) return name;
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  return `"${name.replace(/[^\w ./-]/gu, (character) => [...encodeFileName(character)].map(octal).join(''))}"`;
}
