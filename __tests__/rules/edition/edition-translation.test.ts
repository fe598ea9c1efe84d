import { editionTranslation } from '../../../src/rules/edition/edition-translation/index.js';
import { ruleCases } from '../../support/memory.js';

const ENGLISH = `# Terms of Service

Version 1.4, effective June 18, 2021

## Loans

Loans last 14 days and cost $1,250.50, which you pay when you collect the seed from us.

You may renew a loan once if no other member of the library has asked for the same variety. Tell us before the loan ends, and we will confirm the new day by post.

You must not:

- sell the seed that you have borrowed to anyone;
- treat it with chemicals of any kind;
- mix it with other varieties when you store it or when you sow it.

## Fines

There are no fines, but we may close an account that has 1.5 million seeds outstanding.

## Contact

Write to help@seeds.org if you have a question about these terms or about your account.
`;
const GERMAN = `# Nutzungsbedingungen

Version 1.4, gültig ab 18. Juni 2021

## Leihen

Eine Leihe dauert 14 Tage und kostet 1.250,50 $, die Sie bei der Abholung des Saatguts bei uns zahlen.

Sie können eine Leihe einmal verlängern, wenn kein anderes Mitglied der Bibliothek dieselbe Sorte angefragt hat. Sagen Sie es uns vor dem Ende der Leihe, und wir bestätigen den neuen Tag per Post.

Sie dürfen nicht:

- das geliehene Saatgut an irgendjemanden verkaufen;
- es mit Chemikalien jeglicher Art behandeln;
- es bei der Lagerung oder bei der Aussaat mit anderen Sorten mischen.

## Strafen

Es gibt keine Strafen, aber wir können ein Konto schließen, auf dem 1.500.000 Samen ausstehen.

## Kontakt

Schreiben Sie an help@seeds.org, wenn Sie eine Frage zu diesen Bedingungen oder zu Ihrem Konto haben.
`;
const BOTH = { 'en/terms.md': ENGLISH, 'de/terms.md': GERMAN };
const german = (name: string, from: string | RegExp, to: string, ...finds: string[]) => ({
  name,
  files: { ...BOTH, 'de/terms.md': GERMAN.replace(from, to) },
  finds: finds.map((each) => `de/terms.md:${each}`),
});
const LONGER = ENGLISH.replace('14 days', '21 days');
const monthly = {
  't/1e.md': 'You pay the bill to us monthly.\n',
  't/1e.de.md': 'Sie zahlen die Rechnung monatlich an uns.\n',
};
const yearly = {
  ...monthly,
  't/1e1u.md': 'You pay the bill to us in 30 days.\n',
  't/1e1u.de.md': monthly['t/1e.de.md'],
};
const RELABELLED =
  'This translation claims to be 1e1u, but still has the words of 1e. Since then, t/1e1u.md changes "monthly" to "in 30 days".';

