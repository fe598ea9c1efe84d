// Where Markdown files name other files and folders in their links.

import { groupBy } from '../collections.js';
import type { Edit, Notice } from '../finding.js';
import { extensionOf, folderPrefix, foldersOf, stemOf } from '../naming/parts.js';
import { fileType } from '../readers/formats.js';
import { parseFile } from '../readers/parse.js';
import { locator, sourceSpan } from '../readers/passage.js';
import type { Repository } from '../repository/repository.js';
import { unescapeAddress } from '../text/address.js';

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

/** `prefix` leads from the top of the git repository, where a link that starts with "/" begins, to the root. */
export async function findLinks(
  repository: Repository,
  paths: readonly string[],
  prefix: string,
): Promise<{ relink: Relinker; notices: Notice[] }> {
  const existing = new Set(
    [...repository.paths, ...foldersOf(repository.paths)].map((path) => path.normalize()),
  );
  const mentions: Mention[] = [];
  const notices: Notice[] = [];
  for await (const file of repository.read(
    paths.filter((path) => /^(?:markdown|mdx)$/.test(fileType(path).syntax ?? '')),
  )) {
    const { path } = file;
    const parsed = await parseFile(file, (source) => MAY_LINK.test(source));
    if ('cause' in parsed) {
      // The text behind a symbolic link is mended where it lies.
      if (parsed.cause !== 'link') {
        notices.push({
          level: 'warning',
          message: `Any links in ${path} were not updated: ${parsed.reason}.`,
        });
      }
      continue;
    }
    const { source, content } = parsed;
    const region = locator(source);
    const targets = content.blocks
      .flatMap(({ links, images = [] }) => [...links, ...images])
      .map(({ target }) => target);
    // Many links may share the address of one definition.
    const spans = new Map(
      targets
        .map((target) => sourceSpan(target, { start: 0, end: target.text.length }))
        .map((span) => [span.start, span]),
    );
    for (const { start, end } of spans.values()) {
      for (const { offset, ...mention } of namesIn(
        source.slice(start, end),
        prefix + folderPrefix(path),
        prefix,
        existing,
      )) {
        const span = { start: start + offset, end: start + offset + mention.was.length };
        mentions.push({ ...mention, location: { path, region: region(span) } });
      }
    }
  }

  const byTarget = groupBy(mentions, ({ target }) => target);
  const relink: Relinker = (path, name) =>
    (byTarget.get(path.normalize()) ?? []).map(({ location, was, ending }) => ({
      location,
      was,
      text: encoded(ending === undefined ? name : stemOf(name) + ending, was),
    }));
  return { relink, notices };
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
    const ending = extensionOf(target) === '.html' ? '.html' : '';
    const page = ['.md', '.mdx']
      .map((own) => target.slice(0, target.length - ending.length) + own)
      .find((path) => existing.has(path));
    if (page) yield { target: page, was, offset, ending };
  }
}

/** The name that a part of an address stands for. */
export function decoded(written: string): string {
  return unescapeAddress(written.replace(/\\([^\w\s])/g, '$1').replaceAll('&amp;', '&'));
}

/** A name as part of an address. Letters beyond ASCII stay as they are if the link had such before. */
function encoded(name: string, was: string): string {
  const unsafe = /[^ -~]/.test(was) ? /[^\p{L}\p{M}\p{N}_.~+,=@!-]/gu : /[^\w.~+,=@!-]/gu;
  return name.replace(unsafe, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
