import { groupBy } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { compileExpression } from '../../notation/pattern/expression.js';
import { PatternError } from '../../notation/pattern/syntax.js';
import { escapeGlob } from '../../notation/pattern/paths.js';
import { formatInteger } from '../../shared/strings/phrases.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { includeFolderContents } from './globs.js';
import {
  listLsLintScopes,
  isGlob,
  getMinFolderDepth,
  parseLsLintFolderKey,
  type LsLintScope,
  type LsLintFolderPattern,
} from './ls-lint-folders.js';
import {
  LS_LINT_FOLDER_REFERENCE,
  buildWholeNameRegexes,
  parseLsLintStyle,
  type LsLintStyle,
} from './ls-lint-styles.js';
import {
  addRuleWithNewId,
  tryTranslate,
  readKnownKeys,
  expectStrings,
  UntranslatableError,
  type Importer,
  type ImportKeyPath,
  type Translation,
} from './translation.js';

/** The key of a folder in an ls-lint config, with its rules by extension. */
interface LsLintSection {
  key: string;
  rules: Map<string, { written: unknown; keyPath: ImportKeyPath }>;
}

export const lsLint: Importer = {
  tool: 'ls-lint',
  recognises: ({ ls }) => isMapping(ls),
  files: /ls-?lint/i,
  translate(data, translation) {
    const { ls, ignore } = readKnownKeys(data, ['ls', 'ignore'], translation, []);
    tryTranslate(translation, ['ignore'], () => {
      expectStrings(ignore, 'ignore').forEach((entry, index) => {
        if (isUnmatchable(entry)) {
          translation.omissions.push({
            keyPath: ['ignore', index],
            reason: 'ls-lint matches no path with it',
            harmless: true,
          });
        } else translation.ignore.push(...(isGlob(entry) ? convertIgnoreGlob(entry) : [escapeGlob(entry)]));
      });
    });
    if (!isMapping(ls)) throw new UntranslatableError('it has no rules under "ls"');

    const expandedSections = collectSections(ls, translation).flatMap((section) =>
      parseLsLintFolderKey(section.key).map((pattern) => ({ ...section, pattern })),
    );
    // A folder that has a key of its own takes no rules from a choice that names it too.
    const sections = [...groupBy(expandedSections, ({ pattern }) => pattern.join('/')).values()].flatMap(
      (same) => same.find(({ key }) => !isGlob(key)) ?? same.slice(0, 1),
    );
    let remaining: number = LIMITS.importedPatterns;
    for (const section of sections) {
      const scopes = listLsLintScopes(
        section.pattern,
        sections.flatMap(({ pattern }) => (pattern === section.pattern ? [] : [pattern])),
      );
      if ((remaining -= scopes.length * section.rules.size) < 0) {
        throw new UntranslatableError(
          `its folders come to more than the limit of ${formatInteger(LIMITS.importedPatterns)} patterns`,
        );
      }
      for (const [extension, { written, keyPath }] of section.rules) {
        tryTranslate(translation, keyPath, () => {
          translateRule(section, scopes, extension, written, translation, keyPath);
        });
      }
    }
  },
};

/**
 * Tells whether ls-lint can never match a path. It compares paths as written, and drops "./" or a trailing "/" only
 * next to a wildcard.
 */
