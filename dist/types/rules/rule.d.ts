import type { Catalog } from '../documents/model.js';
import type { Level, Location, RelatedLocation } from '../finding.js';
/** What a rule reports. The run adds the rule's id and level. */
export interface Problem {
    at: Location;
    /** What is wrong, in a first sentence that stands by itself. */
    message: string;
    /** What to do about it. */
    help: string;
    related?: RelatedLocation[];
    /** For a lesser case of the rule: the highest level that it gets. */
    atMost?: Level;
}
export interface Rule {
    id: string;
    /** Its level unless the config sets another. */
    level: Level;
    /** One sentence on what it finds. */
    summary: string;
    /** Why that matters, and where the rule's limits lie. */
    description: string;
    /** What to do about a finding, in general. */
    remedy: string;
    /** What it looks at besides the documents: their citations, or their text at the base. */
    needs?: readonly ('citations' | 'base')[];
    check(catalog: Catalog): Iterable<Problem> | AsyncIterable<Problem>;
}
export declare function defineRule(rule: Rule): Rule;
