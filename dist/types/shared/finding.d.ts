/** The levels, from the most severe to the least. */
export declare const LEVELS: readonly ["error", "warning", "note"];
export type Level = (typeof LEVELS)[number];
/** The path of a finding about the whole repository. */
export declare const ROOT = ".";
/** Lines and columns start at 1. Columns count UTF-16 code units, and `endColumn` is exclusive. */
export interface Region {
    line: number;
    column: number;
    endLine: number;
    endColumn: number;
}
export interface Location {
    /** The path of a file or folder, relative to the root and with forward slashes. The root itself is ".". */
    path: string;
    /** The position in the file. It is absent if the location is the file's name or the file as a whole. */
    region?: Region;
}
export interface RelatedLocation {
    location: Location;
    message: string;
}
/** A new name for a file or folder, which stays in the same parent folder. */
export interface Rename {
    from: string;
    to: string;
}
/** A replacement of the text `was` with `text`. Lines in `text` end in "\n", whatever line ends the file uses. */
export interface Edit {
    location: Required<Location>;
    was: string;
    text: string;
}
/** A new file to create. */
export interface Creation {
    path: string;
    text: string;
}
/** A file to save with other line ends, or without its byte order mark. */
export interface Resaving {
    path: string;
    lineEnds?: 'lf' | 'crlf';
    bom?: false;
}
/**
 * The changes that fix a finding, which are applied together or not at all. Edits use the paths from before the
 * renames. `--fix` also updates links to the files that it renames, and refuses some fixes, such as those to a
 * published edition.
 */
export interface Fix {
    renames?: Rename[];
    edits?: Edit[];
    create?: Creation;
    /** The files to delete, and the folders to delete if they are then empty. */
    remove?: string[];
    resave?: Resaving;
    /** A note on what a person should check after the fix is applied. */
    caution?: string;
}
export interface Finding {
    /** The id of the rule that reported the finding. */
    rule: string;
    level: Level;
    /** A description of the problem. */
    message: string;
    /** Advice on how to fix the problem. */
    help: string;
    location: Location;
    /** Other locations that are involved in the problem. */
    related: RelatedLocation[];
    /** The entry to add under `exceptions:` in the config, with a reason, to allow this exact text. */
    exception?: Omit<Exception, 'reason'>;
    /**
     * In a release check, this is true if the finding is not about the release, and so does not fail the release gate.
     */
    outsideRelease?: boolean;
    /**
     * This is true if the finding is about the run as a whole: a commit of the change, a command run on the whole
     * repository, or a rule that was cut short. Such a finding is never out of scope or in a baseline.
     */
    ofRun?: boolean;
    /** This is true if the finding is about a document that was only guessed. Such a finding never fails a run. */
    guessed?: boolean;
    /** The number of places that the finding covers, if it stands for all problems of its sort in a file. */
    places?: number;
    /**
     * This is true if the text of the line is irrelevant to the finding and is not shown, as it may contain a password.
     */
    hideLine?: boolean;
    /** The config file, preset or URL that defines the rule, if the rule is not built in. */
    definedIn?: string;
    /** The team's reason for the rule, from its `description` in the config. */
    why?: string;
    /** The place where the team explains the rule. */
    policy?: string;
    fix?: Fix;
}
/** A recorded decision that allows one text of one file. */
export interface Exception {
    rule: string;
    path: string;
    /** The fingerprint of the text. It is empty in an exception for a name. */
    text: string;
    reason: string;
}
/** A message about the run itself that the user should see. It never fails the run. */
export interface Notice {
    level: 'warning' | 'note';
    message: string;
}
export declare function isLevelAtLeast(level: Level, threshold: Level): boolean;
/** Sorts findings with the most severe first, and otherwise keeps their order. */
export declare function sortBySeverity(findings: readonly Finding[]): Finding[];
/** Formats a location as `terms/2e.md:3:10`, or as the path alone if it has no region. */
export declare function formatLocation({ path, region }: Location): string;
/** Returns a finding's related locations in files other than its own. */
export declare function listRelatedInOtherFiles({ location, related }: Finding): RelatedLocation[];
/** Returns the locations in other files that a finding may quote. A finding about two copies of a text quotes both. */
export declare function listOtherQuotedLocations(finding: Finding): Location[];
/** Returns sentences that explain where a finding's rule comes from. */
export declare function describeRuleProvenance({ why, definedIn, policy }: Finding): string[];
/** Percent-encodes a path for use in a URL. */
export declare function encodePath(path: string): string;
/** A file that was needed but could not be read, or could be read only in part. */
export interface Unchecked {
    at: Location;
    cause: 'link' | 'size' | 'access' | 'binary' | 'encoding' | 'pointer' | 'damaged' | 'illegible' | 'syntax' | 'part';
    reason: string;
    remedy?: string;
}
