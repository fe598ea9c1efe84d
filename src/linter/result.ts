import type { Review } from '../notation/edition/order.js';
import type { Exception, Finding, Notice } from '../shared/finding.js';

/** What was found of one document. Editions are given as codes. */
export interface DocumentSummary {
  name: string;
  /** Why it was taken for a document. */
  evidence: string;
  editions: string[];
  tags: string[];
  copies: {
    path: string;
    edition: string | null;
    working: boolean;
    /** False where only its name was checked. */
    read: boolean;
    placeholder?: string;
    declarations: { place: string; text: string; line?: number }[];
  }[];
}

/** An edition that the change brings. */
export interface NewEditionSummary {
  document: string;
  edition: string;
  previous: string | null;
  review: Review;
}

/** What a tag releases. The edition is null where the tag is malformed or was passed over. */
export interface ReleaseSummary {
  tag: string;
  /** The tag is no edition's, so nothing was gated. */
  passedOver: boolean;
  edition: string | null;
  spelled: string | null;
  dotted: string | null;
  previous: string | null;
  prerelease: boolean;
  documents: string[];
}

/** The outcome of a run, as plain data. */
export interface Result {
  findings: Finding[];
  notices: Notice[];
  documents: DocumentSummary[];
  newEditions: NewEditionSummary[];
  /** The exceptions that allowed a finding or, in a release, that bear on what it publishes. */
  exceptions: Exception[];
  /** The ways in which the change weakens the checks, each a sentence. */
  weakened: string[];
  release?: ReleaseSummary;
  /** Whether all findings are reported, or only those in what the change touches. */
  scope: 'all' | 'changed';
  counts: {
    documents: number;
    editions: number;
    copies: number;
    /** The files and folders that the rules about names looked at. */
    names: number;
    /** The rules of repository policy, and the files that they cover. */
    policies: number;
    policyFiles: number;
    /** The files that were proofread, and are no copies. */
    texts: number;
    errors: number;
    warnings: number;
    notes: number;
    /** Findings that lie outside the changed scope, and so are not reported. */
    outOfScope: number;
    /** Findings in scope that are not reported, since the baseline holds them. */
    baselined: number;
  };
}
