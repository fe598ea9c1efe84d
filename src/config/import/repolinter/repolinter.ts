import { verbatim } from '../../../rules/api/kind/templates.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import {
  attempt,
  compact,
  extendedFile,
  keepRule,
  keysOf,
  linkOf,
  textOf,
  texts,
  Untranslatable,
  type Importer,
  type Neighbourhood,
  type OtherFile,
  type Trail,
  type Translation,
} from '../translation.js';
import { translatorOf } from './rules.js';
import { whereOf } from './where.js';

type Keys = Record<string, unknown>;

interface Ruleset {
  keys: Keys;
  /** The files that it is merged from, the imported one first as undefined. */
  files: { file?: OtherFile; data: unknown }[];
}

const RULE_KEYS = ['level', 'rule', 'where', 'fix', 'policyInfo', 'policyUrl'];

export const repolinter: Importer = {
  tool: 'Repolinter',
  files: /repolint/i,
  recognises: ({ version, axioms, rules, extends: other }) =>
    (version === 2 && (isMapping(rules) || other !== undefined)) ||
    (isMapping(rules) && (isMapping(axioms) || isMapping(rules.all))),
  translate(data, into, around, name) {
    const { keys, files } = load(data, undefined, [name], into, around);
    const axioms = isMapping(keys.axioms) ? keys.axioms : {};
    const add = (id: string, rule: unknown, ...steps: string[]): void => {
      const { file } =
        files.find((each) =>
          steps.reduce((inner, step) => (isMapping(inner) ? inner[step] : undefined), each.data),
        ) ?? {};
      const trail = [...(file ? [file] : []), ...steps];
      attempt(into, trail, () => {
        addRule(id, keysOf(rule, RULE_KEYS, into, trail), axioms, into, trail);
      });
    };
    for (const [key, value] of Object.entries(isMapping(keys.rules) ? keys.rules : {})) {
      if (keys.version === 2 || (isMapping(value) && isMapping(value.rule))) add(key, value, 'rules', key);
      // The first version of the format groups its rules by their condition, and writes "id:type": [level, options].
      else {
        for (const [label, rule] of Object.entries(isMapping(value) ? value : {})) {
          const [[id = '', type = id], [level, options]] = [label.split(':'), [rule].flat()];
          add(id, { level, rule: { type, options }, where: key === 'all' ? [] : [key] }, 'rules', key, label);
        }
      }
    }
  },
};

function load(
  data: unknown,
  file: OtherFile | undefined,
  chain: readonly string[],
  into: Translation,
  around: Neighbourhood,
): Ruleset {
  const trail = file ? [file] : [];
  const keys = keysOf(data, ['version', 'axioms', 'rules', 'extends', 'formatOptions'], into, trail);
  let parent: Ruleset = { keys: {}, files: [] };
  attempt(into, [...trail, 'extends'], () => {
    if (keys.extends === undefined) return;
    const other = extendedFile(textOf(keys.extends, 'extends'), chain, into, around);
    parent = load(other.data, other, [...chain, other.path], into, around);
  });
  return { keys: merged(parent.keys, keys) as Keys, files: [{ file, data }, ...parent.files] };
}

/** As Repolinter does it: lists too are merged, item by item. */
function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) {
    return Array.from({ length: Math.max(earlier.length, later.length) }, (_, index) =>
      merged(earlier[index], later[index]),
    );
  }
  if (!isMapping(earlier) || !isMapping(later)) return later ?? earlier;
  return Object.fromEntries(
    Object.keys({ ...earlier, ...later }).map((key) => [key, merged(earlier[key], later[key])]),
  );
}

function addRule(
  id: string,
  { level, rule, where, fix, policyInfo, policyUrl }: Keys,
  axioms: Keys,
  into: Translation,
  trail: Trail,
): void {
  const isOff = level === 'off' || level === false;
  if (!isMapping(rule)) {
    into.leftOut.push({ trail, reason: 'it has no "rule"', harmless: isOff });
    return;
  }
  const { options, translate } = translatorOf(textOf(rule.type, 'type'));
  const { settings, lost } = translate(
    keysOf(rule.options ?? {}, options, into, [...trail, 'rule', 'options'], true),
  );
  const conditions = whereOf(texts(where, 'where'), axioms);
  if (!conditions && !isOff) {
    into.remarks.push({ trail, text: 'is off, since its "where" names no axiom of the ruleset' });
  }
  if (lost) into.leftOut.push({ trail, reason: `the rule is kept, but ${lost}`, harmless: isOff });

  const { kind, when, ...rest } = settings;
  const all = [...(conditions ?? []), ...(when ? [when] : [])];
  attempt(into, [...trail, 'fix'], () => {
    if (fix !== undefined) rest.fix = fixOf(fix, settings);
  });
  keepRule(into, trail, id, {
    kind,
    level: isOff || !conditions ? 'off' : level === 'error' ? undefined : (level ?? null),
    when: all.length > 1 ? { all } : all[0],
    ...rest,
    description: policyInfo,
    policy: linkOf(policyUrl, into, [...trail, 'policyUrl']),
  });
}

function fixOf(fix: unknown, rule: Keys): unknown {
  const { type, options } = isMapping(fix) ? fix : ({} as Keys);
  const { text, file, write_mode: mode, newlines, ...others } = isMapping(options) ? options : ({} as Keys);
  if (['files', 'globsAll', 'skip-paths-matching'].some((key) => key in others)) {
    throw new Untranslatable('a fix here changes just the files that fail its rule');
  }
  if (others.replace === true && rule.kind !== 'presence') {
    throw new Untranslatable('no fix here replaces a whole file');
  }
  const wording = (before = '', after = ''): unknown => {
    if (!isMapping(text)) return before + verbatim(textOf(text, 'text')) + after;
    if (text.file === undefined) {
      throw new Untranslatable('nothing is downloaded. Save the text in a file, and name that');
    }
    if (before + after !== '' || text.nocase === true || /[*?{[]/.test(textOf(text.file, 'file'))) {
      throw new Untranslatable('a text from a file is taken as it is, by its exact name');
    }
    return { file: text.file };
  };
  const blank = (end: string): string => '\n'.repeat(isMapping(newlines) ? Number(newlines[end] ?? 0) : 0);

  const isAbsence = rule.kind === 'presence' && rule.max === undefined;
  if (type === 'file-remove' && !isAbsence && rule.kind !== 'data') return 'remove';
  if (type === 'file-create' && isAbsence) return compact({ create: wording(), path: file });
  if (type === 'file-modify' && rule.require) {
    return { [mode === 'prepend' ? mode : 'append']: wording(blank('begin'), blank('end')) };
  }
  throw new Untranslatable(
    typeof type === 'string' ? `a rule of this type has no fix "${type}" here` : 'it names no "type"',
  );
}
