import type { Edit, Location } from '../../shared/finding.js';

/** A part of a document, as a message names it. */
export interface Named {
  /** "Section 8.1(a)", "Schedule 2". Empty for a heading without a number. */
  name: string;
  title?: string;
  at: Location;
}

export type Misnumbering = { at: Location; name: string } & (
  | { kind: 'duplicate'; first: Named; expected: string }
  | { kind: 'gap'; missing: [first: string, last?: string]; previous?: string; expected: string }
  | { kind: 'order'; previous: string; expected?: string }
  | { kind: 'parent'; parent: string; expected: string }
  /** Markdown counts the items of a list itself. */
  | { kind: 'typed'; typed: number; shown: number }
);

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

export type TermFault = { at: Location; term: string } & (
  | { kind: 'undefined'; near?: string }
  | { kind: 'twice'; first: Location }
  | { kind: 'unused'; inLowerCase?: boolean }
);

export type BlankFault = { at: Location; text: string } & (
  { kind: 'unfilled' } | { kind: 'value'; near?: string }
);

/** The tracked changes or the comments of a Word file. */
export interface Markup {
  kind: 'changes' | 'comments';
  count: number;
  first: { kind: 'insertion' | 'deletion' | 'formatting' | 'comment'; text: string; at: Location };
}

/** What proofreading found in one file. */
export interface Proof {
  path: string;
  /** It does not call itself a draft. */
  final: boolean;
  numbers: Misnumbering[];
  references: BadReference[];
  terms: TermFault[];
  blanks: BlankFault[];
  markup: Markup[];
}

export const PROOF_CHECKS = ['numbers', 'references', 'terms', 'blanks', 'markup'] as const;

export type ProofCheck = (typeof PROOF_CHECKS)[number];
