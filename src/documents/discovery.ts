import { posix } from 'node:path';
import { wrapWithLfs } from '../repository/lfs.js';
import { createWordPrefilter } from '../repository/prefilter/model.js';
import type { Change, Repository } from '../repository/repository.js';
import { compareText } from '../shared/collections.js';
import type { Notice, Unchecked } from '../shared/finding.js';
import { getFormat, isWordLock, MAY_BE_PROSE } from '../text/formats/lookup.js';
import { createSourceCache, type SourceCache } from '../text/source-file.js';
import { assembleDocuments } from './assemble.js';
import { attachFormerCopies, discoverBaseDocuments } from './base-documents.js';
import { findCitations } from './citations.js';
import { listCopies } from './edition-status.js';
import type { DiscoveryInput } from './group.js';
import type { Catalog, Copy, Document } from './model.js';
import { toPagePath } from './names.js';
import {
  describeIneffectiveSettings,
  describeSkippedFile,
  describeUndecodedBase,
  describeUnmatchedPatterns,
} from './notices.js';
import { DISABLE_KEYWORD } from './parse-disable-comments.js';
import { discoverPlainDocuments } from './plain/discover.js';
import { findPlainRelease } from './plain/release.js';
import { attachTags } from './reviewers/attach-tags.js';
import { discoverGroups } from './reviewers/discover.js';
import { findNearMiss } from './reviewers/near-miss.js';
import { chooseCitationPrefilter } from './reviewers/references.js';
import { findRelease, parseReleaseTag } from './reviewers/release.js';
import { createScanner, type ScansByPath } from './scanner.js';
import { isPlainEntry, type DocumentSettings } from './settings.js';

export interface Discovery {
  catalog: Catalog;
  /** The config's settings, with the entries that were guessed. */
  settings: DocumentSettings;
  scans: ScansByPath;
  /** The scans of the changed files at the base. */
  earlierScans: ScansByPath;
  notices: Notice[];
  /** The reason why the text at the base could not be read. */
  baseProblem?: string;
}

interface DiscoveryOptions {
  citations?: boolean;
  /** The tag that is being released. */
  tag?: string;
  sources?: SourceCache;
}

/** Finds a repository's documents and, if asked, what cites them. Each file is parsed at most once. */
export async function discoverDocuments(
  repository: Repository,
  config: DocumentSettings,
  { citations: withCitations = false, tag, sources = createSourceCache() }: DiscoveryOptions = {},
): Promise<Discovery> {
  const { paths, change } = repository;
  const reviewersConfig = { ...config, documents: config.documents.filter((entry) => !isPlainEntry(entry)) };
  const releaseTag = tag === undefined ? undefined : parseReleaseTag(tag, reviewersConfig);
  const tags = [...new Set([...repository.tags, ...(releaseTag ? [releaseTag.normalisedTag] : [])])];
  const isIncluded = (path: string): boolean => !config.ignores(path);
  const prose = paths.filter((path) => MAY_BE_PROSE.test(path) && isWorthSearching(path) && isIncluded(path));
  const scanner = createScanner(sources, config.documents);
  const { scans } = scanner;
  const tree = wrapWithLfs(repository, repository);
  const declaring = await scanner.scanDeclaring(repository, prose);

  const base = await discoverBaseDocuments(repository, config, scans, sources);
  const input: DiscoveryInput = {
    paths,
    config,
    tags,
    releasing: releaseTag?.isClearlyEdition ? releaseTag.normalisedTag : undefined,
    getScan: (path) => scans.get(path),
  };
  const groups = discoverGroups(input, base.groups);
  attachTags(groups, input);
  attachFormerCopies(groups, base, input);

  const members = [...groups.values()].flatMap((group) => group.members.map(({ path }) => path));
  await scanner.scanReadable(tree, members.filter(isIncluded));
  const plain = await discoverPlainDocuments({
    repository,
    config,
    others: assembleDocuments(groups, input).sort(compareNames),
    prose,
    tree,
    scanner,
    sources,
    earlierScans: base.scans,
    released: tag,
  });
  const documents = [...plain.remaining, ...plain.documents].sort(compareNames);
  const copies = new Set(listCopies(documents).map(({ copy }) => copy.path));
  scanner.dropUnusedGuesses(copies);
  const hasBindingDocument = documents.some(({ evidence }) => evidence !== 'guess');
  const settings = { ignores: config.ignores, documents: plain.entries };

  const found = releaseTag && findRelease(releaseTag, plain.remaining, groups, tags);
  if (releaseTag && !releaseTag.reading.valid && !repository.tags.includes(releaseTag.normalisedTag)) {
    for (const document of plain.remaining) {
      document.tags = document.tags.filter(({ name }) => name !== releaseTag.normalisedTag);
    }
  }
  const release =
    tag === undefined
      ? undefined
      : ((found?.reading.valid ? found : undefined) ??
        findPlainRelease(tag, plain.documents) ??
        found ??
        findNearMiss(tag, releaseTag?.text, plain.remaining, reviewersConfig, repository.tags));

  const needsCitations = withCitations && documents.length > 0;
  if (needsCitations) {
    // A guess does not justify reading every text, so only those that the change touches are searched for it.
    const searched = hasBindingDocument ? prose : prose.filter((path) => change?.files.has(path));
    await scanner.scanReadable(repository, searched, createRelevanceTest(documents, change));
  }

  const problems = [...scans.values()].flatMap(({ unchecked }) => unchecked ?? []);
  // A text in an unsupported encoding may declare an edition, and so be a copy. One read for a guess must fail no run.
  const isNeeded = ({ at: { path }, cause }: Unchecked): boolean =>
    cause === 'encoding' ? hasBindingDocument || declaring.has(path) : copies.has(path);
  return {
    catalog: {
      documents,
      citations: needsCitations ? findCitations(scans, documents, paths, settings) : [],
      unchecked: problems.filter(isNeeded),
      release,
      changeOf: (path) => (change ? change.files.get(path) : 'added'),
    },
    settings,
    scans,
    earlierScans: base.scans,
    notices: [
      ...describeUnmatchedPatterns(config, paths),
      ...describeIneffectiveSettings(documents),
      ...problems.filter((each) => !isNeeded(each)).flatMap(describeSkippedFile),
      ...describeUndecodedBase(base.scans),
    ],
    baseProblem: repository.baseProblem ?? base.problem,
  };
}

