// Redlines and messages quote fragments of two texts, and a secret cannot be recognised in a fragment. So each text is
// masked as a whole before it is compared. Its words keep their keys, so a changed password is still a change.

import { lazy } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { TimeLimitError, withTimeout } from '../../shared/timeout.js';
import type { Prose, Word } from '../../text/prose/model.js';
import { createMaskedFile } from '../../text/secrets/mask.js';
import type { SecretDetector } from '../../text/secrets/model.js';
import { PROSE_PLACEHOLDER_PATH } from '../../text/secrets/passwords.js';
import type { Document } from '../model.js';

export interface ProseMasker {
  /** Sets `masked` on the words of a text that contain a secret. */
  mask(prose: Prose, source: string, path: string): void;
  hasSecrets(source: string, path: string): boolean;
}

/** Creates a masker. `detectors` are the patterns of the content rules, which apply to every edition. */
export function createProseMasker(
  detectors: readonly SecretDetector[],
  documents: readonly Document[],
): ProseMasker {
  const allPaths = lazy(() => documents.flatMap(({ copies }) => copies.map(({ path }) => path)));
  const siblings = lazy(
    () =>
      new Map(
        documents.flatMap(({ copies, former }) => {
          const paths = [...copies, ...former].map(({ path }) => path);
          return paths.map((path) => [path, paths] as const);
        }),
      ),
  );

  const maskText = (source: string, path: string): string => {
    // A rule often excludes the published editions, and a file may have had another name at its tag.
    const paths = detectors.length > 0 ? (siblings().get(path) ?? [path, ...allPaths()]) : [];
    const applicable = detectors.filter(({ covers }) => !covers || paths.some(covers));
    if (applicable.length === 0) return createMaskedFile(PROSE_PLACEHOLDER_PATH, source, []).text();
    try {
      const secrets = withTimeout(LIMITS.regexSeconds, () =>
        applicable.flatMap(({ find }) => find(source, path)),
      );
      return createMaskedFile(PROSE_PLACEHOLDER_PATH, source, secrets).text();
    } catch (error) {
      if (!(error instanceof TimeLimitError || error instanceof RangeError)) throw error;
      // The positions of the secrets are unknown, so everything is masked.
      return source.replace(/\S/g, '*');
    }
  };

  return {
    mask({ paragraphs }, source, path) {
      const masked = maskText(source, path);
      if (masked === source) return;
      for (const { words } of paragraphs) {
        for (const word of words) maskWord(word, source, masked);
      }
    },
    hasSecrets: (source, path) => maskText(source, path) !== source,
  };
}

function maskWord(word: Word, source: string, masked: string): void {
  const [original, replacement] = [source.slice(word.start, word.end), masked.slice(word.start, word.end)];
  if (original === replacement) return;
  if (original === word.text) word.masked = replacement;
  // A word with an escape in it differs from its source. The bar between two cells has no source of its own.
  else if (!word.grid) word.masked = '*'.repeat(word.text.length);
}