function isUnmatchable(path: string): boolean {
  return /^\/|^\.\/(?![^/]*\*)|(?:^|\/)[^/*]*\/$|^\.$/.test(path);
}

/** Converts an ignore glob. In ls-lint, `a/**` also matches `a`, and a glob that ends in "/" matches only folders. */
function convertIgnoreGlob(glob: string): string[] {
  const ending = glob.endsWith('/') ? '/**' : '';
  return parseLsLintFolderKey(glob).map((pattern) => pattern.join('/').replace(/\/\*\*$/, '') + ending);
}

function collectSections(ls: Record<string, unknown>, translation: Translation): LsLintSection[] {
  const sections = new Map<string, LsLintSection>();
  const visit = (mapping: Record<string, unknown>, key: string, keyPath: ImportKeyPath): void => {
    if (isUnmatchable(key)) {
      translation.omissions.push({ keyPath, reason: 'ls-lint matches no folder with it', harmless: true });
      return;
    }
    const section: LsLintSection = sections.get(key) ?? { key, rules: new Map() };
    sections.set(key, section);
    for (const [name, written] of Object.entries(mapping)) {
      if (isMapping(written)) visit(written, key ? `${key}/${name}` : name, [...keyPath, name]);
      else if (written !== null) section.rules.set(name, { written, keyPath: [...keyPath, name] });
    }
  };
  visit(ls, '', ['ls']);
  return [...sections.values()];
}

function translateRule(
  section: LsLintSection & { pattern: LsLintFolderPattern },
  scopes: readonly LsLintScope[],
  extension: string,
  written: unknown,
  translation: Translation,
  keyPath: ImportKeyPath,
): void {
  if (typeof written !== 'string') throw new UntranslatableError('this is not a rule of ls-lint');
  const isFolder = extension === '.dir';
  if (!extension.startsWith('.') || extension.split('.').some((part) => part !== '*' && part.includes('*'))) {
    translation.omissions.push({ keyPath, reason: 'ls-lint matches no file with it', harmless: true });
    return;
  }
  const words = `${section.key} ${isFolder ? 'folders' : `${extension} files`}`;
  const alternatives = written.split(' | ').map((each) => each.trim());
  const others = isFolder ? [] : excludeOtherExtensions(extension, [...section.rules.keys()]);
  const buildPaths = (names: string): string[] => [
    ...scopes.flatMap((each) => toPathEntries(each, isFolder ? undefined : names)),
    ...others,
  ];

  for (const count of alternatives.filter((each) => /^exists(?::|$)/.test(each))) {
    if (count !== 'exists:0' || isFolder) {
      translation.omissions.push({ keyPath, reason: `"${count}" counts files, which no rule here does` });
    } else {
      addRuleWithNewId(translation, keyPath, `no ${words}`, {
        kind: 'name-forbidden',
        paths: [[...section.pattern, toNameGlob(extension)].join('/'), ...others],
      });
    }
  }
  const styles = alternatives.filter((each) => !/^exists(?::|$)/.test(each)).map(parseLsLintStyle);
  if (styles.length === 0) return;

  const common = { for: isFolder ? 'folders' : undefined };
  // ls-lint treats a name that starts with a dot as all extension, so its styles check an empty string.
  const byFolder = styles.some(({ regex }) => LS_LINT_FOLDER_REFERENCE.test(regex));
  if (byFolder || !(isFolder || styles.some(({ regex }) => compileRegex(regex).test('')))) {
    const regex = styles.flatMap((style) =>
      buildWholeNameRegexes(style, extension, getMinFolderDepth(section.pattern)),
    );
    regex.forEach(compileRegex);
    addRuleWithNewId(translation, keyPath, words, {
      kind: 'name-pattern',
      paths: buildPaths(toNameGlob(extension)),
      ...common,
      regex,
    });
    return;
  }
  addRuleWithNewId(translation, keyPath, words, {
    kind: 'name-case',
    paths: buildPaths(`?${toNameGlob(extension)}`),
    ...common,
    case: styles.map((style) => addStyleType(style, translation)),
    part: isFolder ? 'whole' : undefined,
  });
}

/** Converts a scope to `paths` entries for the files that match the glob `names` or, without it, for folders. */
function toPathEntries({ pattern, isIncluded }: LsLintScope, names: string | undefined): string[] {
  const base = pattern.at(-1) === '**' && pattern.length > 1 ? pattern.slice(0, -1) : pattern;
  const inside = [...base, ...(base.at(-1) === '**' ? [] : ['**'])].join('/');
  if (names) return [isIncluded ? `${inside}/${names}` : `!${inside}`];
  return includeFolderContents(base.join('/') || '**').map((glob) => (isIncluded ? glob : `!${glob}`));
}

function toNameGlob(extension: string): string {
  return extension === '.' ? '*' : `*${extension.split('*').map(escapeGlob).join('*')}`;
}

/**
 * Returns the `paths` entries that exclude files with other extensions. In ls-lint an extension is everything after the
 * first dot, and only the most specific one that matches a name applies.
 */
function excludeOtherExtensions(extension: string, siblings: readonly string[]): string[] {
  if (extension === '.') return ['!**/*.*'];
  const parts = extension.split('.').slice(1);
  const toWildcardMask = (some: readonly string[]): string =>
    some.map((part) => Number(part === '*')).join('');
  const moreSpecific = siblings.filter((sibling) => {
    const theirs = sibling.split('.').slice(1);
    const overlaps = theirs.every(
      (part, index) => part === '*' || parts[index] === '*' || part === parts[index],
    );
    return (
      !['.', '.dir'].includes(sibling) &&
      theirs.length === parts.length &&
      overlaps &&
      toWildcardMask(theirs) < toWildcardMask(parts)
    );
  });
  return [
    `!**/*${'.*'.repeat(parts.length + 1)}`,
    ...moreSpecific.map((sibling) => `!**/${toNameGlob(sibling)}`),
  ];
}

/** Adds a style to the translation's `types` and returns its name there. */
function addStyleType({ name, regex, like }: LsLintStyle, translation: Translation): string {
  const same = Object.entries(translation.types).find(
    ([, entry]) => !Array.isArray(entry) && entry.regex === regex,
  );
  const own = Object.keys(translation.types).filter((each) => each.startsWith('style-'));
  const key = name ?? same?.[0] ?? `style-${own.length + 1}`;
  translation.types[key] = { regex, ...(like && { like }) };
  return key;
}

function compileRegex(regex: string): RegExp {
  try {
    return compileExpression(regex);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new UntranslatableError(`its regular expression cannot be read: ${error.message}`);
  }
}
