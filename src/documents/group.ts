import type { Scheme } from '../notation/scheme.js';
import type { Copy, Evidence } from './model.js';
import { documentKey, workingName } from './names.js';
import type { NotedTag } from './reviewers/tags.js';
import type { Scan } from './scan.js';
import type { DocumentEntry, DocumentSettings } from './settings.js';

/** The files, tags and settings from which documents are discovered. */
export interface Survey {
  /** The paths of all files, ignored or not: an ignored copy is not checked, but its edition exists. */
  paths: readonly string[];
  config: DocumentSettings;
  getScan: (path: string) => Scan | undefined;
  /** The names of all tags. One that is being released is evidence like any other, even before it exists. */
  tags: readonly string[];
  /** The tag that is being released, if it clearly names an edition. */
  releasing?: string;
}

/** A file that belongs to a document, before its text is looked at. */
export interface Member {
  path: string;
  format: string;
  /** The edition in the file's path, with its offset there. A working file has none. */
  named?: { text: string; start: number; place: 'file name' | 'folder name' };
}

/** The files and tags of one document. */
export interface Group {
  name: string;
  scheme: Scheme;
  evidence: Evidence;
  members: Member[];
  /** The tags that apply to the document. */
  tags?: NotedTag[];
  /** The copies that the change edited or deleted, as they were at the base. */
  former?: Copy[];
  /** The document's entry in the config. `field` is the value of the {name} field in its pattern. */
  entry?: DocumentEntry;
  field?: string;
}

/** Groups, keyed by `toDocumentKey` of their names. */
export type Groups = Map<string, Group>;

/** Adds files to the group with this name. If there is none yet, it is created with `evidence`. */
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
