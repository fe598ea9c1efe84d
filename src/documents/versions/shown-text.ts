// What a copy takes in belongs to its edition. This module puts those files in place of the tags that name them.

import { findLastAtMost, lazy } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { getFormat } from '../../text/formats/lookup.js';
import { findInclusions, listInclusionCandidates, type Inclusion } from '../../text/inclusions.js';
import type { Paragraph, Prose, Word } from '../../text/prose/model.js';
import { createObjectWord } from '../../text/prose/words.js';
import type { SourceFile } from '../../text/source-file.js';
import { computeDigest } from './digest.js';

/** The part of a version that is needed to follow its inclusions. */
interface IncludingFile extends Pick<SourceFile, 'file' | 'parse'> {
  readProse(): Promise<{ prose?: Prose; partial?: boolean }>;
  readBeside(paths: readonly string[]): Promise<IncludingFile | undefined>;
}

/** An inclusion, with the paragraphs that it brings in. */
interface Part extends Inclusion {
  paragraphs: Paragraph[];
}

/** The limits are shared by all the files that one copy takes in, since each may take in the next many times. */
interface Budget {
  files: number;
  words: number;
}

/** Returns the words of a version with those of the files that it takes in, or the same prose if it takes in none. */
export async function expandInclusions(
  version: IncludingFile,
  prose: Prose,
  open: readonly string[] = [],
  budget: Budget = { files: LIMITS.inclusions, words: LIMITS.comparedWords },
): Promise<Prose> {
  const [parsed, { path }] = [await version.parse(), version.file];
  const getStarts = lazy(() =>
    prose.paragraphs.flatMap(({ words }) => words.map(({ start }) => start)).sort((a, b) => a - b),
  );
  const getWordBefore = (offset: number): number =>
    getStarts()[findLastAtMost(getStarts(), offset - 1, Number)] ?? -1;
  // A tag that is not among the words is in a comment or in navigation.
  const inclusions = ('cause' in parsed ? [] : findInclusions(path, parsed)).filter(
    ({ start, end, isWordless }) => isWordless ?? getWordBefore(end) >= start,
  );
  const files = await Promise.all(
    inclusions.map((inclusion) => version.readBeside(listInclusionCandidates(inclusion, path))),
  );
  const parts: Part[] = [];
  for (const [at, inclusion] of inclusions.entries()) {
    const file = files[at];
    const paragraphs = file && (await readPart(file, inclusion, [...open, path], budget));
    if (paragraphs) parts.push({ ...inclusion, paragraphs });
  }
  return parts.length > 0 ? { ...prose, paragraphs: insertParts(prose.paragraphs, parts) } : prose;
}

async function readPart(
  version: IncludingFile,
  inclusion: Inclusion,
  open: readonly string[],
  budget: Budget,
): Promise<Paragraph[] | undefined> {
  const { start, end, trail } = inclusion;
  const { path } = version.file;
  const { prose, partial } = await version.readProse();
  let paragraphs: Paragraph[];
  if (prose && trail) {
    const name = [...new Set(trail)].join(' / ');
    const fields = prose.paragraphs.filter(
      ({ label }) => name === '' || label === name || label?.startsWith(`${name} / `),
    );
    if (fields.length === 0) return undefined;
    paragraphs = fields.map((field) =>
      field.label === name && fields.length === 1 ? { kind: 'text', depth: 0, words: field.words } : field,
    );
  } else if (
    prose &&
    !partial &&
    getFormat(path).kind !== 'other' &&
    !open.includes(path) &&
    budget.files-- > 0 &&
    budget.words > 0
  ) {
    const body = {
      ...prose,
      paragraphs:
        getFormat(path).kind === 'data' ? prose.paragraphs : prose.paragraphs.slice(prose.bodyStart),
    };
    paragraphs = (await expandInclusions(version, body, open, budget)).paragraphs;
  } else {
    const { file } = version;
    const digest = ('unread' in file ? file.unread.identify?.() : undefined) ?? computeDigest(file);
    const noun = getFormat(path).isPicture ? 'picture' : 'file';
    paragraphs = [{ kind: 'text', depth: 0, words: [createObjectWord({ noun, digest }, inclusion)] }];
  }
  for (const { words } of paragraphs) budget.words -= words.length;
  return paragraphs.map((paragraph) => ({
    ...paragraph,
    words: paragraph.words.map((word) => ({ ...word, start, end, file: word.file ?? path })),
  }));
}

/** Replaces the words of each tag with its part. A part of several paragraphs splits the one that it is in. */
function insertParts(paragraphs: readonly Paragraph[], parts: readonly Part[]): Paragraph[] {
  const wordless = parts.filter(({ isWordless }) => isWordless).reverse();
  const worded = parts.filter(({ isWordless }) => !isWordless);
  const placed = new Set<Part>();
  const result: Paragraph[] = [];
  for (const paragraph of paragraphs) {
    let current: Paragraph = { ...paragraph, words: [] };
    const insert = ({ paragraphs: included }: Part, spaced: boolean): void => {
      const [only, other] = included;
      if (only && !other && only.kind === 'text') {
        for (const [at, word] of only.words.entries())
          {current.words.push(at === 0 ? { ...word, spaced } : word);}
        return;
      }
      result.push(current);
      for (const each of included) result.push(each);
      current = { ...paragraph, label: undefined, words: [] };
    };
    for (const word of paragraph.words) {
      for (
        let next = wordless.at(-1);
        next && next.start < word.start && word.role !== 'target';
        next = wordless.at(-1)
      ) {
        if (current.words.length === 0) for (const each of next.paragraphs) result.push(each);
        else insert(next, true);
        wordless.pop();
      }
      const part = worded[findLastAtMost(worded, word.start, ({ start }) => start)];
      const isTag = part !== undefined && word.start < part.end;
      if (!isTag || part.hasArguments) current.words.push(isTag ? withoutAddress(word, part) : word);
      // Pictures that share one definition each have a word with its span.
      if (isTag && (word.role === 'target' || placed.size < placed.add(part).size)) insert(part, word.spaced);
    }
    result.push(current);
  }
  return [...result, ...wordless.reverse().flatMap((part) => part.paragraphs)].filter(
    ({ words }) => words.length > 0,
  );
}

/** The name of a file does not count where its content does, so that an edition may keep a copy of it. */
function withoutAddress(word: Word, { address }: Part): Word {
  return { ...word, key: word.key.replace(address, '') };
}