ruleCases(editionTranslation, [
  german('local formats are the same figures', '', ''),
  german('a number in words', '14 Tage', 'vierzehn Tage'),
  german('digits of another script', '14 Tage', '١٤ Tage'),
  german('paragraphs that are joined', 'zahlen.\n\n', 'zahlen. '),
  german('a list that is run into its sentence', /\n\n- (.*)\n- (.*)\n- /, ' $1 $2 '),
  german('sections in another order', /(## Strafen[^#]*)(## Kontakt[^]*)/, '$2\n$1'),
  german(
    "a translator's credit",
    /$/,
    '\nDiese Fassung wurde von den Mitgliedern der Bibliothek übersetzt.\n',
  ),
  {
    name: 'a title and a list of other languages may be left out',
    files: {
      'en/terms.md': ENGLISH.replace(
        '## Loans',
        '- [Deutsch](../de/terms.md)\n- [Italiano](../it/terms.md)\n\n## Loans',
      ),
      'de/terms.md': GERMAN.replace('# Nutzungsbedingungen\n', ''),
    },
    finds: [],
  },
  {
    ...german('the date is left out', ', gültig ab 18. Juni 2021', ''),
    finds: ['de/terms.md This translation lacks the date of en/terms.md, "June 18, 2021".'],
  },
  {
    name: "a page's date in the front matter, and a template's tag",
    files: {
      'en/terms.md': `---\ndate: 2019-01-01\n---\n${ENGLISH.replace(', effective June 18, 2021', '\n\n{{< callout type="note" title="Please read all of these terms before you borrow" >}}')}`,
      'de/terms.md': GERMAN,
    },
    finds: [],
  },
  german('a copy that is not translated yet', /[^]*/, LONGER),
  german('an earlier version, honestly stated', /1\.4([^]*)14 Tage/, '1.3$130 Tage'),
  german(
    'another figure',
    '14 Tage',
    '30 Tage',
    '7:19 This translation says "30" where en/terms.md says "14", in the section "Loans".',
  ),
  german(
    'another date',
    '18. Juni',
    '12. Juni',
    '3:24 This translation says "12. Juni 2021" where en/terms.md says "June 18, 2021".',
  ),
  german('a later version', '1.4', '1.5', '3:9 This translation says "1.5" where en/terms.md says "1.4".'),
  german(
    'another mailbox',
    'help@',
    'hilfe@',
    '23:18 This translation says "hilfe@seeds.org" where en/terms.md says "help@seeds.org", in the section "Contact".',
  ),
  german(
    'a section is missing',
    /## Strafen[^#]*/,
    '',
    '15:70 This translation lacks the section "Fines" of en/terms.md.',
  ),
  german(
    'an item is missing',
    /- es mit .*\n/,
    '',
    '13:52 This translation lacks the list item "treat it with chemicals of any kind;" in the section "Loans" of en/terms.md.',
  ),
  german(
    'a paragraph is missing',
    /Sie können .*\n\n/,
    '',
    '7:102 This translation lacks the paragraph "You may renew a loan once if no other member of the library has asked for the same variety. Tell us before the loan ends…" in the section "Loans" of en/terms.md.',
  ),
  german(
    'a list has more items',
    'mischen.\n',
    'mischen;\n- Bilder posten;\n- Tiere mitbringen;\n- rauchen;\n- in den Räumen der Bibliothek andere Mitglieder beleidigen oder sie bei der Arbeit im Garten und am Schalter stören.\n',
    '18:10 This translation has more list items than the section "Loans" of en/terms.md.',
  ),
  german(
    'nearly all is missing',
    /## Leihen[^]*/,
    'Sie finden die Fassung hier.',
    '5:28 This translation lacks most of the text of en/terms.md.',
  ),
  {
    ...german('a translation may be improved', 'keine Strafen', 'keine Gebühren'),
    base: BOTH,
    changed: true,
  },
  {
    name: 'copies that state nothing are compared if they are configured',
    config: 'documents: [{ files: "t.{language}.md", scheme: numbered, source: de }]',
    files: {
      't.de.md': 'Sie zahlen die Rechnung in 30 Tagen.\n',
      't.en.md': 'You pay the bill in 60 days.\n',
    },
    finds: ['t.en.md:1:21 This translation says "60" where t.de.md says "30".'],
  },
  {
    name: 'a change to the source alone gets one finding',
    base: { ...BOTH, 'de-AT/terms.md': GERMAN },
    files: { ...BOTH, 'de-AT/terms.md': GERMAN, 'en/terms.md': LONGER },
    changed: true,
    finds: [
      'en/terms.md:7:12 The translations into German (de-AT) and German were left as they were, but this text changes "14 days" to "21 days".',
    ],
  },
  {
    name: 'a typo in the source needs no translation',
    base: { ...BOTH, 'en/terms.md': ENGLISH.replace('collect', 'colect') },
    files: BOTH,
    changed: true,
    finds: [],
  },
  {
    name: 'a new version leaves a language behind',
    base: BOTH,
    files: { ...BOTH, 'en/terms.md': LONGER.replace('1.4', '1.5') },
    changed: true,
    finds: ['en/terms.md:3:9 (note) The translation into German still states an earlier version than 1.5.'],
  },
  {
    name: 'a translation that was behind is relabelled',
    base: { 'en/terms.md': LONGER.replace('1.4', '1.5'), 'de/terms.md': GERMAN },
    files: { 'en/terms.md': LONGER.replace('1.4', '1.6'), 'de/terms.md': GERMAN.replace('1.4', '1.6') },
    config: 'documents: [{ files: "{language}/terms.md", scheme: numbered, tag: "v{edition}" }]',
    tags: ['v1.4'],
    tagged: { 'v1.4': BOTH },
    finds: [
      'de/terms.md:3:9 This translation claims to be 1.6, but still has the words of 1.4. Since then, en/terms.md changes "14 days" to "21 days".',
    ],
  },
  {
    name: 'only the number of a translation was raised',
    base: BOTH,
    files: { 'en/terms.md': LONGER.replace('1.4', '1.5'), 'de/terms.md': GERMAN.replace('1.4', '1.5') },
    changed: true,
    finds: [
      'de/terms.md:3:9 This translation claims to be 1.5, but still has the words of 1.4. Since then, en/terms.md changes "14 days" to "21 days".',
    ],
  },
  {
    name: 'a new edition has the old translation',
    base: monthly,
    files: yearly,
    finds: [`t/1e1u.de.md ${RELABELLED}`],
  },
  {
    name: 'that is an error in a release',
    base: monthly,
    files: yearly,
    release: '1e1u',
    finds: [`t/1e1u.de.md (error) ${RELABELLED}`],
  },
  {
    name: 'another figure is none',
    files: {
      't/1e.md': 'You pay the bill in 60 days.\n',
      't/1e.de.md': 'Sie zahlen die Rechnung in 30 Tagen.\n',
    },
    release: '1e',
    finds: ['t/1e.de.md:1:28 This translation says "30" where t/1e.md says "60".'],
  },
]);
