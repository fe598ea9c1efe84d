import type { Version } from '../../../documents/versions/version.js';
import { decode } from '../../../shared/encoding.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { RuleContext } from '../../api/context.js';

/** Makes a quick test of whether a file may link to a changed one, which spares parsing the others. */
export function createChangedLinkTest({ repository }: RuleContext): (version: Version) => boolean {
  const paths = [...(repository.change?.files.keys() ?? [])];
  const words = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stems = new Set(paths.flatMap((path) => words(path.replace(/\.\w+$/, '')).slice(-2)));
  return ({ file }) => {
    if ('unread' in file || getFormat(file.path).isTranscribed) return false;
    const targets =
      decode(file.bytes)?.match(/(?:\]\(|\]:|href\s*=)\s*(?!["']?(?:https?:|#))[^\n)]{1,300}/gi) ?? [];
    return targets.some((target) => /[^ -~]|%/.test(target) || words(target).some((word) => stems.has(word)));
  };
}
