import type { Copy, Document } from '../../../documents/model.js';
import type { Edition, Part } from '../../../notation/edition/code.js';
import type { Shift } from '../../../text/meaning/model.js';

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
