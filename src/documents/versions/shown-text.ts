// What a copy takes in belongs to its edition. This module puts those files in place of the tags that name them.

import { compareText, findLastAtMost, lazy, memoised } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { getFormat } from '../../text/formats/lookup.js';
import { findInclusions, listInclusionCandidates, type Inclusion } from '../../text/inclusions/find.js';
import type { Paragraph, Prose, Word } from '../../text/prose/model.js';
import { createObjectWord, createTargetWord } from '../../text/prose/words.js';
import { overlaps } from '../../text/readers/passage.js';
import type { SourceFile } from '../../text/source-file.js';
import { computeDigest } from './digest.js';

/** The part of a version that is needed to follow its inclusions. */
interface IncludingFile extends Pick<SourceFile, 'file' | 'text' | 'parse'> {
  readProse(): Promise<{ prose?: Prose; partial?: boolean }>;
  readBeside(paths: readonly string[]): Promise<IncludingFile | undefined>;
}

/** An inclusion, with the paragraphs that it brings in. */
interface Part extends Inclusion {
  paragraphs: Paragraph[];
}

/** What all the files share that one copy takes in. */
interface Expansion {
  /** The paragraphs of each file that has been read. Those of a file that is still being read are absent. */
  files: Map<string, Paragraph[] | undefined>;
  digests: Map<string, string>;
  /** The number of words that may yet be repeated, since each file may take in the next many times. */
  spareWords: number;
}

/** One tag may take in a text and several pictures. */
const MAX_PARTS_OF_WORD = 8;

/** Returns the words of a version with those of the files that it takes in, or the same prose if it takes in none. */
export async function expandInclusions(version: IncludingFile, prose: Prose): Promise<Prose> {
  const expansion = {
    files: new Map([[version.file.path, undefined]]),
    digests: new Map(),
    spareWords: LIMITS.repeatedWords,
  };
  const paragraphs = await expand(version, prose.paragraphs, expansion);
  return paragraphs === prose.paragraphs ? prose : { ...prose, paragraphs };
}

async function expand(
  version: IncludingFile,
  paragraphs: Paragraph[],
  expansion: Expansion,
): Promise<Paragraph[]> {
  const [parsed, { path }] = [await version.parse(), version.file];
  const inclusions = 'cause' in parsed ? [] : findInclusions(path, parsed);
  const resolve = memoised((paths: string) =>
    version.readBeside(listInclusionCandidates({ paths: paths.split('\0') }, path)),
  );
  const files = await Promise.all(inclusions.map(({ paths }) => resolve(paths.join('\0'))));
  const getLabels = lazy(() => new Set((version.text() ?? '').toLowerCase().match(/\[[^[\]\n]{1,200}\]/g)));
  const parts: Part[] = [];
  for (const [at, inclusion] of inclusions.entries()) {
    const file = files[at];
    const included = file && (await readPart(file, inclusion, expansion));
    if (!file || !included) continue;
    const shown = getFormat(file.file.path).isMarkdown
      ? [...included, ...readUsedDefinitions(file.text() ?? '', getLabels(), inclusion)]
      : included;
    const { start, end } = inclusion;
    const place = (word: Word): Word => ({ ...word, start, end, file: word.file ?? file.file.path });
    parts.push({
      ...inclusion,
      paragraphs: shown.map((each) => ({ ...each, words: each.words.map(place) })),
    });
  }
  return parts.length > 0 ? insertParts(paragraphs, parts) : paragraphs;
}

