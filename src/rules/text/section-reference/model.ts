import type { Edit, Location } from '../../../shared/finding.js';
import type { Named } from '../text.js';

/** `text` is the reference as it stands, and `edit` mends it where there is no doubt. */
export type BadReference = { at: Location; text: string; edit?: Edit } & (
  | { kind: 'missing'; within?: string; meant?: Named }
  /** The first of so many that match no section. */
  | { kind: 'many'; count: number }
  | { kind: 'ambiguous'; targets: Named[] }
  /** `meant` is the part that has the title that is quoted, or that the link leads to. */
  | { kind: 'title'; quoted: string; target?: Named; meant?: Named }
  | { kind: 'link'; meant: Named }
  /** "This Section 4" stands in another. */
  | { kind: 'self'; meant: Named }
  /** `was` is the title or the first words of what it pointed to. If it was `changed`, that was not enough. */
  | { kind: 'renumbered'; was: string; meant?: Named; changed: boolean }
  | { kind: 'heading'; near?: string }
  | { kind: 'anchor'; file?: string; near?: string }
  | { kind: 'file'; file: string }
  /** Word's own words for a reference whose target was deleted. */
  | { kind: 'field' }
);
