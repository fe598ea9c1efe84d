// This module finds the legal texts that discovery misses, which need an entry in the config or an edition.

import type { Document } from '../../../documents/model.js';
import { toDocumentKey } from '../../../documents/names.js';
import { findDateField, toPattern } from '../../../documents/plain/path-fields.js';
import {
  findDottedInPath,
  findEditionInPath,
  isPlausibleEdition,
  type NamedEdition,
} from '../../../documents/reviewers/paths.js';
import { createScanner } from '../../../documents/scanner.js';
import { parseUnnumberedPath, type UnnumberedPath } from '../../../documents/unnumbered.js';
import { toLiteralPathPattern } from '../../../notation/pattern/paths.js';
import type { Scheme } from '../../../notation/scheme.js';
import { getScheme } from '../../../notation/schemes.js';
import type { Tree } from '../../../repository/repository.js';
import { compareText, groupBy } from '../../../shared/collections.js';
import { getBaseName } from '../../../shared/paths.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import { isProseText } from '../../../text/formats/lookup.js';
import { createSourceCache } from '../../../text/source-file.js';
import { filterLegalTexts, isPublishable } from './legal.js';
import { joinPatternChoices } from './paths.js';
import type { Suggestion } from './suggestion.js';

/** Word and PDF files are slow to read, and a folder of signed contracts may have thousands of them. */
const MAX_OPENED = 10;
/** Each of these patterns that a file's name matches moves it nearer the top of the list. */
const LIKELIEST = ['terms|privacy', 'terms.of.(?:service|use)|privacy.(?:policy|notice|statement)'].map(
  (words) => new RegExp(String.raw`(?:${words})[^/]*(?:/index\.[^/]*)?$`, 'i'),
);
const ARCHIVE = /(?:^|\/)_?(?:archived?|archives|old|previous|superseded|deprecated)\//i;
const LANGUAGE_FOLDER = /(?<=^|\/)[a-z]{2}(?:[-_][A-Z]{2})?(?=\/)/;

export interface LegalTexts {
  /** The suggested config entries for the texts that have editions. */
  entries: Suggestion[];
  /** The paths of the latest text of every other document, in each of its formats, with the likeliest first. */
  unnumbered: string[];
}

export async function findLegalTexts(
  paths: readonly string[],
  known: readonly Document[],
  tree: Tree,
): Promise<LegalTexts> {
  const copies = new Set(known.flatMap((document) => document.copies.map(({ path }) => path)));
  const free = paths.filter((path) => !copies.has(path) && isPublishable(path));
  const named = await filterLegalTexts(free.flatMap(parseDottedName), tree);
  const taken = new Set(
    [...known.map(({ name }) => name), ...named.map(({ document }) => document)].map(toDocumentKey),
  );

  // A PDF or Word file that is named like a known document is made from it.
  const knownNames = new Set(known.map(({ name }) => toDocumentKey(getBaseName(name))));
  const others = free
    .map((path) => ({ path, ...parseUnnumberedPath(path) }))
    .filter(
      ({ path, document, date }) =>
        !taken.has(toDocumentKey(document)) &&
        (isProseText(path) || !knownNames.has(toDocumentKey(getBaseName(document)))) &&
        (date !== undefined || !findEditionInPath(path)) &&
        !ARCHIVE.test(path),
    );
  const latest = dropTranslations(listLatestTexts(await filterLegalTexts(others, tree)));
  const isUndated = (path: string): boolean => parseUnnumberedPath(path).date === undefined;
  const stated = await readStatedEditions(latest.filter(isUndated), tree);
  return {
    entries: [
      ...suggestNamedEntries(named),
      ...suggestDatedEntries(latest.filter((path) => !isUndated(path))),
      ...suggestWorkingEntries(stated),
    ],
    unnumbered: latest.filter((path) => isUndated(path) && !stated.some((each) => each.path === path)),
  };
}

type DottedFile = NamedEdition & { path: string };

function parseDottedName(path: string): DottedFile[] {
  const named = findDottedInPath(path);
  return named && !hasProgramVersion(named)
    ? [{ ...named, path, document: named.alternative ?? named.document }]
    : [];
}

/** Tells whether a path has the version of a program and not of the text, as `docs/v2.1/privacy.md` does. */
function hasProgramVersion({ place, before, parent }: NamedEdition): boolean {
  return place !== 'file name' && /^v?$/i.test(before) && !/legal|terms|polic/i.test(parent);
}

