import type { Review } from '../notation/edition/order.js';
import type { Notation } from '../notation/edition/reading.js';
import type { SchemeName } from '../notation/scheme.js';
import type { Exception, Finding, Notice } from '../shared/finding.js';
/** A place where a copy states its edition or its date. */
export interface StatementSummary {
    place: string;
    text: string;
    line?: number;
}
/** A summary of one document. Editions are given as codes, as numbers without "v", or as dates in ISO 8601. */
export interface DocumentSummary {
    name: string;
    scheme: SchemeName;
    /** The notation in which a document of the scheme `reviewers` is written. The editions here are always codes. */
    notation?: Notation;
    /** The reason why it was recognised as a document. */
    evidence: string;
    /** This is true if that reason is a guess, so that no finding about the document fails a run. */
    guessed: boolean;
    editions: string[];
    tags: string[];
    copies: {
        path: string;
        edition: string | null;
        /** The day or month that it states, in ISO 8601. */
        date: string | null;
        /** The language code in its path. */
        language: string | null;
        /** The source's edition, if this is the latest translation into its language and states an earlier one. */
        behind?: string;
        working: boolean;
        /** This is false if only the file's name was checked. */
        read: boolean;
        placeholder?: string;
        declarations: StatementSummary[];
        dates: StatementSummary[];
    }[];
}
/** An edition that the change adds. */
export interface NewEditionSummary {
    document: string;
    edition: string;
    previous: string | null;
    review: Review;
}
/** A summary of what a tag releases. The edition is null if the tag is malformed or was passed over. */
export interface ReleaseSummary {
    tag: string;
    /** This is true if the tag is not an edition's tag, so that the release gate did not apply. */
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
    /** The exceptions that allowed a finding or, in a release, that concern what it publishes. */
    exceptions: Exception[];
    /** One sentence for each way in which the change weakens the checks. */
    weakened: string[];
    release?: ReleaseSummary;
    /** The scope of the report: all findings, or only those in what the change touches. */
    scope: 'all' | 'changed';
    counts: {
        documents: number;
        editions: number;
        copies: number;
        /** The number of files and folders that the rules about names checked. */
        names: number;
        /** The number of repository policy rules. `policyFiles` is the number of files that they cover. */
        policies: number;
        policyFiles: number;
        /** The number of proofread files that are not copies of a document. */
        texts: number;
        errors: number;
        warnings: number;
        notes: number;
        /** The number of findings that are not reported because they lie outside the change. */
        outOfScope: number;
        /** The number of findings in scope that are not reported because the baseline records them. */
        baselined: number;
    };
}
