import type { Edition } from '../notation/edition/code.js';
import type { Reading } from '../notation/edition/reading.js';
import type { Scheme } from '../notation/scheme.js';
import type { FileRead } from '../repository/repository.js';
import type { Location, Unchecked } from '../shared/finding.js';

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
  /** The scheme reads, writes and compares its editions. */
  scheme: Scheme;
  /** In order of edition. Empty if the change deleted them all. */
  copies: Copy[];
  tags: Tag[];
  /** Every edition that a copy, an ignored file or a tag holds, in order. */
  editions: Edition[];
  /** The final ones among those and among the former copies, in order. */
  finals: Edition[];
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
  source?: DocumentCopy;
}

/** The tag that is being released. */
export interface Release {
  tag: string;
  /** The tag was read by this scheme, which all its documents have. */
  scheme: Scheme;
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
}

/** A copy with its document. */
export interface DocumentCopy {
  document: Document;
  copy: Copy;
}

/** What discovery knows of a repository's documents. */
export interface Catalog {
  documents: Document[];
  /** These are found only if some rule needs them. */
  citations: Citation[];
  /** The files that were needed as texts, and could not be read. */
  unchecked: Unchecked[];
  release?: Release;
  /** Tells how a file differs from the base, or with no base from the last commit. Outside git all are added. */
  changeOf: (path: string) => 'added' | 'modified' | 'deleted' | undefined;
}
