import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import type { Config } from '../config/config.js';
import { fileType, isOffice, isProseText } from '../readers/formats.js';
import type { Repository } from '../repository/repository.js';
import { configuredAs } from './configured.js';
import { toCopy } from './copies.js';
import { discover, type Survey } from './discover.js';
import type { Group, Groups } from './group.js';
import type { Copy } from './model.js';
import { editionInPath } from './names.js';
import { scanAll, type Scans } from './scanner.js';
import { attachTags } from './tagged.js';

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
export async function lookBack(repository: Repository, config: Config, scans: Scans): Promise<Past> {
  const { change, tags } = repository;
  const touched = [...(change?.files ?? [])].flatMap(([path, how]) =>
    how === 'added' || config.ignores(path) ? [] : [path],
  );
  const wanted = touched.filter((path) => isProseText(path) || configuredAs(path, config.documents));
  const mayBeCopy = (path: string): unknown => editionInPath(path) ?? isOffice(fileType(path).syntax);
  if (!change || (wanted.length === 0 && !touched.some(mayBeCopy))) {
    return { groups: new Map(), touched: new Map(), scans: new Map() };
  }

  const earlier: Scans = new Map();
  await scanAll(change.before, wanted, earlier);
  const survey: Survey = {
    config,
    paths: [...repository.paths.filter((path) => !change.files.has(path)), ...touched],
    scanOf: (path) => (change.files.has(path) ? earlier : scans).get(path),
  };
  const groups = discover(survey);
  const withTags = new Map(groups);
  attachTags(withTags, tags, survey);

  // Word and PDF files are worth reading only now that they are known to be copies.
  const members = [...withTags.values()].flatMap((group) => group.members.map(({ path }) => path));
  await scanAll(
    change.before,
    members.filter((path) => change.files.has(path) && isOffice(fileType(path).syntax)),
    earlier,
  );

  const past: Past = { groups, touched: new Map(), scans: earlier };
  for (const [key, group] of withTags) {
    const changed = group.members.filter(({ path }) => change.files.has(path));
    const copies = changed.map((member) => toCopy(member, earlier.get(member.path), group.entry));
    if (copies.length > 0) past.touched.set(key, { group, copies });
  }
  past.problem = [...earlier.values()].find(({ unchecked }) => unchecked?.cause === 'access')?.unchecked
    ?.reason;
  return past;
}

/** Gives each document its former copies. One whose copies are all gone stays, so that what cites it is followed. */
export function remember(groups: Groups, past: Past): void {
  const arrivals = groupBy(
    [...groups].filter(([key]) => !past.groups.has(key) && !past.touched.has(key)),
    ([key]) => posix.basename(key),
  );
  for (const [key, { group, copies }] of past.touched) {
    const [moved, rival] = arrivals.get(posix.basename(key)) ?? [];
    const heir = groups.get(key) ?? (rival ? undefined : moved?.[1]);
    if (heir) heir.former = [...(heir.former ?? []), ...copies];
    else groups.set(key, { ...group, members: [], former: copies });
  }
}
