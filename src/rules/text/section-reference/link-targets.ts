// The files that links lead to.

import { posix } from 'node:path';
import type { Version } from '../../../documents/versions/version.js';
import { memoised } from '../../../shared/collections.js';
import { decode } from '../../../shared/encoding.js';
import { fileType, isOffice } from '../../../shared/formats.js';
import { foldersOf } from '../../../shared/paths.js';
import type { Parsed } from '../../../text/readers/parse.js';
import type { VersionContext } from '../../api/context.js';
import type { Surroundings } from './links.js';

const PAGES = ['.md', '.mdx', '.markdown', '.html', '/index.md', '/index.html', '/README.md'];

export function surroundingsOf(
  { repository, versions }: VersionContext,
  anchorsIn: (parsed: Parsed) => Awaited<ReturnType<Surroundings['anchorsOf']>>,
): Surroundings {
  const index = memoised(
    () =>
      new Map(
        [...repository.paths, ...foldersOf(repository.paths), '.'].map((path) => [path.normalize(), path]),
      ),
  );
  const stems = memoised(
    () =>
      new Set(
        repository.paths.map((path) => path.slice(0, path.length - posix.extname(path).length).normalize()),
      ),
  );
  return {
    find(path) {
      const extension = posix.extname(path);
      const stem = path.slice(0, path.length - extension.length);
      const pages = PAGES.map((ending) => (extension === '.html' ? stem : path) + ending);
      const found = [path, ...pages].map((each) => index(0).get(each)).find(Boolean);
      // A build may make the Word or PDF file from the source beside it.
      return (
        found ?? (/^\.(?:pdf|docx?|odt|rtf|html)$/.test(extension) && stems(0).has(stem) ? path : undefined)
      );
    },
    anchorsOf: memoised(async (path: string) => {
      const readable =
        /^(?:markdown|mdx|html)$/.test(fileType(path).syntax ?? '') && index(0).has(path.normalize());
      const parsed = readable
        ? await (await versions.current({ path, format: '', working: true }))?.parse()
        : undefined;
      return parsed && 'content' in parsed ? anchorsIn(parsed) : undefined;
    }),
  };
}

/** A quick test of whether a file may link to one of these paths, which spares parsing the others. */
export function linksTo(paths: readonly string[]): (version: Version) => boolean {
  const words = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stems = new Set(paths.flatMap((path) => words(path.replace(/\.\w+$/, '')).slice(-2)));
  return ({ file }) => {
    if ('unread' in file || isOffice(fileType(file.path).syntax)) return false;
    const targets =
      decode(file.bytes)?.match(/(?:\]\(|\]:|href\s*=)\s*(?!["']?(?:https?:|#))[^\n)]{1,300}/gi) ?? [];
    return targets.some((target) => /[^ -~]|%/.test(target) || words(target).some((word) => stems.has(word)));
  };
}
