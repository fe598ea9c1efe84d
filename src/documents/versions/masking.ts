// Redlines and messages quote fragments of two texts, in which no secret could be told. So each text is masked as a
// whole before it is compared. Its words keep their keys, and a changed password is still a change.

import type { Config } from '../../config/config.js';
import { lazy } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { OutOfTime, withTimeout } from '../../shared/timeout.js';
import type { Word } from '../../text/prose/model.js';
import { maskedFile } from '../../text/secrets/mask.js';
import { AS_PROSE } from '../../text/secrets/passwords.js';
import type { Document } from '../model.js';
import type { Version } from './version.js';
import type { VersionStore } from './store.js';

export type VersionMask = (version: Version) => Version;

/** Gives what sets `masked` on the words of a version. The patterns of content rules count for every edition. */
export function versionMask({ rules }: Config, documents: readonly Document[]): VersionMask {
  const catchers = rules.flatMap(({ rule }) => rule.configured?.catchers ?? []);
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
    if (own.length === 0) return maskedFile(AS_PROSE, source, []).text();
    try {
      const secrets = withTimeout(LIMITS.regexSeconds, () => own.flatMap(({ find }) => find(source, path)));
      return maskedFile(AS_PROSE, source, secrets).text();
    } catch (error) {
      if (!(error instanceof OutOfTime || error instanceof RangeError)) throw error;
      // Nothing is known of where its keys are.
      return source.replace(/\S/g, '*');
    }
  };

  return (version) => ({
    ...version,
    readProse: lazy(async () => {
      const [said, parsed] = [await version.readProse(), await version.parse()];
      if (!said.prose || 'cause' in parsed) return said;
      const masked = maskedText(parsed.source, version.file.path);
      if (masked === parsed.source) return said;
      for (const { words } of said.prose.paragraphs) {
        for (const word of words) maskWord(word, parsed.source, masked);
      }
      return said;
    }),
  });
}

export function maskedShelf(versions: VersionStore, mask: VersionMask): VersionStore {
  const masked = (version: Version | undefined): Version | undefined => version && mask(version);
  return {
    ...versions,
    current: (...given) => versions.current(...given).then(masked),
    atBase: (...given) => versions.atBase(...given).then(masked),
    atTag: (...given) => versions.atTag(...given).then(masked),
    inCommit: (...given) => versions.inCommit(...given).then(mask),
  };
}

function maskWord(word: Word, source: string, masked: string): void {
  const [was, is] = [source.slice(word.start, word.end), masked.slice(word.start, word.end)];
  if (was === is) return;
  if (was === word.text) word.masked = is;
  // With an escape in it, a word is not as its source has it. The bar between two cells has no source of its own.
  else if (word.text !== '|') word.masked = '*'.repeat(word.text.length);
}
