import { groupBy } from '../../shared/collections.js';
import { LIMITS } from '../../shared/limits.js';
import { compileExpression } from '../../notation/pattern/expression.js';
import { PatternError } from '../../notation/pattern/syntax.js';
import { escapeGlob } from '../../notation/pattern/paths.js';
import { figure } from '../../shared/strings/phrases.js';
import { isMapping } from '../../rules/api/option-schemas.js';
import { withContents } from './globs.js';
import { groundOf, isGlob, leastDepth, placesOf, type Ground, type Place } from './ls-lint-folders.js';
import { FOLDER_NAME, forWholeNames, styleOf, type Style } from './ls-lint-styles.js';
import {
  addRule,
  attempt,
  keysOf,
  texts,
  Untranslatable,
  type Importer,
  type Trail,
  type Translation,
} from './translation.js';

/** A folder's key, with its rules by extension. */
interface Section {
  key: string;
  rules: Map<string, { written: unknown; trail: Trail }>;
}

export const lsLint: Importer = {
  tool: 'ls-lint',
  recognises: ({ ls }) => isMapping(ls),
  files: /ls-?lint/i,
  translate(data, into) {
    const { ls, ignore } = keysOf(data, ['ls', 'ignore'], into, []);
    attempt(into, ['ignore'], () => {
      texts(ignore, 'ignore').forEach((entry, index) => {
        if (isDead(entry)) {
          into.leftOut.push({
            trail: ['ignore', index],
            reason: 'ls-lint matches no path with it',
            harmless: true,
          });
        } else into.ignore.push(...(isGlob(entry) ? ignoredBy(entry) : [escapeGlob(entry)]));
      });
    });
    if (!isMapping(ls)) throw new Untranslatable('it has no rules under "ls"');

    const placed = sectionsOf(ls, into).flatMap((section) =>
      placesOf(section.key).map((place) => ({ ...section, place })),
    );
    // A folder that has a key of its own takes no rules from a choice that names it too.
    const sections = [...groupBy(placed, ({ place }) => place.join('/')).values()].flatMap(
      (same) => same.find(({ key }) => !isGlob(key)) ?? same.slice(0, 1),
    );
    let room: number = LIMITS.importedPatterns;
    for (const section of sections) {
      const ground = groundOf(
        section.place,
        sections.flatMap(({ place }) => (place === section.place ? [] : [place])),
      );
      if ((room -= ground.length * section.rules.size) < 0) {
        throw new Untranslatable(
          `its folders come to more than the limit of ${figure(LIMITS.importedPatterns)} patterns`,
        );
      }
      for (const [extension, { written, trail }] of section.rules) {
        attempt(into, trail, () => {
          translateRule(section, ground, extension, written, into, trail);
        });
      }
    }
  },
};

