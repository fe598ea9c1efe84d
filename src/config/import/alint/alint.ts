import { PATH_FIELDS, verbatim } from '../../../rules/api/kind/templates.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { fromGitignore } from '../globs.js';
import { fromMustache, levelOf } from '../rust-tools.js';
import {
  attempt,
  compact,
  keepRule,
  keysOf,
  linkOf,
  textOf,
  texts,
  Untranslatable,
  type Importer,
  type Trail,
  type Translation,
} from '../translation.js';
import { counterpartOf } from './bundled.js';
import { translatorOf } from './kinds.js';
import { CONFIG_NAME, loadAlint, variableOf } from './load.js';
import type { Item, Merged } from './model.js';
import { pathsOf, withFields, type Place } from './paths.js';
import { allOf, whenOf } from './when.js';

const COMMON = [
  'id',
  'kind',
  'level',
  'paths',
  'message',
  'policy_url',
  'when',
  'fix',
  'git_tracked_only',
  'scope_filter',
];
/** What a message can say as `{{ctx.…}}`. */
const CONTEXT: Partial<Record<string, string>> = {
  primary: '{path}',
  partner: '{partner}',
  dir: '{path}',
  path: '{path}',
  key: '{key}',
  count: '{count}',
  paths: '{paths}',
  require: '{wanted}',
};
/** These mend by themselves unless they are told not to. */
const SELF_MENDING = /^(?:hygiene|name-case|name-pattern|name-portable)$/;

interface Job extends Place {
  id: string;
  level: unknown;
  all: Merged;
  into: Translation;
}

export const alint: Importer = {
  tool: 'alint',
  files: CONFIG_NAME,
  recognises: ({ version, rules, extends: others }) =>
    version === 1 &&
    ([rules].flat().some((rule) => isMapping(rule) && 'kind' in rule) || others !== undefined),
  async translate(data, into, around, name) {
    const all = await loadAlint(data, name, into, around);
    into.ignore.push(...all.ignore.map(fromGitignore));
    if (typeof all.top.fix_size_limit === 'number') into.settings.maxFixSize = all.top.fix_size_limit;
    for (const item of all.rules.values()) {
      attempt(into, item.trail, () => {
        addRule(item, all, into);
      });
    }
    if (all.top.respect_gitignore === false) {
      const harmless = into.presets.length === 0 && into.rules.every(({ settings }) => settings.tracked);
      into.leftOut.push({
        trail: ['respect_gitignore'],
        reason: 'what git ignores is never checked',
        harmless,
      });
    }
  },
};

function addRule(item: Item, all: Merged, into: Translation): void {
  const { trail, folder = '' } = item;
  const keys = withTemplate(item.keys, all);
  const id = textOf(keys.id, 'id');
  if (keys.kind === undefined) {
    override(id, keys, into, trail);
    return;
  }
  const { kind, when, ...settings } = settingsOf(keys, trail, {
    id,
    level: keys.level,
    folder,
    inner: false,
    all,
    into,
  });
  if (when === false) into.remarks.push({ trail, text: 'is off, since its condition can never hold' });
  keepRule(into, trail, id, {
    kind,
    level: when === false ? 'off' : levelOf(keys.level),
    when: when === false ? undefined : when,
    ...settings,
    policy: linkOf(keys.policy_url, into, [...trail, 'policy_url']),
  });
}

/** A rule without a kind changes one of a bundled ruleset. */
function override(id: string, keys: Item['keys'], into: Translation, trail: Trail): void {
  const ours = counterpartOf(id, into.presets);
  if (ours === undefined) {
    const reason = into.presets.length > 0 ? 'no rule of the presets does its job' : 'it has no "kind"';
    into.leftOut.push({ trail, reason, harmless: keys.level === 'off' });
    return;
  }
  const {
    level,
    paths,
    message,
    policy_url: policy,
  } = keysOf(keys, ['id', 'level', 'paths', 'message', 'policy_url'], into, trail);
  const settings = compact({
    level: level === undefined ? undefined : (levelOf(level) ?? 'error'),
    paths: paths === undefined ? undefined : pathsOf(paths, { folder: '', inner: false }),
    message,
    policy: linkOf(policy, into, [...trail, 'policy_url']),
  });
  const earlier = into.rules.find((rule) => rule.id === ours);
  if (earlier) Object.assign(earlier.settings, settings);
  else into.rules.push({ id: ours, trail, settings });
  into.remarks.push({ trail, text: `is ${ours} here` });
}

