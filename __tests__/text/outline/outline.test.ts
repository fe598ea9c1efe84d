import { renderNumbering } from '../../../src/index.js';
import { listPartAndAncestors, buildOutline } from '../../../src/text/outline/outline.js';
import { selectParts } from '../../../src/text/outline/select.js';
import { toSectionedText, parseFile } from '../../../src/text/readers/parse.js';
import { matter } from '../../support/memory.js';
import { fixture } from '../../support/office.js';

async function outline(path: string, content) {
  const bytes = typeof content === 'string' ? Buffer.from(content.replaceAll(' | ', '\n\n')) : content;
  return buildOutline(path, await toSectionedText(await parseFile({ path, bytes })));
}
const shown = ({ parts }) =>
  parts
    .map(
      (part) =>
        '>'.repeat(listPartAndAncestors(part).length - 1) +
        [part.number, part.title].filter(Boolean).join(' '),
    )
    .join(', ');
const part = (heading, ...content) => ({ form: { content }, heading });

test.each([
  ['numbered headings', 'md', '# Terms | ## 1. Scope | ### 1.1 Use | ## 2. Fees'],
  ['headings of one level', 'md', '## 1 Scope | ## 1.1 Use | ## 2 Fees'],
  ['nested lists', 'md', '1. Scope\n    1. Use\n1. Fees'],
  ['run-in headings', 'md', '**1. Scope.** Words. | **1.1** Use. Words. | **2. Fees**. Words.'],
  ['inline HTML', 'md', '1. <span class=h>Scope</span>\n    1. <b>Use.</b> the words\n2. <span>Fees</span>'],
  [
    'HTML',
    'html',
    '<nav><h2>9. Menu</h2></nav><main><h1>Terms</h1><ol><li><b>Scope</b><ol><li>Use</ol><li>Fees</ol></main>',
  ],
  ['plain text', 'txt', 'TERMS | 1. Scope\n-------- | 1.1. Use. Words that\n     run on. | Section 2. Fees'],
  ['headings without numbers', 'md', '# Terms | ## Scope | ### Use | ## Fees'],
])('%s', async (_, ending, text) => {
  expect(shown(await outline(`a.${ending}`, text))).toBe('1 Scope, >1.1 Use, 2 Fees');
});

test.each([
  ['cform', '    \\Scope\\ Words:\n        \\\\ a\n    and:\n        \\\\ b\n    \\Fees\\ c'],
  [
    'json',
    JSON.stringify({
      content: [
        part('Scope', 'Words:', part(undefined, 'a'), 'and:', part(undefined, 'b')),
        part('Fees', 'c'),
      ],
    }),
  ],
  ['md', `${matter('title: T', 'signatures: []')}# Scope | Words: | - a | and: | - b | # Fees | c`],
])('Common Form as .%s', async (ending, text) => {
  expect(shown(await outline(`a.${ending}`, text))).toBe('1 Scope, >1(1-a), >1(2-a), 2 Fees');
});

test('Word', async () => {
  expect(shown(await outline('a.docx', fixture('writer.docx')))).toBe(
    '1 Delivery, 2 Payment, >2.1 Invoices, >2.2 Methods, >>2.2(a), >>2.2(b)',
  );
  expect(shown(await outline('a.docx', fixture('pandoc.docx')))).toBe(
    '1 Service, 2 Payment, >2.1, >>2.1(a), >>2.1(b), >2.2, 3 Suspension',
  );
});

const TERMS =
  '## Preamble | ## ARTICLE I | SCOPE | ### A. Use | ### B. Limits | ## ARTICLE II: FEES | ## ARTICLE III: LAW | ## Schedule 1: Prices | ### 1. Plans';

test('a schedule begins a new series', async () => {
  const { parts } = await outline('a.md', TERMS);
  expect(shown({ parts })).toBe(
    'Preamble, I SCOPE, >I.A Use, >I.B Limits, II FEES, III LAW, Schedule 1 Prices, >1 Plans',
  );
  expect(parts.flatMap(({ numbering }) => (numbering ? renderNumbering(numbering, 'outline') : []))).toEqual([
    'A-1',
    'A-1(a)',
    'A-1(b)',
    'A-2',
    'A-3',
    'B-1',
  ]);
});

test.each([
  ['I.B', 'Limits'],
  ['1.2, 3', 'Limits LAW'],
  ['I', 'SCOPE Use Limits'],
  ['1(b)...II,2', 'Limits FEES'],
  ['fees,Schedule 1', 'FEES Prices Plans'],
  ['B-1', 'Plans'],
])('selecting %s', async (selection, titles) => {
  expect(
    selectParts(await outline('a.md', TERMS), selection)
      .map(({ title }) => title)
      .join(' '),
  ).toBe(titles);
});

test.each([
  ['9', 'There is no section "9".'],
  ['Fess', 'There is no section "Fess". Did you mean "FEES"?'],
  ['3...2', 'The range "3...2" runs backwards.'],
  ['2,,3', '"2,,3" is not a selection.'],
])('selecting %s is refused', async (selection, message) => {
  const terms = await outline('a.md', TERMS);
  expect(() => selectParts(terms, selection)).toThrow(message);
});
