import { editionDivergence } from '../../../src/rules/edition/edition-divergence/index.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';
import { docx, fixture, pdf } from '../../support/office.js';

const SOURCE = String(fixture('pandoc.md'));
const made = (source: string) => ({
  't/2e1u.md': source,
  't/2e1u.docx': fixture('pandoc.docx'),
  't/2e1u.pdf': fixture('pandoc.pdf'),
});
const DUE = (days: number) => `Invoices are due within ${days} days of receipt.`;
const pair = (name, source, lines, ...finds) => ({
  name,
  files: { 't/1e.md': source, 't/1e.pdf': pdf(lines) },
  finds: finds.map((each) => `t/1e.pdf:${each}`),
});

ruleCases(editionDivergence, [
  {
    name: "the header of a site around a page's text",
    files: {
      't/1e.md': DUE(30),
      't/1e.html': `<header><p>We write terms that you can read.</header><main><p>${DUE(30)}</main>`,
    },
    finds: [],
  },
  { name: 'copies that pandoc and LibreOffice made', files: made(SOURCE), finds: [] },
  {
    name: 'Word and PDF, with headers and pages',
    files: { 't/3e.docx': fixture('writer.docx'), 't/3e.pdf': fixture('writer.pdf') },
    finds: [],
  },
  {
    name: 'the source was edited since',
    files: made(SOURCE.replace('30 days', '60 days')),
    finds: [
      't/2e1u.docx:6:28 t/2e1u.docx says "30 days" where t/2e1u.md says "60 days".',
      't/2e1u.pdf:6:28 t/2e1u.pdf says "30 days" where t/2e1u.md says "60 days".',
    ],
  },
  {
    name: 'in a table',
    files: { 't/2e1u.md': SOURCE.replace('$80', '$90'), 't/2e1u.pdf': fixture('pandoc.pdf') },
    finds: ['t/2e1u.pdf:10:49 t/2e1u.pdf says "$80 400 GB" where t/2e1u.md says "$90 400 GB".'],
  },
  pair(
    'the first word',
    '60 days are allowed for payment.',
    ['30 days are allowed for payment.'],
    '1:1 t/1e.pdf says "30 days" where t/1e.md says "60 days".',
  ),
  pair(
    'the last word',
    'The fee is $60',
    ['The fee is $30'],
    '1:13 t/1e.pdf says "$30" where t/1e.md says "$60".',
  ),
  pair(
    'a negation',
    'You may not copy it.',
    ['You may copy it.'],
    '1:5 t/1e.pdf says "may copy" where t/1e.md says "may not copy".',
  ),
  pair(
    'a last sentence',
    `${DUE(30)}\n\nLate sums bear interest.`,
    [DUE(30)],
    '1:43 t/1e.pdf lacks "Late sums bear interest.", which t/1e.md says.',
  ),
  pair(
    'two figures that changed places',
    'Pay in 30 days. You may end this in 60 days.',
    ['Pay in 60 days. You may end this in 30 days.'],
    '1:8 t/1e.pdf says "60 days" where t/1e.md says "30 days".',
    '1:37 t/1e.pdf says "30 days" where t/1e.md says "60 days".',
  ),
  pair(
    'a name at the end',
    'It is under the law of Texas.',
    ['It is under the law of Ohio.'],
    '1:24 t/1e.pdf says "Ohio" where t/1e.md says "Texas".',
  ),
  pair(
    'a last sentence in capitals',
    DUE(30),
    [DUE(30), '', 'ALL SALES ARE FINAL AND YOU WAIVE A JURY.'],
    '2:1 t/1e.pdf says "ALL SALES ARE FINAL AND YOU WAIVE A JURY.", and t/1e.md does not.',
  ),
  pair(
    'a figure that is lost',
    DUE(30),
    ['Invoices are due within days of receipt.'],
    '1:18 t/1e.pdf says "within days" where t/1e.md says "within 30 days".',
  ),
  pair(
    'a number in words and figures',
    'Pay in sixty (60) days of receipt.',
    ['Pay in thirty (30) days of receipt.'],
    '1:8 t/1e.pdf says "thirty (30) days" where t/1e.md says "sixty (60) days".',
  ),
  pair(
    'a reference that was mended in the source alone',
    'Pay as Section 3 says, and as Section 4(a) says.',
    ['Pay as Section 2 says, and as Section 4.1 says.'],
    '1:16 t/1e.pdf says "Section 2" where t/1e.md says "Section 3".',
  ),
  pair(
    'a mail address',
    'Write to legal@example.com about it.',
    ['Write to sales@example.com about it.'],
    '1:10 t/1e.pdf says "sales@example.com" where t/1e.md says "legal@example.com".',
  ),
  pair(
    'a footnote at the foot of its page',
    `Pay us.[^a]\n\n${DUE(30)} Late sums bear interest.\n\n[^a]: See the site.`,
    ['Pay us.', '', '1 See the site.', '', `${DUE(30)} Late sums bear interest.`],
  ),
  {
    name: 'a Word file without text',
    files: { 't/1e.md': DUE(30), 't/1e.docx': docx([]) },
    finds: [`t/1e.docx t/1e.docx lacks "${DUE(30)}", which t/1e.md says.`],
  },
  pair('a title page and a signature block', DUE(30), [
    'Acme Terms',
    '',
    DUE(30),
    '',
    'The parties sign on the dates below.',
    '',
    'Name: Date:',
  ]),
  pair('a word that is broken, and a misspelling', 'Any subcontractor must sign the receipt.', [
    'Any subcon-',
    'tractor must sign the reciept.',
  ]),
  pair('numbers for references', '# Fees\n\nPay as [Fees](#fees) says, in full.', [
    '1. Fees. Pay as Section 1 (Fees) says, in full.',
  ]),
  pair('a blank that is filled', `${matter('signatures: []')}Pay within \`deadline\` of receipt.`, [
    'Pay within ten days of receipt.',
  ]),
  pair(
    'a blank whose value has changed',
    `${matter('blanks: {deadline: 60 days}')}Pay within \`deadline\` of receipt.`,
    ['Pay within 30 days of receipt.'],
    '1:12 t/1e.pdf says "30 days" where t/1e.md says "60 days".',
  ),
  {
    name: 'two languages',
    files: {
      't/1e.md': DUE(30),
      't/1e.de.md': DUE(60),
      't/1e.docx': docx(['Die Rechnung ist innerhalb von 60 Tagen zu zahlen.']),
    },
    finds: [],
  },
  { name: 'an old edition', files: { 't/1e.md': DUE(30), 't/1e.html': DUE(60), 't/2e.md': '' }, finds: [] },
  {
    name: 'the frame of a page',
    files: {
      't/1e.md': DUE(30),
      't/1e.html': `<main><aside>We keep all old texts on file.</aside><p>${DUE(30)}</main>`,
    },
    finds: [],
  },
  {
    name: 'a change to the source alone',
    base: { 't/1e1d.cf.md': DUE(30), 't/1e1d.html': DUE(30) },
    files: { 't/1e1d.cf.md': DUE(60), 't/1e1d.html': DUE(30) },
    changed: true,
    finds: ['t/1e1d.html:1:25 t/1e1d.html says "30 days" where t/1e1d.cf.md says "60 days".'],
  },
  {
    name: 'Common Form as JSON',
    files: {
      't/1e.md': `# Fees\n\n${DUE(30)}`,
      't/1e.json': JSON.stringify({ content: [{ form: { content: [DUE(60)] }, heading: 'Fees' }] }),
    },
    finds: ['t/1e.json:1:58 t/1e.json says "60 days" where t/1e.md says "30 days".'],
  },
]);

test('an exception allows those very differences', async () => {
  const files = (days) => ({ 't/1e.md': DUE(30), 't/1e.html': DUE(days) });
  const [{ exception }] = (await checkFiles({ files: files(60) })).findings;
  const config = JSON.stringify({ exceptions: [{ ...exception, reason: 'Agreed.' }] });
  expect((await checkFiles({ files: files(60), config })).findings).toEqual([]);
  expect((await checkFiles({ files: files(90), config })).findings).toHaveLength(1);
});

ruleCases(editionDivergence, [
  {
    name: 'a page whose name leaves out the language of its source',
    files: {
      't/1e.en.md': DUE(30),
      't/1e.de.md': 'Rechnungen sind in 60 Tagen zu zahlen.',
      't/1e.html': `<p>${DUE(60)}</p>`,
    },
    finds: [expect.stringContaining('t/1e.html says "60 days" where t/1e.en.md says "30 days"')],
  },
  {
    name: 'texts for several countries are not held to a page for one of them',
    files: { 't/1e.ca.md': DUE(30), 't/1e.us.md': DUE(60), 't/1e.html': `<p>${DUE(60)}</p>` },
    finds: [],
  },
]);