function withTemplate(
  { extends_template: name, vars, ...keys }: Item['keys'],
  { templates }: Merged,
): Item['keys'] {
  if (name === undefined) return keys;
  const template = templates.get(textOf(name, 'extends_template'));
  if (!template) throw new Untranslatable('its template is not defined');
  const filled = (value: unknown): unknown => {
    if (typeof value === 'string') {
      return fromMustache(value, (field) => variable(field, isMapping(vars) ? vars : {}), String);
    }
    if (Array.isArray(value)) return value.map(filled);
    return isMapping(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, filled(inner)]))
      : value;
  };
  return { ...(filled(template.keys) as object), ...keys };
}

function variable(field: string, vars: Merged['vars']): string | undefined {
  return field.startsWith('vars.') ? variableOf(field.slice('vars.'.length), vars) : undefined;
}

function settingsOf(keys: Item['keys'], trail: Trail, job: Job): Record<string, unknown> {
  const { id, inner, all, into } = job;
  const { options, translate } = translatorOf(textOf(keys.kind, 'kind'));
  keysOf(keys, [...COMMON, ...options], into, trail);
  const required = (): Record<string, unknown>[] =>
    [keys.require ?? []].flat().flatMap((each, index): Record<string, unknown>[] => {
      if (!isMapping(each)) throw new Untranslatable('"require" is not a list of rules');
      // alint makes no fixes for these, and their paths count from the root.
      const { kind, when, ...rest } = settingsOf({ ...each, fix: undefined }, [...trail, 'require', index], {
        ...job,
        folder: '',
        inner: true,
      });
      return when === false ? [] : [compact({ kind, when, ...rest })];
    });
  const variables = Object.keys(all.vars).map((name): [string, string] => [
    `ALINT_VAR_${name.toUpperCase()}`,
    verbatim(variableOf(name, all.vars) ?? ''),
  ]);
  const env = {
    ALINT_PATH: '{path}',
    ALINT_ROOT: '.',
    ALINT_RULE_ID: id,
    ALINT_LEVEL: typeof job.level === 'string' ? job.level : '',
    ...Object.fromEntries(variables),
  };
  const settings = translate({ ...job, keys, types: into.types, env, required });

  const ancestors = isMapping(keys.scope_filter) ? texts(keys.scope_filter.has_ancestor, 'has_ancestor') : [];
  const when = allOf(
    whenOf(keys.when, { ...all, iterates: inner }),
    whenOf(keys.when_iter, { ...all, iterates: true }),
    ancestors.length === 0 || compact({ under: ancestors }),
  );
  let fix: unknown = SELF_MENDING.test(settings.kind) ? false : undefined;
  attempt(into, [...trail, 'fix'], () => {
    if (keys.fix !== undefined) fix = fixOf(keys.fix);
  });
  return {
    ...settings,
    ...(keys.git_tracked_only === true && { tracked: true }),
    when: when === true ? undefined : when,
    message: keys.message === undefined ? undefined : messageOf(keys, job),
    fix,
  };
}

function messageOf({ message, pattern }: Item['keys'], { all, inner }: Job): string {
  const context = {
    ...CONTEXT,
    match: /(?<!\\)\((?!\?(?!P?<\w))/.test(typeof pattern === 'string' ? pattern : '') ? '{1}' : '{match}',
  } as typeof CONTEXT;
  const fields = new RegExp(`\\{(?:${PATH_FIELDS.join('|')})\\}`, 'g');
  return fromMustache(
    textOf(message, 'message').trim(),
    (field) => variable(field, all.vars) ?? context[field.replace(/^ctx\./, '')],
    inner ? withFields : (text) => text.replace(fields, verbatim),
  );
}

/** Undefined for a fix that our kind makes unasked. */
function fixOf(fix: unknown): unknown {
  const [[name, given] = []] = isMapping(fix) ? Object.entries(fix) : [];
  const { content, content_from: file, path } = isMapping(given) ? given : ({} as Record<string, unknown>);
  const way = /^file_(create|prepend|append)$/.exec(name ?? '')?.[1];
  if (way) {
    return compact({ [way]: file === undefined ? verbatim(textOf(content, 'content')) : { file }, path });
  }
  if (name === 'file_remove') return 'remove';
  if (/^file_(?:rename|trim_|append_final|normalize_|strip_|collapse_)/.test(name ?? '')) return undefined;
  throw new Untranslatable('this fix is not known');
}
