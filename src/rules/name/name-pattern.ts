import * as v from 'valibot';
import { ANY_TEXT } from '../../notation/pattern/field-types.js';
import {
  createMismatchExplainer,
  pickClosestMismatch,
  type Mismatch,
} from '../../notation/pattern/mismatch.js';
import type { PathTest } from '../../notation/pattern/paths.js';
import { createPatternMatcher, type Fields, type Pattern } from '../../notation/pattern/pattern.js';
import { NAME_CHARACTER, many } from '../../notation/pattern/shape.js';
import type { PatternPiece } from '../../notation/pattern/syntax.js';
import { getBaseName, getFolderPrefix } from '../../shared/paths.js';
import { joinList, quote } from '../../shared/strings/phrases.js';
import type { Entry, FileHead } from '../api/files.js';
import type { DescriptionContext } from '../api/kind/description.js';
import { OptionError } from '../api/kind/errors.js';
import { defineKind } from '../api/kind/kind.js';
import {
  describeNames,
  matchesWholePaths,
  matchNamePatterns,
  requireField,
  getTextToMatch,
} from '../api/kind/name-patterns.js';
import { mappingOf, optional, text } from '../api/option-schemas.js';
import type { Problem } from '../api/rule.js';
import { suggestRename, describeEntryName } from './messages.js';

const EQUALS_SOURCE = /^(?:folder|front-matter\..+)$/;

export const namePattern = defineKind({
  id: 'name-pattern',
  summary: 'A name does not follow the agreed pattern.',
  description:
    'Where a name carries facts, such as a number, a date or a code, people and programs must be able to read them off. ' +
    'A field can also be held to a key in the front matter, or to the name of the folder.',
  remedy: 'Rename it so that it follows the pattern. The finding says which part of the name is wrong.',
  options: ({ patterns, expressions }) => ({
    pattern: optional(
      'A pattern such as "{number:4d}-{title:kebab}.md", or several of which one must match.',
      patterns,
    ),
    regex: optional(
      'A regular expression for the whole name, or several. A named group is a field.',
      expressions,
    ),
    equals: optional(
      'For a field, what it must equal: "folder", or a key such as "front-matter.slug".',
      mappingOf('title', () =>
        v.pipe(
          text(),
          v.regex(EQUALS_SOURCE, 'Expected "folder" here, or a key such as "front-matter.slug".'),
        ),
      ),
      {},
    ),
  }),
  describe({ equals, regex }, context) {
    const { subject, hasPaths, code } = context;
    return {
      subject: hasPaths || regex ? subject : subject + describeFolders(context),
      requirements: [
        `be named like ${describeNames(context)}`,
        ...Object.entries(equals).map(([field, source]) => {
          const [, key] = /^front-matter\.(.+)/.exec(source) ?? [];
          const other = key === undefined ? 'the name of its folder' : `${code(key)} in its front matter`;
          return `have the same ${code(`{${field}}`)} in its name as ${other}`;
        }),
      ],
    };
  },
  prepare({ equals, ...conventions }, targets) {
    const { pattern: patterns = [], regex } = conventions;
    if (patterns.length === 0 && !regex) throw new OptionError('This rule needs a "pattern" or a "regex".');
    for (const field of Object.keys(equals)) requireField(conventions, field, ['equals', field]);
    const readsFiles = Object.values(equals).some((source) => source !== 'folder');
    if (readsFiles && targets.for === 'folders') {
      throw new OptionError('A folder has no front matter.', ['equals']);
    }
    const explainers = patterns.map((each) => ({ pattern: each, explain: createMismatchExplainer(each) }));
    const folderTests = patterns.map(createFolderTest);

    return {
      subjects: (files) =>
        targets.select(
          files,
          (path) => regex !== undefined || folderTests.some((isInFolder) => isInFolder(path)),
        ),
      async *check(subjects, files) {
        const matches = targets.timed(subjects, (entry) => {
          const found = matchNamePatterns(conventions, entry.path);
          // A pattern for another folder cannot explain what is wrong with this name.
          const near =
            found.length > 0 ? [] : explainers.filter((_, index) => folderTests[index]?.(entry.path));
          const explained = (found.length > 0 || near.length > 0 ? near : explainers).map(
            ({ pattern, explain }) => explain(getTextToMatch(pattern, entry.path)),
          );
          return { entry, found, mismatch: pickClosestMismatch(explained) };
        });
        const wanted = matches.flatMap(({ entry, found }) =>
          readsFiles && found.length > 0 && !entry.isFolder ? [entry.path] : [],
        );
        const heads = await files.heads(wanted);
        for (const { entry, found, mismatch } of matches) {
          if (found.length === 0) yield createMismatchProblem(entry, mismatch, patterns);
          const problems = found.map((fields) =>
            checkEqualFields(entry, fields, equals, heads.get(entry.path)),
          );
          if (problems.every(({ length }) => length > 0)) yield* problems[0] ?? [];
        }
      },
    };
  },
});

