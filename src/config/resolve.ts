import { compileConfigPathList, compileDocumentPattern } from '../notation/config-patterns.js';
import { rebasePattern, type PathTest } from '../notation/pattern/paths.js';
import type { ActiveRule, Config, ConfigSources, RulePlacement, SettingsLayer } from '../rules/api/config.js';
import type { Rule } from '../rules/api/rule.js';
import {
  ARCHIVE_FOLDER,
  BASELINE_FILE,
  REDLINE_DOCX_FILE,
  REDLINE_FILE,
  RELEASE_NOTES_FILE,
} from '../shared/own-files.js';
import { getSchemaUrl } from '../shared/package-info.js';

/** The inputs for loading the config at the base: the old bytes of changed files, and the scripts already loaded. */
export interface BaseConfigSources extends Pick<ConfigSources, 'scripts'> {
  bytes: ReadonlyMap<string, Uint8Array>;
}

/** The first line of a generated config, which lets editors complete and validate it. */
export const SCHEMA_LINE = `# yaml-language-server: $schema=${getSchemaUrl('config')}`;

/** These files quote the documents and their findings, so rules would report the same text again in them. */
const GENERATED_FILES = [REDLINE_FILE, REDLINE_DOCX_FILE, RELEASE_NOTES_FILE, BASELINE_FILE, ARCHIVE_FOLDER];

export const NO_SOURCES: ConfigSources = { files: [], scripts: new Map(), notices: [] };

/** Creates the config for a repository that has none, in which the recommended rules are on. */
export function createDefaultConfig(rules: readonly Rule[]): Config {
  return resolveConfig(
    [],
    rules.map((rule) => ({ rule, folder: '', answersFor: () => true })),
    NO_SOURCES,
  );
}

/** Merges layers of settings; later layers win. The paths in each layer are relative to its `folder`. */
export function resolveConfig(
  layers: readonly SettingsLayer[],
  placements: readonly RulePlacement[],
  sources: ConfigSources,
): Config {
  const top = layers.filter(({ folder }) => folder === '').map(({ settings }) => settings);
  const recommended = top.length === 0 || top.some((settings) => settings.extends.includes('recommended'));
  const ignored = layers.flatMap(({ settings, folder }) =>
    settings.ignore.map((each) => rebasePattern(each, folder)),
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
    ignores: createIgnoreTest(['node_modules', ...GENERATED_FILES], ignored),
    hides: createIgnoreTest(GENERATED_FILES, ignored),
    maxFixSize: top.findLast(({ maxFixSize }) => maxFixSize !== undefined)?.maxFixSize,
    exceptions: [...exceptionPlaces.keys()],
    exceptionPlaces,
    documents: layers.toReversed().flatMap(({ settings, folder }) =>
      settings.documents.map(({ files, tag, ...others }) => ({
        ...others,
        files: files.map((each) => compileDocumentPattern(rebasePattern(each, folder), others.scheme)),
        tag: tag === undefined ? undefined : compileDocumentPattern(tag, others.scheme),
      })),
    ),
    rules: placements.flatMap((placement) => {
      const { rule, entry } = placement;
      const level = entry?.level ?? (recommended || entry ? rule.level : 'off');
      if (level === 'off') return [];
      const releaseLevel = entry?.level ? level : (rule.releaseLevel ?? level);
      return [{ ...placement, level, releaseLevel, ...resolveRulePaths(placement) }];
    }),
  };
}

/**
 * Creates a test that matches `names` in any folder and then applies the user's patterns, which may negate them. The
 * test runs on every path, so it has a fast prefilter.
 */
function createIgnoreTest(names: readonly string[], patterns: readonly string[]): PathTest {
  const test = compileConfigPathList([`**/{${names.join(',')}}`, ...patterns]);
  const prefilter = new RegExp(names.join('|'));
  return patterns.length > 0 ? test : (path) => prefilter.test(path) && test(path);
}

function resolveRulePaths({
  rule,
  entry,
  answersFor,
}: RulePlacement): Pick<ActiveRule, 'paths' | 'appliesTo' | 'brings' | 'brought'> {
  // A rule that is built from a kind has already applied its own paths.
  const paths = rule.configured ? undefined : entry?.paths;
  const createPathTest = (sources: readonly string[]): PathTest => {
    const test = compileConfigPathList(sources);
    return (path) => answersFor(path) && test(path);
  };
  if (!paths) return { appliesTo: answersFor, brings: rule.configured?.includesText };
  if (!rule.checkText) return { paths, appliesTo: createPathTest(paths) };
  const [brought, excluded] = [
    paths.filter((each) => !each.startsWith('!')),
    paths.filter((each) => each.startsWith('!')),
  ];
  return {
    paths: excluded.length > 0 ? ['**', ...excluded] : undefined,
    appliesTo: createPathTest(['**', ...paths]),
    ...(brought.length > 0 && { brought, brings: createPathTest(paths) }),
  };
}

/** Throws a SetupError if a rule's query or schema is invalid, which only its parser can detect. */
export async function verifyConfig({ rules }: Config): Promise<void> {
  for (const { rule } of rules) await rule.configured?.verify?.();
}
