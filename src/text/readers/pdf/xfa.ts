// An XFA form is XML within a PDF. Acrobat shows it in place of the pages, which may say only "Please wait".

import { createHash } from 'node:crypto';
import { Parser } from 'htmlparser2';
import { sha256 } from '../../../shared/hash.js';
import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';

/** The other packets hold settings and the times of saving. */
const SHOWN_PACKETS = ['template', 'datasets'];
const WORDED_ELEMENTS = ['text', 'exData', 'data'];
/** These elements of rich text do not end a paragraph. */
const INLINE_ELEMENTS = ['span', 'a', 'b', 'i', 'u', 'sub', 'sup'];

/** Returns the texts and the values of a form, and a hash of its template and data. */
export function readXfa(xml: string): { paragraphs: string[]; digest: string } {
  const hash = createHash('sha256');
  const paragraphs: string[] = [];
  const open: string[] = [];
  let text = '';
  const isWithin = (names: readonly string[]): boolean => open.some((name) => names.includes(name));
  const endParagraph = (name: string | undefined): void => {
    if (name !== undefined && INLINE_ELEMENTS.includes(name)) return;
    const words = text.replace(/\s+/g, ' ').trim();
    if (words && isWithin(SHOWN_PACKETS)) {
      hash.update(JSON.stringify(words));
      if (isWithin(WORDED_ELEMENTS)) paragraphs.push(words);
    }
    text = '';
  };
  const parser = new Parser(
    {
      onopentag(prefixed, attributes) {
        const name = prefixed.slice(prefixed.indexOf(':') + 1);
        endParagraph(name);
        if (open.push(name) > LIMITS.depth) throw LimitError.fromDepth();
        const settings = Object.entries(attributes).filter(([key]) => !key.startsWith('xmlns'));
        if (isWithin(SHOWN_PACKETS)) hash.update(JSON.stringify([open.length, name, settings.sort()]));
      },
      ontext(part) {
        text += part;
      },
      onclosetag() {
        endParagraph(open.at(-1));
        open.pop();
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
  // XML in which no packet was found, such as XML in another encoding, is compared whole.
  const digest = hash.digest('hex');
  return { paragraphs, digest: digest === sha256('') ? sha256(xml) : digest };
}
