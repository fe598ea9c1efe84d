import type { Edition } from '../../notation/edition/code.js';
import type { Git } from '../../repository/git.js';
import type { DatedCommit } from '../../repository/mainline.js';
import type { Redline } from '../../text/diff/model.js';
import type { Shift } from '../../text/meaning/model.js';
import type { SourceCache } from '../../text/source-file.js';
import type { DocumentSettings } from '../settings.js';
import type { VersionContext } from '../versions/context.js';
import type { Version } from '../versions/version.js';

/** The user's settings, without guesses. */
export interface PastSettings {
  current: DocumentSettings;
  readAt(commit: string): Promise<DocumentSettings>;
}

export interface HistoryContext extends VersionContext {
  ownSettings: PastSettings;
  git: Git;
  sources: SourceCache;
  /** This is called for each text that has been read. */
  onRead?: (files: number) => void;
}

/** A document's text at one commit. It is read again each time, since a long history would not fit in memory. */
export interface PastText {
  commit: DatedCommit;
  path: string;
  open: () => Promise<Version>;
}

/** A commit that changed the meaning of a text, or is not known to have left it alone. */
export interface PastChange {
  before: PastText;
  after: PastText;
  /** The edition of the earlier text, if the commit went back from it to an older one. */
  withdrawn?: Edition;
  /** The later text has lost its version or date, and may be work towards the next. */
  isUnlabelled?: boolean;
  /** The commit only restored the version or date, and the audit has already listed the change of words. */
  isRelabelling?: boolean;
  /** The weightiest of its changes. The list is empty if there is an obstacle. */
  shifts: Shift[];
  words?: Redline['words'];
  /** The reason why the two texts could not be compared. */
  obstacle?: string;
}

export interface PastEdition {
  edition: Edition;
  /** The commit that published the edition. */
  commit: DatedCommit;
  tag?: string;
  /** The date that the edition states, in ISO form. */
  date?: string;
  /** The text as it was published: at its tag, or else as it was first committed or last prepared. */
  text: PastText;
  /** The commits that changed its meaning afterwards, oldest first. */
  unmarked: PastChange[];
}

export interface DocumentHistory {
  editions: PastEdition[];
  /** The paths that its files have had. */
  paths: string[];
  /** The edition that applies now. It is the last, unless that was withdrawn. */
  current?: Edition;
  /** The changes of meaning from before the text stated any edition, oldest first. */
  earlier: PastChange[];
}
