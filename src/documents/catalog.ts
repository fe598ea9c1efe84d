import { posix } from 'node:path';
import { wrapWithLfs } from '../repository/lfs.js';
import { createWordPrefilter } from '../repository/prefilter/model.js';
import type { Change, Repository } from '../repository/repository.js';
import type { Notice, Unchecked } from '../shared/finding.js';
import { getFormat, isWordLock, MAY_BE_PROSE } from '../text/formats/lookup.js';
import { createSourceCache, type SourceCache } from '../text/source-file.js';
import { assemble } from './assemble.js';
import { lookBack, remember } from './base-documents.js';
import { findCitations } from './citations.js';
import { DIRECTIVE } from './directives.js';
import type { Survey } from './group.js';
import type { Catalog, Document } from './model.js';
import { pageOf } from './names.js';
import { discover } from './reviewers/discover.js';
import { findNearMiss } from './reviewers/near-miss.js';
import { chooseCitationPrefilter } from './reviewers/references.js';
import { findRelease, readProposal } from './reviewers/release.js';
import { attachTags } from './reviewers/tagged.js';
import { createScanner, type Scans } from './scanner.js';
import type { DocumentSettings } from './settings.js';

export interface Discovery {
  catalog: Catalog;
  scans: Scans;
  /** The changed files, as they were. */
  earlierScans: Scans;
  notices: Notice[];
  /** Why the base's text could not be read. */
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
  const proposal = tag === undefined ? undefined : readProposal(tag, config);
  const tags = [...new Set([...repository.tags, ...(proposal ? [proposal.standIn] : [])])];
  const seen = (path: string): boolean => !config.ignores(path);
  const prose = paths.filter((path) => MAY_BE_PROSE.test(path) && isWorthSearching(path) && seen(path));
  const scanner = createScanner(sources);
  const { scans } = scanner;
  const tree = wrapWithLfs(repository, repository);
  await scanner.scanDeclaring(repository, prose);

  const past = await lookBack(repository, config, scans, sources);
  const survey: Survey = {
    paths,
    config,
    tags,
    releasing: proposal?.isPlain ? proposal.standIn : undefined,
    scanOf: (path) => scans.get(path),
  };
  const groups = discover(survey, past.groups);
  attachTags(groups, survey);
  remember(groups, past, survey);

  const copies = new Set(
    [...groups.values()].flatMap(({ members }) => members.map(({ path }) => path)).filter(seen),
  );
  await scanner.scanReadable(tree, [...copies]);
  const documents = assemble(groups, survey);
  const found = proposal && findRelease(proposal, documents, groups, tags);
  if (proposal && !proposal.reading.valid && !repository.tags.includes(proposal.standIn)) {
    for (const document of documents) {
      document.tags = document.tags.filter(({ name }) => name !== proposal.standIn);
    }
  }
  const release =
    found ??
    (tag === undefined ? undefined : findNearMiss(tag, proposal?.text, documents, config, repository.tags));

  const cited = withCitations && documents.length > 0;
  if (cited) await scanner.scanReadable(repository, prose, mayMatter(documents, change));

  const problems = [...scans.values()].flatMap(({ unchecked }) => unchecked ?? []);
  // A text in an encoding that is not read may declare an edition, and so be a copy.
  const needed = ({ at, cause }: Unchecked): boolean => copies.has(at.path) || cause === 'encoding';
  return {
    catalog: {
      documents,
      citations: cited ? findCitations(scans, documents, paths, config) : [],
      unchecked: problems.filter(needed),
      release,
      changeOf: (path) => (change ? change.files.get(path) : 'added'),
    },
    scans,
    earlierScans: past.scans,
    notices: [
      ...unmatchedPatterns(config, paths),
      ...problems.filter((each) => !needed(each)).flatMap(passedOver),
      ...describeUndecodedBase(past.scans),
    ],
    baseProblem: repository.baseProblem ?? past.problem,
  };
}

/** Reads the disable comments of files that were not read for their editions, as they are and as they were. */
export async function scanForComments(
  repository: Repository,
  paths: readonly string[],
  { scans, earlierScans }: Discovery,
  sources: SourceCache,
): Promise<void> {
  const { change } = repository;
  const hasComment = (text: string): boolean => text.includes(DIRECTIVE);
  const lot = {
    paths: paths.filter((path) => !scans.has(path)),
    prefilters: [createWordPrefilter(DIRECTIVE)],
  };
  const [suspects = lot.paths] = (await repository.prefilter?.([lot])) ?? [];
  await createScanner(sources, scans).scanAny(repository, suspects, hasComment);
  const edited = paths.filter(
    (path) => change?.files.get(path) === 'modified' && scans.get(path)?.directives.length,
  );
  if (change) await createScanner(sources, earlierScans).scanAny(change.before, edited, hasComment);
}

/** A quick test of whether a file that is no copy could hold a citation or a disable comment. */
function mayMatter(documents: readonly Document[], change: Change | undefined): (text: string) => boolean {
  // A link to a working file that has just gone need name no edition.
  const gone = documents.flatMap(({ former }) =>
    former.filter(({ working, path }) => working && change?.files.get(path) === 'deleted'),
  );
  const clues = [DIRECTIVE, ...gone.map(({ path }) => posix.basename(pageOf(path)))];
  const mayCite = chooseCitationPrefilter(documents.flatMap(({ copies, former }) => [...copies, ...former]));
  return (text) => mayCite.test(text) || clues.some((clue) => text.includes(clue));
}

function isWorthSearching(path: string): boolean {
  const { isProseText, isTranscribed, isSlowToRead } = getFormat(path);
  return isProseText || (isTranscribed && !isSlowToRead && !isWordLock(path));
}

function unmatchedPatterns({ documents }: DocumentSettings, paths: readonly string[]): Notice[] {
  return documents
    .flatMap(({ files }) => files)
    .filter((pattern) => !paths.some((path) => pattern.match(path)))
    .map(({ source }) => ({
      level: 'warning',
      message: `The config's pattern "${source}" matches no file.`,
    }));
}

/** A file that is no copy must not fail the run, but that it went unread is worth a word. */
function passedOver({ at, cause, reason }: Unchecked): Notice[] {
  // The text of a link is read where it lies, and a file with broken front matter is searched all the same.
  if (cause === 'link' || cause === 'syntax') return [];
  return [
    {
      level: 'note',
      message: `${at.path} was not ${cause === 'part' ? 'wholly ' : ''}searched for editions: ${reason}.`,
    },
  ];
}

/** A text that could not be decoded at the base may have been a published edition, and nothing else would say so. */
function describeUndecodedBase(earlierScans: Scans): Notice[] {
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
