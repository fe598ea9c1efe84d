import type { EntryView } from '../files.js';
/** The caller chooses the markup, so that no rule has to know an output format. */
export interface TextFormatter {
    code: (text: string) => string;
    escape: (text: string) => string;
}
export interface RuleDescription {
    /** The subject of the sentence, such as "Each file". */
    subject: string;
    /** Each requirement can follow the word "must", as "end with a line break" does. */
    requirements: string[];
    /** The rule is about changes or commits, and not about the current state of the files. */
    isAboutChanges: boolean;
    /** At least one file must match the rule's paths. */
    requiresFile: boolean;
    /** These sentences say when the rule applies. */
    conditions: string[];
    /** The config's own `description` and `message` have no markup yet. */
    rationale?: string;
    message?: string;
    nested: RuleDescription[];
}
/** A kind returns only what is particular to it. A requirement that does not apply is false, empty or undefined. */
export interface KindDescription extends Partial<Pick<RuleDescription, 'subject' | 'isAboutChanges'>> {
    requirements: (string | false | undefined)[];
}
export interface PhraseBuilders extends TextFormatter {
    /** Returns a phrase such as "`a`, `b` or `c`". */
    anyOf: (texts: readonly string[]) => string;
    /** Returns a phrase such as "`src/**` (but not `src/generated/**`)", or "" if everything is selected. */
    selection: (patterns: readonly string[], except?: readonly string[]) => string;
}
/**
 * Parsing compiles patterns, fills in fields and turns "1 MB" into a number. A description quotes such options as the
 * config spells them.
 */
export interface WrittenOptions<Key extends string = string> {
    keys: string[];
    texts(key: Key): string[];
    /** Returns an option's texts as paths relative to the root. */
    paths(key: Key): string[];
    /** Returns the mappings that are nested under an option. */
    nested(key: Key): WrittenOptions[];
}
export interface DescriptionContext<Key extends string = string> extends PhraseBuilders {
    written: WrittenOptions<Key | 'paths'>;
    hasPaths: boolean;
    /** This names the rule's targets as the start of a sentence: "Each file that matches `*.md`". */
    subject: string;
    /** Returns a phrase such as "file that matches `*.md`". */
    describeTargets: (form?: {
        which?: EntryView['which'];
        isPlural?: boolean;
    }) => string;
}
export declare function createPhrases(formatter: TextFormatter): PhraseBuilders;
/** Wraps options as the config writes them. The values must have passed their schema. */
export declare function readWrittenOptions(values: Readonly<Record<string, unknown>>, folderOf: (key: string) => string): WrittenOptions;
export declare function createDescriptionContext(phrases: PhraseBuilders, written: WrittenOptions, targets: {
    which: EntryView['which'];
    tracked?: boolean;
}): DescriptionContext;
/** Returns a phrase such as "at least 2 and at most 5". */
export declare function describeRange(min: string | number | undefined, max: string | number | undefined): string;
