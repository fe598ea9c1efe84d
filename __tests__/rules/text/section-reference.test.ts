import { sectionReference } from '../../../src/rules/text/section-reference/index.js';
import { matter, ruleCases, text } from '../../support/memory.js';
import { docx, fixture, paragraph, run } from '../../support/office.js';

const SECTIONS =
  '## 1. Scope\n\n## 2. Payments\n\n### 2.1 Invoices\n\nPay (a) now or (b) later.\n\n### 2.2 Late Fees\n\n## 3. Liability\n\n## 4. General\n\n';
const cites = (sentence: string, ...finds: string[]) =>
  text(
    sentence,
    SECTIONS + sentence,
    finds.map((each) => `15:${each}`),
  );
const WRONG = 'The reference says Section 1, but "Payments" is Section 2. Section 1 is "Scope".';
const lacks = (number: string) => `There is no Section ${number} in this document.`;

describe('numbers and titles', () => {
  ruleCases(sectionReference, [
    cites('See Section 1 (Payments).', `13 ${WRONG}`),
    cites('See Section 1 ("Payments").', `13 ${WRONG}`),
    cites('See Section 1, above, Payments, for that.', `13 ${WRONG}`),
    cites('See Section 1 \u2013 Payments.', `13 ${WRONG}`),
    cites('See section 1 entitled \u201cPayments.\u201d', `13 ${WRONG}`),
    cites('See Section 1 of this Agreement (Payments).', `13 ${WRONG}`),
    cites('See \u00a7 1 (Payment).', `7 ${WRONG}`),
    cites('See "Payments" (Section 1).', `25 ${WRONG}`),
    cites('See Sections 3 (Liability) and 1 (Payments).', `32 ${WRONG}`),
    cites('See Section 9 (Late Fees).', '13 The reference says Section 9, but "Late Fees" is Section 2.2.'),
    cites(
      'See Section 3 (Export Controls).',
      '13 The reference calls Section 3 "Export Controls", but its title is "Liability".',
    ),
    text(
      'letters',
      '## N. Notices | ## O. Law | ## P. Liability | Subject to Section N, above, Liability, we pay.',
      ['7:20 The reference says Section N, but "Liability" is Section P. Section N is "Notices".'],
    ),
    cites(
      'Section 2 (Payments), Section 2 (Late Fees), Section 2.1 (Payments) and Section 3 (Limits on Liability) hold.',
    ),
    cites('Section 1 (including its table) and Section 3 (as amended) hold.'),
    cites('Subject to Section 1, Late Fees are due.'),
    text(
      'from within the section that is meant',
      '## 1. Scope | ## 2. Payments | ### 2.1 Due | See Section 1 (Payments).',
      [`7:13 ${WRONG}`],
    ),
    cites('See Section 9.', `13 ${lacks('9')}`),
    cites('See Section 2.3.', `13 ${lacks('2.3')} Section 2 has no such part.`),
    cites('See Section 2.1(b) and paragraph (a) of Section 2.1.'),
    cites('See Section 2.1(c).', `13 ${lacks('2.1(c)')} Section 2.1 has no such part.`),
    cites('Sections 1, 7, and 3 survive.', `13 ${lacks('7')}`),
    cites('Sections 2 through 8 survive.', `20 ${lacks('8')}`),
    cites('Sections 2\u20138 survive.', `12 ${lacks('8')}`),
    cites('Under Sections 1 and 2, 30 days pass. Under Section 3, 12 users and Section 1 to 14 days.'),
    cites(
      'This Section 4 and this Section 3 survive.',
      '33 The text says "this Section 3", but it stands in Section 4 (General).',
    ),
    cites(
      'Our Section 1: Payments applies, as does the Payments section (Section 1).',
      `13 ${WRONG}`,
      `72 ${WRONG}`,
    ),
    cites('Give the Source Code as Applicable Law and Section 9 say.', `52 ${lacks('9')}`),
    cites('In Section 1, "Payments" shall include taxes.'),
    text(
      'two agreements in one file',
      'US Terms | ### 1. Use | ### 2. Pay | Section 1 survives. | EU Terms | ### 1. Use | ### 2. Pay | Section 1 survives.',
    ),
    text(
      'sections whose numbers the text does not show',
      '## Use | 1. Be kind.\n2. Pay. | ## Disputes | ### (a) Courts | See Section 2(b). | ### (b) Waiver | This Section 2(b) survives, and goes on for a good while longer.',
    ),
    text(
      'sections with letters',
      '## 3. Conduct | ### 3A. Files | Keep this Section 3A. | ## 4A. Here | 4B. There | This Section 4B applies.',
    ),
    text(
      'a numbered preamble',
      '1. You may use it. | 2. You may share it. | 1. Grant. All. | 2. Duties. Some. | 3. End. See Section 3.',
      [],
      'txt',
    ),
    cites(
      'See Sections 10, 11, 12, 13, 14, 15, 16, 17, 18 and 19.',
      '14 10 references do not match the numbers of the sections. The first is to Section 10.',
    ),
    cites('See cl. 9.', '9 There is no Clause 9 in this document.'),

    cites('It ends on (b) a breach of Section 2.1(b) or (c) fraud.'),
    cites('The sums in Section 1 (the "Late Fees") are due.'),
    cites('Sections 1 to 3 (Scope) and Sections 2 and 3 (Payments) survive.'),
    cites('Add the words "Nothing in this Section 1 applies." | > This Section 1 survives.'),
    text(
      'subsections that a page shows as one paragraph',
      '<h2>1. Caps</h2>\n1. One, subject to Section 1.2.\n2. Two.',
    ),
    text('a build that counts from 0', '1. Scope\n    1. See Section 0.0.\n    1. See Section 1.7.'),
    text(
      'a table of contents that describes the sections',
      'CONTENTS\n1. Scope. It says what.\n2. Fees. It says how much.\n3. It also says the rest. | 1. Scope. See Section 2 below. | 2. Fees. You pay.',
      [],
      'txt',
    ),
    text(
      'a short text with a long schedule',
      `1. Scope. See Section 9. | 2. Fees. Pay. | Schedule 1 | ${'Words. '.repeat(50)}`,
      [`1:23 ${lacks('9')}`],
      'txt',
    ),
    cites('Type `Section 9` there.'),
    text('a number that two sections have', '## 1. A | ## 2. B | ## 2. C | See Section 2.', [
      '7:13 "Section 2" could mean either of two sections.',
    ]),
    text(
      'nested lists',
      '1. One\n    1. Two\n    1. Three\n1. See Section 1.2, Section 1(b) and Section 1.3.',
      [`4:46 ${lacks('1.3')} Section 1 has no such part.`],
    ),
    text(
      'schedules',
      '## 1. A | See Schedule 1, paragraph 2 of Schedule 1 and Schedule 2. | ## Schedule 1 | ### 1. B | ### 2. C | See Section 2.',
      ['3:56 There is no Schedule 2 in this document.'],
    ),
    text(
      'articles in roman numerals',
      '## Article I | ### Section 1.01 A | ## Article II | See Article 1, Article II and Section 1.1.',
    ),
    text(
      'a table of contents that fell behind',
      '1. Scope\n2. Fees | 1. Scope | Words. | 2. Term | Words. | 3. Fees | Words.',
      ['2:1 The reference says 2, but "Fees" is Section 3.'],
      'txt',
    ),
    text(
      'HTML',
      '<h2>1. Scope</h2><h2>2. Payments</h2><p>See Section&nbsp;1 (Payments).',
      [`1:58 ${WRONG}`],
      'html',
    ),
    text('plain text', '1. Scope | 2. Payments | See Section\n1 (Payments).', [`6:1 ${WRONG}`], 'txt'),
    text('a text without numbers', '## Scope | See Section 9.'),
  ]);
});

