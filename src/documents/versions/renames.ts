// A change lists a rename as a deletion and an addition, and may have come from GitHub's API and not from git. So
// renames are found here, by the words, which also follows a text into another format.

import { posix } from 'node:path';
import { lazy, memoised } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isWord } from '../../text/prose/model.js';
import type { VersionContext } from './context.js';
import { toCopyRef } from './copies-at-tag.js';
import type { Version } from './version.js';

const PHRASE_WORDS = 3;
const MIN_SIMILARITY = 0.5;
/** A file of the same name in another folder needs less to be taken for the same text. */
const MIN_SIMILARITY_OF_NAMESAKE = 0.2;

/** Returns a function that finds the deleted file which an added one used to be, among those that are not `taken`. */
export function createRenameFinder({
  repository: { change },
  versions,
}: VersionContext): (path: string, taken: ReadonlySet<string>) => Promise<string | undefined> {
  const listDeleted = lazy(() =>
    [...(change?.files ?? [])].flatMap(([path, how]) =>
      how === 'deleted' && getFormat(path).kind === 'prose' ? path : [],
    ),
  );
  const readOldPhrases = memoised(async (path: string) =>
    collectPhrases(await versions.atBase(toCopyRef(path))),
  );
  return async (path, taken) => {
    const isNamesake = (other: string): boolean => posix.parse(other).name === posix.parse(path).name;
    const candidates = listDeleted()
      .filter((each) => !taken.has(each))
      .sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)))
      .slice(0, LIMITS.renameCandidates);
    if (candidates.length === 0) return undefined;
    const phrases = await collectPhrases(await versions.current(toCopyRef(path)));
    const scored = await Promise.all(
      candidates.map(async (candidate) => {
        const old = await readOldPhrases(candidate);
        const shared = [...old].filter((phrase) => phrases.has(phrase)).length;
        return { candidate, score: (2 * shared) / Math.max(1, old.size + phrases.size) };
      }),
    );
    return scored
      .filter(
        ({ candidate, score }) =>
          score >= (isNamesake(candidate) ? MIN_SIMILARITY_OF_NAMESAKE : MIN_SIMILARITY),
      )
      .sort((a, b) => b.score - a.score)[0]?.candidate;
  };
}

async function collectPhrases(version: Version | undefined): Promise<Set<string>> {
  const { paragraphs = [] } = (await version?.readProse())?.prose ?? {};
  const keys = paragraphs.flatMap(({ words }) => words.filter(isWord).map(({ key }) => key));
  return new Set(keys.map((_, at) => keys.slice(at, at + PHRASE_WORDS).join(' ')));
}
