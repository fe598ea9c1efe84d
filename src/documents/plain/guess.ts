// With no config, discovery guesses the entries that a config would have. `init` writes these same entries down.

import { compileDocumentPattern } from '../../notation/config-patterns.js';
import { datesAgree, matchDate, readWrittenDate } from '../../notation/date/read.js';
import { getBaseLanguage, isLanguageCode, mayBeLanguageCode } from '../../notation/language.js';
import type { SchemeName } from '../../notation/scheme.js';
import { parseVersion } from '../../notation/version/number.js';
import { numbered } from '../../notation/version/scheme.js';
import { groupBy, lazy } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isAuxiliaryOrTestPath } from '../auxiliary-paths.js';
import { toDocumentKey } from '../names.js';
import type { Scan } from '../scan.js';
import type { DocumentEntry } from '../settings.js';
import { isOwnPath } from './genre.js';
import {
  findDateField,
  findVersionField,
  listLanguageFields,
  stripFields,
  toPattern,
  type PathField,
} from './path-fields.js';

export interface GuessInput {
  /** The paths of all files, and of those prose files that no other document has. */
  paths: readonly string[];
  free: readonly string[];
  /** The scanned files that no other document has. A changed file is here twice: as it is, and as it was. */
  scanned: readonly (readonly [string, Scan])[];
  /** Tells whether another document has a name. */
  isTaken: (key: string) => boolean;
  scan: (paths: readonly string[]) => Promise<ReadonlyMap<string, Scan>>;
}

/** A text of the right kind that states its version or date. */
interface Candidate {
  path: string;
  scan: Scan;
  scheme: SchemeName;
  edition?: PathField;
  language?: PathField;
}

/** With this many certain texts, a repository is a publisher's, whatever else it holds. */
const MIN_CERTAIN_TEXTS = 5;

export async function guessEntries(input: GuessInput): Promise<DocumentEntry[]> {
  const { paths, scanned, isTaken } = input;
  const formal = scanned.filter(([, { genre }]) => genre);
  const isPublisher = lazy(
    () =>
      formal.filter(([, { genre }]) => genre === 'certain').length >= MIN_CERTAIN_TEXTS ||
      isMostlyText(paths),
  );
  const candidates = listCandidates(formal).filter(
    ({ scan: { genre }, scheme }) =>
      genre === 'certain' || (genre === 'prominent' && scheme === 'numbered') || isPublisher(),
  );
  const families = groupBy(candidates, ({ path, edition, language }) => toKey(path, edition, language));
  const translations =
    families.size > 0 ? await findTranslations(families, input) : new Map<string, string[]>();

  const entries: DocumentEntry[] = [];
  // The families with a source in English come first, so that they take in their untranslated copies.
  const hasSource = (family: readonly Candidate[]): boolean => family.some(({ language }) => language);
  for (const [key, family] of [...families].sort(
    ([, a], [, b]) => Number(hasSource(b)) - Number(hasSource(a)),
  )) {
    const own = family.filter(
      ({ path }) => !entries.some(({ files }) => files.some((each) => each.match(path))),
    );
    if (own.length === 0 || isTaken(key)) continue;
    entries.push(toEntry(own, translations.get(key) ?? []));
  }
  // A translation was a candidate of its own, and is one no longer if its source came later.
  return entries.filter(
    (entry) =>
      entry.files.some(({ fields }) => fields.includes('language')) ||
      !candidates.some(({ path }) => {
        const owners = entries.filter(({ files }) => files.some((each) => each.match(path)));
        return owners.length > 1 && owners[0] === entry;
      }),
  );
}

function listCandidates(formal: GuessInput['scanned']): Candidate[] {
  const versionFields = formal.map(([path]) => findVersionField(path));
  const agreeing = new Set(
    formal.flatMap(([path, scan], at) => {
      const field = versionFields[at];
      return field && statesVersion(scan, field) ? [toKey(path, field)] : [];
    }),
  );
  return formal.flatMap(([path, scan], at): Candidate[] => {
    const { versions, dates } = scan.plain;
    const [version, date] = [versionFields[at], findDateField(path)];
    const language = listLanguageFields(path).find(({ text }) => getBaseLanguage(text) === 'en');
    const base = { path, scan, language };
    const isCertain = scan.genre === 'certain';

    if (
      version &&
      (agreeing.has(toKey(path, version)) ||
        (isCertain && versions.length === 0 && isOwnVersion(path, version)))
    ) {
      return [{ ...base, scheme: 'numbered', edition: version }];
    }
    // Every version of a program's manual has its own copy of a page.
    if (version && path.includes('/', version.end) && versions.length === 0) return [];
    if (versions.length > 0) return [{ ...base, scheme: 'numbered' }];
    if (date && (statesDate(scan, date) || (isCertain && dates.length === 0))) {
      return [{ ...base, scheme: 'dated', edition: date }];
    }
    const isOnlyCreated = dates.every(({ key = '' }) => /^(?:date$|lastmod|pub)/.test(key));
    return dates.length > 0 && (isCertain || !isOnlyCreated) ? [{ ...base, scheme: 'dated' }] : [];
  });
}

