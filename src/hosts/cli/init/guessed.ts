// This module turns the documents that discovery guessed into entries for the config, which make them binding.

import type { Copy, Document } from '../../../documents/model.js';
import { parsePlainTag } from '../../../documents/plain/tags.js';
import { compareVersions } from '../../../documents/versions/comparison.js';
import type { VersionContext } from '../../../documents/versions/context.js';
import { findTaggedText } from '../../../documents/versions/store.js';
import { isSameText, type Version } from '../../../documents/versions/version.js';
import { escapeGlob } from '../../../notation/pattern/paths.js';
import { groupBy } from '../../../shared/collections.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { hasNoObstacles, type Settings, type Suggestion } from './suggestion.js';

type Context = Pick<VersionContext, 'repository' | 'versions'>;

/** A habit shows in this many changes of a file. */
const MAX_CHANGES = 16;
const MIN_UNMARKED_CHANGES = 3;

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
    const isBumpedOnRelease =
      tag !== undefined && working !== undefined && (await changesUnmarked(document, working, context));
    const settings: Settings = {
      files: entry?.files.map(({ source }) => source) ?? [],
      scheme: scheme.name,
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

/** Tells whether most of the recent changes of meaning left the edition as it was. */
async function changesUnmarked(
  { scheme }: Document,
  copy: Copy,
  { repository, versions }: Context,
): Promise<boolean> {
  let [changes, marked, unmarked] = [0, 0, 0];
  let later: Version | undefined;
  for await (const file of repository.readFileHistory?.(copy.path) ?? []) {
    // The file may have had another name, which its entry does not match.
    const earlier = await versions.inCommit({ file: { ...file, path: copy.path }, copy });
    if (later && !(await isSameText(earlier, later))) {
      const editions = scheme.distinct([
        (await earlier.readProse()).edition,
        (await later.readProse()).edition,
      ]);
      const compared = await compareVersions(earlier, later, scheme.listShortForms(...editions));
      if (compared?.assessment.shifts.length && editions.length > 1) marked++;
      else if (compared?.assessment.shifts.length && editions.length === 1 && !scheme.isDraft(editions[0]))
        unmarked++;
    }
    later = earlier;
    if (++changes > MAX_CHANGES) break;
  }
  return unmarked >= MIN_UNMARKED_CHANGES && unmarked > 2 * marked;
}
