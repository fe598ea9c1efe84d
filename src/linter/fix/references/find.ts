// This module finds the references in one file to other files and folders, in any format or language.

import { posix } from 'node:path';
import {
  collectAncestorFolders,
  getBaseName,
  getFolderPrefix,
  stripExtension,
} from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { findFrontMatter } from '../../../text/readers/front-matter.js';
import { createLocator } from '../../../text/readers/passage.js';
import { classifyReference, isFileReference, type NameContext, type ReferenceUse } from './context.js';
import { createNameIndex, getFirstWord, type NamedPath } from './names.js';
import { resolveWrittenPath } from './resolve.js';
import { ESCAPED_SPACE, type SearchableContent } from './searchable.js';

export interface FileReference {
  /** The path, from the root, of the file or folder that is referred to. */
  target: string;
  /** The file that contains the reference and, for a text, the line. */
  place: string;
  use: ReferenceUse;
}

export type ReferenceFinder = (path: string, file: SearchableContent) => Generator<FileReference>;

interface SearchOptions {
  /** The path from the top of the git repository to the root. */
  prefix: string;
  remotes?: string;
  /** The files and folders to find references to. By default, all are wanted. */
  wanted?: readonly string[];
}

const [CHARACTERS_BEFORE, CHARACTERS_AFTER] = [400, 80];
const PATH_CHARACTER = /[^ \t\n"'`()<>[\]|,;=*{\ufffc]/;
const WIKI_LINK = /(?<=\[\[)(?:[^[\]|\n]{1,200}\|)?[^[\]\n]{1,200}(?=\]\])/g;
/** With more words than this, the prefilter costs more than the search that it would save. */
const MAX_PREFILTER_WORDS = 40;

/**
 * Creates a reference finder. `files` must list every file, from the root, so that a reference to one is not mistaken
 * for a reference to another of the same name.
 */
export function createReferenceFinder(files: readonly string[], search: SearchOptions): ReferenceFinder {
  const { prefix, remotes = '' } = search;
  const fromTop = (path: string): string =>
    (path.startsWith('../') ? posix.join(prefix, path) : prefix + path).normalize().replace(/\s/g, ' ');
  const index = createNameIndex(files.map(fromTop));
  const originalPaths = new Map(
    [...files, ...collectAncestorFolders(files)].map((path) => [fromTop(path), path]),
  );
  const wanted = search.wanted && new Set(search.wanted.map(fromTop));
  const isWanted = ({ path }: NamedPath): boolean => wanted?.has(path) ?? path.startsWith(prefix);
  const words = [
    ...new Set([...(wanted ?? [])].map((path) => getFirstWord(getBaseName(path)).replace(/^_/, ''))),
  ];
  const mayRefer = (text: string): boolean =>
    !wanted || words.length > MAX_PREFILTER_WORDS || words.some((word) => text.includes(word));

  return function* (path, { text, hasLines }) {
    const from = fromTop(path);
    const origin = { from, prefix, remotes };
    const isProse =
      getFormat(path).kind === 'prose' ||
      /^(?:README|CHANGELOG|LICEN[CS]E|NOTICE)$/.test(stripExtension(getBaseName(path)));
    const proseStart = isProse ? (findFrontMatter(text)?.bodyStart ?? 0) : Infinity;
    let locate: ReturnType<typeof createLocator> | undefined;
    const toReference = (candidate: NamedPath, start: number, use: ReferenceUse): FileReference => ({
      target: originalPaths.get(candidate.path) ?? candidate.path.slice(prefix.length),
      place: hasLines ? `${path}:${(locate ??= createLocator(text))({ start, end: start }).line}` : path,
      use,
    });

    const spaced = mayRefer(text) ? text.replaceAll(ESCAPED_SPACE, ' ') : '';
    for (const { start, end, name, sameName } of index.findOccurrences(spaced)) {
      if (!sameName.some(isWanted)) continue;
      const leadStart = findPathStart(text, start);
      const context: NameContext = {
        from,
        name,
        lead: spaced.slice(leadStart, start).replace(/\\+/g, '/'),
        before: text.slice(Math.max(0, leadStart - CHARACTERS_BEFORE), leadStart),
        after: text.slice(end, end + CHARACTERS_AFTER),
        inProse: start >= proseStart,
      };
      // AsciiDoc joins its keyword to the path.
      context.before += /^\w+::?(?!\/\/)/.exec(context.lead)?.[0] ?? '';
      const candidates = sameName.filter((candidate) => isFileReference(candidate, context, index));
      if (!candidates.some(isWanted)) continue;
      // A name that refers to its own file refers to no other, although that reference is not worth reporting.
      const own = sameName.filter((candidate) => candidate.path === from && candidate.hasEnding);
      const contenders =
        candidates.length === sameName.length ? sameName : [...new Set([...candidates, ...own])];
      for (const candidate of resolveWrittenPath(context.lead, contenders, origin, index)) {
        if (isWanted(candidate) && candidates.includes(candidate)) {
          yield toReference(candidate, start, classifyReference(candidate, context));
        }
      }
    }

    for (const { 0: link, index: start } of isProse ? text.matchAll(WIKI_LINK) : []) {
      // GitHub's wikis put the page after the bar, and the others before it.
      for (const page of link.split('|').map((side) => side.replace(/[#^].*/, ''))) {
        const pages = resolveWrittenPath(
          getFolderPrefix(page),
          index.findWikiPages(getBaseName(page)),
          origin,
          index,
        );
        for (const candidate of pages.filter(isWanted)) {
          yield toReference(candidate, start, text[start - 3] === '!' ? 'inclusion' : 'link');
        }
      }
    }
  };
}

function findPathStart(text: string, start: number): number {
  let at = start;
  if (!/[/\\]/.test(text.charAt(at - 1))) return at;
  while (at > Math.max(0, start - CHARACTERS_BEFORE) && PATH_CHARACTER.test(text.charAt(at - 1))) at--;
  return at;
}
