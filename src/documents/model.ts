import type { Edition, Part } from '../notation/edition/code.js';
import type { Reading } from '../notation/edition/reading.js';
import type { FileRead } from '../repository/repository.js';
import type { Files } from '../rules/api/files.js';
import type { Proof } from '../rules/text/model.js';
import type { Exception, Location, Unchecked } from '../shared/finding.js';
import type { Assessment, Shift } from '../text/meaning/model.js';

export type Place =
  | 'file name'
  | 'folder name'
  | 'front matter'
  | 'data'
  | 'title'
  | 'meta tag'
  | 'edition line'
  | 'header or footer'
  | 'permalink'
  | 'canonical link';

/** An edition as it is written somewhere. */
export interface Written {
  text: string;
  reading: Reading;
  at: Location;
}

/** A place where a copy states its own edition. */
export interface Declaration extends Written {
  place: Place;
  /** The key whose value it is. */
  key?: string;
  /** For a name: the path with its edition written otherwise. */
  renamed?: (edition: string) => string;
}

/** A file that holds one edition of a document. */
export interface Copy {
  path: string;
  /** All that follows the edition in its name. */
  format: string;
  /** Its name holds no edition, so it moves on from one edition to the next. */
  working: boolean;
  /** False where only its name was checked. */
  read: boolean;
  wordless?: boolean;
  declarations: Declaration[];
  /** The declaration that gives its edition. */
  primary?: Declaration;
  edition?: Edition;
  /** What it says in place of an edition, such as "Development Draft". */
  placeholder?: string;
  /** Where it calls itself a draft without a number. A `placeholder` stands in the place of its edition. */
  draftMark?: { text: string; at: Location; placeholder: boolean };
}

export interface Tag {
  name: string;
  edition: Edition;
}

export type Evidence = 'config' | 'name' | 'siblings' | 'key' | 'tag' | 'tags' | 'base';

/** A final edition that was merged and never tagged, as one commit has it. */
export interface MergedText {
  file: FileRead;
  copy: Pick<Copy, 'path' | 'format' | 'working'> & { edition: Edition };
}

/** One text through all its editions. */
export interface Document {
  /** The path that its copies share, without edition and format; "." at the top of the repository. */
  name: string;
  evidence: Evidence;
  /** In order of edition. Empty if the change deleted them all. */
  copies: Copy[];
  tags: Tag[];
  /** Every edition that a copy, an ignored file or a tag holds, in order. */
  editions: Edition[];
  /** The copies that the change edited or deleted, as they were before it. */
  former: Copy[];
  /** The newest first. Git's history is searched only where a new edition's predecessor has no tag. */
  merged: MergedText[];
  /** Its permalinks without their editions: `example.com/terms`. */
  addresses: string[];
  published: 'merged' | 'tagged';
}

/** A link, address or path that leads to a known document. */
export interface Citation {
  at: Location;
  /** As written. */
  target: string;
  document: Document;
  /** The edition in the target; absent where it leads to a working file. */
  linked?: Written;
  /** The editions that its words, or the words beside it, name. */
  words: Written[];
  /** The copy that a relative link leads to. */
  copy?: Copy;
  /** The path that a relative link asks for, where there is no such file. */
  missingFile?: string;
  /** The copy that it led to before the change. */
  formerCopy?: Copy;
  /** The copy in which it stands, if it stands in one. */
  source?: { document: Document; copy: Copy };
}

/** A published copy whose words are no longer those that were published. */
export interface Rewording {
  document: Document;
  /** As it was published, if it has been deleted. */
  copy: Pick<Copy, 'path' | 'working'>;
  edition: Edition;
  /** The tag that it was compared with, if not the base. */
  tag?: string;
  /** A file is `added` to the folder of the edition. */
  how: 'deleted' | 'added' | 'bytes' | 'words';
  /** The file no longer says which edition it is. */
  undeclared?: boolean;
  /** The first words that changed. */
  first?: Shift;
  /** The least that a new edition with this text would have to be. */
  step: Exclude<Part, 'draft'>;
  /** Names this very text, or this deletion, in an exception. */
  fingerprint: string;
}

/** A copy, compared with the edition that its readers come from. */
export interface Revision extends Assessment {
  document: Document;
  copy: Copy;
  edition: Edition;
  previous: Edition;
  fingerprint: string;
}

/** Two copies of one edition, in one language, that do not say the same. */
export interface Divergence {
  document: Document;
  edition: Edition;
  /** The one that is most likely made from the other. The shifts lead from the other to it. */
  copy: Copy;
  source: Copy;
  /** Each has its place in the source too. */
  shifts: (Shift & { origin?: Location['region'] })[];
  fingerprint: string;
}

/** A working file that has gone back to an earlier edition, or a new draft of one that is final. */
export interface Regression {
  document: Document;
  copy: Copy;
  edition: Edition;
  /** What the file declared at the base, or the final edition. */
  later: Edition;
  cause: 'earlier' | 'final';
  fingerprint: string;
}

/** A copy that is about to be published, and that a check which applies to it could not judge. */
export interface Unjudged {
  path: string;
  edition: Edition;
  isReleased: boolean;
  /** What could not be done: reading its words or its declaration, or comparing it with its predecessor or another copy. */
  check: 'words' | 'declaration' | 'correction' | 'copies';
  /** A clause that says why. */
  reason: string;
  /** How to let the check run. */
  remedy: string;
  fingerprint: string;
}

/** A way in which the tag that is being released holds, or held before it was moved, something else than is here. */
export interface TagConflict {
  path: string;
  /** The file has other `words` there, or is `new` since then, or is `gone`. */
  how: 'words' | 'new' | 'gone';
  /** The commit or tag object that the tag was moved away from. */
  movedFrom?: string;
  /** The file's document, where the tag did not release that, and so may be another's. */
  outsider?: Document;
  fingerprint?: string;
}

/** A way in which the change loosens what checks it. */
export interface Weakening {
  at: Location;
  message: string;
}

/** The tag that is being released. */
export interface Release {
  tag: string;
  reading: Reading;
  /** The tag with its edition written otherwise. */
  renamed: (edition: string) => string;
  /** Whether GitHub has it marked as a prerelease, where that is known. */
  prerelease?: boolean;
  documents: Document[];
  /** The copies that it publishes. */
  copies: Copy[];
  /** The other tags of its documents, but for those that lie in the future of what is checked out. */
  otherTags: Tag[];
  conflicts: TagConflict[];
}

/** A disable comment or an exception, with those of its rules for which it silences nothing. */
export type Unused = { at: Location; rules: string[] } & (
  { exception: Exception } | { covers: 'line' | 'file'; wholly: boolean }
);

/** All that is known of a repository's documents. Rules look at this and nothing else. */
export interface Catalog {
  documents: Document[];
  citations: Citation[];
  unchecked: Unchecked[];
  rewordings: Rewording[];
  /** The current corrections that change the meaning, and the updates that are rewrites. */
  revisions: Revision[];
  regressions: Regression[];
  divergences: Divergence[];
  unjudged: Unjudged[];
  /** Known only once the other rules have run. */
  weakenings: Weakening[];
  /** For the current copies, and the files that a rule's `paths` bring in. */
  proofs: Proof[];
  /** Known only once the other rules have run. */
  unused: Unused[];
  release?: Release;
  files: Files;
  /** How a file differs from the base, or with no base from the last commit. Outside git all are added. */
  changeOf: (path: string) => 'added' | 'modified' | 'deleted' | undefined;
}
