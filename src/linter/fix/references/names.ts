// This module lists the names by which files and folders may be referred to, and finds those names in a text.

import { groupBy, weaklyMemoised } from '../../../shared/collections.js';
import {
  collectAncestorFolders,
  getBaseName,
  getExtension,
  getFolderPrefix,
  stripExtension,
} from '../../../shared/paths.js';
import {
  findFormatByEnding,
  getFormat,
  isTemplate,
  isTypeDeclaration,
} from '../../../text/formats/lookup.js';
import type { Span } from '../../../text/readers/passage.js';

/** A file or folder under one of its names. */
export interface NamedPath {
  /** The path from the top of the git repository, in Unicode's composed form (NFC). */
  path: string;
  isFolder: boolean;
  /** This is true if the name has a file ending, so that it cannot be an ordinary word. */
  hasEnding: boolean;
}

export interface NameOccurrence extends Span {
  name: string;
  /** All the files and folders that have this name. */
  sameName: readonly NamedPath[];
}

export interface NameIndex {
  /** Yields the names in a text, in order. Where one name is part of a longer one, only the longer counts. */
  findOccurrences(text: string): Generator<NameOccurrence>;
  /** Returns the files that a wiki link may refer to. */
  findWikiPages(title: string): readonly NamedPath[];
  /** Tells whether a folder has a child whose name has the same first word as `text`. */
  hasChild(folder: string, text: string): boolean;
  /**
   * Groups paths by folder. The result is cached for each list, because a common name is looked up at every mention.
   */
  groupByFolder: (sameName: readonly NamedPath[]) => ReadonlyMap<string, NamedPath[]>;
}

const WORD = /[\p{L}\p{N}\p{M}_]+/gu;
const FIRST_WORD = new RegExp(WORD.source, 'u');
const FILE_NAME_CHARACTER = /[\p{L}\p{N}\p{M}_-]/u;

export function createNameIndex(files: readonly string[]): NameIndex {
  const folders = [...collectAncestorFolders(files)];
  const all = [
    ...files.flatMap((path) =>
      listNameVariants(getBaseName(path)).map(([name, hasEnding]) => ({
        name,
        path,
        isFolder: false,
        hasEnding,
      })),
    ),
    ...folders.map((path) => ({ name: getBaseName(path), path, isFolder: true, hasEnding: false })),
  ];
  const byName = groupBy(all, ({ name }) => name);
  const byTitle = groupBy(
    all.filter(({ isFolder }) => !isFolder),
    ({ name }) => toWikiTitle(name),
  );
  const beginnings = new Set(
    [...files, ...folders].map((path) => getFolderPrefix(path) + getFirstWord(getBaseName(path))),
  );

  // A name may contain spaces, so it is looked up by its first word, and then by the length of each such name.
  const extents = new Map<string, [lead: number, length: number][]>();
  for (const name of [...byName.keys()].sort((a, b) => b.length - a.length)) {
    const { 0: word = '', index: lead = 0 } = FIRST_WORD.exec(name) ?? {};
    const known = extents.get(word) ?? [];
    if (!known.some((each) => each[0] === lead && each[1] === name.length)) known.push([lead, name.length]);
    extents.set(word, known);
  }

  return {
    *findOccurrences(text) {
      let lastEnd = 0;
      for (const { 0: word, index } of text.matchAll(WORD)) {
        for (const [lead, length] of (index >= lastEnd && extents.get(word)) || []) {
          const [start, end] = [index - lead, index - lead + length];
          const name = text.slice(start, end);
          const sameName = byName.get(name);
          if (!sameName || !isWholeName(text, start, end)) continue;
          yield { start, end, name, sameName };
          lastEnd = end;
          break;
        }
      }
    },
    findWikiPages: (title) => byTitle.get(toWikiTitle(title)) ?? [],
    hasChild: (folder, text) => beginnings.has(`${folder}/${getFirstWord(text)}`),
    groupByFolder: weaklyMemoised((sameName) => groupBy(sameName, ({ path }) => getFolderPrefix(path))),
  };
}

/**
 * Tells whether a span is a whole name. The hyphens of a comment's or a template's brackets, as in `<!--@include:
 * a.md-->`, are not part of a name.
 */
function isWholeName(text: string, start: number, end: number): boolean {
  return (
    (!FILE_NAME_CHARACTER.test(text.charAt(start - 1)) ||
      /(?:<!-|\{[{%])-$/.test(text.slice(Math.max(0, start - 4), start))) &&
    (!FILE_NAME_CHARACTER.test(text.charAt(end)) || /^-{1,3}[>}%]/.test(text.slice(end, end + 4)))
  );
}

export function getFirstWord(name: string): string {
  return FIRST_WORD.exec(name)?.[0] ?? '';
}

function listNameVariants(name: string): [name: string, hasEnding: boolean][] {
  if (getExtension(name) === '') return [[name, false]];
  const stem = stripExtension(name);
  if (isTypeDeclaration(name)) {
    return [[name, true], ...listNameVariants(stripExtension(stem) + getExtension(name))];
  }
  if (isTemplate(name)) return [[name, true], ...listNameVariants(stem), ...listPartialNames(stem)];
  const built = getFormat(name).builtEndings ?? [];
  return [
    [name, true],
    [stem, false],
    ...built.map((ending): [string, boolean] => [stem + ending, true]),
    ...listPartialNames(name),
  ];
}

/** Lists the name of a partial without its leading "_", which is how Sass and Rails refer to it. */
function listPartialNames(name: string): [string, boolean][] {
  const stem = stripExtension(name);
  return /^_./.test(stem) && findFormatByEnding(getExtension(name))?.hasPartials
    ? [[stem.slice(1), false]]
    : [];
}

/** Normalises a page title. Wikis ignore case, and treat a hyphen as a space. */
function toWikiTitle(name: string): string {
  return name.trim().toLowerCase().replaceAll('-', ' ');
}
