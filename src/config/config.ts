import { documentPattern, pathList } from '../notation/config-patterns.js';
import { rebased, type PathTest } from '../notation/pattern/paths.js';
import type { ActiveRule, Config, Placement, SettingsLayer, Sources } from '../rules/api/config.js';
import type { Rule } from '../rules/api/rule.js';
import { BASELINE_FILE, REDLINE_FILE, RELEASE_NOTES_FILE } from '../shared/own-files.js';
import { schemaAddress } from '../shared/package-info.js';

/** For the config as it once was: other bytes for some of its files, and the scripts that are loaded already. */
export interface Earlier extends Pick<Sources, 'scripts'> {
  bytes: ReadonlyMap<string, Uint8Array>;
}

/** The first line of a config that we write, by which editors complete and check it. */
export const SCHEMA_LINE = `# yaml-language-server: $schema=${schemaAddress('config')}`;

/** A rule would find in these the very words that it has found fault with. */
const WRITTEN_BY_US = [REDLINE_FILE, RELEASE_NOTES_FILE, BASELINE_FILE];

export const NO_SOURCES: Sources = { files: [], scripts: new Map(), notices: [] };

/** With no config, the recommended rules are on. */
export function defaultConfig(rules: readonly Rule[]): Config {
  return resolveConfig(
    [],
    rules.map((rule) => ({ rule, folder: '', answersFor: () => true })),
    NO_SOURCES,
  );
}

/** Merges layers of settings, the later over the earlier. The paths in each count from its `folder`. */
export function resolveConfig(
  layers: readonly SettingsLayer[],
  placements: readonly Placement[],
  sources: Sources,
): Config {
  const top = layers.filter(({ folder }) => folder === '').map(({ settings }) => settings);
  const recommended = top.length === 0 || top.some((settings) => settings.extends.includes('recommended'));
  const ignored = layers.flatMap(({ settings, folder }) =>
    settings.ignore.map((each) => rebased(each, folder)),
  );
  const exceptionPlaces = new Map(
    layers.flatMap(({ settings, folder, locate }) =>
      settings.exceptions.map((each, index) => [
        { ...each, path: folder + each.path },
        locate(['exceptions', index]),
      ]),
    ),
  );
  return {
    ...sources,
    layers,
    placements,
    known: [...new Map(placements.toReversed().map(({ rule }) => [rule.id, rule])).values()].reverse(),
    ignored,
    ignores: ignoring(['node_modules', ...WRITTEN_BY_US], ignored),
    hides: ignoring(WRITTEN_BY_US, ignored),
    maxFixSize: top.findLast(({ maxFixSize }) => maxFixSize !== undefined)?.maxFixSize,
    exceptions: [...exceptionPlaces.keys()],
    exceptionPlaces,
    documents: layers.toReversed().flatMap(({ settings, folder }) =>
      settings.documents.map(({ files, tag, notation, published }) => ({
        files: files.map((each) => documentPattern(rebased(each, folder))),
        tag: tag === undefined ? undefined : documentPattern(tag),
        notation,
        published,
      })),
    ),
    rules: placements.flatMap((placement) => {
      const { rule, entry } = placement;
      const level = entry?.level ?? (recommended || entry ? rule.level : 'off');
      if (level === 'off') return [];
      const releaseLevel = entry?.level ? level : (rule.releaseLevel ?? level);
      return [{ ...placement, level, releaseLevel, ...narrowing(placement) }];
    }),
  };
}

/** Names in any folder, and then the user's patterns, which may take those back. Every path is put to this test. */
function ignoring(names: readonly string[], patterns: readonly string[]): PathTest {
  const test = pathList([`**/{${names.join(',')}}`, ...patterns]);
  const clue = new RegExp(names.join('|'));
  return patterns.length > 0 ? test : (path) => clue.test(path) && test(path);
}

function narrowing({
  rule,
  entry,
  answersFor,
}: Placement): Pick<ActiveRule, 'paths' | 'appliesTo' | 'brings' | 'brought'> {
  // A configured rule has taken its paths in already.
  const paths = rule.configured ? undefined : entry?.paths;
  const within = (sources: readonly string[]): PathTest => {
    const test = pathList(sources);
    return (path) => answersFor(path) && test(path);
  };
  if (!paths) return { appliesTo: answersFor };
  if (!rule.checkText) return { paths, appliesTo: within(paths) };
  const [brought, excluded] = [
    paths.filter((each) => !each.startsWith('!')),
    paths.filter((each) => each.startsWith('!')),
  ];
  return {
    paths: excluded.length > 0 ? ['**', ...excluded] : undefined,
    appliesTo: within(['**', ...paths]),
    ...(brought.length > 0 && { brought, brings: within(paths) }),
  };
}

/** Throws a SetupError if a query or a schema is not valid, which only its parser can tell. */
export async function verifyConfig({ rules }: Config): Promise<void> {
  for (const { rule } of rules) await rule.configured?.verify?.();
}
