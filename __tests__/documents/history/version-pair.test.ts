import fc from 'fast-check';
import { pairVersions, readStatements } from '../../../src/documents/history/version-pair.js';
import { compareVersions } from '../../../src/documents/versions/comparison.js';
import { formatRedlineText } from '../../../src/report/redline/terminal.js';
import { cutToChanges } from '../../../src/text/diff/source-excerpts.js';
import { editedTexts } from '../../properties/arbitraries/edited-texts.js';
import { versionOf as version } from '../../support/memory.js';
import { holds } from '../../support/properties.js';

const filler = (from: number) =>
  Array.from({ length: 12 }, (_, at) => {
    const body = `The supplier keeps lot ${from + at} in its ${'dry, '.repeat(270)}safe store.`;
    return `## ${from + at}. Store ${'abcdefghijklmnopqrstuvwxyz'[at]}${from}\n\n${body}\n\n`;
  }).join('');
const long = (middle: string, [start, end] = ['', '']) =>
  `# Terms\n\n${filler(1)}${start}\n\n## 13. Rules\n\n${middle}\n\n${filler(14)}${end}\n\n${filler(26).slice(0, 3000)}`;

function describe({ assessment, redline }) {
  const comparison = { scheme: 'dated', document: '', path: '', to: { name: '' }, redline: redline() };
  return [assessment.shifts.length > 0, formatRedlineText([comparison], false)];
}

async function expectSameAsWhole(before: string, after: string) {
  const [a, b] = [version(before), version(after)];
  expect(describe(await pairVersions(a, b).compare([], true))).toEqual(
    describe(await compareVersions(a, b, [])),
  );
}

test('an excerpt has little more than the change', () => {
  const { texts } = cutToChanges(long('Pay in 30 days.'), long('Pay in 60 days.'));
  expect(texts[1]).toContain('## 13. Rules\n\nPay in 60 days.');
  expect(texts[1].length).toBeLessThan(long('').length / 4);
});

const items = (last: string) =>
  `${'1. Keep it dry and safe at all times of the year.\n\n'.repeat(6)}1. ${last}`;

test.each([
  ['a period', 'Pay in 30 days.', 'Pay in 60 days.'],
  ['a typo', 'You recieve it.', 'You receive it.'],
  ['an item far down its list', items('Pay in 30 days.'), items('Pay in 60 days.')],
  [
    'a comment of several paragraphs',
    '<!--\n\nA.\n\nB.\n\nAsk for 30 days.\n\nC.\n\nD.\n\n-->',
    '<!--\n\nA.\n\nB.\n\nAsk for 60 days.\n\nC.\n\nD.\n\n-->',
  ],
  [
    'a comment that becomes a condition',
    ...['comment', 'if us'].map(
      (tag) => `{% ${tag} %}\n\n${items('Pay $5.')}\n\n{% end${tag.split(' ')[0]} %}`,
    ),
  ],
  ['a comment that is opened', 'Pay.', 'Pay.\n\n<!--'],
  ['a link that is defined here and used elsewhere', '[fees]: /a', '[fees]: /b'],
])('%s is judged as in the whole text', (_, before, after) =>
  expectSameAsWhole(
    long(before, ['See [fees].\n\nOne.\n\nTwo.', '-->']),
    long(after, ['See [fees].\n\nOne.\n\nTwo.', '-->']),
  ),
);

test('a paragraph that moves far is the one that has moved', () => {
  const stray = `Late fees bear ${'very '.repeat(400)}high interest.`;
  return expectSameAsWhole(long(stray), long('', ['', stray]));
});

test('any edit is judged as in the whole text', async () => {
  const property = fc.asyncProperty(editedTexts, ([before, after]) =>
    expectSameAsWhole(long(before), long(after)),
  );
  await holds(property, 15);
});

test.each([
  ['---\nedition: 1e\n---\n', '---\nedition: 2e\n---\n'],
  ['---\nedition: 1e\n---\n', '---\nedition: 1e\ndraft: true\n---\n'],
  ['---\nedition: 1e\n---\n', ''],
])('what a text states after %j became %j is read as in the whole', async (before, after) => {
  const [a, b] = [version(before + long('Pay.')), version(after + long('Pay.'))];
  const stated = await pairVersions(a, b).readStatements(await readStatements(a));
  expect(stated).toEqual(await readStatements(b));
  expect(stated).not.toEqual(await readStatements(a));
});
