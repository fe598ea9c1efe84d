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

const COMMON_KEYS = [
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
/** The fields that an alint message can use as `{{ctx.…}}`, each with our placeholder for it. */
const MESSAGE_FIELDS: Partial<Record<string, string>> = {
  primary: '{path}',
  partner: '{partner}',
  dir: '{path}',
  path: '{path}',
  key: '{key}',
  count: '{count}',
  paths: '{paths}',
  require: '{wanted}',
};
/** These kinds offer a fix unless the rule sets `fix: false`. */
const KINDS_WITH_DEFAULT_FIX = /^(?:hygiene|name-case|name-pattern|name-portable)$/;

interface RuleTranslationContext extends Place {
  id: string;
  level: unknown;
  all: Merged;
  translation: Translation;
}

export const alint: Importer = {
  tool: 'alint',
  files: CONFIG_NAME,
  recognises: ({ version, rules, extends: others }) =>
    version === 1 &&
    ([rules].flat().some((rule) => isMapping(rule) && 'kind' in rule) || others !== undefined),
  async translate(data, translation, importFolder, name) {
    const config = await loadAlint(data, name, translation, importFolder);
    translation.ignore.push(...config.ignore.map(fromGitignore));
    if (typeof config.top.fix_size_limit === 'number')
      translation.settings.maxFixSize = config.top.fix_size_limit;
    for (const item of config.rules.values()) {
      attempt(translation, item.keyPath, () => {
        translateRule(item, config, translation);
      });
    }
    if (config.top.respect_gitignore === false) {
      const harmless =
        translation.presets.length === 0 && translation.rules.every(({ settings }) => settings.tracked);
      translation.omissions.push({
        keyPath: ['respect_gitignore'],
        reason: 'what git ignores is never checked',
        harmless,
      });
    }
  },
};

function translateRule(item: Item, config: Merged, translation: Translation): void {
  const { keyPath, folder = '' } = item;
  const keys = applyTemplate(item.keys, config);
  const id = textOf(keys.id, 'id');
  if (keys.kind === undefined) {
    translateOverride(id, keys, translation, keyPath);
    return;
  }
  const { kind, when, ...settings } = translateSettings(keys, keyPath, {
    id,
    level: keys.level,
    folder,
    inner: false,
    all: config,
    translation,
  });
  if (when === false)
    translation.remarks.push({ keyPath, text: 'is off, since its condition can never hold' });
  keepRule(translation, keyPath, id, {
    kind,
    level: when === false ? 'off' : levelOf(keys.level),
    when: when === false ? undefined : when,
    ...settings,
    policy: linkOf(keys.policy_url, translation, [...keyPath, 'policy_url']),
  });
}

/** Translates a rule without a kind, which overrides a rule of a bundled ruleset. */
function translateOverride(id: string, keys: Item['keys'], translation: Translation, keyPath: Trail): void {
  const ours = counterpartOf(id, translation.presets);
  if (ours === undefined) {
    const reason =
      translation.presets.length > 0 ? 'no rule of the presets does its job' : 'it has no "kind"';
    translation.omissions.push({ keyPath, reason, harmless: keys.level === 'off' });
    return;
  }
  const {
    level,
    paths,
    message,
    policy_url: policy,
  } = keysOf(keys, ['id', 'level', 'paths', 'message', 'policy_url'], translation, keyPath);
  const settings = compact({
    level: level === undefined ? undefined : (levelOf(level) ?? 'error'),
    paths: paths === undefined ? undefined : pathsOf(paths, { folder: '', inner: false }),
    message,
    policy: linkOf(policy, translation, [...keyPath, 'policy_url']),
  });
  const earlier = translation.rules.find((rule) => rule.id === ours);
  if (earlier) Object.assign(earlier.settings, settings);
  else translation.rules.push({ id: ours, keyPath, settings });
  translation.remarks.push({ keyPath, text: `is ${ours} here` });
}

function applyTemplate(
  { extends_template: name, vars, ...keys }: Item['keys'],
  { templates }: Merged,
): Item['keys'] {
  if (name === undefined) return keys;
  const template = templates.get(textOf(name, 'extends_template'));
  if (!template) throw new Untranslatable('its template is not defined');
  const fillVariables = (value: unknown): unknown => {
    if (typeof value === 'string') {
      return fromMustache(value, (field) => resolveVariableField(field, isMapping(vars) ? vars : {}), String);
    }
    if (Array.isArray(value)) return value.map(fillVariables);
    return isMapping(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fillVariables(inner)]))
      : value;
  };
  return { ...(fillVariables(template.keys) as object), ...keys };
}

