import type { CaseName } from '../../notation/pattern/cases.js';
import { escapeGlob } from '../../notation/pattern/paths.js';
import { dotNames, fromMicromatch } from './globs.js';
import {
  addRule,
  anywhere,
  attempt,
  keysOf,
  texts,
  Untranslatable,
  type Importer,
  type Trail,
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
    const { rules } = keysOf(data, ['rules'], translation, []);
    if (!Array.isArray(rules)) throw new Untranslatable('"rules" is not a list');
    rules.forEach((rule, index) => {
      attempt(translation, ['rules', index], () => {
        translateRule(rule, translation, ['rules', index]);
      });
    });
  },
};

function translateRule(rule: unknown, translation: Translation, keyPath: Trail): void {
  const { files, format, ignore, forbid } = keysOf(
    rule,
    ['files', 'format', 'ignore', 'forbid'],
    translation,
    keyPath,
  );
  const paths = texts(files, 'files').map(fromMicromatch);
  const [first] = paths;
  if (first === undefined) throw new Untranslatable('it has no "files"');
  const except = [...dotNames(paths), ...texts(ignore, 'ignore').map(fromMicromatch)];
  if (format === undefined && forbid === undefined) {
    translation.omissions.push({ keyPath, reason: 'it asks for nothing', harmless: true });
  }

  attempt(translation, [...keyPath, 'format'], () => {
    if (format === undefined) return;
    if (typeof format !== 'string') {
      throw new Untranslatable('this is neither a style nor a regular expression');
    }
    const style = FELINO_FORMATS.get(format);
    const name = style ?? `format-${Number(keyPath[1]) + 1}`;
    if (!style) translation.types[name] = { regex: anywhere(format) };
    addRule(translation, [...keyPath, 'format'], `${first} ${style ?? 'format'}`, {
      kind: 'name-case',
      paths,
      except,
      case: name,
      part: style ? undefined : 'stem',
    });
  });
  attempt(translation, [...keyPath, 'forbid'], () => {
    const names = texts(forbid, 'forbid');
    if (names.some((name) => name.startsWith('!'))) {
      throw new Untranslatable('a name that starts with "!" has no equivalent');
    }
    const pattern = names.map((name) => name.split('*').map(escapeGlob).join('*'));
    if (names.length > 0) {
      addRule(translation, [...keyPath, 'forbid'], `${first} forbidden`, {
        kind: 'name-forbidden',
        paths,
        except,
        pattern,
        ignoreCase: true,
      });
    }
  });
}
