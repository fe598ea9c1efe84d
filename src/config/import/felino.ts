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

const FORMATS = new Map<unknown, CaseName>([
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
  translate(data, into) {
    const { rules } = keysOf(data, ['rules'], into, []);
    if (!Array.isArray(rules)) throw new Untranslatable('"rules" is not a list');
    rules.forEach((rule, index) => {
      attempt(into, ['rules', index], () => {
        translateRule(rule, into, ['rules', index]);
      });
    });
  },
};

function translateRule(rule: unknown, into: Translation, trail: Trail): void {
  const { files, format, ignore, forbid } = keysOf(
    rule,
    ['files', 'format', 'ignore', 'forbid'],
    into,
    trail,
  );
  const paths = texts(files, 'files').map(fromMicromatch);
  const [first] = paths;
  if (first === undefined) throw new Untranslatable('it has no "files"');
  const except = [...dotNames(paths), ...texts(ignore, 'ignore').map(fromMicromatch)];
  if (format === undefined && forbid === undefined) {
    into.leftOut.push({ trail, reason: 'it asks for nothing', harmless: true });
  }

  attempt(into, [...trail, 'format'], () => {
    if (format === undefined) return;
    if (typeof format !== 'string') {
      throw new Untranslatable('this is neither a style nor a regular expression');
    }
    const style = FORMATS.get(format);
    const name = style ?? `format-${Number(trail[1]) + 1}`;
    if (!style) into.types[name] = { regex: anywhere(format) };
    addRule(into, [...trail, 'format'], `${first} ${style ?? 'format'}`, {
      kind: 'name-case',
      paths,
      except,
      case: name,
      part: style ? undefined : 'stem',
    });
  });
  attempt(into, [...trail, 'forbid'], () => {
    const names = texts(forbid, 'forbid');
    if (names.some((name) => name.startsWith('!'))) {
      throw new Untranslatable('a name that starts with "!" has no equivalent');
    }
    const pattern = names.map((name) => name.split('*').map(escapeGlob).join('*'));
    if (names.length > 0) {
      addRule(into, [...trail, 'forbid'], `${first} forbidden`, {
        kind: 'name-forbidden',
        paths,
        except,
        pattern,
        ignoreCase: true,
      });
    }
  });
}
