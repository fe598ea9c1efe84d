import { editionCitation } from '../../../src/rules/edition/edition-citation.js';
import { matter, named, ruleCases } from '../../support/memory.js';

const TERMS = named('legal/terms/1e.md', 'legal/terms/2e.md', 'legal/terms/2e1u.md');
const readme = (text: string, ...finds: string[]) => ({
  name: JSON.stringify(text),
  files: { ...TERMS, 'README.md': text },
  finds: finds.map((finding) => `README.md:${finding}`),
});
const NO_THIRD = 'This cites 3e of legal/terms, which has no such edition.';
const DISAGREE = 'The words say "Second Edition" (2e), but the link leads to 1e.';
const CITING = { ...named('order/2e.md'), 'order/1e.md': matter('license: terms/3e') };

ruleCases(editionCitation, [
  readme('[terms](legal/terms/3e.md#scope)', `1:9 ${NO_THIRD}`),
  readme('See https://example.com/terms/3e.', `1:5 ${NO_THIRD}`),
  readme(
    '[a]\n\n[a]: legal/terms/3.0.0.md',
    '3:6 This cites 3.0.0 of legal/terms, which has no such edition.',
  ),
  readme('Since version 3.0.0, see the terms.'),
  readme(
    '[a](<legal/terms 3.0.0 final.md>)',
    '1:6 This cites 3.0.0 of legal/terms, which has no such edition.',
  ),
  readme('See legal/terms/3e and more', `1:5 ${NO_THIRD}`),
  readme('[a][t] and [b][t]\n\n[t]: legal/terms/3e.md', `3:6 ${NO_THIRD}`),
  readme('See <a href="/terms/3e/">terms</a>', `1:14 ${NO_THIRD}`),
  readme('[terms](legal/terms/2e.pdf)', '1:9 The link "legal/terms/2e.pdf" leads to no file.'),
  {
    ...readme('[terms](terms/2e.md)', '1:9 The link "terms/2e.md" leads to no file.'),
    help: ['link to legal/terms/2e.md'],
  },
  readme(
    '<https://example.com/terms/2e01u>',
    '1:2 This cites "2e01u" of legal/terms, which is not an edition: the update number has a leading zero.',
  ),
  readme('[Terms, Second Edition](legal/terms/1e.md)', `1:9 ${DISAGREE}`),
  readme('The Terms, Second Edition\n(https://example.com/terms/1e).', `1:12 ${DISAGREE}`),
  readme('The [Terms](legal/terms/1e.md), Second Edition.', `1:33 ${DISAGREE}`),
  readme('Agree to the [Second Edition](legal/terms/1e.md).', `1:15 ${DISAGREE}`),
  readme('Agree to the Second Edition at https://example.com/terms/1e.', `1:14 ${DISAGREE}`),
  readme('Second Edition ([PDF](legal/terms/1e.md))', `1:1 ${DISAGREE}`),
  readme(
    '[Second Edition](legal/terms/2e1u.md)',
    '1:2 (warning) The words say only "Second Edition" (2e), but the link leads to 2e1u.',
  ),
  readme(
    '[a](legal/terms/2e.md) [b](legal/terms/2e) [c](legal/terms/2e.html) [d](./legal/terms/%32e.md?plain=1)',
  ),
  readme('First Edition (https://example.com/terms/1e), Second Edition (https://example.com/terms/2e)'),
  readme('https://example.com/terms/1e First Edition\nhttps://example.com/terms/2e Second Edition'),
  readme('[What changed since the first edition](legal/terms/2e.md)'),
  readme('The second edition replaces [the old terms](legal/terms/1e.md).'),
  readme(
    'Name it `legal/terms/3e.md`.\n\n```\n[x](legal/terms/3e.md)\n```\n\n<!-- [x](legal/terms/3e.md) -->',
  ),
  readme(
    'https://example.com/privacy/3e https://example.com/other/terms/3e https://example.com/terms/1.2.3 [x](missing.md)',
  ),
  readme(`https://github.com/a/b/blob/${'ab'.repeat(20)}/legal/terms/3e.md`),
  {
    name: 'permalinks say which site is ours',
    files: {
      '1e.md': matter('permalink: https://ours.example/tos/1e'),
      'a.md': 'https://ours.example/tos/2e https://theirs.example/tos/5e',
    },
    finds: ['a.md:1:1 This cites 2e of the document in the top folder, which has no such edition.'],
  },
  {
    name: 'a working file has its earlier editions, but no later ones',
    files: {
      'nda.md': matter('edition: 2e'),
      'a.md': 'https://example.com/nda/1e1c\n\n[NDA, Third Edition](nda.md)',
    },
    finds: ['a.md:3:7 This cites Third Edition of nda, which has no such edition.'],
  },
  {
    name: 'an ignored copy still exists',
    files: { ...TERMS, 'a.md': 'terms/1e' },
    config: 'ignore: ["**/1e.md"]',
    finds: [],
  },
  {
    name: 'a draft names its final address',
    files: { 'terms/1e1d.md': 'To be at https://example.com/terms/1e.' },
    finds: [],
  },
  {
    name: 'an old published copy',
    base: { ...TERMS, ...CITING },
    files: { ...TERMS, ...CITING },
    finds: [`order/1e.md:2:10 (note) ${NO_THIRD}`],
  },
  {
    name: 'an old copy that counts as published only once it is tagged',
    base: { ...TERMS, ...CITING },
    files: { ...TERMS, ...CITING },
    config: 'documents: [{files: "order/{edition}.md", published: tagged}]',
    finds: [`order/1e.md:2:10 ${NO_THIRD}`],
  },
  {
    name: 'deleting the last copy of what an old copy cites',
    base: { ...CITING, 'terms/3e.md': '' },
    files: CITING,
    changed: true,
    finds: ['order/1e.md:2:10 This cites 3e of terms, which this change removes.'],
    help: ['restore terms/3e.md, or take the citation out'],
  },
  {
    name: 'a copy renamed to another notation',
    base: { ...named('t/1e.md', 't/2e.md'), 'a.md': '[x](t/1e.md) [y](t/1e)' },
    files: { ...named('t/1.0.0.md', 't/2e.md'), 'a.md': '[x](t/1e.md) [y](t/1e)' },
    changed: true,
    finds: ['a.md:1:5 The link "t/1e.md" leads to no file.', 'a.md:1:18 The link "t/1e" leads to no file.'],
  },
  {
    name: 'deleting the sibling that made it a document',
    base: { ...named('t-1e.md', 't-2e.md'), 'a.md': '[x](t-1e.md) [y](t-2e.md)' },
    files: { ...named('t-1e.md'), 'a.md': '[x](t-1e.md) [y](t-2e.md)' },
    finds: ['a.md:1:18 This cites 2e of t, which this change removes.'],
  },
  {
    name: 'an old fault does not fail a change to the cited document',
    base: { ...TERMS, 'a.md': 'terms/3e' },
    files: { ...TERMS, 'legal/terms/2e1u.md': 'edited', 'a.md': 'terms/3e' },
    changed: true,
    finds: [],
  },
  readme('<a href="{{ site.url }}/terms/3e">x</a>', `1:10 ${NO_THIRD}`),
  readme(`<a href="{{ '/terms/3e/' | relative_url }}">x</a>`, `1:10 ${NO_THIRD}`),
  readme('[Second Edition]({% link legal/terms/1e.md %})', `1:2 ${DISAGREE}`),
  readme('[Second Edition]({{< ref "legal/terms/1e.md" >}})', `1:2 ${DISAGREE}`),
  readme('[Redline against First Edition](legal/terms/2e.md) and https://example.com/terms/{{version}}'),
  readme(matter('title: a: b', 'terms: https://example.com/terms/3e'), `3:8 ${NO_THIRD}`),
  {
    name: 'a collection of a site',
    files: { '_terms/1e.md': '', 'a.md': 'https://example.com/terms/2e/' },
    finds: ['a.md:1:1 This cites 2e of _terms, which has no such edition.'],
  },
  {
    name: 'notes on a game',
    files: { 'rules/5e.md': '', 'a.md': 'https://example.com/rules/4e' },
    finds: [],
  },
  {
    name: 'a tag that the working file lags behind',
    files: { 'terms.md': matter('edition: 1e'), 'a.md': 'terms/2e' },
    tags: ['1e', '2e'],
    finds: [],
  },
  ...[
    [
      'a page whose PDF remains',
      't/1e.html',
      named('t/1e.html', 't/1e.pdf'),
      named('t/1e.pdf'),
      'link to t/1e.pdf',
    ],
    [
      'a page whose source is renamed',
      't/1e.html',
      named('t/1e.md'),
      named('t/1.0.0.md'),
      'link to t/1.0.0.md',
    ],
    ['a folder that is moved', 't/1e.md', named('t/1e.md'), named('legal/t/1e.md'), 'link to legal/t/1e.md'],
    [
      'a working file that is moved',
      't.md',
      { 't.md': matter('edition: 1e') },
      { 'legal/t.md': matter('edition: 1e') },
      'link to legal/t.md',
    ],
  ].map(([name, link, base, files, help]) => ({
    name,
    base: { ...base, 'a.md': `[x](${link})` },
    files: { ...files, 'a.md': `[x](${link})` },
    changed: true,
    finds: [`a.md:1:5 The link "${link}" leads to no file.`],
    help: [help],
  })),
]);
