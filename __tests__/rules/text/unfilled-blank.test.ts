import { unfilledBlank } from '../../../src/rules/text/unfilled-blank/index.js';
import { matter, ruleCases, text } from '../../support/memory.js';
import { docx, pdf } from '../../support/office.js';

const left = (placeholder: string) => `The placeholder "${placeholder}" has not been filled in.`;
const LEFT = [
  '[INSERT DATE]',
  'TBD',
  '[TBC]',
  '{{x}}',
  '{{ customer.name }}',
  '[Company Name]',
  '[\u25cf]',
  '[Note to draft: check]',
  'XXX',
  'INSERT DATE HERE',
];
const MEANT = [
  '4. [Reserved]',
  '[Intentionally omitted] [sic] [Signature page follows] [1] [Date](https://example.com)',
  '- [x] I agree',
  'Signed: ________',
  'Version {{version}}, [EDITION], {{ site.name }}',
  'Type `{{x}}` or "TBD".',
  'The fee is [***], and the subject is "Opt out: [your name]".',
  'Super Bowl XXX',
  'ASUME TODO EL RIESGO',
];

ruleCases(unfilledBlank, [
  ...LEFT.map((each) => text(each, `It starts on ${each}.`, [`1:14 ${left(each)}`])),
  ...MEANT.map((each) => text(each, each)),
  {
    name: 'a draft',
    files: { 't/1e1d.md': 'TBD', 'w.md': `${matter('edition: Development Draft')}TBD` },
    tags: ['1e'],
    finds: [],
  },
  { name: 'an old edition', files: { 't/1e.md': 'TBD', 't/2e.md': '' }, finds: [] },
  {
    name: 'a release',
    files: { 't/1e.md': 'TBD' },
    release: '1e',
    finds: [`t/1e.md:1:1 (error) ${left('TBD')}`],
  },
  { name: 'a template', files: { 't/1e.md.j2': '{{ name }}' }, finds: [] },
  text('a value in the front matter', `${matter('company: Acme')}{{ company }}`),
  text('a form', '# Consent Form | I, [Name], agree on [INSERT DATE] for TBD.', [`3:39 ${left('TBD')}`]),
  text('figures to be agreed', 'Pay in [30] days, or XX days.', [
    `1:8 ${left('[30]')}`,
    `1:22 ${left('XX')}`,
  ]),
  text('a model that is no form', '# AI Model License | From [INSERT DATE].', [
    `3:6 ${left('[INSERT DATE]')}`,
  ]),
  {
    name: 'a field of Word',
    files: { 't/1e.docx': docx(['From Click or tap to enter a date.']) },
    finds: [`t/1e.docx:1:6 ${left('Click or tap to enter a date')}`],
  },
  text('a tag that is there twice', 'Ask {{host}} and {{host}}.', [`1:5 ${left('{{host}}')}`]),
  text('a line in an exhibit', '## 1. Notice | ## Exhibit A | The [____] License'),
  text('a form in an exhibit', '## 1. Notice | ## Exhibit A: Form of Notice | To [Name]'),
  text(
    'the blanks of Common Form',
    'Made on [Date] by [INSERT NAME], for [TBD].',
    [`1:38 ${left('[TBD]')}`],
    'cform',
  ),
  text('a value for each blank', `${matter('blanks:', '  price: $5')}It costs \`price\`, due \`date\`.`),
  text('a value for none', `${matter('blanks:', '  prise: $5')}It costs \`price\`.`, [
    '3:3 A value is given for "prise", but the text has no such blank.',
  ]),
  text('defaults of a site', `${matter('defaults:', '  layout: page')}Words.`),
  {
    name: 'a value for none, in JSON',
    files: {
      't/1e.md': '',
      't/1e.json': JSON.stringify({
        form: { content: ['a', { blank: '' }] },
        values: [1, 0].map((at) => ({ blank: ['content', at], value: 'x' })),
      }),
    },
    finds: ['t/1e.json:1:118 A value is given for "content.0", but the text has no such blank.'],
  },
  {
    name: 'Word and PDF',
    files: { 't/1e.docx': docx(['From [INSERT DATE].']), 't/1e.pdf': pdf(['From [INSERT DATE].']) },
    finds: ['docx', 'pdf'].map((ending) => `t/1e.${ending}:1:6 ${left('[INSERT DATE]')}`),
  },
]);
