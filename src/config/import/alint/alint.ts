import { PATH_FIELDS, escapeTemplate } from '../../../rules/api/kind/templates.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { convertGitignoreLine } from '../globs.js';
import { convertMustacheTemplate, convertSeverity } from '../rust-tools.js';
import {
  tryTranslate,
  compactRuleSettings,
  addRuleWithOriginalId,
  readKnownKeys,
  translatePolicyLink,
  expectString,
  expectStrings,
  UntranslatableError,
  type Importer,
  type ImportKeyPath,
  type Translation,
} from '../translation.js';
import { findPresetCounterpart } from './bundled.js';
import { findAlintTranslator } from './kinds.js';
import { ALINT_CONFIG_NAME, loadAlint, getAlintVariable } from './load.js';
import type { AlintItem, AlintConfig } from './model.js';
import { translateAlintPaths, convertAlintFields, type AlintRulePosition } from './paths.js';
import { combineAllConditions, translateAlintWhen } from './when.js';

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

interface RuleTranslationContext extends AlintRulePosition {
  id: string;
  level: unknown;
  all: AlintConfig;
  translation: Translation;
}

export const alint: Importer = {
  tool: 'alint',
  files: ALINT_CONFIG_NAME,
  recognises: ({ version, rules, extends: others }) =>
    version === 1 &&
    ([rules].flat().some((rule) => isMapping(rule) && 'kind' in rule) || others !== undefined),
  async translate(data, translation, importFolder, name) {
    const config = await loadAlint(data, name, translation, importFolder);
    translation.ignore.push(...config.ignore.map(convertGitignoreLine));
    if (typeof config.top.fix_size_limit === 'number') {
      translation.settings.maxFixSize = config.top.fix_size_limit;
    }
    for (const item of config.rules.values()) {
      tryTranslate(translation, item.keyPath, () => {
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

function translateRule(item: AlintItem, config: AlintConfig, translation: Translation): void {
  const { keyPath, folder = '' } = item;
  const keys = applyTemplate(item.keys, config);
  const id = expectString(keys.id, 'id');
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
  if (when === false) {
    translation.remarks.push({ keyPath, text: 'is off, since its condition can never hold' });
  }
  addRuleWithOriginalId(translation, keyPath, id, {
    kind,
    level: when === false ? 'off' : convertSeverity(keys.level),
    when: when === false ? undefined : when,
    ...settings,
    policy: translatePolicyLink(keys.policy_url, translation, [...keyPath, 'policy_url']),
  });
}

/** Translates a rule without a kind, which overrides a rule of a bundled ruleset. */
function translateOverride(
  id: string,
  keys: AlintItem['keys'],
  translation: Translation,
  keyPath: ImportKeyPath,
): void {
  const ours = findPresetCounterpart(id, translation.presets);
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
  } = readKnownKeys(keys, ['id', 'level', 'paths', 'message', 'policy_url'], translation, keyPath);
  const settings = compactRuleSettings({
    level: level === undefined ? undefined : (convertSeverity(level) ?? 'error'),
    paths: paths === undefined ? undefined : translateAlintPaths(paths, { folder: '', inner: false }),
    message,
    policy: translatePolicyLink(policy, translation, [...keyPath, 'policy_url']),
  });
  const earlier = translation.rules.find((rule) => rule.id === ours);
  if (earlier) Object.assign(earlier.settings, settings);
  else translation.rules.push({ id: ours, keyPath, settings });
  translation.remarks.push({ keyPath, text: `is ${ours} here` });
}

function applyTemplate(
  { extends_template: name, vars, ...keys }: AlintItem['keys'],
  { templates }: AlintConfig,
): AlintItem['keys'] {
  if (name === undefined) return keys;
  const template = templates.get(expectString(name, 'extends_template'));
  if (!template) throw new UntranslatableError('its template is not defined');
  const fillVariables = (value: unknown): unknown => {
    if (typeof value === 'string') {
      return convertMustacheTemplate(
        value,
        (field) => resolveVariableField(field, isMapping(vars) ? vars : {}),
        String,
      );
    }
    if (Array.isArray(value)) return value.map(fillVariables);
    return isMapping(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fillVariables(inner)]))
      : value;
  };
  return { ...(fillVariables(template.keys) as object), ...keys };
}

function resolveVariableField(field: string, vars: AlintConfig['vars']): string | undefined {
  return field.startsWith('vars.') ? getAlintVariable(field.slice('vars.'.length), vars) : undefined;
}

function translateSettings(
  keys: AlintItem['keys'],
  keyPath: ImportKeyPath,
  ruleContext: RuleTranslationContext,
): Record<string, unknown> {
  const { id, inner, all, translation } = ruleContext;
  const { options, translate } = findAlintTranslator(expectString(keys.kind, 'kind'));
  readKnownKeys(keys, [...COMMON_KEYS, ...options], translation, keyPath);
  const required = (): Record<string, unknown>[] =>
    [keys.require ?? []].flat().flatMap((each, index): Record<string, unknown>[] => {
      if (!isMapping(each)) throw new UntranslatableError('"require" is not a list of rules');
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
      return when === false ? [] : [compactRuleSettings({ kind, when, ...rest })];
    });
  const variables = Object.keys(all.vars).map((name): [string, string] => [
    `ALINT_VAR_${name.toUpperCase()}`,
    escapeTemplate(getAlintVariable(name, all.vars) ?? ''),
  ]);
  const env = {
    ALINT_PATH: '{path}',
    ALINT_ROOT: '.',
    ALINT_RULE_ID: id,
    ALINT_LEVEL: typeof ruleContext.level === 'string' ? ruleContext.level : '',
    ...Object.fromEntries(variables),
  };
  const settings = translate({ ...ruleContext, keys, types: translation.types, env, required });

  const ancestors = isMapping(keys.scope_filter)
    ? expectStrings(keys.scope_filter.has_ancestor, 'has_ancestor')
    : [];
  const when = combineAllConditions(
    translateAlintWhen(keys.when, { ...all, iterates: inner }),
    translateAlintWhen(keys.when_iter, { ...all, iterates: true }),
    ancestors.length === 0 || compactRuleSettings({ under: ancestors }),
  );
  let fix: unknown = KINDS_WITH_DEFAULT_FIX.test(settings.kind) ? false : undefined;
  tryTranslate(translation, [...keyPath, 'fix'], () => {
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
  { message, pattern }: AlintItem['keys'],
  { all, inner }: RuleTranslationContext,
): string {
  const context = {
    ...MESSAGE_FIELDS,
    match: /(?<!\\)\((?!\?(?!P?<\w))/.test(typeof pattern === 'string' ? pattern : '') ? '{1}' : '{match}',
  } as typeof MESSAGE_FIELDS;
  const fields = new RegExp(`\\{(?:${PATH_FIELDS.join('|')})\\}`, 'g');
  return convertMustacheTemplate(
    expectString(message, 'message').trim(),
    (field) => resolveVariableField(field, all.vars) ?? context[field.replace(/^ctx\./, '')],
    inner ? convertAlintFields : (text) => text.replace(fields, escapeTemplate),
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
    return compactRuleSettings({
      [action]: file === undefined ? escapeTemplate(expectString(content, 'content')) : { file },
      path,
    });
  }
  if (name === 'file_remove') return 'remove';
  if (/^file_(?:rename|trim_|append_final|normalize_|strip_|collapse_)/.test(name ?? '')) return undefined;
  throw new UntranslatableError('this fix is not known');
}
