import { editionDate } from '../../../src/rules/edition/edition-date/index.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';

const DATED = 'documents: [{ files: privacy.md, scheme: dated }]';
const privacy = (date: string, words = '30 days after reciept') => ({
  'privacy.md': `# Privacy Policy\n\nLast updated: ${date}\n\nWe keep your logs for ${words}.\n`,
});
const edit = (name, files, ...finds) => ({
  name,
  config: DATED,
  base: privacy('March 2, 2020'),
  files,
  finds,
});
const terms = (edition: string, year: number, days: number) =>
  `${matter(`edition: ${edition}`)}Effective June 10, ${year}\n\nPay in ${days} days.\n`;
const STAYED = 'This text is still dated "March 2, 2020", but it changes "30 days" to "90 days".';
const NEXT_YEAR = `March 2, ${new Date().getFullYear() + 1}`;
const LONGER = privacy('March 2, 2020', '90 days after reciept');

ruleCases(editionDate, [
  edit('the meaning changed, and the date stayed', LONGER, `privacy.md:5:23 ${STAYED}`),
  edit('a typo needs no new date', privacy('March 2, 2020', '30 days after receipt')),
  edit('both changed', privacy('May 9, 2021', '90 days after reciept')),
  edit('the date alone changed', privacy('May 9, 2021')),
  edit(
    'the same day written otherwise has not moved',
    privacy('2 March 2020', '90 days after reciept'),
    `privacy.md:5:23 ${STAYED.replace('March 2, 2020', '2 March 2020')}`,
  ),
  edit(
    'the date goes back',
    privacy('May 9, 2019'),
    'privacy.md:3:15 The date goes back, from "March 2, 2020" to "May 9, 2019".',
  ),
  edit(
    'there is no such day',
    privacy('February 30, 2021'),
    'privacy.md:3:15 The date "February 30, 2021" does not exist.',
  ),
  edit(
    'the day may be either number',
    privacy('03/04/2024'),
    'privacy.md:3:15 (warning) The date "03/04/2024" is unclear: it may be 3 April 2024 or 4 March 2024.',
  ),
  edit(
    'the date is taken out',
    { 'privacy.md': '# Privacy Policy\n\nWe keep your logs for 90 days after reciept.\n' },
    'privacy.md:3:23 This text changes "30 days" to "90 days", and no longer states a date that can be read.',
  ),
  edit(
    'the first adoption is no new date',
    privacy('March 2, 2020\n\nFirst published: May 9, 2020', '90 days after reciept'),
    `privacy.md:7:23 ${STAYED}`,
  ),
  edit(
    'nor is the month alone',
    privacy('March 2020', '90 days after reciept'),
    `privacy.md:5:23 ${STAYED.replace(' 2,', '')}`,
  ),
  {
    ...edit('a renamed file', { 'notice.md': LONGER['privacy.md'] }, `notice.md:5:23 ${STAYED}`),
    config: DATED.replace('privacy.md', '"*.md"'),
  },
  {
    name: 'a committed text differs from its tag',
    config: DATED.replace('dated', 'dated, tag: "v{edition}"'),
    files: LONGER,
    base: LONGER,
    tagged: { 'v2020-03-02': privacy('March 2, 2020') },
    tags: ['v2020-03-02'],
    finds: [`privacy.md:5:23 ${STAYED}`],
  },
  edit(
    'a mistyped year',
    privacy('March 2, 2099'),
    'privacy.md:3:15 (warning) The date "March 2, 2099" is many years ahead.',
  ),
  edit(
    'a review is no new date',
    privacy('March 2, 2020\n\nLast reviewed: May 9, 2021', '90 days after reciept'),
    `privacy.md:7:23 ${STAYED}`,
  ),
  {
    ...edit(
      'an unclear date is later by any reading',
      privacy('March 4, 2019'),
      'privacy.md:3:15 The date goes back, from "03/04/2024" to "March 4, 2019".',
    ),
    base: privacy('03/04/2024'),
  },
  edit('a draft is free', { 'privacy.md': matter('draft: true') + LONGER['privacy.md'] }),
  {
    ...edit('a date that is still to come', privacy(NEXT_YEAR, '90 days')),
    base: privacy(NEXT_YEAR),
  },
  {
    ...edit('the date moves only at a release', LONGER),
    config: DATED.replace('dated', 'dated, bump: release'),
  },
  { ...edit('a guess is a warning', LONGER, `privacy.md:5:23 (warning) ${STAYED}`), config: undefined },
  {
    name: 'an update keeps the old date',
    base: { 'terms.md': terms('1e', 2020, 30) },
    files: { 'terms.md': terms('1e1u', 2020, 60) },
    finds: [
      'terms.md:6:8 (warning) 1e1u is still dated "June 10, 2020", but it changes "30 days" to "60 days".',
    ],
  },
  {
    name: 'a correction keeps its date',
    base: { 'terms.md': terms('1e', 2020, 30) },
    files: { 'terms.md': terms('1e1c', 2020, 60) },
    finds: [],
  },
  {
    name: 'edition-frozen alone reports a number that stayed too',
    base: privacy('March 2, 2020\n\nVersion 1.4'),
    files: privacy('March 2, 2020\n\nVersion 1.4', '90 days'),
    finds: [],
  },
  {
    name: 'a published file that is named for its date is not to be relabelled',
    config: 'documents: [{ files: "terms-{edition}.md", scheme: dated }]',
    base: { 'terms-2020-03-02.md': 'Pay in 30 days.\n' },
    files: { 'terms-2020-03-02.md': 'Updated: March 2, 2020\n\nPay in 90 days.\n' },
    finds: [`terms-2020-03-02.md:3:8 ${STAYED.replace('March 2, 2020', '2020-03-02')}`],
    help: ['restore this file, and put the new text in a new one with its own date'],
  },
]);

test('the exception that a finding offers holds for that wording only', async () => {
  const setting = { base: privacy('March 2, 2020'), files: LONGER };
  const [{ exception }] = (await checkFiles({ ...setting, config: DATED })).findings;
  const config = `${DATED}\nexceptions: ${JSON.stringify([{ ...exception, reason: 'Agreed.' }])}`;
  expect((await checkFiles({ ...setting, config })).findings).toEqual([]);
  const other = await checkFiles({ ...setting, files: privacy('March 2, 2020', '91 days'), config });
  expect(other.findings.map(({ rule }) => rule)).toContain('edition-date');
});
