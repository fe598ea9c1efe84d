// This module finds where the links in Markdown files name other files and folders.

import type { Repository } from '../../repository/repository.js';
import { groupBy, lazy } from '../../shared/collections.js';
import type { Edit } from '../../shared/finding.js';
import { collectAncestorFolders, getExtension, getFolderPrefix, stripExtension } from '../../shared/paths.js';
import { unescapeUrl } from '../../shared/strings/url.js';
import { getFormat, PAGE_SOURCE_ENDINGS } from '../../text/formats/lookup.js';
import { MARKDOWN_FORMAT } from '../../text/formats/records.js';
import { createQuotationTest } from '../../text/quotations.js';
import type { Block, Link } from '../../text/readers/content.js';
import { parseFile, type Parsed } from '../../text/readers/parse.js';
import { createLocator, toSourceSpan, type Span } from '../../text/readers/passage.js';
import { createSourceText } from '../../text/source-text.js';

/** One segment of the path in a link. */
interface LinkSegment extends Omit<Edit, 'text'> {
  /** The file or folder that the segment refers to, in Unicode's composed form (NFC). */
  target: string;
  /** The ending that the link has instead of its target's ".md", as on a site that is built from the Markdown. */
  ending?: string;
}

/** A relinker returns the edits that keep every link to a file or folder working when it is renamed. */
export type Relinker = (path: string, name: string) => Edit[];

const MAY_LINK = /\]\(|\]:|<(?:a|img)\b/i;
const EXTERNAL_ADDRESS = /^(?:[a-z][a-z\d+.-]*:|\/\/|\{)/i;
const LABEL_BEFORE = /\[[^[\]]*\](?:\(|:)\s*<?$/;
const TITLE_AFTER = /^>?\s+"[^"\n]*"/;
const DEFINITION_BEFORE = /\]:\s*<?$/;
const QUOTED_LINE = /(?:^|\n)[ \t]*(?:(?:[-+*]|\d+[.)])[ \t]+)?>[^\n]*$/;
const CONTEXT_CHARACTERS = 300;

export interface MarkdownLinks {
  relink: Relinker;
  /** The spans in each file that a rename cannot break: the links that are updated with it, and examples of links. */
  updated: Map<string, Span[]>;
}

/**
 * Finds the links in `paths` to the files and folders that are `moving`. `prefix` is the path to the root from the top
 * of the git repository, which is where a link that starts with "/" begins.
 */
