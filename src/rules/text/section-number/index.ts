import { defineRule, type Problem } from '../../api/rule.js';
import type { Misnumbering } from './detect.js';

export const sectionNumber = defineRule({
  id: 'section-number',
  level: 'warning',
  summary: 'A section has a number that is taken twice, skipped or out of place.',
  description:
    'Readers and other documents cite sections by their numbers. The rule checks the numbers of headings, ' +
    'clauses and lettered items as readers see them. They may begin again in a schedule, under another ' +
    'heading, and in each new list.',
  remedy: 'Renumber the sections, and then the references to them. Keep a dropped number as "[Reserved]".',
  async *checkText(text) {
    const { checkNumbers } = await import(/* webpackChunkName: "proofreading" */ './detect.js');
    for (const misnumbering of checkNumbers(text)) {
      yield { at: misnumbering.at, ...describeMisnumbering(misnumbering) };
    }
  },
});

function describeMisnumbering(misnumbering: Misnumbering): Omit<Problem, 'at'> {
  const { name } = misnumbering;
  switch (misnumbering.kind) {
    case 'duplicate':
      return {
        message: `${name} is there twice.`,
        help: `number this one ${misnumbering.expected}, and check the numbers after it`,
        related: [{ location: misnumbering.first.at, message: 'the first of that number' }],
      };
    case 'gap': {
      const [first, last] = misnumbering.missing;
      const missing = last
        ? `${first.replace(/(ix|x)? /, (_, ending?: string) => (ending === 'ix' ? 'ices ' : ending ? 'xes ' : 's '))} to ${last} are`
        : `${first} is`;
      return {
        message: `${missing} missing: ${name} ${misnumbering.previous ? `follows ${misnumbering.previous}` : 'comes first'}.`,
        help: `number this one ${misnumbering.expected}, or put in "${misnumbering.expected} [Reserved]" if the gap is meant`,
      };
    }
    case 'order':
      return {
        message: `${name} is out of order: it follows ${misnumbering.previous}.`,
        help: misnumbering.expected
          ? `number it ${misnumbering.expected}`
          : 'move it to its place, or renumber the sections',
      };
    case 'parent':
      return {
        message: `${name} stands under ${misnumbering.parent}, so it should be ${misnumbering.expected}.`,
        help: `number it ${misnumbering.expected}, or move it to the section whose number it bears`,
      };
    case 'typed':
      return {
        message: `${name} is typed with the number ${misnumbering.typed}, but readers see ${misnumbering.shown}.`,
        help: `Markdown counts the items of a list itself; type ${misnumbering.shown} here, or put in the item that is missing`,
      };
  }
}
