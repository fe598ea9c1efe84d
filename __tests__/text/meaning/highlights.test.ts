import { compareVersions } from '../../../src/documents/versions/comparison.js';
import { versionOf as version } from '../../support/memory.js';

const INTRODUCTION = 'These are the terms on which we and the Customer do business with each other.\n\n';
const row = (cells) => `| Plan | Seats | Fee |\n|-|-|-|\n| Basic plan | ${cells} |`;

test.each([
  ['You pay $10 a month.', 'You pay $12 a month.', ['amount']],
  ['Interest is 1% a month.', 'Interest is 2% a month.', ['amount']],
  ['Pay within thirty days.', 'Pay within sixty days.', ['period']],
  ['It ends on March 1, 2025.', 'It ends on June 1, 2025.', ['date']],
  ['We may tell you of it.', 'We must tell you of it.', ['duty']],
  ['We sell your data.', 'We do not sell your data.', ['duty']],
  ['Be kind.', 'Be kind. You shall keep records of each sale.', ['duty']],
  ['The buyer pays for the goods.', 'The seller pays for the goods.', ['party']],
  [
    'This is a contract with Acme, Inc. for goods.',
    'This is a contract with Zenith LLC for goods.',
    ['party'],
  ],
  ['Tell us before you leave.', 'Tell us after you leave.', ['condition']],
  ['You get five seats.', 'You get eight seats.', ['figure']],
  [row('5 | $10'), row('8 | $12'), ['figure', 'amount']],
  ['You recieve the goods.', 'You receive the goods.', []],
  ['You must pay.', 'You shall pay.', []],
  ['Be kind.', 'Be kind.\n\nSee the Guide to Seeds, May 2006.', ['date']],
  ['# Revisions\n\nAdopted on March 1, 2025.', '# Revisions\n\nAdopted on June 1, 2025.', []],
])('from %j to %j: %j', async (before, after, topics) => {
  const compared = await compareVersions(version(INTRODUCTION + before), version(INTRODUCTION + after), []);
  expect(compared.redline().highlights.map(({ topic }) => topic)).toEqual(topics);
});
