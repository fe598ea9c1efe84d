import type { Document, DocumentCopy } from '../../documents/model.js';
import type { Version } from '../../documents/versions/version.js';
import type { Fix, Level, Location, RelatedLocation } from '../../shared/finding.js';
import type { FileFormat } from '../../text/formats/model.js';
import type { SecretDetector } from '../../text/secrets/model.js';
import type { CheckedText, RuleContext } from './context.js';
import type { Entry, Files } from './files.js';
import type { RuleDescription, TextFormatter } from './kind/description.js';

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
  /** The id of a rule whose findings in this file would only say the same, and are dropped. A script cannot set it. */
  supersedes?: string;
  /** What `--fix` is to do. */
  fix?: Fix;
}

/**
 * What a rule depends on, besides the documents.
 * - `citations`: the other prose is searched for them, which is done only if some rule needs it.
 * - `base`: the texts at the base. A run that cannot read them gives no verdict.
 * - `history`: the editions that were merged and never tagged, which are looked up in git's history.
 * - `release`: the rule judges the tag, so all its findings count in the release.
 */
export const NEEDS = ['citations', 'base', 'history', 'release'] as const;

export type Need = (typeof NEEDS)[number];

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

  /** Checks one document. This is the place to compare versions, since all rules share their parses here. */
  checkDocument?: (document: Document, context: RuleContext) => Problems;
  /** Checks each current copy, and each file that the rule's `paths` in the config bring in. */
  checkText?: (text: CheckedText, context: RuleContext) => Problems;
  /** Checks the run as a whole, once the other hooks of all rules are done. */
  check?: (context: RuleContext) => Problems;

  /** Tells the formats that `checkText` is to see. By default, those are the ones with a reliable structure. */
  readsFormat?: (format: FileFormat) => boolean;
  /** Tells whether a change may have caused a fault in a text that it has not touched, which is otherwise skipped. */
  mayAffect?: (version: Version, context: RuleContext) => boolean;
  /** Tells whether the rule may yet report a copy as it is, so that a disable comment in it is not called unused. */
  mayReportLater?: (held: DocumentCopy, context: RuleContext) => boolean;
}

export type Problems = Iterable<Problem> | AsyncIterable<Problem> | Promise<Iterable<Problem>>;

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
  /** Puts the rule into words for the contributor guide. */
  describe(formatter: TextFormatter): RuleDescription;
  /** Its patterns, by which secrets are masked in the texts that are compared. */
  catchers?: readonly SecretDetector[];
  /** Tells the files that its `checkText` is to see besides the copies. */
  bringsText?: (path: string) => boolean;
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
