import { isBinding, isCurrent } from '../../../documents/edition-status.js';
import type { Copy, Document, StatedDate } from '../../../documents/model.js';
import { quote } from '../../../shared/strings/phrases.js';
import type { RuleContext } from '../../api/context.js';
import { defineRule, type Problem } from '../../api/rule.js';
import { checkDateMoved } from './moved.js';

const MAX_YEARS_AHEAD = 5;

export const editionDate = defineRule({
  id: 'edition-date',
  level: 'error',
  summary: 'A stated date is impossible, goes back, or stayed while the meaning changed.',
  description:
    'Readers go by "Last updated" or "Effective" to tell whether a text is still the one they know. The rule ' +
    'compares a changed text with the earlier one, and reports a change of meaning under the same date. A ' +
    'corrected typo needs no new date, and neither does a text whose date was not yet past. If the edition ' +
    'number did rise, the finding is a warning.',
  remedy: 'Set the date to the day of the change, or record an exception in the config.',
  needs: ['base'],
  exceptions: true,
  mustBeNamed: true,
  async *checkDocument(document, context) {
    const { repository, release } = context;
    for (const copy of document.copies) {
      if (isCurrent(document, copy, repository.change?.files, release)) {
        yield* copy.dates.flatMap((date) => checkReadable(date, document, copy, context));
      }
      if (isBinding(document, copy)) yield* await checkDateMoved(document, copy, context);
    }
  },
  mayReportLater: ({ document, copy }) => copy.date !== undefined || document.scheme.name === 'dated',
});

function checkReadable(
  date: StatedDate,
  document: Document,
  copy: Copy,
  { changeOf }: RuleContext,
): Problem[] {
  const { text, at } = date;
  if (date.problem === 'impossible') {
    return [{ at, message: `The date ${quote(text)} does not exist.`, help: 'correct the day or the month' }];
  }
  // Such a date would free the text from every check until then.
  if (date.iso && Number(date.iso.slice(0, 4)) > new Date().getFullYear() + MAX_YEARS_AHEAD) {
    return [
      {
        at,
        message: `The date ${quote(text)} is many years ahead.`,
        help: 'correct the year',
        atMost: 'warning',
      },
    ];
  }
  // A translation's date is read as its source's is.
  if (date.problem !== 'unclear' || copy.isTranslation) return [];
  const [dayFirst, monthFirst] = date.choices;
  const isNew =
    changeOf(copy.path) !== undefined &&
    !document.former.some(({ dates }) => dates.some((each) => each.text === text));
  return [
    {
      at,
      message: `The date ${quote(text)} is unclear: it may be ${spellDate(dayFirst)} or ${spellDate(monthFirst)}.`,
      help: 'write the month in words',
      atMost: isNew || document.evidence === 'config' ? 'warning' : 'note',
    },
  ];
}

function spellDate(iso: string): string {
  return new Date(iso).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