function suggestNamedEntries(files: readonly DottedFile[]): Suggestion[] {
  const last = files.at(-1);
  if (!last) return [];
  const entries = [...groupBy(files, ({ document }) => toDocumentKey(document)).values()].map((copies) => ({
    files: [...groupBy(copies, ({ path, start }) => path.slice(0, start))].map(
      ([start, some]) =>
        `${toLiteralPathPattern(start)}{edition}${joinPatternChoices(some.map(({ path, end }) => toLiteralPathPattern(path.slice(end))))}`,
    ),
    scheme: 'numbered',
  }));
  const reason = `${formatCount(files.length, 'file has', 'files have')} a version such as ${last.text}, which would otherwise be taken for a program's.`;
  return [{ section: 'documents', reason, entries, covers: files.map(({ path }) => path) }];
}

function suggestDatedEntries(paths: readonly string[]): Suggestion[] {
  const files = paths.flatMap((path) => {
    const field = findDateField(path);
    return field && getScheme('dated').read(field.text).valid ? toPattern(path, [field]) : [];
  });
  const reason = files.length > 1 ? 'These are named for their dates.' : 'This is named for its date.';
  return files.length > 0
    ? [{ section: 'documents', reason, entries: [{ files, scheme: 'dated' }], covers: paths }]
    : [];
}

function suggestWorkingEntries(stated: readonly StatedEdition[]): Suggestion[] {
  return [...groupBy(stated, ({ scheme }) => scheme)].map(([scheme, alike]) => {
    const covers = alike.map(({ path }) => path).sort();
    const documents = groupBy(covers, (path) => toDocumentKey(parseUnnumberedPath(path).document));
    const entries = [...documents.values()].map((paths) => ({
      files: paths.map(toLiteralPathPattern),
      ...(!scheme.promisesReview && { scheme: scheme.name }),
    }));
    const lead =
      covers.length > 1
        ? `These state their ${scheme.noun}s, such as`
        : `${covers.join('')} states its ${scheme.noun},`;
    return { section: 'documents', reason: `${lead} ${quote(alike[0]?.text ?? '')}.`, entries, covers };
  });
}

function listLatestTexts(files: readonly (UnnumberedPath & { path: string })[]): string[] {
  const rank = (path: string): number => LIKELIEST.filter((words) => !words.test(path)).length;
  return [...groupBy(files, ({ document }) => toDocumentKey(document)).values()]
    .flatMap((texts) => {
      // An undated text beside dated ones is the one in force.
      const newest = texts.reduce((most, { date = Infinity }) => Math.max(most, date), 0);
      const current = texts.filter(({ date = Infinity }) => date === newest);
      return [...groupBy(current, ({ format }) => format).values()].flatMap(([first]) => first?.path ?? []);
    })
    .sort((a, b) => rank(a) - rank(b) || a.length - b.length || compareText(a, b));
}

/** Drops translations: `de/terms.md` follows `en/terms.md`, and would only crowd the list. */
function dropTranslations(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => {
    const english = path.replace(LANGUAGE_FOLDER, 'en');
    return english === path || !all.has(english);
  });
}

interface StatedEdition {
  path: string;
  scheme: Scheme;
  text: string;
}

/** Lists the files that state an edition, a version or a date in their text. */
async function readStatedEditions(paths: readonly string[], tree: Tree): Promise<StatedEdition[]> {
  const scanner = createScanner(createSourceCache(), []);
  await scanner.scanReadable(
    tree,
    paths.filter((path, at) => at < MAX_OPENED || isProseText(path)),
  );
  return [...scanner.scans].flatMap(([path, { statements, plain }]) => {
    const own = statements.find(
      ({ text, tentative, key }) => (!tentative || key) && isPlausibleEdition(text),
    );
    // A number such as 1.2.0 is far more often a plain version than an edition in dotted notation.
    const isPlain = own !== undefined && plain.versions.some(({ text }) => text === own.text);
    const found = [
      ['reviewers', isPlain ? undefined : own],
      ['numbered', plain.versions[0]],
      ['dated', plain.dates[0]],
    ] as const;
    return found
      .flatMap(([name, each]) => (each ? [{ path, scheme: getScheme(name), text: each.text }] : []))
      .slice(0, 1);
  });
}
