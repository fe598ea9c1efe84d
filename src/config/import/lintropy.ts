import { getBaseName } from '../../shared/paths.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { restrictGlobsToFiles, convertLooseGlobset } from './globs.js';
import { convertRustRegex, formatRegexSetting } from './regexes.js';
import { convertMustacheTemplate, convertSeverity } from './rust-tools.js';
import {
  tryTranslate,
  addRuleWithOriginalId,
  readKnownKeys,
  translatePolicyLink,
  readForeignConfig,
  expectString,
  expectStrings,
  UntranslatableError,
  type Importer,
  type ImportKeyPath,
  type Translation,
} from './translation.js';

const KEYS = [
  'id',
  'severity',
  'message',
  'include',
  'exclude',
  'tags',
  'docs_url',
  'description',
  'language',
  'query',
  'fix',
  'forbid',
  'require',
  'multiline',
];
const SINGLE_RULE_FILE = /\.rule\.ya?ml$/;
const RULE_FILE = /^\.lintropy\/.*\.rules?\.ya?ml$/;

export const lintropy: Importer = {
  tool: 'lintropy',
  files: /^\.?lintropy\.ya?ml$|\.rules?\.ya?ml$/,
  async translate(data, translation, importFolder, name) {
    const add = (rule: unknown, keyPath: ImportKeyPath, defaultSeverity: unknown, id?: string): void => {
      tryTranslate(translation, keyPath, () => {
        translateRule(
          readKnownKeys(rule, KEYS, translation, keyPath),
          translation,
          keyPath,
          defaultSeverity,
          id,
        );
      });
    };
    const addAll = (file: unknown, path: string, keyPath: ImportKeyPath, defaultSeverity: unknown): void => {
      if (SINGLE_RULE_FILE.test(path)) {
        add(file, keyPath, defaultSeverity, getBaseName(path).replace(SINGLE_RULE_FILE, ''));
        return;
      }
      const { rules = [] } = readKnownKeys(file, ['rules', 'version', 'settings'], translation, keyPath);
      if (!Array.isArray(rules)) throw new UntranslatableError('"rules" is not a list');
      rules.forEach((rule, index) => {
        add(rule, [...keyPath, 'rules', index], defaultSeverity);
      });
    };

    const settings =
      isMapping(data) && data.settings
        ? readKnownKeys(data.settings, ['fail_on', 'default_severity'], translation, ['settings'])
        : {};
    const { fail_on: failOn = 'error', default_severity: defaultSeverity = 'error' } = settings;
    if (failOn !== 'error') {
      translation.remarks.push({
        keyPath: ['settings', 'fail_on'],
        text: `is no setting of the config here: pass --fail-on ${convertSeverity(failOn) ?? 'error'}`,
      });
    }
    addAll(data, name, [], defaultSeverity);
    for (const path of name.includes('lintropy.')
      ? (await importFolder.paths()).filter((each) => RULE_FILE.test(each))
      : []) {
      tryTranslate(translation, [], () => {
        const file = readForeignConfig(path, importFolder);
        tryTranslate(translation, [file], () => {
          addAll(file.data, path, [file], defaultSeverity);
        });
      });
    }
  },
};

function translateRule(
  rule: Record<string, unknown>,
  translation: Translation,
  keyPath: ImportKeyPath,
  defaultSeverity: unknown,
  id?: string,
): void {
  const { query, fix, multiline, message, description } = rule;
  // lintropy writes a capture group as {{$1}}.
  const convertTemplate = (value: unknown, what: string): string | undefined =>
    value === undefined
      ? undefined
      : convertMustacheTemplate(expectString(value, what), (name) => `{${name.replace(/^\$/, '')}}`);
  const convertRegex = (value: unknown, what: string): string | undefined => {
    if (value === undefined) return undefined;
    const { body, flags } = convertRustRegex(expectString(value, what));
    return formatRegexSetting({ body, flags: multiline === true ? `${flags}ms` : flags }, 'm');
  };
  const convertGlobs = (key: string): string[] => expectStrings(rule[key], key).flatMap(convertLooseGlobset);
  if ((query ?? rule.forbid ?? rule.require) === undefined) {
    throw new UntranslatableError('it has no "query", "forbid" or "require"');
  }

  addRuleWithOriginalId(translation, keyPath, expectString(rule.id ?? id, 'id'), {
    kind: query === undefined ? 'content' : 'syntax',
    level: convertSeverity(rule.severity ?? defaultSeverity),
    paths: convertGlobs('include').length > 0 ? restrictGlobsToFiles(convertGlobs('include')) : undefined,
    except: convertGlobs('exclude').length > 0 ? convertGlobs('exclude') : undefined,
    ...(query === undefined
      ? { require: convertRegex(rule.require, 'require'), forbid: convertRegex(rule.forbid, 'forbid') }
      : { language: rule.language, query }),
    message: convertTemplate(message, 'message'),
    fix: fix === undefined ? undefined : { replace: convertTemplate(fix, 'fix') },
    description: description === '' ? undefined : description,
    policy: translatePolicyLink(rule.docs_url, translation, [...keyPath, 'docs_url']),
  });
  if (rule.tags !== undefined) {
    translation.omissions.push({
      keyPath: [...keyPath, 'tags'],
      reason: 'labels change no result',
      harmless: true,
    });
  }
}
