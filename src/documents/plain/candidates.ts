// This module picks the texts that are of the right kind and state their version or date.

import { datesAgree, matchDate, readWrittenDate } from '../../notation/date/read.js';
import type { SchemeName } from '../../notation/scheme.js';
import { parseVersion } from '../../notation/version/number.js';
import { numbered } from '../../notation/version/scheme.js';
import { toDocumentKey } from '../names.js';
import type { Scan } from '../scan.js';
import {
  findDateField,
  findVersionField,
  isEnglishField,
  listLanguageFields,
  stripFields,
  type PathField,
} from './path-fields.js';
import type { Setting } from './setting.js';

export interface ScannedFile {
  path: string;
  scan: Scan;
  setting: Setting;
}

/** A text of the right kind that states its version or date. */
export interface Candidate extends ScannedFile {
  scheme: SchemeName;
  edition?: PathField;
  language?: PathField;
}

/** The page that introduces a repository or a site names the version of what it introduces. */
const FRONT_PAGE = /^(?:readme|index)\.[^/]+$/i;

/** A site's generator may stamp every page with such a key. */
const GENERATED_KEY = /^(?:date$|last[-_]?mod|pub)/;

/** Lists the candidates among the scanned files. */
export function listCandidates(scanned: readonly ScannedFile[]): Candidate[] {
  return classifyFiles(scanned).filter(isEvident);
}

/** Weighs what a text is like against where it lies. */
function isEvident({ path, scan: { genre }, setting, scheme }: Candidate): boolean {
  switch (genre) {
    case 'prominent':
      return setting !== 'code' || scheme === 'numbered';
    case 'likely':
      return setting !== 'code';
    case 'possible':
      return setting === 'devoted' && !FRONT_PAGE.test(path);
    default:
      return true;
  }
}

function classifyFiles(formal: readonly ScannedFile[]): Candidate[] {
  const versionFields = formal.map(({ path }) => findVersionField(path));
  const agreeing = new Set(
    formal.flatMap(({ path, scan }, at) => {
      const field = versionFields[at];
      return field && statesVersion(scan, field) ? [toFamilyKey(path, field)] : [];
    }),
  );
  return formal.flatMap(({ path, scan, setting }, at): Candidate[] => {
    const { versions, dates } = scan.plain;
    const [version, date] = [versionFields[at], findDateField(path)];
    const language = listLanguageFields(path).find(isEnglishField);
    const base = { path, scan, setting, language };
    const isCertain = scan.genre === 'certain';

    if (
      version &&
      (agreeing.has(toFamilyKey(path, version)) ||
        ((isCertain || scan.genre === 'prominent') &&
          (versions.length === 0 || /^\.[a-z]+$/i.test(path.slice(version.end))) &&
          (isOwnVersion(path, version) || setting === 'devoted')))
    ) {
      return [{ ...base, scheme: 'numbered', edition: version }];
    }
    // Every version of a program's manual has its own copy of a page.
    if (version && path.includes('/', version.end) && versions.length === 0) return [];
    if (versions.length > 0) return [{ ...base, scheme: 'numbered' }];
    if (date && (statesDate(scan, date) || (isCertain && dates.length === 0))) {
      return [{ ...base, scheme: 'dated', edition: date }];
    }
    const isOnlyStamped = dates.every(({ key = '' }) => GENERATED_KEY.test(key));
    return dates.length > 0 && (isCertain || !isOnlyStamped) ? [{ ...base, scheme: 'dated' }] : [];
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
  return !path.includes('/', end) || /legal|terms|polic|privacy|spec/i.test(path.slice(0, start));
}

/** Returns the key that all copies of a document share. */
export function toFamilyKey(path: string, ...fields: (PathField | undefined)[]): string {
  return toDocumentKey(
    stripFields(
      path,
      fields.filter((field) => field !== undefined),
    ).document,
  );
}
