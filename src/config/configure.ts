// Makes rules of the entries in a config that name a kind.

import { rebased } from '../notation/pattern/paths.js';
import type { Config, Placement, RuleEntry, Sources } from '../rules/api/config.js';
import { faultsOf, OptionError } from '../rules/api/kind/errors.js';
import type { Kind } from '../rules/api/kind/kind.js';
import type { Context } from '../rules/api/kind/option-builders.js';
import { Timer } from '../rules/api/kind/time-limit.js';
import { shown } from '../rules/api/option-schemas.js';
import type { Rule } from '../rules/api/rule.js';
import { KINDS } from '../rules/kinds.js';
import { SetupError } from '../shared/errors.js';
import { nearest, quote, suggest } from '../shared/strings/phrases.js';
import { NO_SOURCES, resolveConfig } from './config.js';
import { placed, refusal, type Layer, type Where } from './parse.js';

const RULE_ID = /^[\p{L}\d][\p{L}\p{M}\d_./-]{0,99}$/u;

type WrittenRule = RuleEntry & Record<string, unknown>;

/** A rule's entry, and for each of its settings the last file that has it. */
interface Merged {
  entry: WrittenRule;
  givers: Map<string, Layer>;
}

/** Merges parsed files, the later over the earlier. Throws a SetupError with a line for each fault. */
export function configure(
  layers: readonly Layer[],
  given: readonly Rule[],
  sources: Sources = NO_SOURCES,
): Config {
  const ids = new Set([
    ...given.map(({ id }) => id),
    ...layers.flatMap(({ settings }) => Object.keys(settings.rules)),
  ]);
  const problems = new Set<string>();
  const placements = [...ids].flatMap((id) => {
    const builtIn = given.find((rule) => rule.id === id);
    const naming = layers.filter(({ settings }) => settings.rules[id]);
    const folders = [...new Set([...(builtIn ? [''] : []), ...naming.map(({ folder }) => folder)])];
    return folders.flatMap((folder) => {
      const deeper = folders.filter((other) => other !== folder && other.startsWith(folder));
      const answersFor =
        folder === '' && deeper.length === 0
          ? () => true
          : (path: string): boolean =>
              `${path}/`.startsWith(folder) && !deeper.some((other) => `${path}/`.startsWith(other));
      const chain = layers.filter((layer) => folder.startsWith(layer.folder));
      try {
        return place(id, builtIn, chain, { folder, answersFor }, { given, scripts: sources.scripts });
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        for (const problem of error.problems) problems.add(problem);
        return [];
      }
    });
  });

  if (problems.size > 0) throw refusal([...problems]);
  const config = resolveConfig(layers, placements, sources);
  const others = layers.flatMap((layer) => exceptionProblems(layer, config.known));
  if (others.length > 0) throw refusal(others);
  return config;
}

