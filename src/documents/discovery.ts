import { posix } from 'node:path';
import { wrapWithLfs } from '../repository/lfs.js';
import { createWordPrefilter } from '../repository/prefilter/model.js';
import type { Change, Repository } from '../repository/repository.js';
import type { Notice, Unchecked } from '../shared/finding.js';
import { getFormat, isWordLock, MAY_BE_PROSE } from '../text/formats/lookup.js';
import { createSourceCache, type SourceCache } from '../text/source-file.js';
import { assembleDocuments } from './assemble.js';
import { attachFormerCopies, discoverBaseDocuments } from './base-documents.js';
import { findCitations } from './citations.js';
import type { DiscoveryInput } from './group.js';
import type { Catalog, Document } from './model.js';
import { toPagePath } from './names.js';
import { DISABLE_KEYWORD } from './parse-disable-comments.js';
import { attachTags } from './reviewers/attach-tags.js';
import { discoverGroups } from './reviewers/discover.js';
import { findNearMiss } from './reviewers/near-miss.js';
import { chooseCitationPrefilter } from './reviewers/references.js';
import { findRelease, parseReleaseTag } from './reviewers/release.js';
import { createScanner, type ScansByPath } from './scanner.js';
import type { DocumentSettings } from './settings.js';

export interface Discovery {
  catalog: Catalog;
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
  const releaseTag = tag === undefined ? undefined : parseReleaseTag(tag, config);
  const tags = [...new Set([...repository.tags, ...(releaseTag ? [releaseTag.normalisedTag] : [])])];
  const isIncluded = (path: string): boolean => !config.ignores(path);
  const prose = paths.filter((path) => MAY_BE_PROSE.test(path) && isWorthSearching(path) && isIncluded(path));
  const scanner = createScanner(sources);
  const { scans } = scanner;
  const tree = wrapWithLfs(repository, repository);
  await scanner.scanDeclaring(repository, prose);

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

  const copies = new Set(
    [...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)).filter(isIncluded),
  );
  await scanner.scanReadable(tree, [...copies]);
  const documents = assembleDocuments(groups, input);
  const found = releaseTag && findRelease(releaseTag, documents, groups, tags);
  if (releaseTag && !releaseTag.reading.valid && !repository.tags.includes(releaseTag.normalisedTag)) {
    for (const document of documents) {
      document.tags = document.tags.filter(({ name }) => name !== releaseTag.normalisedTag);
    }
  }
  const release =
    found ??
    (tag === undefined ? undefined : findNearMiss(tag, releaseTag?.text, documents, config, repository.tags));

  const needsCitations = withCitations && documents.length > 0;
  if (needsCitations) await scanner.scanReadable(repository, prose, createRelevanceTest(documents, change));

  const problems = [...scans.values()].flatMap(({ unchecked }) => unchecked ?? []);
  // A text in an unsupported encoding may declare an edition, and so be a copy.
  const isNeeded = ({ at, cause }: Unchecked): boolean => copies.has(at.path) || cause === 'encoding';
  return {
    catalog: {
      documents,
      citations: needsCitations ? findCitations(scans, documents, paths, config) : [],
      unchecked: problems.filter(isNeeded),
      release,
      changeOf: (path) => (change ? change.files.get(path) : 'added'),
    },
    scans,
    earlierScans: base.scans,
    notices: [
      ...describeUnmatchedPatterns(config, paths),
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
  { scans, earlierScans }: Discovery,
  sources: SourceCache,
): Promise<void> {
  const { change } = repository;
  const hasComment = (text: string): boolean => text.includes(DISABLE_KEYWORD);
  const fileGroup = {
    paths: paths.filter((path) => !scans.has(path)),
    prefilters: [createWordPrefilter(DISABLE_KEYWORD)],
  };
  const [candidates = fileGroup.paths] = (await repository.prefilter?.([fileGroup])) ?? [];
  await createScanner(sources, scans).scanAny(repository, candidates, hasComment);
  const edited = paths.filter(
    (path) => change?.files.get(path) === 'modified' && scans.get(path)?.directives.length,
  );
  if (change) await createScanner(sources, earlierScans).scanAny(change.before, edited, hasComment);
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
  const mayCite = chooseCitationPrefilter(documents.flatMap(({ copies, former }) => [...copies, ...former]));
  return (text) => mayCite.test(text) || keywords.some((clue) => text.includes(clue));
}

function isWorthSearching(path: string): boolean {
  const { isProseText, isTranscribed, isSlowToRead } = getFormat(path);
  return isProseText || (isTranscribed && !isSlowToRead && !isWordLock(path));
}

function describeUnmatchedPatterns({ documents }: DocumentSettings, paths: readonly string[]): Notice[] {
  return documents
    .flatMap(({ files }) => files)
    .filter((pattern) => !paths.some((path) => pattern.match(path)))
    .map(({ source }) => ({
      level: 'warning',
      message: `The config's pattern "${source}" matches no file.`,
    }));
}

/** Creates a note about an unread file that is not a copy, since such a file must not fail the run. */
function describeSkippedFile({ at, cause, reason }: Unchecked): Notice[] {
  // A symbolic link's target is read at its own path, and a file with broken front matter is still searched.
  if (cause === 'link' || cause === 'syntax') return [];
  return [
    {
      level: 'note',
      message: `${at.path} was not ${cause === 'part' ? 'wholly ' : ''}searched for editions: ${reason}.`,
    },
  ];
}

/** Warns of each text that could not be decoded at the base, since it may have been a published edition. */
function describeUndecodedBase(earlierScans: ScansByPath): Notice[] {
  return [...earlierScans].flatMap(([path, { unchecked }]): Notice[] =>
    unchecked?.cause === 'encoding'
      ? [
          {
            level: 'warning',
            message: `${path} was not compared with its text at the base, where ${unchecked.reason}.`,
          },
        ]
      : [],
  );
}
