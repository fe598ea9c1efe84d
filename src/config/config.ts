import type { Level } from '../finding.js';
import { compilePathList, type Pattern } from '../naming/pattern.js';
import type { Rule } from '../rules/rule.js';
import { documentPattern } from './patterns.js';

/** One config file, as it is after its schema has passed it. */
export interface Settings {
  extends: string[];
  ignore: string[];
  documents: (Omit<DocumentEntry, 'files' | 'tag'> & { files: string[]; tag?: string })[];
  rules: Partial<Record<string, { level?: Level | 'off'; paths?: string[] }>>;
}

export interface DocumentEntry {
  files: Pattern[];
  notation?: 'code' | 'dotted';
  tag?: Pattern;
  published: 'merged' | 'tagged';
}

export interface ActiveRule {
  rule: Rule;
  level: Level;
  appliesTo: (path: string) => boolean;
}

/** Settings made ready for a run. */
export interface Config {
  ignores: (path: string) => boolean;
  documents: DocumentEntry[];
  rules: ActiveRule[];
  /** Every rule there is, on or off. */
  known: readonly Rule[];
}

/** Merges layers of settings, the later over the earlier. With none, the recommended rules are on. */
export function resolveConfig(layers: readonly Settings[], known: readonly Rule[]): Config {
  const recommended = layers.length === 0 || layers.some((layer) => layer.extends.includes('recommended'));
  return {
    known,
    ignores: compilePathList(['**/node_modules', ...layers.flatMap((layer) => layer.ignore)]),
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
      const level = settings.findLast((setting) => setting.level)?.level ?? fallback;
      const paths = settings.findLast((setting) => setting.paths)?.paths;
      return level === 'off' ? [] : [{ rule, level, appliesTo: paths ? compilePathList(paths) : () => true }];
    }),
  };
}