/** `chain` holds the files that speak for the folder. Throws a SetupError if the rule is wrong. */
function place(
  id: string,
  builtIn: Rule | undefined,
  chain: readonly Layer[],
  territory: Pick<Placement, 'folder' | 'answersFor'>,
  { given, scripts }: { given: readonly Rule[]; scripts: Sources['scripts'] },
): Placement {
  const own = chain.filter(({ settings }) => settings.rules[id]);
  const { entry, givers } = merged(id, own);
  const where: Where = (path, key) =>
    (givers.get(String(path[0])) ?? own.at(-1))?.where(['rules', id, ...path], key) ?? '';
  const places = new Map([...givers.keys()].map((key) => [key, where([key], true)]));
  const definer = givers.get('kind') ?? own[0];
  const folderOf = (key: string): string => (givers.get(key) ?? definer)?.folder ?? '';
  if (builtIn) {
    const paths = entry.paths?.map((each) => rebased(each, folderOf('paths')));
    return { ...territory, rule: builtIn, places, entry: definer && { ...entry, ...(paths && { paths }) } };
  }

  const blame = (error: unknown): never => {
    throw placed(faultsOf(error), where);
  };
  try {
    const types = Object.fromEntries(chain.flatMap(({ settings }) => Object.entries(settings.types)));
    const inPresets = chain.flatMap(({ settings, isPreset }) =>
      isPreset ? Object.keys(settings.rules) : [],
    );
    if (entry.level === 'off' && givers.size === 1 && inPresets.some((each) => each.startsWith(`${id}/`))) {
      throw new OptionError(
        `To switch the preset ${id} off, take it out of "extends", or name each of its rules.`,
      );
    }
    const defined = chain.flatMap(({ settings }) =>
      Object.entries(settings.rules).flatMap(([other, each]) => (each && 'kind' in each ? other : [])),
    );
    const kind = kindOf(id, entry, [...idsOf(given), ...inPresets, ...defined]);
    if (!RULE_ID.test(id)) {
      throw new OptionError(`${quote(id)} cannot be the name of a rule. Use letters, digits and hyphens.`);
    }
    const { configured, ...rule } = kind.make(
      id,
      entry,
      contextOf(id, { types, folderOf, scripts, answersFor: territory.answersFor, timer: new Timer() }),
    );
    const verify = async (): Promise<unknown> => configured?.verify?.().catch(blame);
    return {
      ...territory,
      entry,
      places,
      folderOf,
      definedIn: definer?.name,
      fromPreset: definer?.isPreset,
      rule: { ...rule, configured: configured && { ...configured, verify } },
    };
  } catch (error) {
    return blame(error);
  }
}

function merged(id: string, layers: readonly Layer[]): Merged {
  const [values, givers] = [new Map<string, unknown>(), new Map<string, Layer>()];
  for (const layer of layers) {
    for (const [key, value] of Object.entries<unknown>({ ...layer.settings.rules[id] })) {
      // An empty value takes back what an earlier file has set.
      if (value === null && key !== 'equals' && values.delete(key)) givers.delete(key);
      else if (value !== undefined) {
        values.set(key, value);
        givers.set(key, layer);
      }
    }
  }
  return { entry: Object.fromEntries(values), givers };
}

function contextOf(id: string, outer: Omit<Context, 'make'>): Context {
  return {
    ...outer,
    make(entry, within) {
      const outers = ['level', 'policy', 'description'].find((key) => key in entry);
      if (outers) {
        throw new OptionError(`"${outers}" belongs to the rule that holds this one.`, [outers], true);
      }
      if (entry.kind === undefined) {
        throw new OptionError(`This rule needs a "kind". ${suggest('', idsOf(KINDS))}`);
      }
      const folderOf = (): string => outer.folderOf('rules');
      return kindOf(id, entry, []).make(id, entry, contextOf(id, { ...outer, folderOf, within }));
    },
  };
}

function kindOf(id: string, { kind }: Readonly<Record<string, unknown>>, others: readonly string[]): Kind {
  const found = KINDS.find((each) => each.id === (kind ?? id));
  if (found) return found;
  if (kind !== undefined) {
    const typed = typeof kind === 'string' ? kind : '';
    throw new OptionError(`This is not a kind of rule: ${shown(kind)}. ${suggest(typed, idsOf(KINDS))}`, [
      'kind',
    ]);
  }
  const near = nearest(id, [...others, ...idsOf(KINDS)]);
  const advice = near
    ? `Did you mean "${near}"?`
    : `A rule of your own needs a "kind". ${suggest('', idsOf(KINDS))}`;
  throw new OptionError(`There is no rule called ${quote(id)}. ${advice}`);
}

function idsOf(some: readonly { id: string }[]): string[] {
  return some.map(({ id }) => id);
}

function exceptionProblems({ settings, where }: Layer, known: readonly Rule[]): string[] {
  const excusable = known.filter(({ exceptions }) => exceptions);
  return settings.exceptions.flatMap(({ rule: id, text }, index) => {
    const rule = excusable.find((each) => each.id === id);
    if (rule) {
      return text || rule.configured ? [] : [`${where(['exceptions', index])}: The key "text" is missing.`];
    }
    const advice = suggest(
      id,
      excusable.map((each) => each.id),
    );
    return [
      `${where(['exceptions', index, 'rule'])}: This is not a rule that takes exceptions: ${quote(id)}. ${advice}`,
    ];
  });
}
