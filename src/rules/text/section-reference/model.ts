import type { Edit, Location } from '../../../shared/finding.js';
import type { NamedPart } from '../parts-and-spans.js';

/** A problem with a reference. `text` is the reference as written, and `edit` fixes it where there is no doubt. */
export type BadReference = { at: Location; text: string; edit?: Edit } & (
  | { kind: 'missing'; within?: string; meant?: NamedPart }
  /** This is the first of `count` references that match no section. */
  | { kind: 'many'; count: number }
  | { kind: 'ambiguous'; targets: NamedPart[] }
  /** The quoted title is not that of `target`. `meant` is the part that has the quoted title. */
  | { kind: 'title'; quoted: string; target?: NamedPart; meant?: NamedPart }
  | { kind: 'link'; meant: NamedPart }
  /** A reference such as "this Section 4" appears in another section. */
  | { kind: 'self'; meant: NamedPart }
  /**
   * The target was renumbered or removed. `was` is its title or its first words. `changed` is true if the reference was
   * updated, but is still wrong.
   */
  | { kind: 'renumbered'; was: string; meant?: NamedPart; changed: boolean }
  | { kind: 'heading'; near?: string }
  | { kind: 'anchor'; file?: string; near?: string }
  | { kind: 'file'; file: string }
  /** The text is the error that Word shows for a reference whose target was deleted. */
  | { kind: 'field' }
);
