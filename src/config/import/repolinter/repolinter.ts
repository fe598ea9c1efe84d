import { escapeTemplate } from '../../../rules/api/kind/templates.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import {
  tryTranslate,
  compactRuleSettings,
  readExtendedConfig,
  addRuleWithOriginalId,
  readKnownKeys,
  translatePolicyLink,
  expectString,
  expectStrings,
  UntranslatableError,
  type Importer,
  type ImportFolder,
  type ForeignConfigFile,
  type ImportKeyPath,
  type Translation,
} from '../translation.js';
import { findRepolinterTranslator } from './rules.js';
import { translateRepolinterWhere } from './where.js';

type Mapping = Record<string, unknown>;

interface Ruleset {
  keys: Mapping;
  /** The files that the ruleset is merged from. The imported file comes first and has no `file`. */
  files: { file?: ForeignConfigFile; data: unknown }[];
}

const RULE_KEYS = ['level', 'rule', 'where', 'fix', 'policyInfo', 'policyUrl'];

export const repolinter: Importer = {
  tool: 'Repolinter',
  files: /repolint/i,
  recognises: ({ version, axioms, rules, extends: other }) =>
    (version === 2 && (isMapping(rules) || other !== undefined)) ||
    (isMapping(rules) && (isMapping(axioms) || isMapping(rules.all))),
  translate(data, translation, importFolder, name) {
    const { keys, files } = loadRuleset(data, undefined, [name], translation, importFolder);
    const axioms = isMapping(keys.axioms) ? keys.axioms : {};
    const add = (id: string, rule: unknown, ...steps: string[]): void => {
      const { file } =
        files.find((each) =>
          steps.reduce((inner, step) => (isMapping(inner) ? inner[step] : undefined), each.data),
        ) ?? {};
      const keyPath = [...(file ? [file] : []), ...steps];
      tryTranslate(translation, keyPath, () => {
        translateRule(id, readKnownKeys(rule, RULE_KEYS, translation, keyPath), axioms, translation, keyPath);
      });
    };
    for (const [key, value] of Object.entries(isMapping(keys.rules) ? keys.rules : {})) {
      if (keys.version === 2 || (isMapping(value) && isMapping(value.rule))) add(key, value, 'rules', key);
      // Version 1 of the format groups rules by their condition, and writes each as "id:type": [level, options].
      else {
        for (const [label, rule] of Object.entries(isMapping(value) ? value : {})) {
          const [[id = '', type = id], [level, options]] = [label.split(':'), [rule].flat()];
          add(id, { level, rule: { type, options }, where: key === 'all' ? [] : [key] }, 'rules', key, label);
        }
      }
    }
  },
};

function loadRuleset(
  data: unknown,
  file: ForeignConfigFile | undefined,
  chain: readonly string[],
  translation: Translation,
  importFolder: ImportFolder,
): Ruleset {
  const keyPath = file ? [file] : [];
  const keys = readKnownKeys(
    data,
    ['version', 'axioms', 'rules', 'extends', 'formatOptions'],
    translation,
    keyPath,
  );
  let parent: Ruleset = { keys: {}, files: [] };
  tryTranslate(translation, [...keyPath, 'extends'], () => {
    if (keys.extends === undefined) return;
    const other = readExtendedConfig(expectString(keys.extends, 'extends'), chain, translation, importFolder);
    parent = loadRuleset(other.data, other, [...chain, other.path], translation, importFolder);
  });
  return { keys: mergeDeep(parent.keys, keys) as Mapping, files: [{ file, data }, ...parent.files] };
}

/** Merges two values as Repolinter does, which merges lists too, item by item. */
function mergeDeep(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) {
    return Array.from({ length: Math.max(earlier.length, later.length) }, (_, index) =>
      mergeDeep(earlier[index], later[index]),
    );
  }
  if (!isMapping(earlier) || !isMapping(later)) return later ?? earlier;
  return Object.fromEntries(
    Object.keys({ ...earlier, ...later }).map((key) => [key, mergeDeep(earlier[key], later[key])]),
  );
}

function translateRule(
  id: string,
  { level, rule, where, fix, policyInfo, policyUrl }: Mapping,
  axioms: Mapping,
  translation: Translation,
  keyPath: ImportKeyPath,
): void {
  const isOff = level === 'off' || level === false;
  if (!isMapping(rule)) {
    translation.omissions.push({ keyPath, reason: 'it has no "rule"', harmless: isOff });
    return;
  }
  const { options, translate } = findRepolinterTranslator(expectString(rule.type, 'type'));
  const { settings, limitation } = translate(
    readKnownKeys(rule.options ?? {}, options, translation, [...keyPath, 'rule', 'options'], true),
  );
  const conditions = translateRepolinterWhere(expectStrings(where, 'where'), axioms);
  if (!conditions && !isOff) {
    translation.remarks.push({ keyPath, text: 'is off, since its "where" names no axiom of the ruleset' });
  }
  if (limitation) {
    translation.omissions.push({ keyPath, reason: `the rule is kept, but ${limitation}`, harmless: isOff });
  }

  const { kind, when, ...rest } = settings;
  const all = [...(conditions ?? []), ...(when ? [when] : [])];
  tryTranslate(translation, [...keyPath, 'fix'], () => {
    if (fix !== undefined) rest.fix = translateFix(fix, settings);
  });
  addRuleWithOriginalId(translation, keyPath, id, {
    kind,
    level: isOff || !conditions ? 'off' : level === 'error' ? undefined : (level ?? null),
    when: all.length > 1 ? { all } : all[0],
    ...rest,
    description: policyInfo,
    policy: translatePolicyLink(policyUrl, translation, [...keyPath, 'policyUrl']),
  });
}

function translateFix(fix: unknown, rule: Mapping): unknown {
  const { type, options } = isMapping(fix) ? fix : ({} as Mapping);
  const {
    text,
    file,
    write_mode: mode,
    newlines,
    ...others
  } = isMapping(options) ? options : ({} as Mapping);
  if (['files', 'globsAll', 'skip-paths-matching'].some((key) => key in others)) {
    throw new UntranslatableError('a fix here changes just the files that fail its rule');
  }
  if (others.replace === true && rule.kind !== 'presence') {
    throw new UntranslatableError('no fix here replaces a whole file');
  }
  const convertText = (before = '', after = ''): unknown => {
    if (!isMapping(text)) return before + escapeTemplate(expectString(text, 'text')) + after;
    if (text.file === undefined) {
      throw new UntranslatableError('nothing is downloaded. Save the text in a file, and name that');
    }
    if (before + after !== '' || text.nocase === true || /[*?{[]/.test(expectString(text.file, 'file'))) {
      throw new UntranslatableError('a text from a file is taken as it is, by its exact name');
    }
    return { file: text.file };
  };
  const buildNewlines = (end: string): string =>
    '\n'.repeat(isMapping(newlines) ? Number(newlines[end] ?? 0) : 0);

  const requiresFile = rule.kind === 'presence' && rule.max === undefined;
  if (type === 'file-remove' && !requiresFile && rule.kind !== 'data') return 'remove';
  if (type === 'file-create' && requiresFile) {
    return compactRuleSettings({ create: convertText(), path: file });
  }
  if (type === 'file-modify' && rule.require) {
    return {
      [mode === 'prepend' ? mode : 'append']: convertText(buildNewlines('begin'), buildNewlines('end')),
    };
  }
  throw new UntranslatableError(
    typeof type === 'string' ? `a rule of this type has no fix "${type}" here` : 'it names no "type"',
  );
}
