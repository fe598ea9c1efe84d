// This module turns the documents that discovery guessed into entries for the config, which make them binding.

import type { Copy, Document } from '../../../documents/model.js';
import { parsePlainTag } from '../../../documents/plain/tags.js';
import { findShifts } from '../../../documents/versions/comparison.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { findTaggedText } from '../../../documents/versions/store.js';
import type { Version } from '../../../documents/versions/version.js';
import { escapeGlob } from '../../../notation/pattern/paths.js';
import type { Scheme } from '../../../notation/scheme.js';
import { groupBy } from '../../../shared/collections.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { hasNoObstacles, type Settings, type Suggestion } from './suggestion.js';

type Context = Pick<VersionContext, 'repository' | 'versions'>;

type ChangeCounts = Record<'byEdition' | 'byDate' | 'unmarked', number>;

/** A habit shows in this many changes of a file. */
const MAX_CHANGES = 16;
const MIN_HABIT = 3;

/** Suggests an entry for each guessed document, so that one with a fault does not hold the others back. */
export async function suggestGuessedEntries(
  documents: readonly Document[],
  context: Context,
): Promise<Suggestion[]> {
  const suggestions: Suggestion[] = [];
  for (const document of documents.filter(
    ({ evidence, copies }) => evidence === 'guess' && copies.length > 0,
  )) {
    const { scheme, entry, copies } = document;
    const working = copies.find((copy) => copy.working && !copy.isTranslation);
    const tag = await findTagPattern(document, context);
    const mayHaveHabit =
      working &&
      (tag !== undefined ||
        (scheme.name === 'numbered' && copies.every((copy) => copy.working && copy.date)));
    const {
      byEdition = 0,
      byDate = 0,
      unmarked = 0,
    } = mayHaveHabit && !(await context.repository.mayLackTags?.())
      ? await countChanges(document, working, context)
      : {};
    const isBumpedOnRelease =
      tag !== undefined && unmarked + byDate >= MIN_HABIT && unmarked + byDate > 2 * byEdition;
    // Some texts keep one number for good, and mark each amendment by its date.
    const isDated = tag === undefined && byEdition === 0 && byDate >= MIN_HABIT - 1;
    const settings: Settings = {
      files: entry?.files.map(({ source }) => source) ?? [],
      scheme: isDated ? 'dated' : scheme.name,
      ...(entry?.source !== undefined && { source: entry.source }),
      ...(tag !== undefined && { tag }),
      ...(isBumpedOnRelease && { bump: 'release' }),
    };
    const covers = copies.map(({ path }) => path);
    const name = copies.findLast((copy) => !copy.isTranslation)?.path ?? document.name;
    suggestions.push({
      section: 'documents',
      reason: describeEntry(name, 'its', settings),
      entries: [settings],
      covers,
    });
  }
  return suggestions;
}

/** Merges the documents that have no obstacles and differ only in their files into one entry. */
export function mergeGuessedEntries(suggestions: readonly Suggestion[]): Suggestion[] {
  const getEntries = (each: Suggestion): Settings[] => (each.section === 'documents' ? each.entries : []);
  const groups = groupBy(suggestions, (each) =>
    hasNoObstacles(each) ? JSON.stringify({ ...getEntries(each)[0], files: undefined }) : each,
  );
  return [...groups.values()].flatMap((group) => {
    const entries = group.flatMap(getEntries);
    if (group.length === 1) return group;
    const settings = { ...entries[0], files: [...new Set(entries.flatMap(({ files = [] }) => files))] };
    const reason = describeEntry(formatCount(group.length, 'document'), 'their', settings);
    return [{ section: 'documents', reason, entries: [settings], covers: [] }];
  });
}

function describeEntry(subject: string, possessive: 'its' | 'their', { scheme, bump }: Settings): string {
  const noun = scheme === 'dated' ? 'date' : 'version';
  const habit = bump ? ` The history shows that the ${noun} moves only when a release is made.` : '';
  return `${subject} ${possessive === 'its' ? 'states' : 'state'} ${possessive} ${noun}.${habit}`;
}

/** Returns the pattern of a document's tags, if the text at the latest one is that edition. */
async function findTagPattern(document: Document, { versions }: Context): Promise<string | undefined> {
  const { scheme, tags, copies } = document;
  const [last, copy] = [tags.at(-1), copies.findLast(({ isTranslation }) => !isTranslation)];
  const prefix = last && parsePlainTag(last.name, scheme)?.prefix;
  if (!last || !copy || prefix === undefined) return undefined;
  const tagged = await findTaggedText(versions, last, document, copy, ({ format }) => format === copy.format);
  if (!scheme.equals((await tagged?.readProse())?.edition, last.edition)) return undefined;
  // The field takes a "v" as well, so it serves if only some tags have one.
  const isUniform = tags.every(({ name }) => name.startsWith(prefix));
  return `${escapeGlob(isUniform ? prefix : prefix.replace(/v$/i, ''))}{edition}`;
}

/** Counts the recent changes of meaning by how each was marked. */
async function countChanges(
  { scheme }: Document,
  copy: Copy,
  { repository, versions }: Context,
): Promise<ChangeCounts> {
  const counts = { byEdition: 0, byDate: 0, unmarked: 0 };
  let [seen, later]: [number, Version?] = [0];
  for await (const file of repository.readFileHistory?.(copy.path) ?? []) {
    // The file may have had another name, which its entry does not match.
    const earlier = await versions.inCommit({ file: { ...file, path: copy.path }, copy });
    const mark = later && (await classifyChange(scheme, earlier, later));
    if (mark) counts[mark]++;
    later = earlier;
    if (++seen > MAX_CHANGES) break;
  }
  return counts;
}

async function classifyChange(
  scheme: Scheme,
  earlier: Version,
  later: Version,
): Promise<keyof ChangeCounts | undefined> {
  const [before, after] = [await earlier.readProse(), await later.readProse()];
  if (!before.edition || !after.edition || scheme.isDraft(before.edition)) return undefined;
  if ((await findShifts(earlier, later, scheme, [before.edition, after.edition])).length === 0) {
    return undefined;
  }
  if (!scheme.equals(before.edition, after.edition)) return 'byEdition';
  return before.stated?.date?.text === after.stated?.date?.text ? 'unmarked' : 'byDate';
}
