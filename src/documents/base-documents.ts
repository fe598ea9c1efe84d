import { posix } from 'node:path';
import { obviousEdition } from '../notation/edition/reading.js';
import type { Scheme } from '../notation/scheme.js';
import { wrapWithLfs } from '../repository/lfs.js';
import type { Repository } from '../repository/repository.js';
import { groupBy } from '../shared/collections.js';
import { getFormat, isProseText } from '../text/formats/lookup.js';
import type { SourceCache } from '../text/source-file.js';
import { configuredAs } from './configured.js';
import type { Group, Groups, Survey } from './group.js';
import type { Copy } from './model.js';
import { toCopy } from './reviewers/copies.js';
import { discover } from './reviewers/discover.js';
import { editionInPath } from './reviewers/paths.js';
import { attachTags } from './reviewers/tagged.js';
import { createScanner, type Scans } from './scanner.js';
import type { DocumentSettings } from './settings.js';

/** The documents as they were before the change. */
export interface Past {
  /** Those that had evidence of their own. */
  groups: Groups;
  /** By document: the copies that have since been edited or deleted. */
  touched: Map<string, { group: Group; copies: Copy[] }>;
  /** The changed files, as they were. */
  scans: Scans;
  /** Why the earlier text of some file could not be read. */
  problem?: string;
}

/** Runs discovery on the base. Only the files that changed are read from it; `scans` serves for the rest. */
export async function lookBack(
  repository: Repository,
  config: DocumentSettings,
  scans: Scans,
  sources: SourceCache,
): Promise<Past> {
  const { change, tags } = repository;
  const touched = [...(change?.files ?? [])].flatMap(([path, how]) =>
    how === 'added' || config.ignores(path) ? [] : [path],
  );
  const wanted = touched.filter((path) => isProseText(path) || configuredAs(path, config.documents));
  const mayBeCopy = (path: string): unknown => editionInPath(path) ?? getFormat(path).isTranscribed;
  if (!change || (wanted.length === 0 && !touched.some(mayBeCopy))) {
    return { groups: new Map(), touched: new Map(), scans: new Map() };
  }

  const scanner = createScanner(sources);
  const earlier = scanner.scans;
  const before = wrapWithLfs(change.before, repository);
  await scanner.scanReadable(before, wanted);
  const survey: Survey = {
    config,
    tags,
    paths: [...repository.paths.filter((path) => !change.files.has(path)), ...touched],
    scanOf: (path) => (change.files.has(path) ? earlier : scans).get(path),
  };
  const groups = discover(survey);
  const withTags = new Map(groups);
  attachTags(withTags, survey);

  // Word and PDF files are worth reading only now that they are known to be copies.
  const members = [...withTags.values()].flatMap((group) => group.members.map(({ path }) => path));
  await scanner.scanReadable(
    before,
    members.filter((path) => change.files.has(path) && getFormat(path).isTranscribed),
  );

  const past: Past = { groups, touched: new Map(), scans: earlier };
  for (const [key, group] of withTags) {
    const changed = group.members.filter(({ path }) => change.files.has(path));
    const copies = changed.map((member) =>
      asUnderstood(toCopy(member, earlier.get(member.path), group.entry)),
    );
    if (copies.length > 0) past.touched.set(key, { group, copies });
  }
  past.problem = [...earlier.values()].find(({ unchecked }) => unchecked?.cause === 'access')?.unchecked
    ?.reason;
  return past;
}

/** Readers took a working file that said "1E" for 1e, so putting that right does not set its words free. */
function asUnderstood(copy: Copy): Copy {
  const reading = copy.working && !copy.edition ? copy.declarations[0]?.reading : undefined;
  return reading?.valid === false ? { ...copy, edition: obviousEdition(reading) } : copy;
}

/** Gives each document its former copies. One whose copies are all gone stays, so that what cites it is followed. */
export function remember(groups: Groups, past: Past, { scanOf }: Survey): void {
  const arrivals = [...groups].filter(([key]) => !past.groups.has(key) && !past.touched.has(key));
  const byLastName = groupBy(arrivals, ([key]) => posix.basename(key));
  // No document begins with an update or a correction, so a new one that does is an old one under another name.
  const continuing = (scheme: Scheme, former: readonly Copy[]): typeof arrivals =>
    arrivals.filter(([, { members, entry }]) =>
      members.some((member) => {
        const { edition } = toCopy(member, scanOf(member.path), entry);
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
  for (const [key, { group, copies }] of past.touched) {
    const [moved, rival] = groups.has(key)
      ? []
      : (byLastName.get(posix.basename(key)) ?? continuing(group.scheme, copies));
    const successor = groups.get(key) ?? (rival ? undefined : moved?.[1]);
    if (successor) successor.former = [...(successor.former ?? []), ...copies];
    else groups.set(key, { ...group, members: [], former: copies });
  }
}
