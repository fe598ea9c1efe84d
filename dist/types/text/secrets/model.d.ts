/** A secret that a rule has matched. */
export interface Secret {
    text: string;
    /** The offset of the secret in its file. A secret without one is masked wherever it occurs in the file. */
    start?: number;
}
/** The secrets that rules have matched, by the path of their file. */
export type SecretsByFile = ReadonlyMap<string, readonly Secret[]>;
/** A rule's way to find secrets in a text that it does not check, such as an earlier edition. */
export interface SecretDetector {
    /** Tells whether the rule applies to a file. It is absent if the rule may apply to any file. */
    covers?: (path: string) => boolean;
    find: (text: string, path: string) => Secret[];
}
