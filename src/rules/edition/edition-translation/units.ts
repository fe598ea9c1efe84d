// A translation shares no words with its source, so its paragraphs are known by their kind, length, figures and names.

import {
  filterVisibleWords,
  isWord,
  type Paragraph,
  type Prose,
  type Word,
} from '../../../text/prose/model.js';
import { listFigures, type Figure } from './figures.js';

/** A paragraph, with what survives its translation. */
export interface Unit extends Pick<Paragraph, 'kind' | 'depth'> {
  /** The words that readers see. */
  words: Word[];
  /** The number of its letters and digits, without those of addresses and of a template's tags. */
  length: number;
  figures: Figure[];
  /** The number of its links and addresses. They often lead elsewhere in a translation, but are seldom left out. */
  links: number;
  /** The figures, link targets and names, which may stand unchanged in another language. */
  anchors: Set<string>;
}

const MAX_ENTRY_WORDS = 8;

export function listUnits({ paragraphs, bodyStart }: Prose, language: string | undefined): Unit[] {
  return paragraphs.slice(bodyStart).flatMap(({ kind, depth, label, words: all }) => {
    const words = filterVisibleWords(all);
    const length = words.reduce(
      (sum, word) =>
        sum + (isWord(word) && word.role !== 'address' && !word.text.startsWith('{{') ? word.text.length : 0),
      0,
    );
    // Such an item is an entry in a table of contents or in a list of other languages, which a translation may leave out.
    const isEntry = kind === 'item' && all.at(-1)?.role === 'target' && words.length <= MAX_ENTRY_WORDS;
    if (length === 0 || isEntry) return [];
    const figures = listFigures(words, language);
    const anchors = new Set([
      ...all.flatMap(({ key, role }) => (role === 'target' || /^[A-Z\d][\w.]|^http/.test(key) ? key : [])),
      ...figures.flatMap(({ values }) => values),
      ...(label !== undefined && /\w/.test(label) ? [label] : []),
    ]);
    const links = all.filter(({ role }) => role === 'target' || role === 'address').length;
    return [{ kind, depth, words, length, figures, links, anchors }];
  });
}

export function sumLengths(units: readonly Unit[]): number {
  return units.reduce((sum, { length }) => sum + length, 0);
}

export function countLinks(units: readonly Unit[]): number {
  return units.reduce((sum, { links }) => sum + links, 0);
}
