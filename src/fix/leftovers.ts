import type { Notice } from '../finding.js';
import { baseName, extensionOf } from '../naming/parts.js';
import { decode } from '../readers/decode.js';
import { fileType, isProseText } from '../readers/formats.js';
import { list } from '../text/phrases.js';
import type { Draft } from './draft.js';
import { decoded } from './links.js';

const NAME = /[^\s/"'`()<>[\]#?,:;|=*]+/g;

/** A note for each document or data file that still has the old name of a file, in a place that is no link. */
export async function leftovers(draft: Draft, ignores: (path: string) => boolean): Promise<Notice[]> {
  const nameOf = (path: string): string => baseName(path).normalize();
  const present = new Set(draft.paths.map(nameOf));
  const gone = new Set(
    draft.paths
      .map((path) => nameOf(draft.firstPath(path)))
      .filter((name) => !present.has(name) && extensionOf(name) !== ''),
  );
  if (gone.size === 0) return [];

  const isText = (path: string): boolean => isProseText(path) || fileType(path).kind === 'data';
  const notices: Notice[] = [];
  for await (const file of draft.read(draft.paths.filter((path) => isText(path) && !ignores(path)))) {
    const words = ('bytes' in file ? decode(file.bytes) : '')?.match(NAME) ?? [];
    const names = words.map((word) => decoded(word.replace(/\.$/, '')).normalize());
    const left = [...new Set(names.filter((name) => gone.has(name)))];
    if (left.length > 0) {
      notices.push({
        level: 'note',
        message: `${file.path} still mentions ${list(left)}. Update it by hand.`,
      });
    }
  }
  return notices;
}
