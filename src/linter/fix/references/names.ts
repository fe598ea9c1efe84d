// The ways in which files and folders may be named, and where a text has such a name.

import { groupBy, weaklyMemoised } from '../../../shared/collections.js';
import {
  getBaseName,
  getExtension,
  getFolderPrefix,
  collectAncestorFolders,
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
export interface Named {
  /** From the top of the git repository, in composed form. */
  path: string;
  isFolder: boolean;
  /** The name has an ending, so it is no ordinary word. */
  isFull: boolean;
}

export interface Occurrence extends Span {
  name: string;
  /** All that go by the name. */
  bearers: readonly Named[];
}

export interface NameIndex {
  /** In order. Where one name is part of a longer one, only the longer counts. */
  occurrences(text: string): Generator<Occurrence>;
  /** The files that a wiki link may mean. */
  pages(title: string): readonly Named[];
  /** Whether something in a folder has a name that begins as a text does. */
  holds(folder: string, text: string): boolean;
  /** The groups are kept for each list, because a common name is looked up again at each mention. */
  groupByFolder: (bearers: readonly Named[]) => ReadonlyMap<string, Named[]>;
}

const WORD = /[\p{L}\p{N}\p{M}_]+/gu;
const FIRST_WORD = new RegExp(WORD.source, 'u');
const IN_NAME = /[\p{L}\p{N}\p{M}_-]/u;

export function nameIndex(files: readonly string[]): NameIndex {
  const folders = [...collectAncestorFolders(files)];
  const all = [
    ...files.flatMap((path) =>
      namesOf(getBaseName(path)).map(([name, isFull]) => ({ name, path, isFolder: false, isFull })),
    ),
    ...folders.map((path) => ({ name: getBaseName(path), path, isFolder: true, isFull: false })),
  ];
  const byName = groupBy(all, ({ name }) => name);
  const byTitle = groupBy(
    all.filter(({ isFolder }) => !isFolder),
    ({ name }) => titleOf(name),
  );
  const beginnings = new Set(
    [...files, ...folders].map((path) => getFolderPrefix(path) + firstWord(getBaseName(path))),
  );

  // A name may hold spaces, so it is found by its first word, and then by each length that such a name has.
  const extents = new Map<string, [lead: number, length: number][]>();
  for (const name of [...byName.keys()].sort((a, b) => b.length - a.length)) {
    const { 0: word = '', index: lead = 0 } = FIRST_WORD.exec(name) ?? {};
    const known = extents.get(word) ?? [];
    if (!known.some((each) => each[0] === lead && each[1] === name.length)) known.push([lead, name.length]);
    extents.set(word, known);
  }

  return {
    *occurrences(text) {
      let reached = 0;
      for (const { 0: word, index } of text.matchAll(WORD)) {
        for (const [lead, length] of (index >= reached && extents.get(word)) || []) {
          const [start, end] = [index - lead, index - lead + length];
          const name = text.slice(start, end);
          const bearers = byName.get(name);
          if (!bearers || !standsAlone(text, start, end)) continue;
          yield { start, end, name, bearers };
          reached = end;
          break;
        }
      }
    },
    pages: (title) => byTitle.get(titleOf(title)) ?? [],
    holds: (folder, text) => beginnings.has(`${folder}/${firstWord(text)}`),
    groupByFolder: weaklyMemoised((bearers) => groupBy(bearers, ({ path }) => getFolderPrefix(path))),
  };
}

/** The hyphens of a comment's or a template's brackets, as in `<!--@include: a.md-->`, are no part of a name. */
function standsAlone(text: string, start: number, end: number): boolean {
  return (
    (!IN_NAME.test(text.charAt(start - 1)) ||
      /(?:<!-|\{[{%])-$/.test(text.slice(Math.max(0, start - 4), start))) &&
    (!IN_NAME.test(text.charAt(end)) || /^-{1,3}[>}%]/.test(text.slice(end, end + 4)))
  );
}

export function firstWord(name: string): string {
  return FIRST_WORD.exec(name)?.[0] ?? '';
}

function namesOf(name: string): [name: string, isFull: boolean][] {
  if (getExtension(name) === '') return [[name, false]];
  const stem = stripExtension(name);
  if (isTypeDeclaration(name)) return [[name, true], ...namesOf(stripExtension(stem) + getExtension(name))];
  if (isTemplate(name)) return [[name, true], ...namesOf(stem), ...partial(stem)];
  const built = getFormat(name).builtEndings ?? [];
  return [
    [name, true],
    [stem, false],
    ...built.map((ending): [string, boolean] => [stem + ending, true]),
    ...partial(name),
  ];
}

/** Sass and Rails name a part that begins with "_" without that. */
function partial(name: string): [string, boolean][] {
  const stem = stripExtension(name);
  return /^_./.test(stem) && findFormatByEnding(getExtension(name))?.hasPartials
    ? [[stem.slice(1), false]]
    : [];
}

/** Wikis mind neither capitals nor whether a space is written as a hyphen. */
function titleOf(name: string): string {
  return name.trim().toLowerCase().replaceAll('-', ' ');
}
