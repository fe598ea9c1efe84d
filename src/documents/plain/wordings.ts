// The config's `states` gives further wordings in which a text declares its edition or its date.

import { findDates } from '../../notation/date/find.js';
import type { Scheme } from '../../notation/scheme.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import type { Block, Content } from '../../text/readers/content.js';
import { toLine, toStatement } from './lines.js';
import type { PlainStatement } from './model.js';

export interface Wordings {
  scheme: Scheme;
  states: readonly string[];
}

const FIELD = /\{(edition|date)\}/;

/** Finds what stands in the fields of the wordings. Capitals, markup and wrapping do not count. */
export function findByWordings(
  { fields, blocks }: Content,
  { scheme, states }: Wordings,
): Record<'editions' | 'dates', PlainStatement[]> {
  const found = { editions: [] as PlainStatement[], dates: [] as PlainStatement[] };
  const all = [...fields.map(({ value }) => toLine(value).block), ...blocks];
  for (const wording of states) {
    const parts = wording.split(FIELD);
    const literals = parts
      .filter((_, at) => at % 2 === 0)
      .map((part) => new RegExp(toExpression(part), 'iu'));
    for (const block of all.filter(({ passage }) => literals.every((each) => each.test(passage.text)))) {
      for (const [field, statement] of matchWording(block, parts, scheme)) {
        found[field === 'date' || scheme.name === 'dated' ? 'dates' : 'editions'].push(statement);
      }
    }
  }
  return found;
}

/** Matches a wording, whose `parts` are words and the names of fields by turns. */
function matchWording(block: Block, parts: readonly string[], scheme: Scheme): [string, PlainStatement][] {
  const { text } = block.passage;
  const source = parts.map((part, at) => {
    if (at % 2 === 0) return toExpression(part);
    const values = (part === 'date' ? findDates(text) : scheme.findInText(text)).map((each) => each.text);
    const choices = [...new Set(values)].sort((a, b) => b.length - a.length).map(toExpression);
    return String.raw`(?<![\d.])(${choices.join('|') || '(?!)'})(?![.-]?\d)`;
  });
  return findAllMatches(text, new RegExp(source.join(''), 'dgiu')).flatMap(({ indices }) =>
    (indices?.slice(1) ?? []).map(([start, end] = [0, 0], at): [string, PlainStatement] => [
      parts[2 * at + 1] ?? '',
      toStatement({ block, start: 0 }, { start, end }, 'configured wording'),
    ]),
  );
}

function toExpression(words: string): string {
  return words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
}