describe('other texts', () => {
  ruleCases(sectionReference, [
    cites('See Section 409A of the Code.'),
    cites('See Section 9 of the Order Form and Section 1 (Payments) of the Master Agreement.'),
    cites('See 17 U.S.C. \u00a7 101 and 15 U.S.C. \u00a7\u00a7 7, 8.'),
    cites('See Sections 8 and 9 of the Plan, Section 7 and Section 6 of that lease.'),
    cites('See Civil Code Section 15, FAR section 12.2, Article 28 GDPR and Section 9 thereof.'),
    cites('Section 83 of the Code applies. You may elect under Section 83(b).'),
    cites('See [Section 9](https://example.com/terms).'),
    cites('SECTIONS 8 (A) AND 9 (WARRANTY) OF THE LEASE APPLY.'),
    cites('This Agreement ends under Section 9 of the Agreement.', `35 ${lacks('9')}`),
    cites(
      'This Supply Agreement (the "Agreement") ends under Section 9 of the Agreement.',
      `60 ${lacks('9')}`,
    ),
    cites('See the DPA, Section 1 (Payments). Under the Master Agreement, Section 1 (Payments) governs.'),
    cites(
      "Its Section 1 (Payments), the Reseller Terms' Section 1 (Payments) and former Section 1 (Payments) go.",
    ),
    cites('Section 1 (Payments) and Section 9, in each case of the Reseller Terms, apply.'),
    cites('The following sections of the Reseller Terms do not apply: | - Section 1 (Payments)\n- Section 9'),
    cites('The Unfair Terms Act applies. Section 9 limits this.'),
    text('an amendment', '# First Amendment | ## 1. Changes | Section 9 is deleted.'),
  ]);
});

