import type { DocumentEntry } from '../../documents/settings.js';
import type { PathTest } from '../../notation/pattern/paths.js';
import type { Exception, Level, Location, Notice } from '../../shared/finding.js';
import type { CustomTypes } from './custom-field-types.js';
import type { Rule } from './rule.js';

/** The settings of one config file, after validation. */
export interface ConfigSettings {
  /** A URL in this list has its integrity hash after "#". */
  extends: string[];
  nested?: boolean;
  ignore: string[];
  documents: (Omit<DocumentEntry, 'files' | 'tag'> & { files: string[]; tag?: string })[];
  types: CustomTypes;
  rules: Partial<Record<string, RuleEntry>>;
  exceptions: Exception[];
  maxFixSize?: number;
}

/** A rule's entry in the config. A configured rule also has the keys of its kind. */
export interface RuleEntry {
  level?: Level | 'off';
  paths?: string[];
  policy?: string;
}

/** A rule as the root config sets it up, or as a nested config does for its own folder. */
export interface RulePlacement {
  rule: Rule;
  /** The folder of the nested config, with its slash, or "" for the root config. */
  folder: string;
  /** Tells whether a path is in that folder and is not taken over by a config further down. */
  answersFor: PathTest;
  /** The rule's settings, merged from all config files. It is undefined if none of them names the rule. */
  entry?: RuleEntry;
  /** The `file:line:column` of each setting in `entry`. */
  places?: ReadonlyMap<string, string>;
  /** Returns the folder that the paths in a setting are relative to. Only a configured rule has it. */
  folderOf?: (key: string) => string;
  /** The file, preset or URL that sets the kind of a configured rule. */
  definedIn?: string;
  fromPreset?: boolean;
}

export interface ActiveRule extends RulePlacement {
  level: Level;
  releaseLevel: Level;
  /** The path patterns to which the config limits the rule. */
  paths?: string[];
  appliesTo: (path: string) => boolean;
  /**
   * A proofreading rule checks its `paths` as well as the copies. This tests for those files; `brought` has the
   * patterns.
   */
  brings?: (path: string) => boolean;
  brought?: string[];
}

/** The sources from which the settings were loaded. */
export interface ConfigSources {
  /** The files that were read, with the main one last. Paths are relative to the root. */
  files: readonly string[];
  /** The default export of each script, by its path. The map is empty unless code is allowed. */
  scripts: ReadonlyMap<string, unknown>;
  notices: readonly Notice[];
}

export interface SettingsLayer {
  settings: ConfigSettings;
  folder: string;
  locate: (keys: unknown[]) => Location;
}

/** The settings, resolved and compiled for a run. */
export interface Config extends ConfigSources {
  /** Tells whether a path is ignored, either by the config or by default. */
  ignores: (path: string) => boolean;
  /** Works like `ignores`, but does not ignore node_modules, which a rule may want to forbid. */
  hides: (path: string) => boolean;
  documents: DocumentEntry[];
  rules: ActiveRule[];
  /** The placements of all rules, including rules that are off. */
  placements: readonly RulePlacement[];
  /** All built-in and configured rules, on or off, with one for each id. */
  known: readonly Rule[];
  exceptions: Exception[];
  /** The location of each exception in the config. */
  exceptionPlaces: ReadonlyMap<Exception, Location>;
  /** The settings of each file and preset before merging. Later layers override earlier ones. */
  layers: readonly SettingsLayer[];
  /** The patterns of `ignore`, relative to the root. */
  ignored: string[];
  maxFixSize?: number;
}
