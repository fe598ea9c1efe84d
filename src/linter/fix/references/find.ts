// The references in one file to other files and folders, in any format or language.

import { posix } from 'node:path';
import {
  getBaseName,
  getFolderPrefix,
  collectAncestorFolders,
  stripExtension,
} from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { findFrontMatter } from '../../../text/readers/front-matter.js';
import { createLocator } from '../../../text/readers/passage.js';
import { refersTo, useOf, type Setting, type Use } from './context.js';
import { firstWord, nameIndex, type Named } from './names.js';
import { meantBy } from './resolve.js';
import { BOUND_SPACE, type Searchable } from './searchable.js';

export interface Reference {
  /** The file or folder that it leads to, from the root. */
  target: string;
  /** Its file and, in a text, its line. */
  place: string;
  use: Use;
}

export type ReferenceFinder = (path: string, file: Searchable) => Generator<Reference>;

interface Search {
  /** What leads from the top of the git repository to the root. */
  prefix: string;
  remotes?: string;
  /** By default, references to anything are wanted. */
  wanted?: readonly string[];
}

const [REACH_BACK, REACH_ON] = [400, 80];
const IN_LEAD = /[^ \t\n"'`()<>[\]|,;=*{\ufffc]/;
const WIKI_LINK = /(?<=\[\[)(?:[^[\]|\n]{1,200}\|)?[^[\]\n]{1,200}(?=\]\])/g;
/** With more words than this, looking for each costs more than the search that it would spare. */
const MAX_PREFILTER = 40;

/** `files` are all that there are, from the root, since a reference to one is none to its namesake. */
export function referenceFinder(files: readonly string[], search: Search): ReferenceFinder {
  const { prefix, remotes = '' } = search;
  const fromTop = (path: string): string =>
    (path.startsWith('../') ? posix.join(prefix, path) : prefix + path).normalize().replace(/\s/g, ' ');
  const index = nameIndex(files.map(fromTop));
  const typed = new Map([...files, ...collectAncestorFolders(files)].map((path) => [fromTop(path), path]));
  const wanted = search.wanted && new Set(search.wanted.map(fromTop));
  const isWanted = ({ path }: Named): boolean => wanted?.has(path) ?? path.startsWith(prefix);
  const words = [
    ...new Set([...(wanted ?? [])].map((path) => firstWord(getBaseName(path)).replace(/^_/, ''))),
  ];
  const mayRefer = (text: string): boolean =>
    !wanted || words.length > MAX_PREFILTER || words.some((word) => text.includes(word));

  return function* (path, { text, hasLines }) {
    const from = fromTop(path);
    const origin = { from, prefix, remotes };
    const isProse =
      getFormat(path).kind === 'prose' ||
      /^(?:README|CHANGELOG|LICEN[CS]E|NOTICE)$/.test(stripExtension(getBaseName(path)));
    const proseStart = isProse ? (findFrontMatter(text)?.bodyStart ?? 0) : Infinity;
    let locate: ReturnType<typeof createLocator> | undefined;
    const found = (named: Named, start: number, use: Use): Reference => ({
      target: typed.get(named.path) ?? named.path.slice(prefix.length),
      place: hasLines ? `${path}:${(locate ??= createLocator(text))({ start, end: start }).line}` : path,
      use,
    });

    const spaced = mayRefer(text) ? text.replaceAll(BOUND_SPACE, ' ') : '';
    for (const { start, end, name, bearers } of index.occurrences(spaced)) {
      if (!bearers.some(isWanted)) continue;
      const leadStart = startOfLead(text, start);
      const setting: Setting = {
        from,
        name,
        lead: spaced.slice(leadStart, start).replace(/\\+/g, '/'),
        before: text.slice(Math.max(0, leadStart - REACH_BACK), leadStart),
        after: text.slice(end, end + REACH_ON),
        inProse: start >= proseStart,
      };
      // AsciiDoc joins its keyword to the path.
      setting.before += /^\w+::?(?!\/\/)/.exec(setting.lead)?.[0] ?? '';
      const candidates = bearers.filter((named) => refersTo(named, setting, index));
      if (!candidates.some(isWanted)) continue;
      // A name that means its own file means no other, though it is not worth a mention.
      const own = bearers.filter((named) => named.path === from && named.isFull);
      const rivals = candidates.length === bearers.length ? bearers : [...new Set([...candidates, ...own])];
      for (const named of meantBy(setting.lead, rivals, origin, index)) {
        if (isWanted(named) && candidates.includes(named)) {
          yield found(named, start, useOf(named, setting));
        }
      }
    }

    for (const { 0: link, index: start } of isProse ? text.matchAll(WIKI_LINK) : []) {
      // GitHub's wikis put the page after the bar, and the others before it.
      for (const page of link.split('|').map((side) => side.replace(/[#^].*/, ''))) {
        const pages = meantBy(getFolderPrefix(page), index.pages(getBaseName(page)), origin, index);
        for (const named of pages.filter(isWanted)) {
          yield found(named, start, text[start - 3] === '!' ? 'inclusion' : 'link');
        }
      }
    }
  };
}

function startOfLead(text: string, start: number): number {
  let at = start;
  if (!/[/\\]/.test(text.charAt(at - 1))) return at;
  while (at > Math.max(0, start - REACH_BACK) && IN_LEAD.test(text.charAt(at - 1))) at--;
  return at;
}
