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

const LEVELS = new Map<unknown, string>([
  [1, 'warning'],
  ['1', 'warning'],
  ['warn', 'warning'],
  [2, 'error'],
  ['2', 'error'],
  ['error', 'error'],
]);

/** By their names in lower case, without separators. With "point" after one, a name may have several such parts. */
const STYLES = new Map([
  ['lowercase', 'lower'],
  ['camelcase', 'camel'],
  ['pascalcase', 'pascal'],
  ['snakecase', 'snake'],
  ['screamingsnakecase', 'screaming-snake'],
  ['kebabcase', 'kebab'],
  ['pointcase', 'dotted'],
]);

/** What are settings of the run for us. */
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
  translate(data, into, around) {
    const known = [
      'rules',
      'aliases',
      'ignore',
      'ignorePath',
      'ignorePatterns',
      ...Object.keys(RUN_SETTINGS),
    ];
    const config = keysOf(data, known, into, []);
    for (const [key, reason] of Object.entries(RUN_SETTINGS)) {
      if (config[key] !== undefined && config[key] !== false) into.leftOut.push({ trail: [key], reason });
    }
    // Its documentation has "ignore" for the flag --no-ignore, which turns ignoring off.
    if (config.ignore !== true) {
      attempt(into, ['ignorePatterns'], () =>
        into.ignore.push(...texts(config.ignorePatterns, 'ignorePatterns').map(fromMicromatch)),
      );
      attempt(into, ['ignorePath'], () => into.ignore.push(...ignoreFile(config.ignorePath, around)));
    }

    if (config.aliases !== undefined && !isMapping(config.aliases)) {
      into.leftOut.push({
        trail: ['aliases'],
        reason: 'it is not a list of names, each with its expression',
      });
    }
    const aliases = new Map(Object.entries(isMapping(config.aliases) ? config.aliases : {}));
    if (!isMapping(config.rules)) throw new Untranslatable('it has no "rules"');
    for (const [glob, rule] of Object.entries(config.rules)) {
      attempt(into, ['rules', glob], () => {
        translateRule(glob, [rule].flat(), aliases, into, ['rules', glob]);
      });
    }
  },
};

function ignoreFile(named: unknown, around: Neighbourhood): string[] {
  const [name = '.inflintignore'] = texts(named, 'ignorePath');
  const text = around.read(name);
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
  into: Translation,
  trail: Trail,
): void {
  const [severity, ...rest] = rule;
  const level = LEVELS.get(severity);
  const convention = typeof rest[0] === 'string' ? String(rest.shift()) : undefined;
  if (!level) throw new Untranslatable('its level is none of 1, 2, "warn" and "error"');
  if (rest.length > 1) throw new Untranslatable('it has more than a level, a convention and options');
  const options = keysOf(rest[0] ?? {}, ['onlyFiles', 'onlyDirectories', 'dot', 'caseSensitiveMatch'], into, [
    ...trail,
    rule.length - 1,
  ]);

  const pattern = fromMicromatch(glob);
  addRule(into, trail, `${glob} ${convention === undefined ? 'forbidden' : 'names'}`, {
    kind: convention === undefined ? 'name-forbidden' : 'name-case',
    paths: withoutContents(pattern),
    except: options.dot === false ? dotNames([pattern]) : undefined,
    for: options.onlyDirectories ? 'folders' : options.onlyFiles ? undefined : 'both',
    ...(convention === undefined ? {} : styleOf(convention, aliases, into)),
    ignoreCase: options.caseSensitiveMatch === false || undefined,
    level: level === 'error' ? undefined : level,
  });
}

function styleOf(
  convention: string,
  aliases: ReadonlyMap<string, unknown>,
  into: Translation,
): { case: string; part: string } {
  const [, base = '', point] = /^(.+?)(point)?$/.exec(convention.toLowerCase().replace(/[-_.]/g, '')) ?? [];
  const style = aliases.has(convention) ? undefined : STYLES.get(base);
  if (style) return { case: style, part: point ? 'every' : 'stem' };

  const [regex = convention, flags = ''] = texts(aliases.get(convention), convention);
  const name = aliases.has(convention) ? convention : `style-${Object.keys(into.types).length + 1}`;
  const entry: TypeEntry = { regex: flags.includes('i') ? `/${anywhere(regex)}/i` : anywhere(regex) };
  into.types[name] = entry;
  return { case: name, part: 'stem' };
}