export async function findLinks(
  repository: Repository,
  paths: readonly string[],
  prefix: string,
  moving: readonly string[],
): Promise<MarkdownLinks> {
  const wanted = new Set(moving.map((path) => path.normalize()));
  const existing = new Set(
    [...repository.paths, ...collectAncestorFolders(repository.paths)].map((path) => path.normalize()),
  );
  const segments: LinkSegment[] = [];
  const updated: MarkdownLinks['updated'] = new Map();
  for await (const file of repository.read(paths.filter((path) => getFormat(path).isMarkdown))) {
    const { path } = file;
    const parsed = await parseFile(file, { worthParsing: (source) => MAY_LINK.test(source) });
    if ('cause' in parsed) continue;
    const { source, content } = parsed;
    const region = createLocator(source);
    const safe = findExampleLinks(parsed);
    // Many links may share the address of one definition.
    const seen = new Set<number>();
    const isQuoted = createQuotedLinkTest(path, parsed);
    for (const block of content.blocks) {
      const { passage, links, images = [] } = block;
      for (const link of [...links, ...images]) {
        const { start, end } = toSourceSpan(link.target, { start: 0, end: link.target.text.length });
        const address = source.slice(start, end);
        const names = [...resolveSegments(address, prefix + getFolderPrefix(path), prefix, existing)];
        // A link that is neither updated nor marked as safe stops the rename.
        if (names.some(({ target }) => wanted.has(target)) && isQuoted(block, link, start)) continue;
        for (const { offset, ...segment } of seen.has(start) ? [] : names) {
          const span = { start: start + offset, end: start + offset + segment.was.length };
          segments.push({ ...segment, location: { path, region: region(span) } });
          safe.push(span);
        }
        seen.add(start);
        const last = names.at(-1);
        if (last && /^\/?(?:[?#]|$)/.test(address.slice(last.offset + last.was.length))) {
          safe.push(
            ...findLinkTextSpans(
              source,
              { start, end },
              link.end > link.start ? toSourceSpan(passage, link) : undefined,
            ),
          );
        }
      }
    }
    updated.set(path, safe);
  }

  const byTarget = groupBy(segments, ({ target }) => target);
  const relink: Relinker = (path, name) =>
    (byTarget.get(path.normalize()) ?? []).map(({ location, was, ending }) => ({
      location,
      was,
      text: encodeSegment(ending === undefined ? name : stripExtension(name) + ending, was),
    }));
  return { relink, updated };
}

/** Creates a test for whether a link, whose address begins at `offset`, is inside a quotation of another text. */
function createQuotedLinkTest(
  path: string,
  parsed: Parsed,
): (block: Block, link: Link, offset: number) => boolean {
  const quotations = lazy(() => {
    const text = createSourceText(path, parsed);
    return { isInQuotation: createQuotationTest(text), known: new Set(text.outline.blocks) };
  });
  return (block, { start, end }, offset) => {
    const before = parsed.source.slice(Math.max(0, offset - CONTEXT_CHARACTERS), offset);
    // A definition may lie outside the quotation that uses it, and then editing it changes no quoted word.
    if (DEFINITION_BEFORE.test(before)) return QUOTED_LINE.test(before);
    const { isInQuotation, known } = quotations();
    // The reader does not mark HTML within a block quotation, and the outline lacks a picture that stands alone.
    const isUnmarked = block.quoted === undefined || !known.has(block);
    return (isUnmarked && QUOTED_LINE.test(before)) || isInQuotation({ block, start, end });
  };
}

/** Finds the spans of a link's text and title. They may repeat the old name without breaking the link. */
function findLinkTextSpans(source: string, { start, end }: Span, words: Span | undefined): Span[] {
  const label = LABEL_BEFORE.exec(source.slice(Math.max(0, start - CONTEXT_CHARACTERS), start))?.[0] ?? '';
  const title = TITLE_AFTER.exec(source.slice(end, end + CONTEXT_CHARACTERS))?.[0] ?? '';
  // A picture in the link's text has an address of its own.
  const plain = words && !/[<\]]/.test(source.slice(words.start, words.end)) ? [words] : [];
  return [{ start: start - label.length, end: end + title.length }, ...plain];
}

function findExampleLinks({ source, content }: Parsed): Span[] {
  return content.examples.flatMap(({ start, end }) =>
    Array.from(source.slice(start, end).matchAll(/\[[^[\]\n]*\]\([^()\s]*\)/g), ({ 0: link, index }) => ({
      start: start + index,
      end: start + index + link.length,
    })),
  );
}

function* resolveSegments(
  address: string,
  folder: string,
  prefix: string,
  existing: ReadonlySet<string>,
): Generator<Omit<LinkSegment, 'location'> & { offset: number }> {
  if (EXTERNAL_ADDRESS.test(address)) return;
  const trail = address.startsWith('/') ? [] : folder.split('/').slice(0, -1);
  for (const { 0: was, index: offset } of address.replace(/(?:\?|(?<!&)#).*/s, '').matchAll(/[^/]+/g)) {
    if (was === '.') continue;
    if (was === '..') {
      if (trail.pop() === undefined) return;
      continue;
    }
    trail.push(decodeSegment(was));
    const fromTop = trail.join('/').normalize();
    if (!fromTop.startsWith(prefix)) continue;
    const target = fromTop.slice(prefix.length);
    if (existing.has(target)) {
      yield { target, was, offset };
      continue;
    }
    const ending = MARKDOWN_FORMAT.builtEndings.find((built) => built === getExtension(target)) ?? '';
    const page = PAGE_SOURCE_ENDINGS.map((own) => target.slice(0, target.length - ending.length) + own).find(
      (path) => existing.has(path),
    );
    if (page) yield { target: page, was, offset, ending };
  }
}

/** Returns the file or folder name that a segment of an address stands for. */
function decodeSegment(written: string): string {
  return unescapeUrl(written.replace(/\\([^\w\s])/g, '$1').replaceAll('&amp;', '&'));
}

/** Escapes a name for use in an address. Non-ASCII letters stay unescaped if the old segment had any. */
function encodeSegment(name: string, was: string): string {
  const unsafe = /[^ -~]/.test(was) ? /[^\p{L}\p{M}\p{N}_.~+,=@!-]/gu : /[^\w.~+,=@!-]/gu;
  return name.replace(unsafe, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
