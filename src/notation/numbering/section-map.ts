// A section map records which pages of a document its sections are on.

import { expandRanges, SelectionError, parseSelectionRanges, normaliseHyphens } from './selection.js';

export interface MappedSection {
  ref: string;
  start: number;
  end: number;
}

/**
 * A section is written `{ ref, start, end }` or `"1-2#5#6"`, and `"sync#1#50"` makes one section for each page. Only
 * the last section needs its end.
 */
type SectionEntry = string | { ref: string | number; start: number; end?: number };

export interface SectionMapSource {
  title: string;
  /** The slug is made from the title by default. */
  slug?: string;
  sections: readonly SectionEntry[];
}

export interface Selection {
  /** The refs of the selected sections, in order. */
  sections: string[];
  /** The selected pages, in order and without duplicates. */
  pages: number[];
}

export interface SectionMap {
  title: string;
  slug: string;
  sections: MappedSection[];
  /** Selects sections with a selection such as `1-1`, `1-1,2-3` or `1-1...2-3`. */
  select(selection: string): Selection;
}

export interface SectionLibrary {
  docs: SectionMap[];
  titles: string[];
  slugs: string[];
  /** Selects a document with `slug`, or some of its sections with `slug@selection`. */
  select(query: string): { doc: SectionMap; selection?: Selection };
}

const MAX_PAGE = 1_000_000;

/** Creates a section map. Any other properties of the source are kept. */
export function createSectionMap<Source extends SectionMapSource>(
  source: Source,
): Omit<Source, keyof SectionMap> & SectionMap {
  const { title, slug, sections: entries } = Object(source) as Partial<Record<keyof SectionMap, unknown>>;
  if (typeof title !== 'string' || !Array.isArray(entries)) {
    throw new SelectionError('A section map needs a "title" and a list of "sections".');
  }
  const sections = fillEnds(entries.flatMap(parseSectionEntry));
  const indexes = new Map(sections.map(({ ref }, index) => [ref, index]));
  const duplicate = sections.find(({ ref }, index) => indexes.get(ref) !== index);
  if (duplicate) throw new SelectionError(`"${title}" has two sections ${duplicate.ref}.`);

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
      const ranges = parseSelectionRanges(selection, (ref) => {
        const index = indexes.get(ref);
        if (index === undefined) throw new SelectionError(`"${title}" has no section ${ref}.`);
        return [index, index];
      });
      const chosen = expandRanges(ranges).flatMap((index) => sections[index] ?? []);
      return {
        sections: chosen.map(({ ref }) => ref),
        pages: expandRanges(chosen.map(({ start, end }) => [start, end])),
      };
    },
  };
}

export function createSectionLibrary(sources: readonly SectionMapSource[]): SectionLibrary {
  const docs = sources.map((source) => createSectionMap(source));
  const slugs = docs.map(({ slug }) => slug);
  const duplicate = slugs.find((slug, index) => slugs.indexOf(slug) !== index);
  if (duplicate !== undefined) throw new SelectionError(`Two documents have the slug "${duplicate}".`);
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

type OpenEndedSection = Omit<MappedSection, 'end'> & { end?: number };

function parseSectionEntry(entry: unknown): OpenEndedSection[] {
  const [name, first, last, ...surplus] = typeof entry === 'string' ? entry.split('#') : [];
  const { ref, start, end, ...others } =
    name === undefined
      ? (Object(entry) as Record<string, unknown>)
      : { ref: name.trim(), start: Number(first), end: last === undefined ? last : Number(last) };
  const hasRef = (typeof ref === 'string' && ref !== '') || typeof ref === 'number';
  const hasValidPages = isPage(start) && (end === undefined || (isPage(end) && end >= start));
  if (!hasRef || !hasValidPages || surplus.length > 0) {
    throw new SelectionError(`${JSON.stringify(entry)} is not a section with its pages, such as "1-2#5#6".`);
  }
  if (name !== 'sync' || end === undefined) {
    return [{ ref: normaliseHyphens(String(ref)), start, end, ...others }];
  }
  return expandRanges([[start, end]]).map((page) => ({ ref: String(page), start: page, end: page }));
}

function isPage(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_PAGE;
}

/** Fills in missing ends. A section ends on the page before the next begins, unless both begin on the same page. */
function fillEnds(sections: readonly OpenEndedSection[]): MappedSection[] {
  return sections.map((section, index) => {
    const following = sections[index + 1];
    const end = section.end ?? (following && Math.max(section.start, following.start - 1));
    if (end === undefined) throw new SelectionError(`The last section, ${section.ref}, needs its last page.`);
    return { ...section, end };
  });
}
