// With no config, discovery guesses the entries that a config would have. `init` writes these same entries down.

import { compileDocumentPattern } from '../../notation/config-patterns.js';
import { getBaseLanguage, isLanguageCode, mayBeLanguageCode } from '../../notation/language.js';
import { groupBy, lazy } from '../../shared/collections.js';
import { matchConfiguredCopy } from '../configured.js';
import type { Scan } from '../scan.js';
import type { DocumentEntry } from '../settings.js';
import { listCandidates, toFamilyKey, type Candidate, type ScannedFile } from './candidates.js';
import { classifyPath } from './look-alikes.js';
import {
  findDateField,
  findVersionField,
  isEnglishField,
  listLanguageFields,
  toLanguageChoice,
  toPattern,
} from './path-fields.js';

export interface GuessInput {
  /** The prose files that no other document has. */
  free: readonly string[];
  /** The scanned files that no other document has. A changed file is here twice: as it is, and as it was. */
  scanned: readonly ScannedFile[];
  /** Tells whether another document has a name. */
  isTaken: (key: string) => boolean;
  scan: (paths: readonly string[]) => Promise<ReadonlyMap<string, Scan>>;
}

export async function guessEntries(input: GuessInput): Promise<DocumentEntry[]> {
  const { free, scanned, isTaken } = input;
  const getPageKeys = lazy(
    () =>
      new Set(
        free.flatMap((path) => [
          toFamilyKey(path),
          ...listLanguageFields(path)
            .filter(isEnglishField)
            .map((field) => toFamilyKey(path, field)),
        ]),
      ),
  );
  // A translation belongs with its source, and is no document if that is none.
  const isTranslation = ({ path, scan }: Candidate): boolean =>
    scan.foreign === true &&
    listLanguageFields(path).some(
      (field) => getPageKeys().has(toFamilyKey(path, field)) && !isEnglishField(field),
    );
  const all = listCandidates(scanned);
  const families = groupBy(
    all.filter((each) => !isTranslation(each)),
    ({ path, edition, language }) => toFamilyKey(path, edition, language),
  );
  const translations =
    families.size > 0 ? await findTranslations(families, input) : new Map<string, string[]>();

  // The families with a source in English come first, so that they take in their untranslated copies.
  const rank = ([key, family]: [string, Candidate[]]): number =>
    Number(family.some(({ language }) => language)) + Number(translations.has(key));
  const entries: DocumentEntry[] = [];
  for (const [key, family] of [...families].sort((a, b) => rank(b) - rank(a))) {
    const own = family.filter(({ path }) => !matchConfiguredCopy(path, entries));
    if (own.length > 0 && !isTaken(key)) entries.push(toEntry(own, translations.get(key) ?? []));
  }
  return entries;
}

/** Finds the patterns of each family's translations. A name is no proof: `terms-it.md` may be about computers. */
async function findTranslations(
  families: ReadonlyMap<string, readonly Candidate[]>,
  { free, scan }: GuessInput,
): Promise<Map<string, string[]>> {
  const found = free.flatMap((path) =>
    listLanguageFields(path).flatMap((language) => {
      if (!classifyPath(path)) return [];
      const edition = [findVersionField(path), findDateField(path), undefined].find((field) =>
        families.has(toFamilyKey(path, field, language)),
      );
      const key = toFamilyKey(path, edition, language);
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
    const compiled = compileDocumentPattern(pattern, families.get(members[0]?.key ?? '')?.[0]?.scheme);
    const isExact = free.every((path) => {
      const code = compiled.match(path)?.language;
      return code === undefined || isLanguageCode(code) || mayBeLanguageCode(code);
    });
    const codes = [...new Set(members.map(({ code }) => code))];
    const listed = pattern.replace('{language}', toLanguageChoice(codes));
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
        language && source ? { ...language, pattern: toLanguageChoice([language.text]) } : undefined,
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