function resolveVariableField(field: string, vars: Merged['vars']): string | undefined {
  return field.startsWith('vars.') ? variableOf(field.slice('vars.'.length), vars) : undefined;
}

function translateSettings(
  keys: Item['keys'],
  keyPath: Trail,
  ruleContext: RuleTranslationContext,
): Record<string, unknown> {
  const { id, inner, all, translation } = ruleContext;
  const { options, translate } = translatorOf(textOf(keys.kind, 'kind'));
  keysOf(keys, [...COMMON_KEYS, ...options], translation, keyPath);
  const required = (): Record<string, unknown>[] =>
    [keys.require ?? []].flat().flatMap((each, index): Record<string, unknown>[] => {
      if (!isMapping(each)) throw new Untranslatable('"require" is not a list of rules');
      // alint does not fix inner rules, and their paths are relative to the root.
      const { kind, when, ...rest } = translateSettings(
        { ...each, fix: undefined },
        [...keyPath, 'require', index],
        {
          ...ruleContext,
          folder: '',
          inner: true,
        },
      );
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
    ALINT_LEVEL: typeof ruleContext.level === 'string' ? ruleContext.level : '',
    ...Object.fromEntries(variables),
  };
  const settings = translate({ ...ruleContext, keys, types: translation.types, env, required });

  const ancestors = isMapping(keys.scope_filter) ? texts(keys.scope_filter.has_ancestor, 'has_ancestor') : [];
  const when = allOf(
    whenOf(keys.when, { ...all, iterates: inner }),
    whenOf(keys.when_iter, { ...all, iterates: true }),
    ancestors.length === 0 || compact({ under: ancestors }),
  );
  let fix: unknown = KINDS_WITH_DEFAULT_FIX.test(settings.kind) ? false : undefined;
  attempt(translation, [...keyPath, 'fix'], () => {
    if (keys.fix !== undefined) fix = translateFix(keys.fix);
  });
  return {
    ...settings,
    ...(keys.git_tracked_only === true && { tracked: true }),
    when: when === true ? undefined : when,
    message: keys.message === undefined ? undefined : translateMessage(keys, ruleContext),
    fix,
  };
}

function translateMessage(
  { message, pattern }: Item['keys'],
  { all, inner }: RuleTranslationContext,
): string {
  const context = {
    ...MESSAGE_FIELDS,
    match: /(?<!\\)\((?!\?(?!P?<\w))/.test(typeof pattern === 'string' ? pattern : '') ? '{1}' : '{match}',
  } as typeof MESSAGE_FIELDS;
  const fields = new RegExp(`\\{(?:${PATH_FIELDS.join('|')})\\}`, 'g');
  return fromMustache(
    textOf(message, 'message').trim(),
    (field) => resolveVariableField(field, all.vars) ?? context[field.replace(/^ctx\./, '')],
    inner ? withFields : (text) => text.replace(fields, verbatim),
  );
}

/** Translates a fix. Returns undefined for a fix that our kind makes by default. */
function translateFix(fix: unknown): unknown {
  const [[name, fixOptions] = []] = isMapping(fix) ? Object.entries(fix) : [];
  const {
    content,
    content_from: file,
    path,
  } = isMapping(fixOptions) ? fixOptions : ({} as Record<string, unknown>);
  const action = /^file_(create|prepend|append)$/.exec(name ?? '')?.[1];
  if (action) {
    return compact({ [action]: file === undefined ? verbatim(textOf(content, 'content')) : { file }, path });
  }
  if (name === 'file_remove') return 'remove';
  if (/^file_(?:rename|trim_|append_final|normalize_|strip_|collapse_)/.test(name ?? '')) return undefined;
  throw new Untranslatable('this fix is not known');
}
