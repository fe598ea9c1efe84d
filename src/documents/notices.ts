// This module describes what discovery could not do, or what in the config had no effect.

import { getBaseLanguage, isSameLanguageCode } from '../notation/language.js';
import { groupBy } from '../shared/collections.js';
import type { Notice, Unchecked } from '../shared/finding.js';
import { quote } from '../shared/strings/phrases.js';
import type { Document } from './model.js';
import type { ScansByPath } from './scanner.js';
import type { DocumentSettings } from './settings.js';

export function describeUnmatchedPatterns(
  { documents }: DocumentSettings,
  paths: readonly string[],
): Notice[] {
  return documents
    .flatMap(({ files }) => files)
    .filter((pattern) => !paths.some((path) => pattern.match(path)))
    .map(({ source }) => ({
      level: 'warning',
      message: `The config's pattern "${source}" matches no file.`,
    }));
}

/** Creates a note about an unread file that is not a copy, since such a file must not fail the run. */
export function describeSkippedFile({ at, cause, reason }: Unchecked): Notice[] {
  // A symbolic link's target is read at its own path, and a file with broken front matter is still searched.
  if (cause === 'link' || cause === 'syntax') return [];
  return [
    {
      level: 'note',
      message: `${at.path} was not ${cause === 'part' ? 'wholly ' : ''}searched for editions: ${reason}.`,
    },
  ];
}

/** Warns of each text that could not be decoded at the base, since it may have been a published edition. */
export function describeUndecodedBase(earlierScans: ScansByPath): Notice[] {
  return [...earlierScans].flatMap(([path, { unchecked }]): Notice[] =>
    unchecked?.cause === 'encoding'
      ? [
          {
            level: 'warning',
            message: `${path} was not compared with its text at the base, where ${unchecked.reason}.`,
          },
        ]
      : [],
  );
}

/** Warns of a `states` that no file has, a `source` that no file is in, and a scheme that no file follows. */
export function describeIneffectiveSettings(documents: readonly Document[]): Notice[] {
  const configured = documents.filter(({ evidence, copies }) => evidence === 'config' && copies.length > 0);
  return [...groupBy(configured, ({ entry }) => entry)].flatMap(([entry, some]) => {
    const { files = [], states = [], source } = entry ?? {};
    const copies = some.flatMap((document) => document.copies);
    const pattern = quote(files[0]?.source ?? '');
    const isWorded = copies.some(({ declarations, dates }) =>
      [...declarations, ...dates].some(({ place }) => place === 'configured wording'),
    );
    const hasSource = copies.some(
      ({ language }) =>
        !language || isSameLanguageCode(language, source ?? '') || getBaseLanguage(language) === source,
    );
    const silent = some.filter(
      ({ scheme, editions, copies }) =>
        !scheme.promisesReview &&
        editions.length === 0 &&
        copies.every(({ date, draftMark }) => !date && !draftMark),
    );
    return [
      ...(states.length > 0 && !isWorded
        ? [`No file of ${pattern} has the wording that "states" gives.`]
        : []),
      ...(source !== undefined && !hasSource
        ? [`No file of ${pattern} is in the source language ${quote(source)}.`]
        : []),
      ...(entry?.bump === 'release' && !entry.tag && some.every(({ tags }) => tags.length === 0)
        ? [
            `The files of ${pattern} have "bump: release" but no tags, so no release holds them to anything. Give the pattern of their tags as "tag".`,
          ]
        : []),
      ...silent.map(
        ({ scheme, copies }) =>
          `No ${scheme.noun} was found in ${copies[0]?.path ?? ''}, so its changes are not held to one. If it has one, give its wording under "states" in the config.`,
      ),
    ].map((message): Notice => ({ level: 'warning', message }));
  });
}