describe('links', () => {
  const other = { 't/other.md': '# Other\n\n## Fees & Taxes\n\n## 3. Law\n\n<a name="end"></a>' };
  const linking = (link: string, ...finds: string[]) => {
    const { files, ...rest } = text(link, link, finds);
    return { ...rest, files: { ...files, ...other } };
  };
  ruleCases(sectionReference, [
    linking(
      '[x](other.md#typo)',
      '1:5 The link "other.md#typo" leads to no heading or anchor in t/other.md.',
    ),
    linking('[x](other#typo)', '1:5 The link "other#typo" leads to no heading or anchor in t/other.md.'),
    linking(
      '[x](other.md#fees--taxes) [x](other.html#end) [x](other.pdf) [x](../t/) [x](/pricing) [x](pricing) [x](mailto:a@b.c) [x](#)',
    ),
    linking('[x](gone.md)', '1:5 The link "gone.md" leads to no file.'),
    linking(
      '[Section 3](other.md#3-law) [Section 3.1](other.md#3-law) [Section 2](other.md#3-law)',
      '1:60 The link says "Section 2", but it leads to Section 3 of t/other.md.',
    ),
    cites(
      '[Section 3 (Liability)](#1-scope)',
      '10 The link says "Section 3", but it leads to Section 1 (Scope).',
    ),
    text('anchors that a build makes', [...'abcdefghij'].map((each) => `[x](#def-${each})`).join(' ')),
    text(
      'a link that leads to the number that it says',
      '## Appendix A | ### A.1. Methods | #### A.1.1. Mail | See [Appendix A.1.1](#a11-mail). | ## Appendix B | 1. One | 2. Two',
    ),
    linking('[x](7e.md)'),
    cites('[x](#3-liability) [x](#21-invoices) [x](#liability) [Section 3](#3-liability)'),
    cites('[x](#2-liability)', '5 The link "#2-liability" leads to no heading or anchor in this document.'),
    cites(
      '[Section 1](#3-liability)',
      '10 The link says "Section 1", but it leads to Section 3 (Liability).',
    ),
    cites(
      '[2. Liability](#3-liability)',
      '2 The link says "2. Liability", but it leads to Section 3 (Liability).',
    ),
    cites('[Scope](#3-liability)', '2 The link says "Scope", but it leads to Section 3 (Liability).'),
    text(
      'headings of one name, and chosen anchors',
      '## Fees | ## Fees | ## Law {#court} | [a](#fees-1) [b](#court) [c](#%66ees)',
    ),
    text(
      'HTML',
      '<h2 id=a>A</h2><a href="#a">x</a> <a href="#b">y</a>',
      ['1:44 The link "#b" leads to no heading or anchor in this document.'],
      'html',
    ),
    {
      name: 'a change that renames the heading that an untouched file links to',
      base: { 't/1e.md': '[x](other.md#old)', 'u/1e.md': '[x](#typo)', 't/other.md': '# Old' },
      files: { 't/1e.md': '[x](other.md#old)', 'u/1e.md': '[x](#typo)', 't/other.md': '# New' },
      changed: true,
      finds: ['t/1e.md:1:5 The link "other.md#old" leads to no heading or anchor in t/other.md.'],
    },
  ]);
});

describe('Common Form and Word', () => {
  const part = (heading, ...content) => ({ form: { content }, heading });
  ruleCases(sectionReference, [
    text(
      'markup',
      '    \\Fees\\ See {Term}, {Fee} and {Section 2 of the Plan}. |     \\Term\\ x',
      ['1:25 No section has the heading "Fee".'],
      'cform',
    ),
    text(
      'a heading that two parts have',
      '    \\A\\ x |     \\A\\ See {A}.',
      ['3:14 "A" could mean either of two sections.'],
      'cform',
    ),
    {
      name: 'JSON',
      files: {
        't/1e.md': '',
        't/1e.json': JSON.stringify({ content: [part('A', { reference: 'A' }, { reference: 'B' })] }),
      },
      finds: ['t/1e.json:1:65 No section has the heading "B".'],
    },
    text('Markdown', `${matter('signatures: []')}# Fees | # Fees | See [Fees](#fees).`, [
      '8:6 "Fees" could mean either of two sections.',
    ]),
    {
      name: 'the numbers that Word counts out',
      files: { 't/3e.docx': fixture('writer.docx') },
      finds: [
        't/3e.docx:17:33 The reference says Section 1, but "Payment" is Section 2. Section 1 is "Delivery".',
      ],
    },
    {
      name: 'a field whose target is gone',
      files: {
        't/1e.docx': docx([
          'See Error! Reference source not found.',
          paragraph(`<w:fldSimple w:instr=" REF _Ref1 \\r">${run('4.2')}</w:fldSimple>`),
        ]),
      },
      finds: [
        't/1e.docx:1:5 A cross-reference shows "Error! Reference source not found.", since its target was deleted.',
        't/1e.docx:2:1 The link "4.2" leads to no heading or anchor in this document.',
      ],
    },
  ]);
});

