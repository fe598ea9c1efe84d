import type { Exception, Level } from '../finding.js';
import type { CaseName } from '../naming/cases.js';
import type { Pattern } from '../naming/pattern.js';
import { PROOF_CHECKS } from '../proof/model.js';
import type { Rule } from '../rules/rule.js';
import { documentPattern, pathList } from './patterns.js';

/** One config file, as it is after its schema has passed it. */
export interface Settings {
  extends: string[];
  ignore: string[];
  documents: (Omit<DocumentEntry, 'files' | 'tag'> & { files: string[]; tag?: string })[];
  types: Record<string, TypeEntry>;
  /** A rule of the user's own has further keys, which are those of its kind. */
  rules: Partial<Record<string, { level?: Level | 'off'; paths?: string[] }>>;
  exceptions: Exception[];
}

/** A type of field, or a case style, that the user defines: its values, or a regular expression. */
export type TypeEntry = string[] | { regex: string; like?: CaseName };

export interface DocumentEntry {
  files: Pattern[];
  notation?: 'code' | 'dotted';
  tag?: Pattern;
  published: 'merged' | 'tagged';
}

export interface ActiveRule {
  rule: Rule;
  level: Level;
  releaseLevel: Level;
  /** What the config narrows the rule to. */
  paths?: string[];
  appliesTo: (path: string) => boolean;
  /** For a rule that proofreads, `paths` add to the copies. These are the files that they add, and their patterns. */
  brings?: (path: string) => boolean;
  brought?: string[];
}

/** Settings made ready for a run. */
export interface Config {
  ignores: (path: string) => boolean;
  documents: DocumentEntry[];
  rules: ActiveRule[];
  /** Every rule there is, on or off, the configured ones too. */
  known: readonly Rule[];
  exceptions: Exception[];
  /** The patterns of `ignore`, as the config has them. */
  ignored: string[];
  /** The files that it was read from, the main one last. Paths are from the root. */
  files: readonly string[];
}

/** The files that the Action leaves in the workspace, which a second run must not take for documents. */
export const REDLINE_FILE = 'editionlint-redline.html';
export const RELEASE_NOTES_FILE = 'editionlint-release-notes.md';

/** Merges layers of settings, the later over the earlier. With none, the recommended rules are on. */
export function resolveConfig(
  layers: readonly Settings[],
  known: readonly Rule[],
  files: readonly string[] = [],
): Config {
  const ignored = layers.flatMap((layer) => layer.ignore);
  const recommended = layers.length === 0 || layers.some((layer) => layer.extends.includes('recommended'));
  return {
    known,
    files,
    ignored,
    ignores: pathList([`**/{node_modules,${REDLINE_FILE},${RELEASE_NOTES_FILE}}`, ...ignored]),
    exceptions: layers.flatMap((layer) => layer.exceptions),
    documents: layers
      .toReversed()
      .flatMap((layer) => layer.documents)
      .map(({ files, tag, notation, published }) => ({
        files: files.map(documentPattern),
        tag: tag === undefined ? undefined : documentPattern(tag),
        notation,
        published,
      })),
    rules: known.flatMap((rule) => {
      const settings = layers.flatMap((layer) => layer.rules[rule.id] ?? []);
      const fallback = recommended || settings.length > 0 ? rule.level : 'off';
      const chosen = settings.findLast((setting) => setting.level)?.level;
      const level = chosen ?? fallback;
      // A configured rule has taken its paths in already.
      const paths = rule.configured ? undefined : settings.findLast((setting) => setting.paths)?.paths;
      if (level === 'off') return [];
      const releaseLevel = chosen ? level : (rule.releaseLevel ?? level);
      return [{ rule, level, releaseLevel, ...reachOf(rule, paths) }];
    }),
  };
}

function reachOf(
  rule: Rule,
  paths: string[] | undefined,
): Omit<ActiveRule, 'rule' | 'level' | 'releaseLevel'> {
  if (!paths) return { appliesTo: () => true };
  if (!PROOF_CHECKS.some((check) => rule.needs?.includes(check))) {
    return { paths, appliesTo: pathList(paths) };
  }
  const [brought, excluded] = [
    paths.filter((each) => !each.startsWith('!')),
    paths.filter((each) => each.startsWith('!')),
  ];
  return {
    paths: excluded.length > 0 ? ['**', ...excluded] : undefined,
    appliesTo: pathList(['**', ...paths]),
    ...(brought.length > 0 && { brought, brings: pathList(paths) }),
  };
}
