import { isDeepStrictEqual } from 'node:util';
import { isDistinctive } from '../../notation/edition/mentions.js';
import { abbreviates, compare } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { getLikelyEdition, type Reading } from '../../notation/edition/reading.js';
import { buildBareCopy } from '../copy.js';
import type { GroupMember } from '../group.js';
import type { Copy, Declaration } from '../model.js';
import type { Scan } from '../scan.js';
import type { DocumentEntry } from '../settings.js';

/** Builds a copy from what a file's name and its text declare. */
export function toCopy(member: GroupMember, scan: Scan | undefined, entry: DocumentEntry | undefined): Copy {
  const inNames = listNameDeclarations(member, entry);
  const dottedName = inNames[0]?.reading.notation === 'dotted';
  const inText = (scan?.statements ?? []).flatMap(({ place, key, text, at, tentative }): Declaration[] => {
    const reading = readWithSettings(text, entry);
    const expected = entry !== undefined || (dottedName && reading.valid && place !== 'permalink');
    return !tentative || expected ? [{ place, key, text, at, reading }] : [];
  });

  const worded = (scan?.worded ?? [])
    .filter(({ at }) => !inText.some((each) => isDeepStrictEqual(each.at, at)))
    .map((each): Declaration => ({ ...each, reading: readWithSettings(each.text, entry) }));

  const all = [...inNames, ...worded, ...inText];
  const primary = choosePrimary(all);
  const edition = primary && getLikelyEdition(primary.reading);
  // The canonical link of an old edition often points to the newest one.
  const pointsToNewer = ({ place, reading }: Declaration): boolean =>
    place === 'canonical link' && (!reading.valid || !edition || compare(reading.edition, edition) > 0);
  return {
    ...buildBareCopy(member, scan),
    declarations: all.filter((declaration) => !pointsToNewer(declaration)),
    primary,
    edition,
  };
}

/** Parses an edition according to a document's entry in the config. */
function readWithSettings(text: string, entry: DocumentEntry | undefined): Reading {
  const reading = read(text, { short: entry !== undefined });
  const wanted = entry?.notation;
  if (!wanted || !reading.valid || reading.notation === wanted || reading.notation === 'spelled') {
    return reading;
  }
  const reason = `the config says that this document uses the ${wanted} notation`;
  return { valid: false, notation: wanted, faults: ['notation'], reason, meant: reading.edition };
}

function listNameDeclarations({ path, named }: GroupMember, entry: DocumentEntry | undefined): Declaration[] {
  if (!named) return [];
  const declare = ({ text, start, place }: typeof named): Declaration => ({
    place,
    text,
    reading: readWithSettings(text, entry),
    at: { path },
    renamed: (edition) => path.slice(0, start) + edition + path.slice(start + text.length),
  });

  // The folder of `2e1u/terms-2e.md` declares an edition too, but that of `2e/2e1u.md` only groups files.
  const [, folder = '', file = ''] = /([^/]+)\/([^/]+)$/.exec(path) ?? [];
  const alsoFolder = named.place === 'file name' && isDistinctive(folder) && !named.text.startsWith(folder);
  const start = path.length - file.length - folder.length - 1;
  return [declare(named), ...(alsoFolder ? [declare({ text: folder, start, place: 'folder name' })] : [])];
}

/** Chooses the first valid declaration, unless it is a title that only abbreviates a later one. */
function choosePrimary(declarations: readonly Declaration[]): Declaration | undefined {
  const [first, ...others] = declarations.flatMap((declaration) =>
    declaration.reading.valid && declaration.place !== 'canonical link'
      ? [{ declaration, edition: declaration.reading.edition }]
      : [],
  );
  const fuller =
    first?.declaration.place === 'title' && others.find(({ edition }) => abbreviates(first.edition, edition));
  return (fuller || first)?.declaration;
}
