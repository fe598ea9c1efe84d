import type { Document, DocumentCopy } from '../../documents/model.js';
import type { Version } from '../../documents/versions/version.js';
import type { Fix, Level, Location, RelatedLocation } from '../../shared/finding.js';
import type { FileFormat } from '../../text/formats/model.js';
import type { SecretDetector } from '../../text/secrets/model.js';
import type { CheckedText, RuleContext } from './context.js';
import type { Entry, Files } from './files.js';
import type { RuleDescription, TextFormatter } from './kind/description.js';
/** A problem that a rule reports. The linter adds the rule's id and level. */
export interface Problem {
    at: Location;
    /** The message states what is wrong, in a first sentence that makes sense by itself. */
    message: string;
    /** The advice on what to do about the problem. */
    help: string;
    related?: RelatedLocation[];
    /** The highest level that this problem can get, for a less serious case of the rule. */
    atMost?: Level;
    /** The rule's `releaseLevel` does not apply to this problem. */
    keepsLevel?: boolean;
    /** The problem is one only if a document that was guessed is one, so it is at most a warning and fails no run. */
    guessed?: boolean;
    /** The fingerprint of the text, by which an exception in the config can allow it. */
    text?: string;
    /** The problem is about the run as a whole, and so is never out of scope or in a baseline. */
    ofRun?: boolean;
    /** The problem counts in the release that is being checked, although it is in none of the released copies. */
    ofRelease?: boolean;
    /** The number of places that the problem stands for, if it is the only finding for all such places in a file. */
    places?: number;
    /** The source line is neither part of the finding nor shown, since it may contain a password. */
    hideLine?: boolean;
    /** The id of a rule whose findings in this file would repeat this one, and are dropped. A script cannot set it. */
    supersedes?: string;
    /** The change that `--fix` applies. */
    fix?: Fix;
}
/**
 * These are the inputs that a rule can depend on, besides the documents.
 * - `citations`: The other prose files are searched for citations, but only if some rule needs them.
 * - `base`: The rule reads the texts at the base. A run that cannot read them gives no verdict.
 * - `history`: Editions that were merged and never tagged are looked up in git's history.
 * - `release`: The rule checks the tag, so all its findings count in the release.
 */
export declare const NEEDS: readonly ["citations", "base", "history", "release"];
export type Need = (typeof NEEDS)[number];
export interface Rule {
    id: string;
    /** The rule's level, unless the config sets another. */
    level: Level;
    /** One sentence that describes what the rule finds. */
    summary: string;
    /** An explanation of why the problem matters, and of the rule's limits. */
    description: string;
    /** The general advice on what to do about a finding. */
    remedy: string;
    needs?: readonly Need[];
    /** The rule's level for the files that are being released, unless the config sets one. */
    releaseLevel?: Level;
    /** Disable comments do not apply to the rule. */
    binding?: boolean;
    /** A disable comment applies to the rule only if it names the rule. */
    mustBeNamed?: boolean;
    /** The rule checks a change or a release, not the current state of the files, so no baseline holds its findings. */
    aboutChange?: boolean;
    /** The rule's problems have a `text`, so the config may hold exceptions to it. Only built-in rules set this. */
    exceptions?: boolean;
    /** This is set for a rule that the config builds from a kind. */
    configured?: ConfiguredRuleInfo;
    /** Checks one document. This is the place to compare versions, since all rules share their parses here. */
    checkDocument?: (document: Document, context: RuleContext) => Problems;
    /** Checks each current copy, and each file that the rule's `paths` in the config add. */
    checkText?: (text: CheckedText, context: RuleContext) => Problems;
    /** Checks the run as a whole, once the other hooks of all rules are done. */
    check?: (context: RuleContext) => Problems;
    /** Tells whether `checkText` receives a format. By default, it receives those with a reliable structure. */
    readsFormat?: (format: FileFormat) => boolean;
    /** Tells whether a change may have caused a problem in a text that it did not touch, which is otherwise skipped. */
    mayAffect?: (version: Version, context: RuleContext) => boolean;
    /** Tells whether the rule may later report a copy as it is now, so that a disable comment in it is not unused. */
    mayReportLater?: (copy: DocumentCopy, context: RuleContext) => boolean;
}
export type Problems = Iterable<Problem> | AsyncIterable<Problem> | Promise<Iterable<Problem>>;
export interface ConfiguredRuleInfo {
    kind: string;
    /** The rule's `description` in the config, on one line. */
    why?: string;
    /** The rule checks the repository's contents, not names. Such rules run together, to share their file reads. */
    isPolicy: boolean;
    /** The rule's settings as the config has them, except for its level and message. */
    settings: Readonly<Record<string, unknown>>;
    /** Lists the files and folders that the rule checks. */
    subjects(files: Files): readonly Entry[];
    /** This is true if the rule may match no file or folder without causing a warning. */
    mayMatchNothing: boolean;
    /** Returns why the rule skipped files: its condition is not met, or it needs to run code that is not allowed. */
    getSkipReason(files: Files): 'unmet' | 'code' | undefined;
    /** Describes the rule for the contributor guide. */
    describe(formatter: TextFormatter): RuleDescription;
    /** The rule's patterns, which are used to mask secrets in the texts that are compared. */
    secretDetectors?: readonly SecretDetector[];
    /** Tells whether the rule's `checkText` receives a file in addition to the copies. */
    includesText?: (path: string) => boolean;
    /** Loads what the rule needs to validate its settings, and throws if they are invalid. */
    verify?: () => Promise<unknown>;
    /** Returns a sentence on whether the rule's condition holds. It is absent if the rule has no condition. */
    describeConditionStatus?: (files: Files) => Promise<string>;
    /** Returns a test for the files and folders in which the rule forbids any change. */
    freezes?: (files: Files) => (path: string) => boolean;
}
export declare function defineRule(rule: Rule): Rule;
