// This module builds rules from the config entries that name a kind.

import { rebasePattern } from '../notation/pattern/paths.js';
import type { Config, ConfigSources, RuleEntry, RulePlacement } from '../rules/api/config.js';
import { OptionError, toOptionErrors } from '../rules/api/kind/errors.js';
import type { Kind } from '../rules/api/kind/kind.js';
import type { KindContext } from '../rules/api/kind/option-builders.js';
import { RuleTimer } from '../rules/api/kind/time-limit.js';
import { describeConfigValue } from '../rules/api/option-schemas.js';
import type { Rule } from '../rules/api/rule.js';
import { RULE_KINDS } from '../rules/kinds.js';
import { SetupError } from '../shared/errors.js';
import { findClosestChoice, quote, suggest } from '../shared/strings/phrases.js';
import {
  createConfigError,
  toLocatedConfigError,
  type ConfigLocationFormatter,
  type Layer,
} from './parse.js';
import { NO_SOURCES, resolveConfig } from './resolve.js';

const RULE_ID = /^[\p{L}\d][\p{L}\p{M}\d_./-]{0,99}$/u;

type RuleEntryWithOptions = RuleEntry & Record<string, unknown>;

/** The merged entry of a rule, with the last layer that sets each of its settings. */
interface MergedRuleEntry {
  entry: RuleEntryWithOptions;
  setBy: Map<string, Layer>;
}

/** Merges the layers into a config; later layers win. Throws a SetupError with a line for each problem. */
export function configure(
  layers: readonly Layer[],
  builtInRules: readonly Rule[],
  sources: ConfigSources = NO_SOURCES,
): Config {
  const ids = new Set([
    ...builtInRules.map(({ id }) => id),
    ...layers.flatMap(({ settings }) => Object.keys(settings.rules)),
  ]);
  const problems = new Set<string>();
  const placements = [...ids].flatMap((id) => {
    const builtIn = builtInRules.find((rule) => rule.id === id);
    const layersWithRule = layers.filter(({ settings }) => settings.rules[id]);
    const folders = [...new Set([...(builtIn ? [''] : []), ...layersWithRule.map(({ folder }) => folder)])];
    return folders.flatMap((folder) => {
      const deeper = folders.filter((other) => other !== folder && other.startsWith(folder));
      const answersFor =
        folder === '' && deeper.length === 0
          ? () => true
          : (path: string): boolean =>
              `${path}/`.startsWith(folder) && !deeper.some((other) => `${path}/`.startsWith(other));
      const chain = layers.filter((layer) => folder.startsWith(layer.folder));
      try {
        return placeRule(
          id,
          builtIn,
          chain,
          { folder, answersFor },
          { builtInRules, scripts: sources.scripts },
        );
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        for (const problem of error.problems) problems.add(problem);
        return [];
      }
    });
  });

  if (problems.size > 0) throw createConfigError([...problems]);
  const config = resolveConfig(layers, placements, sources);
  const others = layers.flatMap((layer) => checkExceptions(layer, config.known));
  if (others.length > 0) throw createConfigError(others);
  return config;
}

