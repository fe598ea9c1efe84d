// Makes rules of the entries in a config that name a kind.

import * as v from 'valibot';
import { SetupError } from '../errors.js';
import { OptionError, type Kind } from '../rules/kind.js';
import { KINDS } from '../rules/kinds.js';
import type { Rule } from '../rules/rule.js';
import { nearest, quote, suggest } from '../text/phrases.js';
import { resolveConfig, type Config, type Settings } from './config.js';
import { placed, type ParsedConfig, type Where } from './parse.js';
import { shown } from './values.js';

const RULE_ID = /^[\p{L}\d][\p{L}\p{M}\d_./-]{0,99}$/u;

/** Merges parsed files, the later over the earlier. Throws a SetupError with a line for each fault. */
export function configure(
  layers: readonly ParsedConfig[],
  given: readonly Rule[],
  files?: readonly string[],
): Config {
  const settings = layers.map((layer) => layer.settings);
  const types = Object.fromEntries(settings.flatMap((layer) => Object.entries(layer.types)));
  const ids = [...new Set(settings.flatMap(({ rules }) => Object.keys(rules)))];
  const made = ids
    .filter((id) => !given.some((rule) => rule.id === id))
    .map((id) => makeRule(id, layers, types, given));

  const known = [...given, ...made.filter((each): each is Rule => !Array.isArray(each))];
  const problems = made.filter((each) => Array.isArray(each)).flat();
  if (problems.length === 0) problems.push(...layers.flatMap((layer) => exceptionProblems(layer, known)));
  if (problems.length > 0) throw new SetupError(...problems);
  return resolveConfig(settings, known, files);
}

/** The rule, or what is wrong with it. Each of its settings comes from the last file that has it. */
function makeRule(
  id: string,
  layers: readonly ParsedConfig[],
  types: Settings['types'],
  given: readonly Rule[],
): Rule | string[] {
  const own = layers.flatMap(({ settings, where }) => {
    const entry = settings.rules[id];
    return entry ? [{ entry, where }] : [];
  });
  const entry = Object.fromEntries(own.flatMap((layer) => Object.entries(layer.entry)));
  const where: Where = (path, key) =>
    (own.findLast((layer) => String(path[0]) in layer.entry) ?? own.at(-1))?.where(
      ['rules', id, ...path],
      key,
    ) ?? '';

  const kind = KINDS.find((each) => each.id === (entry.kind ?? id));
  if (!kind) return [unknownKind(id, entry, where, given)];
  if (!RULE_ID.test(id)) {
    return [
      `${where([], true)}: ${quote(id)} cannot be the name of a rule. Use letters, digits and hyphens.`,
    ];
  }
  try {
    return kind.make(id, entry, types);
  } catch (error) {
    if (v.isValiError(error)) return placed(error.issues, where);
    if (!(error instanceof OptionError)) throw error;
    return [`${where(error.path, error.path.length === 0)}: ${error.message}`];
  }
}

function unknownKind(
  id: string,
  entry: Record<string, unknown>,
  where: Where,
  given: readonly Rule[],
): string {
  const idsOf = (some: readonly (Rule | Kind)[]): string[] => some.map((each) => each.id);
  const { kind } = entry;
  if (kind !== undefined) {
    const typed = typeof kind === 'string' ? kind : '';
    return `${where(['kind'])}: This is not a kind of rule: ${shown(kind)}. ${suggest(typed, idsOf(KINDS))}`;
  }
  const near = nearest(id, idsOf([...given, ...KINDS]));
  const advice = near
    ? `Did you mean "${near}"?`
    : `A rule of your own needs a "kind". ${suggest('', idsOf(KINDS))}`;
  return `${where([], true)}: There is no rule called ${quote(id)}. ${advice}`;
}

function exceptionProblems({ settings, where }: ParsedConfig, known: readonly Rule[]): string[] {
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
