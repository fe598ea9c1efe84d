import type { CaseName } from '../../notation/pattern/cases.js';
import { escapeGlob } from '../../notation/pattern/paths.js';
import { excludeDotNames, convertMicromatchGlob } from './globs.js';
import {
  addRuleWithNewId,
  toWholeMatchRegex,
  tryTranslate,
  readKnownKeys,
  expectStrings,
  UntranslatableError,
  type Importer,
  type ImportKeyPath,
  type Translation,
} from './translation.js';

const FELINO_FORMATS = new Map<unknown, CaseName>([
  ['kebab', 'kebab'],
  ['pascal', 'pascal'],
  ['camel', 'camel'],
  ['snake', 'snake'],
  ['constant', 'screaming-snake'],
]);

export const felino: Importer = {
  tool: 'felino',
  files: /felino/i,
  key: 'felino',
  translate(data, translation) {
    const { rules } = readKnownKeys(data, ['rules'], translation, []);
    if (!Array.isArray(rules)) throw new UntranslatableError('"rules" is not a list');
    rules.forEach((rule, index) => {
      tryTranslate(translation, ['rules', index], () => {
        translateRule(rule, translation, ['rules', index]);
      });
    });
  },
};

function translateRule(rule: unknown, translation: Translation, keyPath: ImportKeyPath): void {
  const { files, format, ignore, forbid } = readKnownKeys(
    rule,
    ['files', 'format', 'ignore', 'forbid'],
    translation,
    keyPath,
  );
  const paths = expectStrings(files, 'files').map(convertMicromatchGlob);
  const [first] = paths;
  if (first === undefined) throw new UntranslatableError('it has no "files"');
  const except = [...excludeDotNames(paths), ...expectStrings(ignore, 'ignore').map(convertMicromatchGlob)];
  if (format === undefined && forbid === undefined) {
    translation.omissions.push({ keyPath, reason: 'it asks for nothing', harmless: true });
  }

  tryTranslate(translation, [...keyPath, 'format'], () => {
    if (format === undefined) return;
    if (typeof format !== 'string') {
      throw new UntranslatableError('this is neither a style nor a regular expression');
    }
    const style = FELINO_FORMATS.get(format);
    const name = style ?? `format-${Number(keyPath[1]) + 1}`;
    if (!style) translation.types[name] = { regex: toWholeMatchRegex(format) };
    addRuleWithNewId(translation, [...keyPath, 'format'], `${first} ${style ?? 'format'}`, {
      kind: 'name-case',
      paths,
      except,
      case: name,
      part: style ? undefined : 'stem',
    });
  });
  tryTranslate(translation, [...keyPath, 'forbid'], () => {
    const names = expectStrings(forbid, 'forbid');
    if (names.some((name) => name.startsWith('!'))) {
      throw new UntranslatableError('a name that starts with "!" has no equivalent');
    }
    const pattern = names.map((name) => name.split('*').map(escapeGlob).join('*'));
    if (names.length > 0) {
      addRuleWithNewId(translation, [...keyPath, 'forbid'], `${first} forbidden`, {
        kind: 'name-forbidden',
        paths,
        except,
        pattern,
        ignoreCase: true,
      });
    }
  });
}
