import type { Scheme } from '../notation/scheme.js';
import type { Copy, Evidence } from './model.js';
import { documentKey, workingName } from './names.js';
import type { NotedTag } from './reviewers/tags.js';
import type { Scan } from './scan.js';
import type { DocumentEntry, DocumentSettings } from './settings.js';

/** What documents are found in. */
export interface Survey {
  /** Every file, ignored or not: an ignored copy is not checked, but its edition exists. */
  paths: readonly string[];
  config: DocumentSettings;
  scanOf: (path: string) => Scan | undefined;
  /** The names of all tags. One that is being released is evidence like any other, even before it exists. */
  tags: readonly string[];
  /** That one, if it is plainly an edition's. */
  releasing?: string;
}

/** A file that belongs to a document, before its text is looked at. */
export interface Member {
  path: string;
  format: string;
  /** The edition in its path, with its offset there. Absent for a working file. */
  named?: { text: string; start: number; place: 'file name' | 'folder name' };
}

/** The files and tags of one document. */
export interface Group {
  name: string;
  scheme: Scheme;
  evidence: Evidence;
  members: Member[];
  /** The line of tags that speaks of it. */
  tags?: NotedTag[];
  /** The copies that the change edited or deleted, as they were. */
  former?: Copy[];
  /** The config's entry for it, with the value of its {name} field. */
  entry?: DocumentEntry;
  field?: string;
}

/** By `documentKey`. */
export type Groups = Map<string, Group>;

/** Adds files to the document of a name, which begins with `evidence` if it is new. */
export function join(
  groups: Groups,
  scheme: Scheme,
  name: string,
  evidence: Evidence,
  members: readonly Member[],
): Group {
  const key = documentKey(name);
  const group = groups.get(key) ?? { name, scheme, evidence, members: [] };
  groups.set(key, group);
  for (const member of members) group.members.push(member);
  return group;
}

export function joinWorking(groups: Groups, scheme: Scheme, path: string, evidence: Evidence): Group {
  const { document, format } = workingName(path);
  return join(groups, scheme, document, evidence, [{ path, format }]);
}
