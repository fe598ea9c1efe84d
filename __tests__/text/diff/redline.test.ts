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