/** Reads the disable comments of files that discovery did not scan, both now and at the base. */
export async function scanForComments(
  repository: Repository,
  paths: readonly string[],
  { settings, scans, earlierScans }: Discovery,
  sources: SourceCache,
): Promise<void> {
  const { change } = repository;
  const hasComment = (text: string): boolean => text.includes(DISABLE_KEYWORD);
  const fileGroup = {
    paths: paths.filter((path) => !scans.has(path)),
    prefilters: [createWordPrefilter(DISABLE_KEYWORD)],
  };
  const [candidates = fileGroup.paths] = (await repository.prefilter?.([fileGroup])) ?? [];
  await createScanner(sources, settings.documents, scans).scanAny(repository, candidates, hasComment);
  const edited = paths.filter(
    (path) => change?.files.get(path) === 'modified' && scans.get(path)?.directives.length,
  );
  if (change) {
    await createScanner(sources, settings.documents, earlierScans).scanAny(change.before, edited, hasComment);
  }
}

/** Creates a fast test of whether a file that is not a copy could contain a citation or a disable comment. */
function createRelevanceTest(
  documents: readonly Document[],
  change: Change | undefined,
): (text: string) => boolean {
  // A link to a working file that was just deleted need not name an edition.
  const deletedCopies = documents.flatMap(({ former }) =>
    former.filter(({ working, path }) => working && change?.files.get(path) === 'deleted'),
  );
  const keywords = [DISABLE_KEYWORD, ...deletedCopies.map(({ path }) => posix.basename(toPagePath(path)))];
  const [reviewed, plain] = [true, false].map((wanted) =>
    documents
      .filter(({ scheme }) => scheme.promisesReview === wanted)
      .flatMap(({ copies, former }) => [...copies, ...former]),
  );
  const mayCite = reviewed?.length ? chooseCitationPrefilter(reviewed) : undefined;
  // A link to a numbered or dated copy has the name of that file, or the part of its path before the edition.
  const clues = new Set([...keywords, ...(plain ?? []).flatMap(getCitationClue)]);
  return (text) => mayCite?.test(text) === true || [...clues].some((clue) => text.includes(clue));
}

function getCitationClue({ path, working, declarations: [name] }: Copy): string {
  const before = working ? toPagePath(path) : (name?.renamed?.('\0').split('\0')[0] ?? '');
  return /[^/]*\/?v?$/.exec(before)?.[0] ?? '';
}

function compareNames(a: Document, b: Document): number {
  return compareText(a.name, b.name);
}

function isWorthSearching(path: string): boolean {
  const { isProseText, isTranscribed, isSlowToRead } = getFormat(path);
  return isProseText || (isTranscribed && !isSlowToRead && !isWordLock(path));
}