function statesVersion({ plain }: Scan, { text }: PathField): boolean {
  return plain.versions.some((each) => numbered.equals(parseVersion(each.text), parseVersion(text)));
}

function statesDate({ plain }: Scan, field: PathField): boolean {
  const read = (text: string): string | undefined => {
    const date = matchDate(text, plain.conventions.language);
    return date && readWrittenDate(date, plain.conventions.order).iso;
  };
  const named = read(field.text);
  return named !== undefined && plain.dates.some(({ text }) => datesAgree(read(text) ?? 'none', named));
}

/** Tells whether a path's version is the text's. In `docs/v2.1/privacy.md` it is a program's. */
function isOwnVersion(path: string, { start, end }: PathField): boolean {
  return !path.includes('/', end) || /legal|terms|polic|privacy/i.test(path.slice(0, start));
}

function toKey(path: string, ...fields: (PathField | undefined)[]): string {
  return toDocumentKey(
    stripFields(
      path,
      fields.filter((field) => field !== undefined),
    ).document,
  );
}

function isMostlyText(paths: readonly string[]): boolean {
  const formats = paths
    .filter((path) => !/(?:^|\/)\./.test(path) && !isAuxiliaryOrTestPath(path))
    .map(getFormat);
  const programs = formats.filter(
    ({ kind, isPicture, isPageAsset }) => kind === 'other' && !isPicture && !isPageAsset,
  );
  return formats.filter(({ kind }) => kind === 'prose').length >= programs.length || programs.length <= 20;
}

/** Finds the patterns of each family's translations. A name is no proof: `terms-it.md` may be about computers. */
async function findTranslations(
  families: ReadonlyMap<string, readonly Candidate[]>,
  { free, scan }: GuessInput,
): Promise<Map<string, string[]>> {
  const found = free.flatMap((path) =>
    listLanguageFields(path).flatMap((language) => {
      if (!isOwnPath(path)) return [];
      const edition = [findVersionField(path), findDateField(path), undefined].find((field) =>
        families.has(toKey(path, field, language)),
      );
      const key = toKey(path, edition, language);
      const pattern = toPattern(path, edition ? [edition, language] : [language]);
      return families.has(key) ? [{ path, key, pattern, code: language.text }] : [];
    }),
  );
  const scans = await scan(found.map(({ path }) => path));
  const accepted = [...groupBy(found, ({ pattern }) => pattern)].flatMap(([pattern, members]) => {
    const others = members.filter(({ code }) => getBaseLanguage(code) !== 'en');
    const foreign = others.filter(({ path }) => scans.get(path)?.foreign);
    if (foreign.length === 0 || 2 * foreign.length < others.length) return [];
    // A field matches any text, so the languages are listed if something else stands in their place.
    const { match } = compileDocumentPattern(pattern, families.get(members[0]?.key ?? '')?.[0]?.scheme);
    const isExact = free.every((path) => {
      const code = match(path)?.language;
      return code === undefined || isLanguageCode(code) || mayBeLanguageCode(code);
    });
    const codes = [...new Set(members.map(({ code }) => code))];
    const listed = pattern.replace(
      '{language}',
      `{language:${codes.join('|')}${codes.length > 1 ? '' : '|'}}`,
    );
    return [{ key: members[0]?.key ?? '', pattern: isExact ? pattern : listed }];
  });
  return new Map(
    [...groupBy(accepted, ({ key }) => key)].map(([key, all]) => [key, all.map(({ pattern }) => pattern)]),
  );
}

function toEntry(family: readonly Candidate[], translations: readonly string[]): DocumentEntry {
  const named = family.find(({ edition }) => edition);
  const scheme = named?.scheme ?? (family.some((each) => each.scheme === 'numbered') ? 'numbered' : 'dated');
  const source =
    translations.length > 0 ? family.find(({ language }) => language)?.language?.text : undefined;
  const translated = translations.map((pattern) => compileDocumentPattern(pattern, scheme));
  const own = family
    .filter(({ path }) => !translated.some((pattern) => pattern.match(path)))
    .map(({ path, edition, language }) => {
      const fields = [
        edition,
        language && source ? { ...language, pattern: `{language:${language.text}|}` } : undefined,
      ];
      return toPattern(
        path,
        fields.filter((field) => field !== undefined),
      );
    });
  return {
    files: [...[...new Set(own)].map((pattern) => compileDocumentPattern(pattern, scheme)), ...translated],
    scheme,
    source: family.every(({ language }) => language) ? source : undefined,
    states: [],
    published: 'merged',
    bump: 'change',
    guessed: true,
  };
}