/** Builds a rule for one folder from `chain`, the layers that apply there. Throws a SetupError if it is invalid. */
function placeRule(
  id: string,
  builtIn: Rule | undefined,
  chain: readonly Layer[],
  scope: Pick<RulePlacement, 'folder' | 'answersFor'>,
  { builtInRules, scripts }: { builtInRules: readonly Rule[]; scripts: ConfigSources['scripts'] },
): RulePlacement {
  const ruleLayers = chain.filter(({ settings }) => settings.rules[id]);
  const { entry, setBy } = mergeRuleEntry(id, ruleLayers);
  const where: ConfigLocationFormatter = (path, key) =>
    (setBy.get(String(path[0])) ?? ruleLayers.at(-1))?.where(['rules', id, ...path], key) ?? '';
  const places = new Map([...setBy.keys()].map((key) => [key, where([key], true)]));
  const definingLayer = setBy.get('kind') ?? ruleLayers[0];
  const folderOf = (key: string): string => (setBy.get(key) ?? definingLayer)?.folder ?? '';
  if (builtIn) {
    const paths = entry.paths?.map((each) => rebasePattern(each, folderOf('paths')));
    return { ...scope, rule: builtIn, places, entry: definingLayer && { ...entry, ...(paths && { paths }) } };
  }

  const throwWithLocation = (error: unknown): never => {
    throw toLocatedConfigError(toOptionErrors(error), where);
  };
  try {
    const types = Object.fromEntries(chain.flatMap(({ settings }) => Object.entries(settings.types)));
    const inPresets = chain.flatMap(({ settings, isPreset }) =>
      isPreset ? Object.keys(settings.rules) : [],
    );
    if (entry.level === 'off' && setBy.size === 1 && inPresets.some((each) => each.startsWith(`${id}/`))) {
      throw new OptionError(
        `To switch the preset ${id} off, take it out of "extends", or name each of its rules.`,
      );
    }
    const defined = chain.flatMap(({ settings }) =>
      Object.entries(settings.rules).flatMap(([other, each]) => (each && 'kind' in each ? other : [])),
    );
    const kind = findKind(id, entry, [...listIds(builtInRules), ...inPresets, ...defined]);
    if (!RULE_ID.test(id)) {
      throw new OptionError(`${quote(id)} cannot be the name of a rule. Use letters, digits and hyphens.`);
    }
    const { configured, ...rule } = kind.make(
      id,
      entry,
      createKindContext(id, {
        types,
        folderOf,
        scripts,
        answersFor: scope.answersFor,
        timer: new RuleTimer(),
      }),
    );
    const verify = async (): Promise<unknown> => configured?.verify?.().catch(throwWithLocation);
    return {
      ...scope,
      entry,
      places,
      folderOf,
      definedIn: definingLayer?.name,
      fromPreset: definingLayer?.isPreset,
      rule: { ...rule, configured: configured && { ...configured, verify } },
    };
  } catch (error) {
    return throwWithLocation(error);
  }
}

function mergeRuleEntry(id: string, layers: readonly Layer[]): MergedRuleEntry {
  const [values, setBy] = [new Map<string, unknown>(), new Map<string, Layer>()];
  for (const layer of layers) {
    for (const [key, value] of Object.entries<unknown>({ ...layer.settings.rules[id] })) {
      // An empty value unsets what an earlier layer has set.
      if (value === null && key !== 'equals' && values.delete(key)) setBy.delete(key);
      else if (value !== undefined) {
        values.set(key, value);
        setBy.set(key, layer);
      }
    }
  }
  return { entry: Object.fromEntries(values), setBy };
}

function createKindContext(id: string, outer: Omit<KindContext, 'make'>): KindContext {
  return {
    ...outer,
    make(entry, within) {
      const outerOnlyKey = ['level', 'policy', 'description'].find((key) => key in entry);
      if (outerOnlyKey) {
        throw new OptionError(
          `"${outerOnlyKey}" belongs to the rule that holds this one.`,
          [outerOnlyKey],
          true,
        );
      }
      if (entry.kind === undefined) {
        throw new OptionError(`This rule needs a "kind". ${suggest('', listIds(RULE_KINDS))}`);
      }
      const folderOf = (): string => outer.folderOf('rules');
      return findKind(id, entry, []).make(id, entry, createKindContext(id, { ...outer, folderOf, within }));
    },
  };
}

function findKind(id: string, { kind }: Readonly<Record<string, unknown>>, others: readonly string[]): Kind {
  const found = RULE_KINDS.find((each) => each.id === (kind ?? id));
  if (found) return found;
  if (kind !== undefined) {
    const typed = typeof kind === 'string' ? kind : '';
    throw new OptionError(
      `This is not a kind of rule: ${describeConfigValue(kind)}. ${suggest(typed, listIds(RULE_KINDS))}`,
      ['kind'],
    );
  }
  const near = findClosestChoice(id, [...others, ...listIds(RULE_KINDS)]);
  const advice = near
    ? `Did you mean "${near}"?`
    : `A rule of your own needs a "kind". ${suggest('', listIds(RULE_KINDS))}`;
  throw new OptionError(`There is no rule called ${quote(id)}. ${advice}`);
}

function listIds(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

function checkExceptions({ settings, where }: Layer, known: readonly Rule[]): string[] {
  const rulesWithExceptions = known.filter(({ exceptions }) => exceptions);
  return settings.exceptions.flatMap(({ rule: id, text }, index) => {
    const rule = rulesWithExceptions.find((each) => each.id === id);
    if (rule) {
      return text || rule.configured ? [] : [`${where(['exceptions', index])}: The key "text" is missing.`];
    }
    const advice = suggest(
      id,
      rulesWithExceptions.map((each) => each.id),
    );
    return [
      `${where(['exceptions', index, 'rule'])}: This is not a rule that takes exceptions: ${quote(id)}. ${advice}`,
    ];
  });
}
