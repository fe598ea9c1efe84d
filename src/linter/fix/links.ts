// Where Markdown files name other files and folders in their links.

import type { Repository } from '../../repository/repository.js';
import { quotationTest } from '../../rules/text/section-reference/quotations.js';
import { groupBy, lazy } from '../../shared/collections.js';
import type { Edit } from '../../shared/finding.js';
import { getExtension, getFolderPrefix, collectAncestorFolders, stripExtension } from '../../shared/paths.js';
import { unescapeUrl } from '../../shared/strings/url.js';
import { getFormat, PAGE_SOURCE_ENDINGS } from '../../text/formats/lookup.js';
import { MARKDOWN_FORMAT } from '../../text/formats/records.js';
import type { Block, Link } from '../../text/readers/content.js';
import { parseFile, type Parsed } from '../../text/readers/parse.js';
import { createLocator, toSourceSpan, type Span } from '../../text/readers/passage.js';
import { createSourceText } from '../../text/source-text.js';

/** One name in the path of a link. */
interface Mention extends Omit<Edit, 'text'> {
  /** The file or folder that it stands for, in composed form. */
  target: string;
  /** What the link has in place of the ".md" of its target, as on a site that is built from it. */
  ending?: string;
}

/** The edits that keep every link to a file or folder whole when it gets another name. */
export type Relinker = (path: string, name: string) => Edit[];

const MAY_LINK = /\]\(|\]:|<(?:a|img)\b/i;
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|\{)/i;
const LABEL_BEFORE = /\[[^[\]]*\](?:\(|:)\s*<?$/;
const TITLE_AFTER = /^>?\s+"[^"\n]*"/;
const DEFINED = /\]:\s*<?$/;
const QUOTED_LINE = /(?:^|\n)[ \t]*(?:(?:[-+*]|\d+[.)])[ \t]+)?>[^\n]*$/;
const REACH = 300;

export interface Links {
  relink: Relinker;
  /** For each file, the stretches that a rename cannot break: the links that follow it, and examples of links. */
  updated: Map<string, Span[]>;
}

/**
 * Finds the links in `paths` to the files and folders that are `moving`. `prefix` leads from the top of the git
 * repository, where a link that starts with "/" begins, to the root.
 */
export async function findLinks(
  repository: Repository,
  paths: readonly string[],
  prefix: string,
  moving: readonly string[],
): Promise<Links> {
  const wanted = new Set(moving.map((path) => path.normalize()));
  const existing = new Set(
    [...repository.paths, ...collectAncestorFolders(repository.paths)].map((path) => path.normalize()),
  );
  const mentions: Mention[] = [];
  const updated: Links['updated'] = new Map();
  for await (const file of repository.read(paths.filter((path) => getFormat(path).isMarkdown))) {
    const { path } = file;
    const parsed = await parseFile(file, { worthParsing: (source) => MAY_LINK.test(source) });
    if ('cause' in parsed) continue;
    const { source, content } = parsed;
    const region = createLocator(source);
    const safe = examplesIn(parsed);
    // Many links may share the address of one definition.
    const seen = new Set<number>();
    const isQuoted = quotedLinkTest(path, parsed);
    for (const block of content.blocks) {
      const { passage, links, images = [] } = block;
      for (const link of [...links, ...images]) {
        const { start, end } = toSourceSpan(link.target, { start: 0, end: link.target.text.length });
        const address = source.slice(start, end);
        const names = [...namesIn(address, prefix + getFolderPrefix(path), prefix, existing)];
        // A link that is neither updated nor marked as safe stops the rename.
        if (names.some(({ target }) => wanted.has(target)) && isQuoted(block, link, start)) continue;
        for (const { offset, ...mention } of seen.has(start) ? [] : names) {
          const span = { start: start + offset, end: start + offset + mention.was.length };
          mentions.push({ ...mention, location: { path, region: region(span) } });
          safe.push(span);
        }
        seen.add(start);
        const last = names.at(-1);
        if (last && /^\/?(?:[?#]|$)/.test(address.slice(last.offset + last.was.length))) {
          safe.push(
            ...wordsOf(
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

  const byTarget = groupBy(mentions, ({ target }) => target);
  const relink: Relinker = (path, name) =>
    (byTarget.get(path.normalize()) ?? []).map(({ location, was, ending }) => ({
      location,
      was,
      text: encoded(ending === undefined ? name : stripExtension(name) + ending, was),
    }));
  return { relink, updated };
}

/** Gives a test for whether a link's address, which begins at an offset, stands in the words of another text. */
function quotedLinkTest(path: string, parsed: Parsed): (block: Block, link: Link, offset: number) => boolean {
  const quotations = lazy(() => {
    const text = createSourceText(path, parsed);
    return { holds: quotationTest(text), known: new Set(text.outline.blocks) };
  });
  return (block, { start, end }, offset) => {
    const before = parsed.source.slice(Math.max(0, offset - REACH), offset);
    // A definition may stand outside the quotation that uses it, and then no quoted word changes with it.
    if (DEFINED.test(before)) return QUOTED_LINE.test(before);
    const { holds, known } = quotations();
    // The reader does not mark HTML within a block quotation, and the outline lacks a picture that stands alone.
    const isUnmarked = block.quoted === undefined || !known.has(block);
    return (isUnmarked && QUOTED_LINE.test(before)) || holds({ block, start, end });
  };
}

/** A link's words and title may repeat the old name, and it will still work. */
function wordsOf(source: string, { start, end }: Span, words: Span | undefined): Span[] {
  const label = LABEL_BEFORE.exec(source.slice(Math.max(0, start - REACH), start))?.[0] ?? '';
  const title = TITLE_AFTER.exec(source.slice(end, end + REACH))?.[0] ?? '';
  // A picture among the words has an address of its own.
  const plain = words && !/[<\]]/.test(source.slice(words.start, words.end)) ? [words] : [];
  return [{ start: start - label.length, end: end + title.length }, ...plain];
}

function examplesIn({ source, content }: Parsed): Span[] {
  return content.examples.flatMap(({ start, end }) =>
    Array.from(source.slice(start, end).matchAll(/\[[^[\]\n]*\]\([^()\s]*\)/g), ({ 0: link, index }) => ({
      start: start + index,
      end: start + index + link.length,
    })),
  );
}

function* namesIn(
  address: string,
  folder: string,
  prefix: string,
  existing: ReadonlySet<string>,
): Generator<Omit<Mention, 'location'> & { offset: number }> {
  if (ELSEWHERE.test(address)) return;
  const trail = address.startsWith('/') ? [] : folder.split('/').slice(0, -1);
  for (const { 0: was, index: offset } of address.replace(/(?:\?|(?<!&)#).*/s, '').matchAll(/[^/]+/g)) {
    if (was === '.') continue;
    if (was === '..') {
      if (trail.pop() === undefined) return;
      continue;
    }
    trail.push(decoded(was));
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

/** The name that a part of an address stands for. */
function decoded(written: string): string {
  return unescapeUrl(written.replace(/\\([^\w\s])/g, '$1').replaceAll('&amp;', '&'));
}

/** A name as part of an address. Letters beyond ASCII stay as they are if the link had such before. */
function encoded(name: string, was: string): string {
  const unsafe = /[^ -~]/.test(was) ? /[^\p{L}\p{M}\p{N}_.~+,=@!-]/gu : /[^\w.~+,=@!-]/gu;
  return name.replace(unsafe, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
