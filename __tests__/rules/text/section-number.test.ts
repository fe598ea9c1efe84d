import { sectionNumber } from '../../../src/rules/text/section-number/index.js';
import { checkFiles, ruleCases, text } from '../../support/memory.js';
import { docx, pdf } from '../../support/office.js';

const GAP = '## 1. Scope\n\n## 3. Fees\n';
const MISSING = 'Section 2 is missing: Section 3 follows Section 1.';

ruleCases(sectionNumber, [
  text('a subsection under the wrong parent', '## 12. Law | ## 13. Notices | ### 12.1 Form', [
    '5:5 Section 12.1 stands under Section 13, so it should be 13.1.',
  ]),
  text('and one among right ones', '## 1. A | 1.1 One. | ## 2. B | 2.1 Two. | 1.2 Three. | 2.3 Four.', [
    '9:1 Section 1.2 stands under Section 2, so it should be 2.2.',
  ]),
  text('only the heading is wrong', '## 1. A | ## 3. B | ### 2.1 C | ## 3. D', [
    '3:4 Section 3 is out of order: it follows Section 1.',
  ]),
  text('a list that is typed 1, 1, 1', '1. **Scope.** A.\n1. **Fees.** B.\n1. **Term.** C.'),
  text('a reserved section', '## 3. Fees | ## 4. [Reserved] | ## 5. Term | ## 6-8. [Reserved] | ## 9. Law'),
  text(
    'a list under a heading without a number',
    '## 1. A | ## 2. B | ## 3. C | ## Reports | 1. a\n2. b | ## 4. D',
  ),
  text('headings within a list', '1. ## Scope | 2. We serve.\n3. ## Fees | 4. You pay.'),
  text(
    'a reference that is wrapped',
    'ARTICLE I | Section 1.01 Terms. Interest is as set out in\nSection 2.01. Pay it. | ARTICLE II | Section 2.01 Interest.',
    [],
    'txt',
  ),
  text(
    'a title right above the first section',
    'TERMS\nService Agreement\n1. Introduction. | (A) Scope. x | (B) Changes. y | 2. Content | (A) Rules. z',
    [],
    'txt',
  ),
  text(
    'telephone numbers and statutes',
    '(888) 554-4732 | (830) 868-4767 | \u00a7 66-57.1. Rights. | \u00a7 66-57.2. Duties.',
  ),
  text('thousands of numbers in a row', `3. ${'(a) '.repeat(5000)}x`),
  {
    name: 'a name that only holds the word "changes"',
    files: { 't/1e1u-exchanges.md': GAP },
    finds: [`t/1e1u-exchanges.md:3:4 ${MISSING}`],
  },
  text(
    'an unseen character, and no space after the number',
    '## 1. A | ## \u200d2. B | 2.1With care. | 2.2 With speed. | ## 3. C',
  ),
  text(
    'numbers in words',
    'ARTICLE TWELVE: A | 12.1 One. | ARTICLE THIRTEEN: B | 13.1 Two. | ARTICLE FOURTEEN: C | 14.1 Three.',
    [],
    'txt',
  ),
  text('a space before the colon', '## Appendix 1 : A | ## Appendix 4 : B', [
    '3:13 Appendices 2 to 3 are missing: Appendix 4 follows Appendix 1.',
  ]),
  text('a duplicate', '## 1. A | ## 2. B | ## 2. C | ## 3. D', ['5:4 Section 2 is there twice.']),
  text('a duplicate of the first', '## 1. A | ## 1. B | ## 2. C', ['3:4 Section 1 is there twice.']),
  text('a duplicate in the place of another', '## 1. A | ## 2. B | ## 2. C | ## 4. D', [
    '5:4 Section 2 is there twice.',
  ]),
  text('a gap', GAP, [`3:4 ${MISSING}`]),
  text('a longer gap', '## 1. A | ## 2. B | ## 6. C', [
    '5:4 Sections 3 to 5 are missing: Section 6 follows Section 2.',
  ]),
  text('no first subsection', '## 1. A | ### 1.2 B', [
    '3:5 Section 1.1 is missing: Section 1.2 comes first.',
  ]),
  text('two that changed places', '## 1. A | ## 3. B | ## 2. C | ## 4. D', [
    '5:4 Section 2 is out of order: it follows Section 3.',
  ]),
  text('a slip', '## 1. A | ## 2. B | ## 8. C | ## 4. D', [
    '5:4 Section 8 is out of order: it follows Section 2.',
  ]),
  text('letters', '## A. One | ## B. Two | ## D. Three', [
    '5:4 Section C is missing: Section D follows Section B.',
  ]),
  text('articles', '## Article I | ## Article II | ## Article IV', [
    '5:12 Article III is missing: Article IV follows Article II.',
  ]),
  text('run-in headings', '**1. Scope.** A. | **2. Fees.** B. | **2. Term.** C.', [
    '5:3 Section 2 is there twice.',
  ]),
  text('lettered items', '## 1. A | (a) one;\n(b) two; and\n(d) three.', [
    '5:1 Section 1(c) is missing: Section 1(d) follows Section 1(b).',
  ]),
  text('(i) after (h)', `## 1. A | ${[...'abcdefghij'].map((letter) => `(${letter}) x`).join(' | ')}`),
  text(
    '(i) under (h)',
    `## 1. A | ${[...'abcdefghi', 'ii', 'i', 'j'].map((letter) => `(${letter}) x`).join(' | ')}`,
  ),
  text(
    'a list within a sentence, wrapped',
    '1. Fees. You pay (a) now, or\n(b) later, or (c) never;\n(d) is left.',
    [],
    'txt',
  ),
  text('the first item on the line of its section', '1. Fees | 2. (a) One. | (b) Two.', [], 'txt'),
  text(
    'a schedule',
    '## 1. A | ## 2. B | ## Schedule 1 | ## 1. C | ## 2. D | ## Schedule 2 | 2.1 One. | 2.2 Two.',
  ),
  text('a gap within a schedule', '## 1. A | ## Appendix | ### 1. C | ### 3. D', [`7:5 ${MISSING}`]),
  text('a schedule is missing', '## 1. A | ## Exhibit A | ## Exhibit C', [
    '5:12 Exhibit B is missing: Exhibit C follows Exhibit A.',
  ]),
  text('new lists', '## A | 1. x\n2. y | ## B | 1. x | Text. | 1. x\n2. y'),
  text(
    'sections that count on',
    '## Article I | ### Section 1. A | ### Section 2. B | ## Article II | ### Section 3. C',
  ),
  text(
    'sections that bear their article',
    '## ARTICLE I | ### Section 1.01 A | ## ARTICLE II | ### Section 2.01 B',
  ),
  text('sections that were slipped in', '## 0. A | ## 1. B | ## 1A. C | ## 2. D'),
  text('a table of contents', '1. Scope\n2. Fees | 1. Scope | Words. | 2. Fees | Words.', [], 'txt'),
  text(
    'the parties and the recitals',
    '(1) Seller Ltd | (2) Buyer Ltd | (A) They met. | 1. Scope | 1.1 All. | 2. Fees | 2.1 None.',
    [],
    'txt',
  ),
  text(
    'figures that number nothing',
    '## 1. A | ## 30 Day Trial | 2.5 GB are free. | J. Smith signs. | ## 2. B',
  ),
  text('a changelog', '## 3.1 | ## 3.0 | ## 2.4 | ## 2.1 | ## 1.0.3 | ## 2021-01-08'),
  text(
    'two languages',
    [1, 2, 3, 4, 5, 6].map((number) => `## ${number}. One | ## ${number}. Uno`).join(' | '),
  ),
  text('a heading in a box', '1. Scope | *  2. Warranty  * | 3. Law', [], 'txt'),
  text(
    'numbers that Markdown does not show',
    '1. **Scope.** A.\n2. **Fees.** B.\n4. **Term.** C.\n5. **Law.** D.',
    ['3:1 Section 3 is typed with the number 4, but readers see 3.'],
  ),
  text(
    'HTML',
    '<h2>1. A</h2><ol type=a><li>x<li value=3>y</ol>',
    ['1:42 Section 1(b) is missing: Section 1(c) follows Section 1(a).'],
    'html',
  ),
  {
    name: 'Word',
    files: { 't/1e.docx': docx(['1. Scope', '3. Fees']) },
    finds: [`t/1e.docx:2:1 ${MISSING}`],
  },
  { name: 'an old edition', files: { 't/1e.md': GAP, 't/2e.md': '' }, finds: [] },
  {
    name: 'an old edition that is new',
    files: { 't/1e.md': GAP, 't/2e.md': '' },
    base: {},
    finds: [`t/1e.md:3:4 ${MISSING}`],
  },
  { name: 'a file that is no copy', files: { 't/1e.md': '', 'a.md': GAP }, finds: [] },
  {
    name: 'paths add to the copies, and take out',
    files: {
      't/1e.md': GAP,
      't/2e.md': GAP,
      'u/1e.md': GAP,
      'c/a.md': GAP,
      'c/b.md': `<!-- editionlint-disable -->\n${GAP}`,
      'c/c.js': GAP,
      'd.md': GAP,
    },
    config: "rules: {section-number: {paths: ['c/**', t/1e.md, '!u/**']}}",
    finds: [`c/a.md:3:4 ${MISSING}`, `t/2e.md:3:4 ${MISSING}`],
  },
]);

test('a file that paths bring in, and that cannot be proofread, is named', async () => {
  const { findings, notices } = await checkFiles({
    files: { 'c/a.json': '{"content": ["a" "b"]}', 'c/b.pdf': pdf(['1. A']), 'c/c.odt': '' },
    config: 'rules: {section-number: {paths: [c/**]}}',
  });
  expect(findings.map(({ rule, location }) => `${rule} ${location.path}`)).toEqual([
    'file-unchecked c/a.json',
  ]);
  expect(notices.map(({ message }) => /c\/\S+\w/.exec(message)[0])).toEqual(['c/c.odt', 'c/b.pdf']);
});
