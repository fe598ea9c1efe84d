import { posix } from 'node:path';
import { getScheme } from '../../notation/schemes.js';
import { groupBy, memoised } from '../../shared/collections.js';
import type { ConfiguredCopy } from '../configured.js';
import { compareCopies, markTranslations } from '../copy.js';
import { listFinals } from '../edition-status.js';
import type { Document } from '../model.js';
import { toDocumentKey } from '../names.js';
import type { ScansByPath } from '../scanner.js';
import { toPlainCopy } from './copies.js';
import { chooseTagSeries, listTagSeries, matchPlainTag } from './tags.js';

export interface PlainInput {
  /** The files that the entries match now, and those that they matched at the base and the change touched. */
  current: readonly ConfiguredCopy[];
  former: readonly ConfiguredCopy[];
  scans: ScansByPath;
  earlierScans: ScansByPath;
  ignores: (path: string) => boolean;
  isAdded: (path: string) => boolean;
  /** The names of all tags, including the one that is being `released`. */
  tags: readonly string[];
  released?: string;
  /** Whether the series of that tag is a document's own, by the document's name. */
  proofs?: ReadonlyMap<string, boolean>;
}

/** Builds the numbered and dated documents from files that have been scanned. */
export function assemblePlainDocuments(input: PlainInput): Document[] {
  const { scans, earlierScans, ignores, tags: names, released } = input;
  const getSeries = memoised((scheme: Document['scheme']) => listTagSeries(names, scheme));
  return pairWithFormer(input).flatMap(([files, formerFiles]): Document[] => {
    const [first] = [...files, ...formerFiles];
    if (!first) return [];
    const { name, entry, field } = first;
    const scheme = getScheme(entry.scheme ?? 'numbered');
    const [copies, former] = markTranslations(
      files
        .map(({ member }) => toPlainCopy(member, scans.get(member.path), scheme))
        .sort((a, b) => compareCopies(scheme, a, b)),
      formerFiles.map(({ member }) => toPlainCopy(member, earlierScans.get(member.path), scheme)),
      entry.source,
    );
    // What a translation states is a claim about its source, and no edition of its own.
    const listStated = (some: typeof copies): Document['editions'] =>
      scheme.distinct(some.filter(({ isTranslation }) => !isTranslation).map(({ edition }) => edition));
    const { tag: pattern } = entry;
    const tags = pattern
      ? names
          .flatMap((each) => matchPlainTag(each, pattern, field, scheme) ?? [])
          .sort((a, b) => scheme.compare(a.edition, b.edition))
      : chooseTagSeries(
          getSeries(scheme),
          name,
          scheme,
          listStated([...copies, ...former]),
          released,
          (series) => (series.some((tag) => tag.name === released) ? input.proofs?.get(name) : undefined),
        )
          .filter((tag) => !entry.guessed || tag.name !== released)
          .map(({ name, edition }) => ({ name, edition }));
    const editions = scheme.distinct([...listStated(copies), ...tags.map(({ edition }) => edition)]);
    const document: Document = {
      name,
      evidence: entry.guessed ? 'guess' : 'config',
      scheme,
      entry,
      copies: copies.filter(({ path }) => !ignores(path)),
      tags,
      editions,
      finals: listFinals({ scheme, editions, former: former.filter(({ isTranslation }) => !isTranslation) }),
      former,
      merged: [],
      addresses: [],
      published: entry.published,
    };
    return document.copies.length + former.length > 0 ? [document] : [];
  });
}

/**
 * Groups the files by document. One whose files are all gone goes on in a new document that has its name in another
 * folder, or that states the same version or date.
 */
function pairWithFormer({
  current,
  former,
  isAdded,
  scans,
  earlierScans,
}: PlainInput): [ConfiguredCopy[], ConfiguredCopy[]][] {
  const toKey = ({ name }: ConfiguredCopy): string => toDocumentKey(name);
  const [now, before] = [groupBy(current, toKey), groupBy(former, toKey)];
  const listClues = (key: string, files: readonly ConfiguredCopy[], known: ScansByPath): string[] => {
    const { versions = [], dates = [] } = known.get(files[0]?.member.path ?? '')?.plain ?? {};
    const stated = [...versions, ...dates].map(({ text }) => text).join(' ');
    return [`name ${posix.basename(key)}`, ...(stated ? [`stated ${posix.dirname(key)} ${stated}`] : [])];
  };
  const added = groupBy(
    [...now].flatMap(([key, files]) =>
      !before.has(key) && files.every(({ member }) => isAdded(member.path))
        ? listClues(key, files, scans).map((clue) => ({ key, clue }))
        : [],
    ),
    ({ clue }) => clue,
  );
  const formerByKey = groupBy(former, (file) => {
    const key = toKey(file);
    const clues = now.has(key) ? [] : listClues(key, before.get(key) ?? [], earlierScans);
    return clues.map((clue) => added.get(clue)).find((each) => each?.length === 1)?.[0]?.key ?? key;
  });
  return [...new Set([...now.keys(), ...formerByKey.keys()])].map((key) => [
    now.get(key) ?? [],
    formerByKey.get(key) ?? [],
  ]);
}
