// Which pages of a document its sections are on.

import { numbersIn, SelectionError, selectRuns, withHyphens } from './selection.js';

export interface MappedSection {
  ref: string;
  start: number;
  end: number;
}

/** `{ ref, start, end }`, `"1-2#5#6"`, or `"sync#1#50"` for one section a page. Only the last needs its end. */
type SectionEntry = string | { ref: string | number; start: number; end?: number };

export interface SectionMapSource {
  title: string;
  /** By default, made from the title. */
  slug?: string;
  sections: readonly SectionEntry[];
}

export interface Selection {
  /** Their refs, in order. */
  sections: string[];
  /** Each once, in order. */
  pages: number[];
}

export interface SectionMap {
  title: string;
  slug: string;
  sections: MappedSection[];
  /** Takes `1-1`, `1-1,2-3` or `1-1...2-3`. */
  select(selection: string): Selection;
}

export interface SectionLibrary {
  docs: SectionMap[];
  titles: string[];
  slugs: string[];
  /** Takes `slug` or `slug@selection`. */
  select(query: string): { doc: SectionMap; selection?: Selection };
}

const MAX_PAGE = 1_000_000;

/** Any other properties of the source are kept. */
export function createSectionMap<Source extends SectionMapSource>(
  source: Source,
): Omit<Source, keyof SectionMap> & SectionMap {
  const { title, slug, sections: entries } = Object(source) as Partial<Record<keyof SectionMap, unknown>>;
  if (typeof title !== 'string' || !Array.isArray(entries)) {
    throw new SelectionError('A section map needs a "title" and a list of "sections".');
  }
  const sections = withEnds(entries.flatMap(readEntry));
  const indexes = new Map(sections.map(({ ref }, index) => [ref, index]));
  const twice = sections.find(({ ref }, index) => indexes.get(ref) !== index);
  if (twice) throw new SelectionError(`"${title}" has two sections ${twice.ref}.`);

  return {
    ...source,
    title,
    slug:
      typeof slug === 'string'
        ? slug
        : (
            title
              .normalize()
              .toLowerCase()
              .match(/[\p{L}\p{N}]+/gu) ?? []
          ).join('-'),
    sections,
    select(selection) {
      const runs = selectRuns(selection, (ref) => {
        const index = indexes.get(ref);
        if (index === undefined) throw new SelectionError(`"${title}" has no section ${ref}.`);
        return [index, index];
      });
      const chosen = numbersIn(runs).flatMap((index) => sections[index] ?? []);
      return {
        sections: chosen.map(({ ref }) => ref),
        pages: numbersIn(chosen.map(({ start, end }) => [start, end])),
      };
    },
  };
}

export function createSectionLibrary(sources: readonly SectionMapSource[]): SectionLibrary {
  const docs = sources.map((source) => createSectionMap(source));
  const slugs = docs.map(({ slug }) => slug);
  const twice = slugs.find((slug, index) => slugs.indexOf(slug) !== index);
  if (twice !== undefined) throw new SelectionError(`Two documents have the slug "${twice}".`);
  return {
    docs,
    titles: docs.map(({ title }) => title),
    slugs,
    select(query) {
      const [, slug = '', selection] = /^([^@]*)(?:@(.*))?$/s.exec(query) ?? [];
      const doc = docs[slugs.indexOf(slug.trim())];
      if (!doc) throw new SelectionError(`There is no document "${slug}".`);
      return selection === undefined ? { doc } : { doc, selection: doc.select(selection) };
    },
  };
}

type OpenSection = Omit<MappedSection, 'end'> & { end?: number };

function readEntry(entry: unknown): OpenSection[] {
  const [name, first, last, ...surplus] = typeof entry === 'string' ? entry.split('#') : [];
  const { ref, start, end, ...others } =
    name === undefined
      ? (Object(entry) as Record<string, unknown>)
      : { ref: name.trim(), start: Number(first), end: last === undefined ? last : Number(last) };
  const named = (typeof ref === 'string' && ref !== '') || typeof ref === 'number';
  const sound = isPage(start) && (end === undefined || (isPage(end) && end >= start));
  if (!named || !sound || surplus.length > 0) {
    throw new SelectionError(`${JSON.stringify(entry)} is not a section with its pages, such as "1-2#5#6".`);
  }
  if (name !== 'sync' || end === undefined) return [{ ref: withHyphens(String(ref)), start, end, ...others }];
  return numbersIn([[start, end]]).map((page) => ({ ref: String(page), start: page, end: page }));
}

function isPage(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_PAGE;
}

/** A section ends on the page before the next begins, unless they begin on the same. */
function withEnds(sections: readonly OpenSection[]): MappedSection[] {
  return sections.map((section, index) => {
    const following = sections[index + 1];
    const end = section.end ?? (following && Math.max(section.start, following.start - 1));
    if (end === undefined) throw new SelectionError(`The last section, ${section.ref}, needs its last page.`);
    return { ...section, end };
  });
}
