import type { Version } from '../../../documents/versions/version.js';
import { decode } from '../../../shared/encoding.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { RuleContext } from '../../api/context.js';

/** Creates a prefilter that tells whether a file may link to a changed one, so that the others need not be parsed. */
export function createChangedLinkTest({ repository }: RuleContext): (version: Version) => boolean {
  const paths = [...(repository.change?.files.keys() ?? [])];
  const splitWords = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stems = new Set(paths.flatMap((path) => splitWords(path.replace(/\.\w+$/, '')).slice(-2)));
  return ({ file }) => {
    if ('unread' in file || getFormat(file.path).isTranscribed) return false;
    const targets =
      decode(file.bytes)?.match(/(?:\]\(|\]:|href\s*=)\s*(?!["']?(?:https?:|#))[^\n)]{1,300}/gi) ?? [];
    return targets.some(
      (target) => /[^ -~]|%/.test(target) || splitWords(target).some((word) => stems.has(word)),
    );
  };
}
