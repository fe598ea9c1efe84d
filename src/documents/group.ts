import type { Scheme } from '../notation/scheme.js';
import type { Copy, Evidence } from './model.js';
import { parseWorkingPath, toDocumentKey } from './names.js';
import type { TagWithNotation } from './reviewers/tags.js';
import type { Scan } from './scan.js';
import type { DocumentEntry, DocumentSettings } from './settings.js';

/** The files, tags and settings from which documents are discovered. */
export interface DiscoveryInput {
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
export interface GroupMember {
  path: string;
  format: string;
  /** The value of the field {language} in its pattern. */
  language?: string;
  /** The edition in the file's path, with its offset there. A working file has none. */
  named?: { text: string; start: number; place: 'file name' | 'folder name' };
}

/** The files and tags of one document. */
export interface DocumentGroup {
  name: string;
  scheme: Scheme;
  evidence: Evidence;
  members: GroupMember[];
  /** The tags that apply to the document. */
  tags?: TagWithNotation[];
  /** The copies that the change edited or deleted, as they were at the base. */
  former?: Copy[];
  /** The document's entry in the config. `field` is the value of the {name} field in its pattern. */
  entry?: DocumentEntry;
  field?: string;
}

/** Groups, keyed by `toDocumentKey` of their names. */
export type DocumentGroups = Map<string, DocumentGroup>;

/** Adds files to the group with this name. If there is none yet, it is created with `evidence`. */
export function addToGroup(
  groups: DocumentGroups,
  scheme: Scheme,
  name: string,
  evidence: Evidence,
  members: readonly GroupMember[],
): DocumentGroup {
  const key = toDocumentKey(name);
  const group = groups.get(key) ?? { name, scheme, evidence, members: [] };
  groups.set(key, group);
  for (const member of members) group.members.push(member);
  return group;
}

export function addWorkingFile(
  groups: DocumentGroups,
  scheme: Scheme,
  path: string,
  evidence: Evidence,
): DocumentGroup {
  const { document, format } = parseWorkingPath(path);
  return addToGroup(groups, scheme, document, evidence, [{ path, format }]);
}
