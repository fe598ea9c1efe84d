/** A text that a rule has caught. */
export interface Secret {
  text: string;
  /** Its offset in the file. One that has none is masked wherever the file has it. */
  start?: number;
}

/** For each file, the secrets that rules have caught in it. */
export type Caught = ReadonlyMap<string, readonly Secret[]>;

/** How a rule finds secrets in a text that it does not check, such as an earlier edition. */
export interface Catcher {
  /** Absent where the rule may be about any file. */
  covers?: (path: string) => boolean;
  find: (text: string, path: string) => Secret[];
}
