import fc from 'fast-check';
import { compareVersions } from '../../../src/documents/versions/comparison.js';
import { formatRedlineText } from '../../../src/report/redline/terminal.js';
import { holds } from '../../support/properties.js';

import { versionOf as version } from '../../support/memory.js';
const redlineOf = async (before, after) =>
  (await compareVersions(version(before), version(after), [])).redline();

async function shown(before, after) {
  const comparison = {
    scheme: 'reviewers',
    document: '',
    path: '',
    to: { name: '' },
    redline: await redlineOf(before, after),
  };
  return formatRedlineText([comparison], false).split('\n').slice(3).filter(Boolean);
}

const FEES = '# Fees\n\nYou pay the fee within 30 days of our bill.\n\n';
const TERM = '# Term\n\nThis agreement runs for one year from the day on which you sign it.\n\n';
const LAW = '# Law\n\nThe law of the place where we have our office governs this agreement.\n\n';

test('a moved section shows as moved, with its edits', async () => {
  expect(await shown(FEES + TERM + LAW, TERM + LAW + FEES)).toEqual(['Fees (Moved; it used to come first)']);
  expect(await shown(TERM + LAW + FEES, FEES.replace('30', '60') + TERM + LAW)).toEqual([
    'Fees (Moved and changed; it used to follow "Law")',
    '  | You pay the fee within [-30-] {+60+} days of our bill.',
  ]);
});

test('a moved paragraph says where it came from', async () => {
  const stray = 'Late fees bear interest.\n\n';
  expect(await shown(FEES + stray + TERM, FEES + TERM + stray)).toEqual([
    'Term (Changed)',
    '  | (Moved here from "Fees") Late fees bear interest.',
  ]);
});

test('added and removed sections keep to their own headings', async () => {
  expect(await shown(FEES + TERM, `${FEES}No refunds.\n\n${LAW}`)).toEqual([
    ...['Fees (Changed)', '  | {+No refunds.+}'],
    ...['Term (Removed)', '  | [-This agreement runs for one year from the day on which you sign it.-]'],
    ...['Law (Added)', '  | {+The law of the place where we have our office governs this agreement.+}'],
  ]);
});

test('a paragraph that is split keeps its new parts, and a new heading between them', async () => {
  const [a, b] = [
    'You do the work that we describe.',
    'We pay the fees and expenses that we approve, and the fees and expenses of travel.',
  ];
  expect(
    await shown(
      `# Work\n\n${a} ${b} Bill us for fees and expenses.`,
      `# Work\n\n${a}\n\n# Fees and Expenses\n\n${b}`,
    ),
  ).toEqual([
    'Fees and Expenses (Changed)',
    expect.stringMatching(/^ {2}\| We pay .* \[-Bill us for fees and expenses\.-\]$/),
  ]);
});

test('a new item does not mark those that it renumbers, and a changed link is shown', async () => {
  expect(
    await shown(
      '1. Read [it](a.md) first.\n1. Sign it.',
      '1. Pay up.\n1. Read [it](b.md) first.\n1. Sign it.',
    ),
  ).toEqual(['Opening (Changed)', '  | 1. {+Pay up.+}', '  | 2. Read it [-⟨a.md⟩-] {+⟨b.md⟩+} first.']);
});

test.each([
  [
    'a nested list',
    '1. Fees\n   1. Pay monthly.\n   2. Pay in N days.',
    ['1. Fees (Changed)', '  | 1.2 Pay in [-3-] {+6+} days.'],
  ],
  [
    'numbered headings',
    '# Terms\n\n## C. Use\n\nBe kind.\n\n## D. Content\n\n### 1. Yours\n\nKeep it.\n\n### 2. Ours\n\nPay in N days.',
    ['D.2 Ours (Changed)', '  in D. Content', '  | Pay in [-3-] {+6+} days.'],
  ],
  [
    'typed numbers',
    '## 8. Fees\n\n8.1 You pay:\n\n(a) monthly; and\n\n(b) in N days.',
    ['8. Fees (Changed)', '  | 8.1(b) in [-3-] {+6+} days.'],
  ],
  [
    'a list in a subsection',
    '# 4 Life\n\n## 4.1 End\n\n1. Ask.\n2. Act in N days.\n\nThat is all, for N days.',
    [
      '4.1 End (Changed)',
      '  in 4 Life',
      '  | 4.1(2) Act in [-3-] {+6+} days.',
      '  | That is all, for [-3-] {+6+} days.',
    ],
  ],
  [
    'a later paragraph of a clause',
    '1. You pay us.\n2. We bill you.\n\n   Bills come every N days.',
    ['Opening (Changed)', '  | (In 2) Bills come every [-3-] {+6+} days.'],
  ],
])('a clause has its full number and its headings: %s', async (_, text, lines) => {
  expect(await shown(text.replaceAll('N', '3'), text.replaceAll('N', '6'))).toEqual(lines);
});

const table = (...rows) =>
  [rows[0], rows[0].replace(/[^|]+/g, '-'), ...rows.slice(1)].map((row) => `|${row}|`).join('\n');