/** Returns a phrase such as " in `minutes/`" if the patterns decide which folders the rule covers. */
function describeFolders({ written, anyOf }: DescriptionContext<'pattern'>): string {
  if (!written.texts('pattern').every((each) => each.includes('/'))) return '';
  const folders = [...new Set(written.paths('pattern').map(getFolderPrefix))];
  // The last slash may be inside a choice, such as `{a/b,c}`.
  const isWhole = (folder: string): boolean => folder.split('{').length === folder.split('}').length;
  return ` in ${folders.every(isWhole) ? anyOf(folders) : 'the folders of this pattern'}`;
}

/** Creates a test of whether a path is in a folder that the pattern applies to. */
function createFolderTest(pattern: Pattern): PathTest {
  if (!matchesWholePaths(pattern)) return () => true;
  const matcher = createPatternMatcher(
    { ...pattern, pieces: replaceNameWithWildcard(pattern.pieces) },
    () => ANY_TEXT,
  );
  return (path) => matcher(path) !== undefined;
}

function replaceNameWithWildcard(pieces: readonly PatternPiece[]): PatternPiece[] {
  const anyName: PatternPiece = { kind: 'wildcard', source: '*', shape: many(NAME_CHARACTER) };
  const hasSlash = (piece: PatternPiece): boolean =>
    piece.kind === 'choice'
      ? piece.options.flat().some(hasSlash)
      : piece.kind !== 'field' && /\/|\*\*/.test(piece.kind === 'text' ? piece.text : piece.source);
  const index = pieces.findLastIndex(hasSlash);
  const last = pieces[index];
  if (!last) return [anyName];
  const before = pieces.slice(0, index);
  if (last.kind === 'choice') {
    return [...before, { kind: 'choice', options: last.options.map(replaceNameWithWildcard) }];
  }
  return [
    ...before,
    last.kind === 'text' ? { kind: 'text', text: getFolderPrefix(last.text) } : last,
    anyName,
  ];
}

function createMismatchProblem(
  entry: Entry,
  mismatch: Mismatch | undefined,
  patterns: readonly Pattern[],
): Problem {
  const { path } = entry;
  if (!mismatch) {
    return {
      at: { path },
      message: `${describeEntryName(entry)} does not have the agreed form.`,
      help: 'name it as this rule in the config asks',
    };
  }
  const { pattern, reason, suggestion } = mismatch;
  const message = `${describeEntryName(entry)} does not follow ${patterns.length > 1 ? 'any agreed' : 'the agreed'} pattern: ${reason}.`;
  const moves =
    suggestion && pattern.includes('/') && getFolderPrefix(suggestion) !== getFolderPrefix(path).normalize();
  if (suggestion && !moves) {
    return { at: { path }, message, ...suggestRename(entry, getBaseName(suggestion)) };
  }
  const sources = joinList(
    patterns.map(({ source }) => source),
    'or',
  );
  return { at: { path }, message, help: moves ? `move it to ${suggestion}` : `name it like ${sources}` };
}

function checkEqualFields(
  entry: Entry,
  fields: Fields,
  equals: Record<string, string>,
  head: FileHead | string | undefined,
): Problem[] {
  const { path } = entry;
  return Object.entries(equals).flatMap(([field, source]): Problem[] => {
    const own = fields[field];
    if (own === undefined) return [];
    const start = `The name has ${quote(own)}${field === 'name' ? '' : ` as its ${field}`}`;
    if (source === 'folder') {
      const folder = getBaseName(getFolderPrefix(path).slice(0, -1));
      const other = folder ? `the folder is called ${quote(folder)}` : 'it lies in no folder';
      return isSameValue(own, folder)
        ? []
        : [
            {
              at: { path },
              message: `${start}, but ${other}.`,
              help: 'rename it, or move it to its own folder',
            },
          ];
    }
    if (head === undefined) return [];
    if (typeof head === 'string') {
      return [
        {
          at: { path },
          message: `${path} could not be compared with its name: ${head}.`,
          help: 'repair the file, or list it under "except" in the rule',
        },
      ];
    }
    const key = source.slice(source.indexOf('.') + 1);
    const value = head.values.get(key.toLowerCase());
    if (!value?.text) {
      return [
        {
          at: { path },
          message: `${start}, but the front matter has no "${key}".`,
          help: `add the line "${key}: ${own}" to it`,
        },
      ];
    }
    const message = `${start}, but the front matter says "${key}: ${quote(value.text).slice(1)}.`;
    return isSameValue(own, value.text)
      ? []
      : [{ at: value.at(), message, help: `write ${quote(own)} here, or rename the file` }];
  });
}

/** Compares two values loosely: 0007 equals 7, and 20240924 equals 2024-09-24 at any time of that day. */
function isSameValue(a: string, b: string): boolean {
  const normalise = (text: string): string =>
    text
      .normalize()
      .trim()
      .replace(/^(\d{4})[-_.](\d\d)[-_.](\d\d)(?:[T ]\d\d?:.*)?$/, '$1$2$3')
      .replace(/^0+(?=\d+$)/, '');
  return normalise(a) === normalise(b);
}
