import type { Catalog } from '../../documents/model.js';
import type { Fix, Level, Location, RelatedLocation } from '../../shared/finding.js';
import type { Catcher } from '../../text/secrets/model.js';
import type { ProofCheck } from '../text/model.js';
import type { Entry, Files } from './files.js';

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
  /** The fingerprint of the text, by which an exception in the config can allow it. */
  text?: string;
  /** It is about the run as a whole, and so is never out of scope or in a baseline. */
  ofRun?: boolean;
  /** It counts in the release that is being judged, although it lies in none of the released copies. */
  ofRelease?: boolean;
  /** How many places it stands for, if it is the one finding for all of its sort in a file. */
  places?: number;
  /** The words of its line have no part in it, and are not shown, since they may hold a password. */
  hideLine?: boolean;
  /** What `--fix` is to do. */
  fix?: Fix;
}

export type Need =
  | 'citations'
  | 'base'
  | 'rewordings'
  | 'revisions'
  | 'regressions'
  | 'divergences'
  | 'unjudged'
  | 'weakenings'
  | 'release'
  | 'unused'
  | ProofCheck;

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
  /** What it looks at besides the documents. The rest of the catalog is filled only if some rule needs it. */
  needs?: readonly Need[];
  /** Its level in what is being released, unless the config sets one. */
  releaseLevel?: Level;
  /** Disable comments do not apply to it. */
  binding?: boolean;
  /** Only a disable comment that names it applies to it. */
  mustBeNamed?: boolean;
  /** It judges a change or a release, and not the files as they stand. So no baseline holds its findings. */
  aboutChange?: boolean;
  /** Its problems have a `text`, so that the config may hold exceptions to it. For built-in rules only. */
  exceptions?: boolean;
  /** Set for a rule that the config makes from a kind. */
  configured?: Configured;
  check(catalog: Catalog): Problems;
}

type Problems = Iterable<Problem> | AsyncIterable<Problem>;

export interface Configured {
  kind: string;
  /** Its `description` in the config, on one line. */
  why?: string;
  /** It is about what the repository holds, and not about names. Such rules run together, to share their reading. */
  isPolicy: boolean;
  /** As the config has them, but for its level and message. */
  settings: Readonly<Record<string, unknown>>;
  /** The files and folders that it looks at. */
  subjects(files: Files): readonly Entry[];
  /** It is no cause for a warning if there are none. */
  mayBeIdle: boolean;
  /** Why it has not looked at all that it covers: its condition is not met, or it needs code that is not allowed. */
  heldBack(files: Files): 'unmet' | 'code' | undefined;
  /** Its patterns, by which secrets are masked in the texts that are compared. */
  catchers?: readonly Catcher[];
  /** Loads what it needs to judge its settings, and throws if they are wrong. */
  verify?: () => Promise<unknown>;
  /** Whether its condition holds, as a sentence. Absent if it has none. */
  standing?: (files: Files) => Promise<string>;
  /** Tells the files and folders to which it forbids any change. */
  freezes?: (files: Files) => (path: string) => boolean;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}