test.each([
  [
    'a change stays in its cell',
    ['A|B|C', 'one|5|10'],
    ['A|B|C', 'one|10|20'],
    ['A | B | C', 'one | [-5-] {+10+} | [-10-] {+20+}'],
  ],
  [
    'a tick changes columns',
    ['A|B|C', 'one|x| '],
    ['A|B|C', 'one| |x'],
    ['A | B | C', 'one | [-x-] | {+x+}'],
  ],
  [
    'a new column is the same in every row',
    ['Plan|Web|Mail', 'one|Y|Y', 'the old plan|Y|N'],
    ['Plan|Web|Chat|Mail', 'one|Y|Y|Y'],
    ['Plan | Web | {+Chat+} | Mail', 'one | Y | {+Y+} | Y', '[-the old plan-] | [-Y-] |  | [-N-]'],
  ],
])('in a table, %s', async (_, before, after, rows) => {
  expect((await shown(table(...before), table(...after))).slice(1)).toEqual(rows.map((row) => `  | ${row}`));
});

test('an item that passes a lead-in shows both, however long it is', async () => {
  const item = '- sell the software to anyone who asks for it, at any price\n';
  expect(
    await shown(
      `You may:\n\n- copy\n${item}\nYou may not:\n\n- lend\n`,
      `You may:\n\n- copy\n\nYou may not:\n\n${item}- lend\n`,
    ),
  ).toEqual([
    'Opening (Changed)',
    `  | (Moved within this section; was under "You may:", now under "You may not:") • ${item.slice(2, -1)}`,
  ]);
});

test('an item that is only indented has another lead-in, and has not moved', async () => {
  expect(await shown('You pay:\n\n- fees\n- taxes', 'You pay:\n\n- fees\n  - taxes')).toEqual([
    'Opening (Changed)',
    '  | (Was under "You pay:", now under "fees") • taxes',
  ]);
});

test('standard wording that leaves one section and comes to others moves nothing', async () => {
  const standard =
    'This method must not be used after the day named.\n\nEarlier results of it must not be relied on.\n\n';
  const text = (...within) =>
    ['Mail', 'Fax', 'Phone', 'Web']
      .map((name) => `# ${name}\n\n${within.includes(name) ? standard : ''}`)
      .join('');
  const lines = await shown(text('Mail'), text('Phone', 'Web'));
  expect(lines.filter((line) => !line.startsWith(' '))).toEqual([
    'Mail (Changed)',
    'Phone (Changed)',
    'Web (Changed)',
  ]);
  expect(lines.join()).not.toContain('Moved');
});

test('what is removed after a moved paragraph stays in its own section', async () => {
  const stray = 'Late fees bear interest.\n\n';
  expect(await shown(`${FEES}${stray}No refunds.\n\n${TERM}`, FEES + TERM + stray)).toEqual([
    ...['Fees (Changed)', '  | [-No refunds.-]'],
    ...['Term (Changed)', '  | (Moved here from "Fees") Late fees bear interest.'],
  ]);
});

const wordsOf = (redline, leftOut) =>
  redline.sections
    .flatMap(({ heading, paragraphs }) => [...(heading ? [heading] : []), ...paragraphs])
    .flatMap(({ runs }) =>
      runs.filter(({ status }) => status !== leftOut).flatMap(({ text }) => text.match(/\w+/g) ?? []),
    );

test('no word is lost or made up, whatever the two texts', async () => {
  const line = fc.array(fc.constantFrom(...'we you pay fee the not may sell'.split(' ')), {
    minLength: 1,
    maxLength: 9,
  });
  const text = fc
    .array(fc.tuple(fc.constantFrom('# ', '- ', '', ''), line), { maxLength: 12 })
    .map((lines) => lines.map(([mark, words]) => mark + words.join(' ')).join('\n\n'));
  const property = fc.asyncProperty(text, text, async (before, after) => {
    const redline = await redlineOf(before, after);
    expect(wordsOf(redline, 'removed')).toEqual(after.match(/\w+/g) ?? []);
    expect(wordsOf(redline, 'added').sort()).toEqual((before.match(/\w+/g) ?? []).sort());
  });
  await holds(property, 100);
});

test('no two texts make the comparison fail', async () => {
  const pieces = [
    '\n\n',
    '\n',
    '# ',
    '- ',
    '1. ',
    '|',
    '|-|-|\n',
    '[a](#b)',
    '![](c)',
    '~~',
    '`',
    '<p>',
    '<td>',
    '(a)',
    'Section ',
    '30',
    '$',
    'May ',
    'not ',
    'Fee',
    '. ',
    ':',
    ' 1e',
    '{{x}}',
    '条',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));
  const property = fc.asyncProperty(text, text, text, async (common, a, b) => {
    const { assessment, redline } = await compareVersions(version(common + a), version(b + common), [
      '1e',
      '1.0.0',
    ]);
    for (const { region } of assessment.shifts) expect(region?.line ?? 1).toBeGreaterThan(0);
    expect(redline().words.added).toBeLessThanOrEqual((b + common).length);
  });
  await holds(property, 250);
  expect((await redlineOf('', `${'='.repeat(30_000)} Fee`)).words.added).toBe(1);
});

test('a long paragraph with more edits than are searched at once is still marked word by word', async () => {
  const text = (changed) =>
    Array.from({ length: 9000 }, (_, at) => (changed && at % 9 === 0 ? 'w1' : `w${at}`)).join(' ');
  expect((await redlineOf(text(false), text(true))).words).toEqual({ added: 1000, removed: 1000 });
});
