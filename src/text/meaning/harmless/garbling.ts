// UTF-8 that was once read as Windows-1252 shows "thatâ€™s" for "that’s". Both forms must give the same words.

import { decodeHTMLStrict } from 'entities/decode';
import { undoMisreading } from '../../../shared/encoding.js';
import type { Word } from '../../prose/model.js';
import { splitBlockIntoWords } from '../../prose/words.js';
import { createPassage } from '../../readers/passage.js';
import type { RepairedWord } from './model.js';

const MAY_BE_GARBLED = /[\u00c2-\u00c5\u00d0\u00d1\u00e2\u00ac&]/;
const MAX_LAYERS = 3;

/** Restores garbled letters, entities that were escaped twice, and the soft hyphens that Word pastes as "¬". */
export function repairWords(words: readonly Word[]): RepairedWord[] {
  const repaired: RepairedWord[] = [];
  for (let start = 0, end = 1; start < words.length; start = end++) {
    while (words[end]?.spaced === false) end++;
    const run = words.slice(start, end);
    const typed = run.map(({ text }) => text).join('');
    const text = MAY_BE_GARBLED.test(typed) && run[0]?.role !== 'target' ? repairText(typed) : typed;
    if (text === typed) {
      for (const [at, word] of run.entries()) {
        repaired.push({ ...word, masked: undefined, start: start + at, end: start + at + 1 });
      }
      continue;
    }
    const block = { passage: createPassage(text, { start, end }), links: [], marks: [] };
    for (const [at, word] of splitBlockIntoWords(block).entries()) {
      repaired.push({
        ...word,
        spaced: word.spaced || at === 0,
        role: word.role ?? run[0]?.role,
        start,
        end,
      });
    }
  }
  return repaired;
}

function repairText(typed: string): string {
  let text = decodeHTMLStrict(typed).replace(/(?<=\p{Ll})\u00ac(?=\p{Ll})/gu, '');
  for (let layer = 0; layer < MAX_LAYERS; layer++) {
    // The second byte of "à" and of a no-break space has become a plain space, and that of "”" is often lost.
    const whole = text.replace(/[\u00c2\u00c3]$/, '$&\u00a0').replace(/\u00e2\u20ac(?![^ -~])/g, '$&\u009d');
    const repaired = undoMisreading(whole);
    if (repaired === undefined) break;
    text = repaired;
  }
  return text;
}
