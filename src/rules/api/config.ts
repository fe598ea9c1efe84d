import type { DocumentEntry } from '../../documents/settings.js';
import type { PathTest } from '../../notation/pattern/paths.js';
import type { Exception, Level, Location, Notice } from '../../shared/finding.js';
import type { CustomTypes } from './custom-field-types.js';
import type { Rule } from './rule.js';

/** One config file, as it is after its schema has passed it. */
export interface Settings {
  /** An address has its integrity hash after "#". */
  extends: string[];
  nested?: boolean;
  ignore: string[];
  documents: (Omit<DocumentEntry, 'files' | 'tag'> & { files: string[]; tag?: string })[];
  types: CustomTypes;
  rules: Partial<Record<string, RuleEntry>>;
  exceptions: Exception[];
  maxFixSize?: number;
}

/** A rule of the user's own has further keys, which are those of its kind. */
export interface RuleEntry {
  level?: Level | 'off';
  paths?: string[];
  policy?: string;
}

/** A rule as the root's config has it, or as a nested config has it for its own folder. */
export interface Placement {
  rule: Rule;
  /** That of the nested config, with its slash; else "". */
  folder: string;
  /** The paths in that folder that no config further down takes over. */
  answersFor: PathTest;
  /** What the files say of it, merged. Undefined if they do not name it. */
  entry?: RuleEntry;
  /** `file:line:column` of each of those settings. */
  places?: ReadonlyMap<string, string>;
  /** For a configured rule: the folder from which the paths in each setting count. */
  folderOf?: (key: string) => string;
  /** For a configured rule: the file, preset or address that gives its kind. */
  definedIn?: string;
  fromPreset?: boolean;
}

export interface ActiveRule extends Placement {
  level: Level;
  releaseLevel: Level;
  /** What the config narrows the rule to. */
  paths?: string[];
  appliesTo: (path: string) => boolean;
  /** For a rule that proofreads, `paths` add to the copies. These are the files that they add, and their patterns. */
  brings?: (path: string) => boolean;
  brought?: string[];
}

/** Where the settings came from. */
export interface Sources {
  /** The files that were read, the main one last. Paths are from the root. */
  files: readonly string[];
  /** The default export of each script, by its path. Empty unless code is allowed. */
  scripts: ReadonlyMap<string, unknown>;
  notices: readonly Notice[];
}

export interface SettingsLayer {
  settings: Settings;
  folder: string;
  locate: (keys: unknown[]) => Location;
}

/** Settings made ready for a run. */
export interface Config extends Sources {
  /** What the config ignores, and what is always ignored. */
  ignores: (path: string) => boolean;
  /** The same but for node_modules, which a rule may want to forbid. */
  hides: (path: string) => boolean;
  documents: DocumentEntry[];
  rules: ActiveRule[];
  /** Those that are off too. */
  placements: readonly Placement[];
  /** Every rule there is, on or off, the configured ones too; one for each id. */
  known: readonly Rule[];
  exceptions: Exception[];
  /** Where each of those is written. */
  exceptionPlaces: ReadonlyMap<Exception, Location>;
  /** What each file and preset says by itself, the later over the earlier. */
  layers: readonly SettingsLayer[];
  /** The patterns of `ignore`, as they count from the root. */
  ignored: string[];
  maxFixSize?: number;
}
