// The legal texts that are not found unaided: those that need an entry in the config, and those that need an edition.

import type { Document } from '../../../documents/model.js';
import { documentKey } from '../../../documents/names.js';
import {
  editionInPath,
  findDottedInPath,
  isPlausibleEdition,
  type NamedEdition,
} from '../../../documents/reviewers/paths.js';
import { createScanner } from '../../../documents/scanner.js';
import { unnumbered, type Unnumbered } from '../../../documents/unnumbered.js';
import type { Tree } from '../../../repository/repository.js';
import { compareText, groupBy } from '../../../shared/collections.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import { isProseText } from '../../../text/formats/lookup.js';
import { createSourceCache } from '../../../text/source-file.js';
import { isPublishable, legalAmong } from './legal.js';
import { anyOf, patternFor } from './paths.js';
import type { Suggestion } from './suggestion.js';

/** Word and PDF take long to read, and a folder of signed contracts may have thousands. */
const MOST_OPENED = 10;
/** Each of these in its name brings a text nearer the top of the list. */
const LIKELIEST = ['terms|privacy', 'terms.of.(?:service|use)|privacy.(?:policy|notice|statement)'].map(
  (words) => new RegExp(String.raw`(?:${words})[^/]*(?:/index\.[^/]*)?$`, 'i'),
);
const ARCHIVE = /(?:^|\/)_?(?:archived?|archives|old|previous|superseded|deprecated)\//i;
const LANGUAGE_FOLDER = /(?<=^|\/)[a-z]{2}(?:[-_][A-Z]{2})?(?=\/)/;

export interface Texts {
  /** Entries for those that have editions. */
  entries: Suggestion[];
  /** The latest text of each other document, in each of its formats; the likeliest first. */
  unnumbered: string[];
}

export async function findTexts(
  paths: readonly string[],
  known: readonly Document[],
  tree: Tree,
): Promise<Texts> {
  const copies = new Set(known.flatMap((document) => document.copies.map(({ path }) => path)));
  const free = paths.filter((path) => !copies.has(path) && isPublishable(path));
  const named = await legalAmong(free.flatMap(dottedName), tree);
  const taken = new Set(
    [...known.map(({ name }) => name), ...named.map(({ document }) => document)].map(documentKey),
  );

  const others = free
    .map((path) => ({ path, ...unnumbered(path) }))
    .filter(
      ({ path, document, date }) =>
        !taken.has(documentKey(document)) &&
        (date !== undefined || !editionInPath(path)) &&
        !ARCHIVE.test(path),
    );
  const latest = withoutTranslations(latestOf(await legalAmong(others, tree)));
  const stated = await statedEditions(latest, tree);
  return {
    entries: [...namedEntries(named), ...workingEntries(stated)],
    unnumbered: latest.filter((path) => !stated.has(path)),
  };
}

type Dotted = NamedEdition & { path: string };

function dottedName(path: string): Dotted[] {
  const named = findDottedInPath(path);
  return named && !isManual(named) ? [{ ...named, path, document: named.alternative ?? named.document }] : [];
}

/** `docs/v2.1/privacy.md` has the version of a program, not one of its own. */
function isManual({ place, before, parent }: NamedEdition): boolean {
  return place !== 'file name' && /^v?$/i.test(before) && !/legal|terms|polic/i.test(parent);
}

function namedEntries(files: readonly Dotted[]): Suggestion[] {
  const last = files.at(-1);
  if (!last) return [];
  const entries = [...groupBy(files, ({ document }) => documentKey(document)).values()].map((copies) =>
    [...groupBy(copies, ({ path, start }) => path.slice(0, start))].map(
      ([start, some]) =>
        `${patternFor(start)}{edition}${anyOf(some.map(({ path, end }) => patternFor(path.slice(end))))}`,
    ),
  );
  const reason = `${formatCount(files.length, 'file has', 'files have')} an edition such as ${last.text}, which would otherwise be taken for a program's version.`;
  return [{ section: 'documents', reason, entries, covers: files.map(({ path }) => path) }];
}

function workingEntries(stated: ReadonlyMap<string, string>): Suggestion[] {
  const [first] = stated.values();
  if (first === undefined) return [];
  const covers = [...stated.keys()].sort();
  const documents = groupBy(covers, (path) => documentKey(unnumbered(path).document));
  const entries = [...documents.values()].map((paths) => paths.map(patternFor));
  const who = covers.length > 1 ? 'These state their editions, such as' : 'This states its edition,';
  return [{ section: 'documents', reason: `${who} ${quote(first)}.`, entries, covers }];
}

function latestOf(files: readonly (Unnumbered & { path: string })[]): string[] {
  const rank = (path: string): number => LIKELIEST.filter((words) => !words.test(path)).length;
  return [...groupBy(files, ({ document }) => documentKey(document)).values()]
    .flatMap((texts) => {
      // One without a date, beside dated ones, is the one in force.
      const newest = texts.reduce((most, { date = Infinity }) => Math.max(most, date), 0);
      const current = texts.filter(({ date = Infinity }) => date === newest);
      return [...groupBy(current, ({ format }) => format).values()].flatMap(([first]) => first?.path ?? []);
    })
    .sort((a, b) => rank(a) - rank(b) || a.length - b.length || compareText(a, b));
}

/** `de/terms.md` follows `en/terms.md`, and would only crowd the list. */
function withoutTranslations(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => {
    const english = path.replace(LANGUAGE_FOLDER, 'en');
    return english === path || !all.has(english);
  });
}

/** The edition that each file states in its text, for those that do. */
async function statedEditions(paths: readonly string[], tree: Tree): Promise<Map<string, string>> {
  const scanner = createScanner(createSourceCache());
  await scanner.scanReadable(
    tree,
    paths.filter((path, at) => at < MOST_OPENED || isProseText(path)),
  );
  return new Map(
    [...scanner.scans].flatMap(([path, { statements }]) => {
      const own = statements.find(
        ({ text, tentative, key }) => (!tentative || key) && isPlausibleEdition(text),
      );
      return own ? [[path, own.text]] : [];
    }),
  );
}