/** Reads what an inclusion shows: words if it can, and otherwise a hash. Returns undefined if data lacks the value. */
async function readPart(
  version: IncludingFile,
  inclusion: Inclusion,
  expansion: Expansion,
): Promise<Paragraph[] | undefined> {
  const { file } = version;
  const { kind, isPicture } = getFormat(file.path);
  const key = [file.path, ...(inclusion.trail ?? [])].join('\0');
  const isRepeated = expansion.files.has(key);
  const { prose, partial } =
    isRepeated || kind === 'other' || inclusion.isPartial ? {} : await version.readProse();
  if (prose && !partial) {
    const own =
      kind === 'data'
        ? selectValue(prose.paragraphs, inclusion.trail)
        : prose.paragraphs.slice(prose.bodyStart);
    if (!own) return undefined;
    expansion.files.set(key, undefined);
    expansion.files.set(key, await expand(version, own, expansion));
  }
  const paragraphs = inclusion.isPartial ? undefined : expansion.files.get(key);
  if (paragraphs && isRepeated) {
    expansion.spareWords -= paragraphs.reduce((sum, { words }) => sum + words.length, 0);
  }
  if (paragraphs && (!isRepeated || expansion.spareWords > 0)) return paragraphs;

  const digest =
    expansion.digests.get(file.path) ??
    ('unread' in file ? file.unread.identify?.() : undefined) ??
    computeDigest(file);
  expansion.digests.set(file.path, digest);
  return [
    {
      kind: 'text',
      depth: 0,
      words: [createObjectWord({ noun: isPicture ? 'picture' : 'file', digest }, inclusion)],
    },
  ];
}

/** A shared file may define the links that a text names, as `[fees]: /fees`. Only those that it names count. */
function readUsedDefinitions(
  source: string,
  labels: ReadonlySet<string>,
  { start, end }: Inclusion,
): Paragraph[] {
  const words = findAllMatches(source, /^ {0,3}(\[[^[\]\n]{1,200}\]): +(.+)/gm)
    .filter(([, label = '']) => labels.has(label.toLowerCase()))
    .sort(([a], [b]) => compareText(a, b))
    .map(([, , address = '']) => createTargetWord(address.replace(/\s+["(].*|\s+$/, ''), { start, end }));
  return words.length > 0 ? [{ kind: 'item', depth: 0, words }] : [];
}

/** Returns the fields under some keys. A single value is shown without its key. */
function selectValue(fields: Paragraph[], trail: readonly string[] = []): Paragraph[] | undefined {
  const name = [...new Set(trail)].join(' / ');
  const selected = fields.filter(
    ({ label }) => name === '' || label === name || label?.startsWith(`${name} / `),
  );
  const [first, second] = selected;
  return first?.label === name && !second
    ? [{ kind: 'text', depth: 0, words: first.words }]
    : first && selected;
}

/**
 * Replaces the words of each tag with its part. A part of several paragraphs splits the one that it is in, and one
 * whose tag is not among the words is left out.
 */
function insertParts(paragraphs: readonly Paragraph[], parts: readonly Part[]): Paragraph[] {
  const comments = parts.filter(({ isComment }) => isComment).reverse();
  const tags = parts.filter(({ isComment }) => !isComment);
  const placed = new Set<Part>();
  const result: Paragraph[] = [];
  for (const paragraph of paragraphs) {
    let current: Paragraph = { ...paragraph, words: [] };
    const insert = ({ paragraphs: included }: Part, spaced: boolean): void => {
      const [only, other] = included;
      if (only && !other && only.kind === 'text') {
        for (const [at, word] of only.words.entries()) {
          current.words.push(at === 0 ? { ...word, spaced } : word);
        }
        return;
      }
      result.push(current);
      for (const each of included) result.push(each);
      current = { ...paragraph, label: undefined, words: [] };
    };
    for (const word of paragraph.words) {
      for (
        let next = comments.at(-1);
        next && next.start < word.start && word.role !== 'target';
        next = comments.at(-1)
      ) {
        if (current.words.length === 0) for (const each of next.paragraphs) result.push(each);
        else insert(next, true);
        comments.pop();
      }
      const last = findLastAtMost(tags, word.end - 1, ({ start }) => start) + 1;
      const own = tags
        .slice(Math.max(0, last - MAX_PARTS_OF_WORD), last)
        .filter((part) => overlaps(part, word));
      // The name of a file does not count where its content does, so that an edition may keep a copy of it.
      if (own.length === 0) current.words.push(word);
      else if (own.some(({ hasArguments }) => hasArguments)) {
        current.words.push({
          ...word,
          key: own.reduce((key, { address }) => key.replace(address, ''), word.key),
        });
      }
      // Pictures that share one definition each have a word with its span.
      for (const part of word.role === 'target' ? own.slice(-1) : own.filter((each) => !placed.has(each))) {
        placed.add(part);
        insert(part, word.spaced);
      }
    }
    result.push(current);
  }
  return [...result, ...comments.reverse().flatMap((part) => part.paragraphs)].filter(
    ({ words }) => words.length > 0,
  );
}
