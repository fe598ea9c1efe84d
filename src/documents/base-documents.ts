import { posix } from 'node:path';
import { getObviousEdition } from '../notation/edition/reading.js';
import type { Scheme } from '../notation/scheme.js';
import { wrapWithLfs } from '../repository/lfs.js';
import type { Repository } from '../repository/repository.js';
import { groupBy } from '../shared/collections.js';
import { getFormat, isProseText } from '../text/formats/lookup.js';
import type { SourceCache } from '../text/source-file.js';
import { matchConfiguredCopy } from './configured.js';
import type { DiscoveryInput, DocumentGroup, DocumentGroups } from './group.js';
import type { Copy } from './model.js';
import { attachTags } from './reviewers/attach-tags.js';
import { toCopy } from './reviewers/copies.js';
import { discoverGroups } from './reviewers/discover.js';
import { findEditionInPath } from './reviewers/paths.js';
import { createScanner, type ScansByPath } from './scanner.js';
import type { DocumentSettings } from './settings.js';

/** The documents as they were before the change. */
export interface BaseDocuments {
  /** The documents that had evidence of their own. */
  groups: DocumentGroups;
  /** The copies that have since been edited or deleted, by document key. */
  touched: Map<string, { group: DocumentGroup; copies: Copy[] }>;
  /** The scans of the changed files at the base. */
  scans: ScansByPath;
  /** The reason why some file could not be read at the base. */
  problem?: string;
}

/** Runs discovery on the base. Only the files that changed are read from it; `scans` serves for the rest. */
export async function discoverBaseDocuments(
  repository: Repository,
  config: DocumentSettings,
  scans: ScansByPath,
  sources: SourceCache,
): Promise<BaseDocuments> {
  const { change, tags } = repository;
  const touched = [...(change?.files ?? [])].flatMap(([path, how]) =>
    how === 'added' || config.ignores(path) ? [] : [path],
  );
  const wanted = touched.filter((path) => isProseText(path) || matchConfiguredCopy(path, config.documents));
  const mayBeCopy = (path: string): unknown => findEditionInPath(path) ?? getFormat(path).isTranscribed;
  if (!change || (wanted.length === 0 && !touched.some(mayBeCopy))) {
    return { groups: new Map(), touched: new Map(), scans: new Map() };
  }

  const scanner = createScanner(sources, config.documents);
  const baseScans = scanner.scans;
  const before = wrapWithLfs(change.before, repository);
  await scanner.scanReadable(before, wanted);
  const input: DiscoveryInput = {
    config,
    tags,
    paths: [...repository.paths.filter((path) => !change.files.has(path)), ...touched],
    getScan: (path) => (change.files.has(path) ? baseScans : scans).get(path),
  };
  const groups = discoverGroups(input);
  const withTags = new Map(groups);
  attachTags(withTags, input);

  // Word and PDF files are worth reading only now that they are known to be copies.
  const members = [...withTags.values()].flatMap((group) => group.members.map(({ path }) => path));
  await scanner.scanReadable(
    before,
    members.filter((path) => change.files.has(path) && getFormat(path).isTranscribed),
  );

  const base: BaseDocuments = { groups, touched: new Map(), scans: baseScans };
  for (const [key, group] of withTags) {
    const changed = group.members.filter(({ path }) => change.files.has(path));
    const copies = changed.map((member) =>
      applyObviousEdition(toCopy(member, baseScans.get(member.path), group.entry)),
    );
    if (copies.length > 0) base.touched.set(key, { group, copies });
  }
  base.problem = [...baseScans.values()].find(({ unchecked }) => unchecked?.cause === 'access')?.unchecked
    ?.reason;
  return base;
}

/** Treats an obvious typo such as "1E" in a working file as 1e, so that fixing it does not unfreeze the text. */
function applyObviousEdition(copy: Copy): Copy {
  const reading = copy.working && !copy.edition ? copy.declarations[0]?.reading : undefined;
  return reading?.valid === false ? { ...copy, edition: getObviousEdition(reading) } : copy;
}

/** Adds the former copies to each document. One with no copies left is kept, so that citations of it resolve. */
export function attachFormerCopies(
  groups: DocumentGroups,
  base: BaseDocuments,
  { getScan }: DiscoveryInput,
): void {
  const addedGroups = [...groups].filter(([key]) => !base.groups.has(key) && !base.touched.has(key));
  const byLastName = groupBy(addedGroups, ([key]) => posix.basename(key));
  // No document begins with an update or a correction, so a new one that does is an old one under another name.
  const findContinuations = (scheme: Scheme, former: readonly Copy[]): typeof addedGroups =>
    addedGroups.filter(([, { members, entry }]) =>
      members.some((member) => {
        const { edition } = toCopy(member, getScan(member.path), entry);
        const isStep = (copy: Copy): boolean =>
          Boolean(
            edition &&
            copy.edition &&
            scheme.follows(edition, copy.edition) &&
            scheme.review(copy.edition, edition) !== 'everything',
          );
        return former.some(isStep);
      }),
    );
  for (const [key, { group, copies }] of base.touched) {
    const [moved, secondMatch] = groups.has(key)
      ? []
      : (byLastName.get(posix.basename(key)) ?? findContinuations(group.scheme, copies));
    const successor = groups.get(key) ?? (secondMatch ? undefined : moved?.[1]);
    if (successor) successor.former = [...(successor.former ?? []), ...copies];
    else groups.set(key, { ...group, members: [], former: copies });
  }
}