/** ls-lint compares paths as they are written, and drops "./" or a last "/" only beside a wildcard. */
function isDead(path: string): boolean {
  return /^\/|^\.\/(?![^/]*\*)|(?:^|\/)[^/*]*\/$|^\.$/.test(path);
}

/** To ls-lint, `a/**` is `a` too, and a glob that ends in "/" is for folders alone. */
function ignoredBy(glob: string): string[] {
  const ending = glob.endsWith('/') ? '/**' : '';
  return placesOf(glob).map((place) => place.join('/').replace(/\/\*\*$/, '') + ending);
}

function sectionsOf(ls: Record<string, unknown>, into: Translation): Section[] {
  const sections = new Map<string, Section>();
  const visit = (mapping: Record<string, unknown>, key: string, trail: Trail): void => {
    if (isDead(key)) {
      into.leftOut.push({ trail, reason: 'ls-lint matches no folder with it', harmless: true });
      return;
    }
    const section: Section = sections.get(key) ?? { key, rules: new Map() };
    sections.set(key, section);
    for (const [name, written] of Object.entries(mapping)) {
      if (isMapping(written)) visit(written, key ? `${key}/${name}` : name, [...trail, name]);
      else if (written !== null) section.rules.set(name, { written, trail: [...trail, name] });
    }
  };
  visit(ls, '', ['ls']);
  return [...sections.values()];
}

function translateRule(
  section: Section & { place: Place },
  ground: readonly Ground[],
  extension: string,
  written: unknown,
  into: Translation,
  trail: Trail,
): void {
  if (typeof written !== 'string') throw new Untranslatable('this is not a rule of ls-lint');
  const isFolder = extension === '.dir';
  if (!extension.startsWith('.') || extension.split('.').some((part) => part !== '*' && part.includes('*'))) {
    into.leftOut.push({ trail, reason: 'ls-lint matches no file with it', harmless: true });
    return;
  }
  const words = `${section.key} ${isFolder ? 'folders' : `${extension} files`}`;
  const alternatives = written.split(' | ').map((each) => each.trim());
  const others = isFolder ? [] : notOfExtension(extension, [...section.rules.keys()]);
  const pathsFor = (names: string): string[] => [
    ...ground.flatMap((each) => entriesOf(each, isFolder ? undefined : names)),
    ...others,
  ];

  for (const count of alternatives.filter((each) => /^exists(?::|$)/.test(each))) {
    if (count !== 'exists:0' || isFolder) {
      into.leftOut.push({ trail, reason: `"${count}" counts files, which no rule here does` });
    } else {
      addRule(into, trail, `no ${words}`, {
        kind: 'name-forbidden',
        paths: [[...section.place, namesOf(extension)].join('/'), ...others],
      });
    }
  }
  const styles = alternatives.filter((each) => !/^exists(?::|$)/.test(each)).map(styleOf);
  if (styles.length === 0) return;

  const common = { for: isFolder ? 'folders' : undefined };
  // To ls-lint, a name that starts with a dot is all extension, so that its styles judge an empty text.
  const byFolder = styles.some(({ regex }) => FOLDER_NAME.test(regex));
  if (byFolder || !(isFolder || styles.some(({ regex }) => compiled(regex).test('')))) {
    const regex = styles.flatMap((style) => forWholeNames(style, extension, leastDepth(section.place)));
    regex.forEach(compiled);
    addRule(into, trail, words, {
      kind: 'name-pattern',
      paths: pathsFor(namesOf(extension)),
      ...common,
      regex,
    });
    return;
  }
  addRule(into, trail, words, {
    kind: 'name-case',
    paths: pathsFor(`?${namesOf(extension)}`),
    ...common,
    case: styles.map((style) => typeFor(style, into)),
    part: isFolder ? 'whole' : undefined,
  });
}

/** `names` is the glob of the files that are meant; without it, folders are. */
function entriesOf({ place, within }: Ground, names: string | undefined): string[] {
  const base = place.at(-1) === '**' && place.length > 1 ? place.slice(0, -1) : place;
  const inside = [...base, ...(base.at(-1) === '**' ? [] : ['**'])].join('/');
  if (names) return [within ? `${inside}/${names}` : `!${inside}`];
  return withContents(base.join('/') || '**').map((glob) => (within ? glob : `!${glob}`));
}

function namesOf(extension: string): string {
  return extension === '.' ? '*' : `*${extension.split('*').map(escapeGlob).join('*')}`;
}

/** An extension is all that follows the first dot, and of those that fit a name only the most exact counts. */
function notOfExtension(extension: string, siblings: readonly string[]): string[] {
  if (extension === '.') return ['!**/*.*'];
  const parts = extension.split('.').slice(1);
  const vagueness = (some: readonly string[]): string => some.map((part) => Number(part === '*')).join('');
  const keener = siblings.filter((sibling) => {
    const theirs = sibling.split('.').slice(1);
    const overlaps = theirs.every(
      (part, index) => part === '*' || parts[index] === '*' || part === parts[index],
    );
    return (
      !['.', '.dir'].includes(sibling) &&
      theirs.length === parts.length &&
      overlaps &&
      vagueness(theirs) < vagueness(parts)
    );
  });
  return [`!**/*${'.*'.repeat(parts.length + 1)}`, ...keener.map((sibling) => `!**/${namesOf(sibling)}`)];
}

/** The name of a style in our `types`. */
function typeFor({ name, regex, like }: Style, into: Translation): string {
  const same = Object.entries(into.types).find(([, entry]) => !Array.isArray(entry) && entry.regex === regex);
  const own = Object.keys(into.types).filter((each) => each.startsWith('style-'));
  const key = name ?? same?.[0] ?? `style-${own.length + 1}`;
  into.types[key] = { regex, ...(like && { like }) };
  return key;
}

function compiled(regex: string): RegExp {
  try {
    return compileExpression(regex);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new Untranslatable(`its regular expression cannot be read: ${error.message}`);
  }
}
