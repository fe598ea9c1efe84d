import type { EditionSummary } from '../../documents/history/summary.js';
import type { SchemeName } from '../../notation/scheme.js';

/** A document in the archive. Each address is a path from the archive's top, and is safe in a URL as it is. */
export interface ArchivedDocument {
  title: string;
  scheme: SchemeName;
  /** Its editions, oldest first. */
  editions: ArchivedEdition[];
}

export interface ArchivedEdition extends Pick<EditionSummary, 'name' | 'date' | 'committed' | 'words'> {
  /** The edition applies now. */
  isCurrent: boolean;
  /** The time of its commit, in ISO form. */
  time: string;
  address: string;
  /** The address of the redline from the edition before. */
  redline?: string;
  /** The address of the text after the last of `changes`. */
  amended?: string;
  /** The later changes of meaning under the same number or date, oldest first. */
  changes: ArchivedChange[];
}

export interface ArchivedChange extends Pick<EditionSummary, 'committed' | 'words'> {
  time: string;
  address: string;
}

export const INDEX_FILE = 'index.html';
export const FEED_FILE = 'feed.xml';
