import type { TypeEntry } from '../../rules/api/custom-field-types.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { dotNames, fromGitignore, fromMicromatch, withoutContents } from './globs.js';
import {
  addRule,
  anywhere,
  attempt,
  keysOf,
  texts,
  Untranslatable,
  type Importer,
  type Neighbourhood,
  type Trail,
  type Translation,
} from './translation.js';

const INFLINT_LEVELS = new Map<unknown, string>([
  [1, 'warning'],
  ['1', 'warning'],
  ['warn', 'warning'],
  [2, 'error'],
  ['2', 'error'],
  ['error', 'error'],
]);

/**
 * This table maps inflint's styles, in lower case and without separators, to ours. A style with the suffix "point"
 * applies to each dot-separated part of a name.
 */
const STYLES = new Map([
  ['lowercase', 'lower'],
  ['camelcase', 'camel'],
  ['pascalcase', 'pascal'],
  ['snakecase', 'snake'],
  ['screamingsnakecase', 'screaming-snake'],
  ['kebabcase', 'kebab'],
  ['pointcase', 'dotted'],
]);

/** These inflint settings are options of a run here, not of the config. Each has the reason to report. */
const RUN_SETTINGS = {
  extends: 'import that file too, and name the result under "extends"',
  quiet: 'pass --quiet instead',
  maxWarnings: 'pass --max-warnings instead',
  outputFile: 'pass --output instead',
  bail: 'editionlint always reports every finding',
};

export const inflint: Importer = {
  tool: 'inflint',
  files: /inflint/i,
  key: 'inflint',
  translate(data, translation, importFolder) {
    const known = [
      'rules',
      'aliases',
      'ignore',
      'ignorePath',
      'ignorePatterns',
      ...Object.keys(RUN_SETTINGS),
    ];
    const config = keysOf(data, known, translation, []);
    for (const [key, reason] of Object.entries(RUN_SETTINGS)) {
      if (config[key] !== undefined && config[key] !== false)
        translation.omissions.push({ keyPath: [key], reason });
    }
    // inflint documents "ignore" as the setting for the flag --no-ignore, so true turns ignoring off.
    if (config.ignore !== true) {
      attempt(translation, ['ignorePatterns'], () =>
        translation.ignore.push(...texts(config.ignorePatterns, 'ignorePatterns').map(fromMicromatch)),
      );
      attempt(translation, ['ignorePath'], () =>
        translation.ignore.push(...readIgnoreFile(config.ignorePath, importFolder)),
      );
    }

    if (config.aliases !== undefined && !isMapping(config.aliases)) {
      translation.omissions.push({
        keyPath: ['aliases'],
        reason: 'it is not a list of names, each with its expression',
      });
    }
    const aliases = new Map(Object.entries(isMapping(config.aliases) ? config.aliases : {}));
    if (!isMapping(config.rules)) throw new Untranslatable('it has no "rules"');
    for (const [glob, rule] of Object.entries(config.rules)) {
      attempt(translation, ['rules', glob], () => {
        translateRule(glob, [rule].flat(), aliases, translation, ['rules', glob]);
      });
    }
  },
};

function readIgnoreFile(named: unknown, importFolder: Neighbourhood): string[] {
  const [name = '.inflintignore'] = texts(named, 'ignorePath');
  const text = importFolder.read(name);
  if (text === undefined && named !== undefined) {
    throw new Untranslatable(`the file ${name} could not be read`);
  }
  return (text ?? '')
    .split('\n')
    .filter((line) => /^\s*[^\s#]/.test(line))
    .map(fromGitignore);
}

function translateRule(
  glob: string,
  rule: readonly unknown[],
  aliases: ReadonlyMap<string, unknown>,
  translation: Translation,
  keyPath: Trail,
): void {
  const [severity, ...rest] = rule;
  const level = INFLINT_LEVELS.get(severity);
  const convention = typeof rest[0] === 'string' ? String(rest.shift()) : undefined;
  if (!level) throw new Untranslatable('its level is none of 1, 2, "warn" and "error"');
  if (rest.length > 1) throw new Untranslatable('it has more than a level, a convention and options');
  const options = keysOf(
    rest[0] ?? {},
    ['onlyFiles', 'onlyDirectories', 'dot', 'caseSensitiveMatch'],
    translation,
    [...keyPath, rule.length - 1],
  );

  const pattern = fromMicromatch(glob);
  addRule(translation, keyPath, `${glob} ${convention === undefined ? 'forbidden' : 'names'}`, {
    kind: convention === undefined ? 'name-forbidden' : 'name-case',
    paths: withoutContents(pattern),
    except: options.dot === false ? dotNames([pattern]) : undefined,
    for: options.onlyDirectories ? 'folders' : options.onlyFiles ? undefined : 'both',
    ...(convention === undefined ? {} : translateConvention(convention, aliases, translation)),
    ignoreCase: options.caseSensitiveMatch === false || undefined,
    level: level === 'error' ? undefined : level,
  });
}

function translateConvention(
  convention: string,
  aliases: ReadonlyMap<string, unknown>,
  translation: Translation,
): { case: string; part: string } {
  const [, base = '', point] = /^(.+?)(point)?$/.exec(convention.toLowerCase().replace(/[-_.]/g, '')) ?? [];
  const style = aliases.has(convention) ? undefined : STYLES.get(base);
  if (style) return { case: style, part: point ? 'every' : 'stem' };

  const [regex = convention, flags = ''] = texts(aliases.get(convention), convention);
  const name = aliases.has(convention) ? convention : `style-${Object.keys(translation.types).length + 1}`;
  const entry: TypeEntry = { regex: flags.includes('i') ? `/${anywhere(regex)}/i` : anywhere(regex) };
  translation.types[name] = entry;
  return { case: name, part: 'stem' };
}
