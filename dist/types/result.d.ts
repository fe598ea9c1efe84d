import type { Review } from './edition/order.js';
import type { Finding, Notice } from './finding.js';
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
        declarations: {
            place: string;
            text: string;
            line?: number;
        }[];
    }[];
}
/** An edition that the change brings. */
export interface NewEditionSummary {
    document: string;
    edition: string;
    previous: string | null;
    review: Review;
}
/** The outcome of a run, as plain data. */
export interface Result {
    findings: Finding[];
    notices: Notice[];
    documents: DocumentSummary[];
    newEditions: NewEditionSummary[];
    scope: 'all' | 'changed';
    counts: {
        documents: number;
        editions: number;
        copies: number;
        errors: number;
        warnings: number;
        notes: number;
        /** Findings that lie outside the changed scope, and so are not reported. */
        outOfScope: number;
    };
}
