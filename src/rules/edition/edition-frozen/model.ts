import type { Copy, Document } from '../../../documents/model.js';
import type { Edition, Part } from '../../../notation/edition/code.js';
import type { Shift } from '../../../text/meaning/model.js';

/** A published copy whose words are no longer those that were published. */
export interface Rewording {
  document: Document;
  /** The copy, which is described as it was published if it has been deleted. */
  copy: Pick<Copy, 'path' | 'working' | 'changedParts'>;
  edition: Edition;
  /** The tag that the copy was compared with. It is absent if the copy was compared with the base. */
  tag?: string;
  /** The way in which the copy changed. `added` means that a file was added to the edition's folder. */
  how: 'deleted' | 'added' | 'bytes' | 'words';
  /** This is true if the file no longer declares its edition. */
  undeclared?: boolean;
  /** The first words that changed. */
  first?: Shift;
  /** The smallest step that a new edition with this text would need. */
  step: Exclude<Part, 'draft'>;
  /** The fingerprint by which an exception identifies this exact text, or this deletion. */
  fingerprint: string;
}
