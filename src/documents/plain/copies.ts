import { isDeepStrictEqual } from 'node:util';
import { datesAgree } from '../../notation/date/read.js';
import { toDatedEdition } from '../../notation/date/scheme.js';
import { getLikelyEdition } from '../../notation/edition/reading.js';
import { getEditionText } from '../../notation/plain-scheme.js';
import type { Scheme } from '../../notation/scheme.js';
import { buildBareCopy } from '../copy.js';
import type { GroupMember } from '../group.js';
import type { Copy, Declaration } from '../model.js';
import type { Scan } from '../scan.js';
import { getNamedText } from './members.js';

/** Builds a copy of a numbered or dated document from what its name and its text state. */
export function toPlainCopy(member: GroupMember, scan: Scan | undefined, scheme: Scheme): Copy {
  const copy = buildBareCopy(member, scan);
  const inName = declareInName(member, scheme);
  const inText = scheme.name === 'dated' ? declareDate(copy, inName) : declareVersions(scan, inName, scheme);
  const declarations = [...(inName ? [inName] : []), ...inText];
  const [first] = declarations.filter(({ reading }) => reading.valid);
  const stated = first && getLikelyEdition(first.reading);
  // A text that says 1.2 in the folder 1/2/0, or 1.2.1 in the folder v1.2, is known by the longest form that it has.
  const [own] = inText
    .filter(({ reading }) => {
      const edition = getLikelyEdition(reading);
      return first && edition && (scheme.abbreviates(first, edition) || scheme.equals(edition, stated));
    })
    .sort((a, b) => countNumbers(b) - countNumbers(a));
  return {
    ...copy,
    declarations,
    primary: first,
    edition: own ? getLikelyEdition(own.reading) : stated,
    draftMark: copy.draftMark ?? scan?.plain.missingDate,
  };
}

function declareInName({ path, named }: GroupMember, scheme: Scheme): Declaration | undefined {
  if (!named) return undefined;
  const text = getNamedText(named, scheme);
  const separator = text === named.text ? '.' : (/\D/.exec(named.text)?.[0] ?? '.');
  return {
    place: named.place,
    text,
    reading: scheme.read(text),
    at: { path },
    renamed: (edition) =>
      path.slice(0, named.start) +
      edition.replaceAll('.', separator) +
      path.slice(named.start + named.text.length),
  };
}

function declareVersions(
  scan: Scan | undefined,
  inName: Declaration | undefined,
  scheme: Scheme,
): Declaration[] {
  const versions = [...(scan?.worded ?? []), ...(scan?.plain.versions ?? [])];
  const isSure = (each: (typeof versions)[number]): boolean => !('tentative' in each && each.tentative);
  const [sure = inName] = versions.filter(isSure);
  // A title's bare number that has the form of the version is a stale one. Any other is a product's.
  return versions
    .filter((each, index) => versions.findIndex(({ at }) => isDeepStrictEqual(at, each.at)) === index)
    .filter(
      (each) =>
        isSure(each) ||
        !sure ||
        countNumbers(each) === countNumbers(sure) ||
        each.text.startsWith(`${sure.text.replace(/^v/i, '')}.`),
    )
    .map(({ place, key, text, at }) => ({ place, key, text, at, reading: scheme.read(text) }));
}

function countNumbers({ text }: { text: string }): number {
  return text.replace(/-.*/, '').split('.').length;
}

/** A text may have several dates, and declares the one that its name has, or else its main one. */
function declareDate({ dates, date }: Copy, inName: Declaration | undefined): Declaration[] {
  const named = inName?.reading.valid ? toIso(inName) : undefined;
  const chosen = dates.find(({ iso }) => iso && named && datesAgree(iso, named)) ?? date;
  if (!chosen?.iso) return [];
  const { place, key, text, at, iso } = chosen;
  return [{ place, key, text, at, reading: { valid: true, notation: 'code', edition: toDatedEdition(iso) } }];
}

function toIso({ reading }: Declaration): string | undefined {
  return reading.valid ? getEditionText(reading.edition) : undefined;
}
