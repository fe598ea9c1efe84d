import { baseName } from '../../shared/paths.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { filesOnly, fromLooseGlobset } from './globs.js';
import { fromRust, searchFor } from './regexes.js';
import { fromMustache, levelOf } from './rust-tools.js';
import {
  attempt,
  keepRule,
  keysOf,
  linkOf,
  otherFile,
  textOf,
  texts,
  Untranslatable,
  type Importer,
  type Trail,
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
const ONE_RULE = /\.rule\.ya?ml$/;
const RULE_FILE = /^\.lintropy\/.*\.rules?\.ya?ml$/;

export const lintropy: Importer = {
  tool: 'lintropy',
  files: /^\.?lintropy\.ya?ml$|\.rules?\.ya?ml$/,
  async translate(data, into, around, name) {
    const add = (rule: unknown, trail: Trail, usual: unknown, id?: string): void => {
      attempt(into, trail, () => {
        translateRule(keysOf(rule, KEYS, into, trail), into, trail, usual, id);
      });
    };
    const addAll = (file: unknown, path: string, trail: Trail, usual: unknown): void => {
      if (ONE_RULE.test(path)) {
        add(file, trail, usual, baseName(path).replace(ONE_RULE, ''));
        return;
      }
      const { rules = [] } = keysOf(file, ['rules', 'version', 'settings'], into, trail);
      if (!Array.isArray(rules)) throw new Untranslatable('"rules" is not a list');
      rules.forEach((rule, index) => {
        add(rule, [...trail, 'rules', index], usual);
      });
    };

    const settings =
      isMapping(data) && data.settings
        ? keysOf(data.settings, ['fail_on', 'default_severity'], into, ['settings'])
        : {};
    const { fail_on: failOn = 'error', default_severity: usual = 'error' } = settings;
    if (failOn !== 'error') {
      into.remarks.push({
        trail: ['settings', 'fail_on'],
        text: `is no setting of the config here: pass --fail-on ${levelOf(failOn) ?? 'error'}`,
      });
    }
    addAll(data, name, [], usual);
    for (const path of name.includes('lintropy.')
      ? (await around.paths()).filter((each) => RULE_FILE.test(each))
      : []) {
      attempt(into, [], () => {
        const file = otherFile(path, around);
        attempt(into, [file], () => {
          addAll(file.data, path, [file], usual);
        });
      });
    }
  },
};

function translateRule(
  rule: Record<string, unknown>,
  into: Translation,
  trail: Trail,
  usual: unknown,
  id?: string,
): void {
  const { query, fix, multiline, message, description } = rule;
  // A group of a regular expression is written {{$1}}.
  const template = (value: unknown, what: string): string | undefined =>
    value === undefined
      ? undefined
      : fromMustache(textOf(value, what), (name) => `{${name.replace(/^\$/, '')}}`);
  const search = (value: unknown, what: string): string | undefined => {
    if (value === undefined) return undefined;
    const { body, flags } = fromRust(textOf(value, what));
    return searchFor({ body, flags: multiline === true ? `${flags}ms` : flags }, 'm');
  };
  const globs = (key: string): string[] => texts(rule[key], key).flatMap(fromLooseGlobset);
  if ((query ?? rule.forbid ?? rule.require) === undefined) {
    throw new Untranslatable('it has no "query", "forbid" or "require"');
  }

  keepRule(into, trail, textOf(rule.id ?? id, 'id'), {
    kind: query === undefined ? 'content' : 'syntax',
    level: levelOf(rule.severity ?? usual),
    paths: globs('include').length > 0 ? filesOnly(globs('include')) : undefined,
    except: globs('exclude').length > 0 ? globs('exclude') : undefined,
    ...(query === undefined
      ? { require: search(rule.require, 'require'), forbid: search(rule.forbid, 'forbid') }
      : { language: rule.language, query }),
    message: template(message, 'message'),
    fix: fix === undefined ? undefined : { replace: template(fix, 'fix') },
    description: description === '' ? undefined : description,
    policy: linkOf(rule.docs_url, into, [...trail, 'docs_url']),
  });
  if (rule.tags !== undefined) {
    into.leftOut.push({ trail: [...trail, 'tags'], reason: 'labels change no result', harmless: true });
  }
}