describe('with a base', () => {
  const terms = (reference: string, ...titles: string[]) =>
    `${titles.map((title, at) => `## ${at + 1}. ${title}\n\n`).join('')}Late sums bear interest under ${reference} from the due date.\n`;
  const edited = (name, was, is, ...finds) => ({
    name,
    base: { 't/1e1d.md': was },
    files: { 't/1e1d.md': is },
    finds: finds.map((each) => `t/1e1d.md:${each}`),
  });
  const before = terms('Section 2', 'Scope', 'Fees', 'Law');
  const after = terms('Section 2', 'Scope', 'Term', 'Fees', 'Law');
  const stale = '9:39 Section 2 was "Fees", which is now Section 3, but this reference was not changed.';
  ruleCases(sectionReference, [
    edited('a section is put in', before, after, stale),
    edited('and the reference follows', before, after.replace('Section 2', 'Section 3')),
    edited('and the sentence is reworded', before, after.replace('Late sums bear', 'All sums carry'), stale),
    edited('and the reference is new', before, after.replace(/Late.*/, 'It runs as Section 2 says.')),
    edited('a section is put in after it', before, terms('Section 2', 'Scope', 'Fees', 'Term', 'Law')),
    edited(
      'references that read alike have all followed',
      '1. Fees. See Section 2.\n1. Term. See Section 3.\n1. Law. See Sections 1 and 2.',
      '1. Scope. All.\n1. Fees. See Section 3.\n1. Term. See Section 4.\n1. Law. See Sections 2 and 3.',
    ),
    edited(
      'the number is cited elsewhere as that of another text',
      `${before}\nSee Section 2 of the Order.`,
      `${after}\nSee Section 2 of the Order.`,
      stale,
    ),
    edited(
      'it followed one renumbering, and not the next',
      before,
      terms('Section 3', 'Scope', 'Term', 'Help', 'Fees', 'Law'),
      '11:39 This reference led to "Fees", which is now Section 4, but it says Section 3.',
    ),
    edited('it is pointed to another section', before, terms('Section 4', 'Scope', 'Term', 'Fees', 'Law')),
    edited('a section gets another title', before, terms('Section 2', 'Scope', 'Charges', 'Law')),
    edited(
      'a section is rewritten and moved under another, and keeps only its title',
      '## 1. Scope\n\nSee Section 2.\n\n## 2. Fees\n\nPay each month.\n\n## 3. Money\n\nAll is in euros.\n',
      '## 1. Scope\n\nSee Section 2.\n\n## 2. Money\n\nAll is in euros.\n\n### 2.1 Fees\n\nInvoices come yearly.\n',
      '3:13 Section 2 was "Fees", which is now Section 2.1, but this reference was not changed.',
    ),
    edited(
      'a section is taken out',
      before,
      terms('Section 2', 'Scope', 'Law'),
      '5:39 Section 2 was "Fees", which is gone, but this reference was not changed.',
    ),
    edited(
      'a statute',
      before.replace('2 from', '2 of the Act from'),
      after.replace('2 from', '2 of the Act from'),
    ),
    edited(
      'a list that counts itself',
      '1. The buyer pays all fees when they fall due.\n1. Clause 1 survives.\n',
      '1. The seller delivers.\n1. The buyer pays all fees when they fall due.\n1. Clause 1 survives.\n',
      '3:11 Clause 1 was "The buyer pays all fees when\u2026", which is now Clause 2, but this reference was not changed.',
    ),
    {
      name: 'a file that is renamed',
      config: 'rules: {section-reference: {paths: [c/**]}}',
      base: { 'c/a.md': before },
      files: { 'c/b.md': after },
      finds: [`c/b.md:${stale}`],
    },
    {
      name: 'a new edition in a new file',
      base: { 't/1e.md': before },
      files: { 't/1e.md': before, 't/2e.md': after },
      finds: [`t/2e.md:${stale}`],
    },
    {
      name: 'a release',
      files: { 't/1e.md': before, 't/2e.md': after },
      release: '2e',
      finds: [`t/2e.md:${stale.replace(' ', ' (error) ')}`],
    },
    { name: 'no base', files: { 't/1e1d.md': after }, finds: [] },
  ]);
});
