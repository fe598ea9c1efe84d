// Word and PDF files have no lines to point at, so their paragraphs are written out, one to a line, as their source.

import { LIMITS } from '../../shared/limits.js';
import { createLimitCounter, LimitError } from './bounds.js';
import type { Block, Content, EmbeddedObject } from './content.js';
import { createPassage, type Span } from './passage.js';

export interface Transcribed {
  source: string;
  content: Content;
}

/** A paragraph of a Word or PDF file, whose spans are relative to its own text. */
export interface ParagraphDraft extends Omit<Block, 'passage' | 'links'> {
  text: string;
  links: (Span & { target: string })[];
  leftovers?: Content['leftovers'];
}

/** An object that has no position in a paragraph yet. */
export type ObjectDraft = Pick<EmbeddedObject, 'noun' | 'digest'>;

/** The text of a file cannot be extracted. The message is a clause that says why. */
export class UnreadableError extends Error {
  constructor(
    reason: string,
    readonly remedy: string,
    readonly isDamaged = false,
  ) {
    super(reason);
  }

  static fromDamage(reason = 'it is damaged'): UnreadableError {
    return new UnreadableError(reason, 'save or export it again', true);
  }

  static fromEncryption(): UnreadableError {
    return new UnreadableError(
      'it is encrypted',
      'save it without a password if its text should be checked too',
    );
  }
}

/** Returns a function that counts each piece of text, and the number of marks in it, towards the limits. */
export function createTextCounter(): (text: string, marks?: number) => void {
  const addText = createLimitCounter(LIMITS.textBytes, () => LimitError.fromTextSize());
  const addMarks = createLimitCounter(LIMITS.marks, () => LimitError.fromMarks());
  return (text, marks = 0) => {
    addText(text.length);
    addMarks(1 + marks);
  };
}

export function buildTranscript(
  drafts: readonly ParagraphDraft[],
  rest: Pick<Content, 'anchors' | 'unread' | 'isUnreadHashed'>,
): Transcribed {
  const content: Content = { fields: [], blocks: [], listings: [], examples: [], ...rest };
  const lines: string[] = [];
  let offset = 0;
  for (const { text: typed, links, leftovers = [], ...placement } of drafts) {
    const text = typed.replace(/[^\S\n]|(?!\n)\p{Cc}/gu, ' ');
    const shiftSpan = ({ start, end }: Span): Span => ({ start: offset + start, end: offset + end });
    const blank = text.trim() === '';
    for (const leftover of leftovers) {
      // A change or comment in a paragraph that is now empty is reported where the next paragraph begins.
      (content.leftovers ??= []).push({ ...leftover, ...shiftSpan(blank ? { start: 0, end: 0 } : leftover) });
    }
    if (blank) {
      // A picture alone takes no line, so that lines count the paragraphs of text. It is at the end of the last one.
      const at = Math.max(0, offset - 1);
      if (placement.objects?.length) {
        content.blocks.push({
          ...placement,
          level: undefined,
          passage: createPassage('', { start: at, end: at }),
          links: [],
          marks: [],
          objects: placement.objects.map((object) => ({ ...object, start: 0, end: 0 })),
        });
      }
      continue;
    }
    content.blocks.push({
      ...placement,
      passage: createPassage(text, shiftSpan({ start: 0, end: text.length })),
      links: links.map((link) => ({ ...link, target: createPassage(link.target, shiftSpan(link)) })),
    });
    lines.push(text.replaceAll('\n', ' '));
    offset += text.length + 1;
  }
  return { source: lines.map((line) => `${line}\n`).join(''), content };
}
