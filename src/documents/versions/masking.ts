// Redlines and messages quote fragments of two texts, in which no secret could be told. So each text is masked as a
// whole before it is compared. Its words keep their keys, and a changed password is still a change.

import { lazy } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { TimeLimitError, withTimeout } from '../../shared/timeout.js';
import type { Prose, Word } from '../../text/prose/model.js';
import { createMaskedFile } from '../../text/secrets/mask.js';
import type { SecretDetector } from '../../text/secrets/model.js';
import { PROSE_PLACEHOLDER_PATH } from '../../text/secrets/passwords.js';
import type { Document } from '../model.js';

/** Sets `masked` on those words of a text that hold a secret. */
export type Masker = (prose: Prose, source: string, path: string) => void;

/** The `catchers` are the patterns of the content rules, which count for every edition. */
export function createMasker(catchers: readonly SecretDetector[], documents: readonly Document[]): Masker {
  const everyPath = lazy(() => documents.flatMap(({ copies }) => copies.map(({ path }) => path)));
  const siblings = lazy(
    () =>
      new Map(
        documents.flatMap(({ copies, former }) => {
          const paths = [...copies, ...former].map(({ path }) => path);
          return paths.map((path) => [path, paths] as const);
        }),
      ),
  );

  const maskedText = (source: string, path: string): string => {
    // A rule often spares the published editions, and a file may have had another name at its tag.
    const paths = catchers.length > 0 ? (siblings().get(path) ?? [path, ...everyPath()]) : [];
    const own = catchers.filter(({ covers }) => !covers || paths.some(covers));
    if (own.length === 0) return createMaskedFile(PROSE_PLACEHOLDER_PATH, source, []).text();
    try {
      const secrets = withTimeout(LIMITS.regexSeconds, () => own.flatMap(({ find }) => find(source, path)));
      return createMaskedFile(PROSE_PLACEHOLDER_PATH, source, secrets).text();
    } catch (error) {
      if (!(error instanceof TimeLimitError || error instanceof RangeError)) throw error;
      // Nothing is known of where its keys are.
      return source.replace(/\S/g, '*');
    }
  };

  return ({ paragraphs }, source, path) => {
    const masked = maskedText(source, path);
    if (masked === source) return;
    for (const { words } of paragraphs) {
      for (const word of words) maskWord(word, source, masked);
    }
  };
}

function maskWord(word: Word, source: string, masked: string): void {
  const [was, is] = [source.slice(word.start, word.end), masked.slice(word.start, word.end)];
  if (was === is) return;
  if (was === word.text) word.masked = is;
  // With an escape in it, a word is not as its source has it. The bar between two cells has no source of its own.
  else if (word.text !== '|') word.masked = '*'.repeat(word.text.length);
}
