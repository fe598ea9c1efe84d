import type { CustomTypeEntry } from '../../rules/api/custom-field-types.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import {
  excludeDotNames,
  convertGitignoreLine,
  convertMicromatchGlob,
  excludeFolderContents,
} from './globs.js';
import {
  addRuleWithNewId,
  toWholeMatchRegex,
  tryTranslate,
  readKnownKeys,
  expectStrings,
  UntranslatableError,
  type Importer,
  type ImportFolder,
  type ImportKeyPath,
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
    const config = readKnownKeys(data, known, translation, []);
    for (const [key, reason] of Object.entries(RUN_SETTINGS)) {
      if (config[key] !== undefined && config[key] !== false) {
        translation.omissions.push({ keyPath: [key], reason });
      }
    }
    // inflint documents "ignore" as the setting for the flag --no-ignore, so true turns ignoring off.
    if (config.ignore !== true) {
      tryTranslate(translation, ['ignorePatterns'], () =>
        translation.ignore.push(
          ...expectStrings(config.ignorePatterns, 'ignorePatterns').map(convertMicromatchGlob),
        ),
      );
      tryTranslate(translation, ['ignorePath'], () =>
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
    if (!isMapping(config.rules)) throw new UntranslatableError('it has no "rules"');
    for (const [glob, rule] of Object.entries(config.rules)) {
      tryTranslate(translation, ['rules', glob], () => {
        translateRule(glob, [rule].flat(), aliases, translation, ['rules', glob]);
      });
    }
  },
};

function readIgnoreFile(named: unknown, importFolder: ImportFolder): string[] {
  const [name = '.inflintignore'] = expectStrings(named, 'ignorePath');
  const text = importFolder.read(name);
  if (text === undefined && named !== undefined) {
    throw new UntranslatableError(`the file ${name} could not be read`);
  }
  return (text ?? '')
    .split('\n')
    .filter((line) => /^\s*[^\s#]/.test(line))
    .map(convertGitignoreLine);
}

function translateRule(
  glob: string,
  rule: readonly unknown[],
  aliases: ReadonlyMap<string, unknown>,
  translation: Translation,
  keyPath: ImportKeyPath,
): void {
  const [severity, ...rest] = rule;
  const level = INFLINT_LEVELS.get(severity);
  const convention = typeof rest[0] === 'string' ? String(rest.shift()) : undefined;
  if (!level) throw new UntranslatableError('its level is none of 1, 2, "warn" and "error"');
  if (rest.length > 1) throw new UntranslatableError('it has more than a level, a convention and options');
  const options = readKnownKeys(
    rest[0] ?? {},
    ['onlyFiles', 'onlyDirectories', 'dot', 'caseSensitiveMatch'],
    translation,
    [...keyPath, rule.length - 1],
  );

  const pattern = convertMicromatchGlob(glob);
  addRuleWithNewId(translation, keyPath, `${glob} ${convention === undefined ? 'forbidden' : 'names'}`, {
    kind: convention === undefined ? 'name-forbidden' : 'name-case',
    paths: excludeFolderContents(pattern),
    except: options.dot === false ? excludeDotNames([pattern]) : undefined,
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

  const [regex = convention, flags = ''] = expectStrings(aliases.get(convention), convention);
  const name = aliases.has(convention) ? convention : `style-${Object.keys(translation.types).length + 1}`;
  const entry: CustomTypeEntry = {
    regex: flags.includes('i') ? `/${toWholeMatchRegex(regex)}/i` : toWholeMatchRegex(regex),
  };
  translation.types[name] = entry;
  return { case: name, part: 'stem' };
}
