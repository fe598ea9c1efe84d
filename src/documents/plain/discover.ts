import { compileDocumentPattern } from '../../notation/config-patterns.js';
import type { Repository, Tree } from '../../repository/repository.js';
import type { SourceCache } from '../../text/source-file.js';
import { matchConfiguredCopy, type ConfiguredCopy } from '../configured.js';
import type { Document } from '../model.js';
import { toDocumentKey } from '../names.js';
import { createScanner, type Scanner, type ScansByPath } from '../scanner.js';
import { isPlainEntry, type DocumentEntry, type DocumentSettings } from '../settings.js';
import { assemblePlainDocuments, type PlainInput } from './assemble.js';
import { guessEntries } from './guess.js';
import { toLanguageChoice, toPattern } from './path-fields.js';
import { surveyTexts } from './survey.js';
import { proveReleasedSeries } from './tag-evidence.js';

export interface PlainDiscoveryInput {
  repository: Repository;
  config: DocumentSettings;
  /** The documents of the scheme `reviewers`, and those whose entry names no scheme. */
  others: readonly Document[];
  /** The prose files that are not ignored. */
  prose: readonly string[];
  tree: Tree;
  scanner: Scanner;
  sources: SourceCache;
  earlierScans: ScansByPath;
  released?: string;
}

export interface PlainDiscovery {
  documents: Document[];
  /** The documents among `others` that are not dated after all. */
  remaining: Document[];
  /** The config's entries, with those that were inferred or guessed. */
  entries: DocumentEntry[];
}

/** Finds the numbered and dated documents: those in the config, and those that say of themselves what they are. */
export async function discoverPlainDocuments(input: PlainDiscoveryInput): Promise<PlainDiscovery> {
  const { repository, config, others, prose, tree, scanner, earlierScans, released } = input;
  const { change, paths } = repository;
  const inferred = new Map(
    others.filter(statesOnlyDate).map((document) => [document, toDatedEntry(document)]),
  );
  const remaining = others.filter((document) => !inferred.has(document));
  const configured = [...inferred.values(), ...config.documents];

  const takenPaths = new Set(
    remaining.flatMap(({ copies, former }) => [...copies, ...former].map(({ path }) => path)),
  );
  const takenKeys = new Set(remaining.map(({ name }) => toDocumentKey(name)));
  const isFree = (path: string): boolean => !takenPaths.has(path) && !matchConfiguredCopy(path, configured);
  const surveyed = await surveyTexts({ paths, prose, tree, scanner, change, earlierScans });
  const free = surveyed.length > 0 ? prose.filter(isFree) : [];
  const guessed = await guessEntries({
    free,
    scanned: surveyed.filter(({ path }) => isFree(path)),
    isTaken: (key) => takenKeys.has(key),
    scan: async (some) => scanner.scanProvisionally(tree, some).then(() => scanner.scans),
  });

  const entries = [...configured, ...guessed];
  const match = (some: readonly string[]): ConfiguredCopy[] =>
    some.flatMap((path) => {
      const found = matchConfiguredCopy(path, entries);
      return found && isPlainEntry(found.entry) && !(found.entry.guessed && takenPaths.has(path))
        ? [found]
        : [];
    });
  const current = match(configured.some(isPlainEntry) ? paths : free);
  await scanner.scanReadable(
    tree,
    current.map(({ member }) => member.path).filter((path) => !config.ignores(path)),
  );
  const touched = [...(change?.files ?? [])].flatMap(([path, how]) =>
    how === 'added' || config.ignores(path) ? [] : path,
  );
  const assembly: PlainInput = {
    current,
    former: entries.some(isPlainEntry) ? match(touched) : [],
    scans: scanner.scans,
    earlierScans,
    ignores: config.ignores,
    isAdded: (path) => change?.files.get(path) === 'added',
    tags: [...new Set([...repository.tags, ...(released === undefined ? [] : [released])])],
    released,
  };
  const documents = assemblePlainDocuments(assembly);
  const proofs =
    released === undefined
      ? undefined
      : await proveReleasedSeries(released, documents, repository, () =>
          createScanner(input.sources, entries),
        );
  return {
    documents: proofs?.size ? assemblePlainDocuments({ ...assembly, proofs }) : documents,
    remaining,
    entries,
  };
}

/** Tells whether a configured document has a date, and no sign of an edition in its entry, its files or its tags. */
function statesOnlyDate({ entry, copies, former, tags }: Document): boolean {
  const all = [...copies, ...former];
  return (
    entry !== undefined &&
    [entry.scheme, entry.notation, entry.tag, tags[0]].every((each) => each === undefined) &&
    all.some(({ date }) => date) &&
    all.every(({ declarations, placeholder }) => declarations.length === 0 && placeholder === undefined)
  );
}

function toDatedEntry({ entry, copies, former }: Document): DocumentEntry {
  const paths = new Set([...copies, ...former].map(({ path }) => path));
  // The entry's patterns may match other documents too, and those with a language must keep their field.
  const files = [...paths].map((path) => {
    const pattern = entry?.files.find((each) => each.fields.includes('language') && each.match(path));
    const [text = '', start = 0] = [
      pattern?.match(path)?.language,
      pattern?.findFieldOffset('language', path),
    ];
    const fields = pattern
      ? [{ text, start, end: start + text.length, pattern: toLanguageChoice([text]) }]
      : [];
    return compileDocumentPattern(toPattern(path, fields), 'dated');
  });
  return {
    states: [],
    published: 'merged',
    bump: 'change',
    ...entry,
    files,
    scheme: 'dated',
    inferred: true,
  };
}
