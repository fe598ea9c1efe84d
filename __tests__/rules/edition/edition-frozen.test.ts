import { createHash } from 'node:crypto';
import { editionFrozen } from '../../../src/rules/edition/edition-frozen/index.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';

const [OLD, NEW] = ['Pay within 30 days.\n', 'Pay within 60 days.\n'];
const CHANGES = 'is published, but this file changes "30 days" to "60 days".';
const working = (edition, text) => ({ 'terms.md': matter(`edition: ${edition}`) + text });
const TAGGED_ONLY = 'documents: [{files: "t/{edition}.md", published: tagged}]';

ruleCases(editionFrozen, [
  {
    name: 'a reworded copy',
    base: { 't/1e.md': OLD },
    files: { 't/1e.md': NEW },
    finds: [`t/1e.md:1:12 1e ${CHANGES}`],
    help: [
      'restore this file and put the new text in a new one, as 1e1u, or as the draft 1e1u1d, which later changes need not renumber',
    ],
  },
  {
    name: 'a working file that still declares a published edition',
    base: working('2.1.0', 'Pay teh fee.'),
    files: working('2.1.0', 'Pay the fee.'),
    config: 'documents: [{files: terms.md}]',
    finds: ['terms.md:4:5 2.1.0 is published, but this file changes "teh" to "the".'],
    help: ['declare this text as 2.1.1, or as the draft 2.2.0-1, which later changes need not renumber'],
  },
  ...['editon: 1e', 'title: Terms', 'edition:'].map((line) => ({
    name: `the declaration becomes "${line}" in the same change`,
    base: { 'terms.md': matter('title: Terms', 'edition: 1e') + OLD },
    files: { 'terms.md': matter(...new Set(['title: Terms', line])) + NEW },
    finds: [
      expect.stringMatching(
        /(?:changes "30 days" to "60 days"|adds "editon: 1e"), and no longer says which edition it is\.$/,
      ),
    ],
  })),
  {
    name: 'several files that go over to tags alone',
    base: { ...working('2e', OLD), 'nda.md': matter('edition: 2e') + OLD },
    files: { 'terms.md': NEW, 'nda.md': NEW },
    tags: ['1e', '2e'],
    finds: [],
  },
  {
    name: 'but not one of them by itself',
    base: { ...working('2e', OLD), 'nda.md': matter('edition: 2e') + OLD },
    files: { 'terms.md': NEW, 'nda.md': matter('edition: 2e') + OLD },
    tags: ['1e', '2e'],
    finds: [expect.stringContaining('no longer says which edition it is')],
  },
  ...['\u201c1e\u201d', '\u2018First Edition\u2019', 'FIRST EDITION'].map((typed) => ({
    name: `a declaration typed as ${typed}`,
    base: working(typed, OLD),
    files: working(typed, NEW),
    finds: [`terms.md:4:12 1e ${CHANGES}`],
  })),
  {
    name: 'a declaration in capitals is put right in the same change',
    base: { ...working('1E', OLD), 'u/1e.md': OLD },
    files: { ...working('1e', NEW), 'u/1e.md': OLD },
    finds: [`terms.md:4:12 1e ${CHANGES}`],
  },
  ...[
    ['terms-1e.md', '1e'],
    ['terms/1e/index.md', 'terms/1e'],
  ].map(([path, tag]) => ({
    name: `${path} is a document by its tag ${tag}`,
    files: { [path]: NEW },
    tagged: { [tag]: { [path]: OLD } },
    finds: [expect.stringContaining(`1e is published (see the tag ${tag}), but this file changes`)],
  })),
  {
    name: 'a bare tag holds each document that has a file for it',
    files: { 'a/1e.md': OLD, 'b/1e.md': NEW },
    tagged: { '1e': { 'a/1e.md': OLD, 'b/1e.md': OLD } },
    finds: [expect.stringMatching(/^b\/1e\.md:1:12 1e is published \(see the tag 1e\)/)],
  },
  ...[
    ['the base', (files) => ({ base: files, changed: true }), ''],
    ['its tag', (files) => ({ tagged: { '1e1u': files } }), ' (see the tag 1e1u)'],
  ].map(([since, past, see]) => ({
    name: `a folder that has changed since ${since}`,
    ...past({ '1e1u/a.md': OLD, '1e1u/b.md': 'Hush.', '1e1u/fees.xlsx': '1', '1e1u/map.png': '1' }),
    files: { '1e1u/a.md': OLD, '1e1u/fees.xlsx': '2', '1e1u/fines.md': 'You pay $500.' },
    finds: [
      `1e1u/b.md 1e1u is published${see}, but its copy 1e1u/b.md has been deleted.`,
      expect.stringMatching(/^1e1u\/fees\.xlsx .* no longer the same/),
      `1e1u/fines.md 1e1u is published${see}, but this file has been added to its folder.`,
      expect.stringMatching(/^1e1u\/map\.png .* has been deleted/),
    ],
  })),
  {
    name: 'a published folder may gain formats, translations and styles, and rename a text',
    base: { '1e1u/a.md': OLD, '1e1u/b.md': 'Hush.' },
    files: {
      '1e1u/a.md': OLD,
      '1e1u/a.txt': OLD,
      '1e1u/a.de.md': 'Zahlen Sie.',
      '1e1u/SHA256SUMS': '1',
      '1e1u/a-redline.md': NEW,
      '1e1u/a.css': '',
      '1e1u/c.md': 'Hush.',
    },
    finds: [],
  },
  ...['de.md', 'terms-de.md', 'terms.de.md', 'de/terms.md'].map((name) => ({
    name: `a published folder may gain the translation ${name}`,
    tagged: { '1e1u': { '1e1u/terms.md': OLD, '1e1u/en.md': OLD } },
    base: { '1e1u/terms.md': OLD, '1e1u/en.md': OLD },
    files: { '1e1u/terms.md': OLD, '1e1u/en.md': OLD, [`1e1u/${name}`]: 'Zahlen Sie binnen 30 Tagen.' },
    finds: [],
  })),
  {
    name: 'a few words that show no language are no translation',
    base: { '1e1u/a.md': OLD },
    files: { '1e1u/a.md': OLD, '1e1u/a-eu.md': 'Basic plan: 20 EUR monthly.' },
    finds: ['1e1u/a-eu.md 1e1u is published, but this file has been added to its folder.'],
  },
  ...['base', 'tag'].map((since) => ({
    name: `a folder that has moved since the ${since} keeps its attachments`,
    ...((before) => (since === 'base' ? { base: before } : { tagged: { '1e1u': before } }))({
      't/1e1u/a.md': OLD,
      't/1e1u/fees.csv': '1',
    }),
    files: { 'legal/t/1e1u/a.md': OLD, 'legal/t/1e1u/fees.csv': '2' },
    finds: [expect.stringMatching(/^legal\/t\/1e1u\/fees\.csv .* no longer the same/)],
  })),
  {
    name: 'a document with tags of its own may join a folder',
    config: 'documents: [{files: "{edition}/{name}.md", tag: "{name}/{edition}"}]',
    tagged: { 'terms/1e': { '1e/terms.md': OLD } },
    base: { '1e/terms.md': OLD },
    files: { '1e/terms.md': OLD, '1e/privacy.md': NEW },
    finds: [],
  },
  {
    name: 'a file is not free because it is named like a published text',
    base: { '1e1u/a.md': OLD, '1e1u/a.xlsx': '1' },
    files: { '1e1u/a.md': OLD, '1e1u/a.xlsx': '2', '1e1u/a-it.md': NEW, '1e1u/a.annex.md': 'Zahlen Sie.' },
    finds: [
      '1e1u/a-it.md 1e1u is published, but this file has been added to its folder.',
      '1e1u/a.annex.md 1e1u is published, but this file has been added to its folder.',
      expect.stringMatching(/^1e1u\/a\.xlsx .* no longer the same/),
    ],
  },
  {
    name: 'a folder in which later editions are filed, and that of a draft, may gain files',
    base: { 't/2e/2e.md': OLD, 't/3e1d/a.md': OLD },
    files: { 't/2e/2e.md': OLD, 't/2e/2e1u.md': NEW, 't/3e1d/a.md': OLD, 't/3e1d/b.md': NEW },
    finds: [],
  },
  { name: 'a working file that moves on', base: working('1e', OLD), files: working('1e1u', NEW), finds: [] },
  {
    name: 'a draft needs no further bump',
    base: working('1e1u1d', OLD),
    files: working('1e1u1d', NEW),
    finds: [],
  },
  {
    name: 'nor does a placeholder',
    base: working('1e', OLD),
    files: working('Development Draft', NEW),
    finds: [],
  },
  {
    name: 'a tagged draft',
    base: working('1e1d', OLD),
    files: working('1e1d', NEW),
    tags: ['1e1d'],
    finds: [`terms.md:4:12 1e1d ${CHANGES}`],
    help: ['declare this text as the draft 1e2d, which later changes need not renumber'],
  },
  {
    name: 'free until tagged, by the config',
    base: { 't/1e.md': OLD },
    files: { 't/1e.md': NEW },
    config: TAGGED_ONLY,
    finds: [],
  },
  {
    name: 'a file that declares nothing',
    files: { 'terms.md': NEW },
    base: { 'terms.md': OLD },
    tagged: { '1e': { 'terms.md': '' }, '2e': { 'terms.md': OLD } },
    finds: [],
  },
  {
    name: 'without a base, the tag decides',
    files: working('1e', NEW),
    tagged: { '1e': working('Development Draft', OLD) },
    finds: ['terms.md:4:12 1e is published (see the tag 1e), but this file changes "30 days" to "60 days".'],
  },
  {
    name: 'or the next tag, wherever the file lay then',
    files: { 'legal/t/1e.md': NEW, 'legal/t/2e.md': '' },
    tagged: { '2e': { 't/1e.md': OLD, 't/2e.md': '' } },
    finds: [
      'legal/t/1e.md:1:12 1e is published (see the tag 2e), but this file changes "30 days" to "60 days".',
    ],
  },
  {
    name: 'tagged text is restored',
    base: working('1e', NEW),
    files: working('1e', OLD),
    tagged: { '1e': working('1e', OLD) },
    changed: true,
    finds: [],
  },
  {
    name: 'an earlier drift is not the fault of a change that only rewraps',
    base: working('1e', NEW),
    files: working('1e', NEW.replace(' 60', '\n60')),
    tagged: { '1e': working('1e', OLD) },
    changed: true,
    finds: [],
  },
  {
    name: 'a shared tag at which the file declared another edition',
    files: working('2e', NEW),
    tagged: { '2e': working('1e', OLD) },
    finds: [],
  },
  {
    name: 'a deleted copy',
    base: { 't/1e.md': OLD, 't/2e.md': NEW },
    files: { 't/2e.md': NEW },
    changed: true,
    finds: ['t/1e.md 1e is published, but its copy t/1e.md has been deleted.'],
  },
  {
    name: 'the last copy, and one format of several',
    base: { 't/1e.md': OLD, 'u/1e.md': OLD, 'u/1e.txt': OLD },
    files: { 'u/1e.md': OLD },
    finds: [
      't/1e.md 1e is published, but its copy t/1e.md has been deleted.',
      'u/1e.txt 1e is published, but its copy u/1e.txt has been deleted.',
    ],
  },
  {
    name: 'the only copy of a tagged edition',
    base: { 't/1e.md': OLD },
    files: { x: '' },
    tags: ['1e'],
    config: TAGGED_ONLY,
    finds: ['t/1e.md 1e is published, but its copy t/1e.md has been deleted.'],
  },
  {
    name: 'a copy that was deleted since its tag',
    files: { 't/2e.md': NEW },
    tagged: { '1e': { 't/1e.md': OLD } },
    finds: ['t/1e.md 1e is published (see the tag 1e), but its copy t/1e.md has been deleted.'],
  },
  {
    name: 'a copy that is given another number',
    base: { 't/1e.md': OLD },
    files: { 't/2e.md': OLD },
    finds: ['t/1e.md 1e is published, but its copy t/1e.md has been deleted.'],
  },
  {
    name: 'a deleted draft',
    base: { 't/1e.md': OLD, 't/2e1d.md': NEW },
    files: { 't/1e.md': OLD },
    finds: [],
  },
  {
    name: 'renamed to the other notation',
    base: { 't/1e.md': `# Terms (First Edition)\n${OLD}`, 't/2e.md': '' },
    files: { 't/1.0.0.md': `# Terms, Version 1.0.0\n${OLD}`, 't/2e.md': '' },
    finds: [],
  },
  { name: 'moved to another name', base: { 't/1e.md': OLD }, files: { 'legal/tos/1e.md': OLD }, finds: [] },
  {
    name: 'a working file that becomes a copy',
    base: working('1e', OLD),
    files: { 'terms/1e.md': OLD },
    finds: [],
  },
  {
    name: 'a tagged working file that is renamed and reworded',
    base: working('1e', OLD),
    files: { 'tos.md': matter('edition: 1e') + NEW },
    tags: ['1e'],
    finds: ['terms.md 1e is published, but its copy terms.md has been deleted.'],
  },
  ...[undefined, { '1e': working('1e', OLD) }].map((tagged) => ({
    name: `archived with other words, ${tagged ? 'against the tag' : 'against the base'}`,
    base: working(tagged ? '2e' : '1e', OLD),
    files: { ...working('2e', OLD), 'terms/1e.md': NEW },
    tagged,
    finds: [`terms/1e.md:1:12 1e ${tagged ? CHANGES.replace(',', ' (see the tag 1e),') : CHANGES}`],
  })),
  {
    name: 'renamed and reworded',
    base: { 't/1e.md': OLD, 't/2e.md': '' },
    files: { 't/1.0.0.md': NEW, 't/2e.md': '' },
    finds: [`t/1.0.0.md:1:12 1e ${CHANGES}`],
  },
  {
    name: 'a comment does not silence it',
    base: { 't/1e.md': OLD },
    files: { 't/1e.md': `${NEW}\n<!-- editionlint-disable -->` },
    finds: [`t/1e.md:1:12 1e ${CHANGES}`],
  },
  {
    name: 'where words cannot be read, bytes decide',
    base: { 't/1e.pdf': '%PDF a' },
    files: { 't/1e.pdf': '%PDF b' },
    finds: [
      't/1e.pdf 1e is published, but this file is no longer the same, and its words cannot be read to see what changed.',
    ],
  },
  {
    name: 'a file is the same as its pointer in Git LFS',
    files: { 't/1e.pdf': '%PDF a\r\n' },
    tagged: {
      '1e': {
        't/1e.pdf': `version https://git-lfs.github.com/spec/v1\noid sha256:${createHash('sha256').update('%PDF a\r\n').digest('hex')}\n`,
      },
    },
    finds: [],
  },
]);

async function verdict(ending, before, after) {
  const { findings } = await checkFiles({
    base: { [`t/1e.${ending}`]: before },
    files: { [`t/1e.${ending}`]: after },
  });
  return findings
    .filter(({ rule }) => rule === 'edition-frozen')
    .map(({ message }) => message.replace(/.*this file /, ''));
}

test.each([
  ['md', 'Pay the fee\nwithin 30 days.\n', 'Pay the\r\nfee within 30\r\ndays.'],
  ['md', 'Pay the fee.', Buffer.from('\ufeffPay the fee.', 'utf16le')],
  ['md', 'Fees\n====\n\n* __Pay__ the fee.', '# Fees\n\n- **Pay** the <em>fee</em>.<!-- why -->'],
  ['md', '1. One\n1. Two', '1) One\n2) Two'],
  ['md', 'The "fee" -- it\'s due...', 'The “fee”—it’s due…'],
  [
    'md',
    'See [this](a.md) and https://example.com.',
    'See [this][1] and <https://example.com>.\n\n[1]: a.md',
  ],
  ['md', '| a | b |\n|---|---|\n| 1 | 2 |', '<table><tr><th>a<th>b<tr><td>1<td>2</table>'],
  [
    'md',
    '# Fees\n\nPay.',
    '[← Back](index.md)\n\n- [Fees](#fees)\n\n# Fees {#fees}\n\nPay.\n\n{% include foot.html %}',
  ],
  [
    'md',
    matter('title: Terms', 'layout: a', 'effective: 2020') + OLD,
    matter('effective: "2020"', 'nav_order: 2', 'updated: 2021', 'title: Terms') + OLD,
  ],
  ['md', matter('edition: Second Edition') + OLD, matter('edition: 1e') + OLD],
  ['md', `# Terms\n\n2e05u\n\n${OLD}`, `# Terms\n\nFirst Edition\n\n${OLD}`],
  ['md', OLD, matter('edition: 1e', 'permalink: /t/1e') + OLD],
  ['md', matter('title: a: b') + OLD, matter('title: "a: b"') + OLD],
  [
    'md',
    `# T\n\n${OLD}`,
    `# T\n\nPermalink: <https://example.com/t/1e>\n\nArchives: [A](https://example.org/x)\n\n${OLD}`,
  ],
  ['md', '利用規約に同意します。', '利用規約に\n同意します。'],
  ['txt', 'Terms\n\n* a non-exclusive right', 'Terms\n=====\n\n- a non-\n  exclusive right'],
  [
    'html',
    '<header><a href=/>Shop</a></header><p>Pay.',
    '<header><a href=/>Shop</a> <a href=j>Jobs</a></header><p>Pay.',
  ],
  ['md', '# T\n\nPay.', '[Shop](/) | [Privacy](/p)\n\n# T\n\nPay.'],
  ['md', '# T\n\nRead on.\n\n# A', '# T\n\nRead on.\n\n## Contents\n\n1. [A](#a)\n\n# A'],
  ['md', '| a | b |\n|---|---|\n| 1 | 2 |', '| a | b |  \n|---|---|  \n| 1 | 2 |  '],
  ['rst', 'Pay the\nfee.', 'Pay the fee.'],
  ['html', '<main><p>Pay.</main>', '<title>New</title><header>Site</header><main><p class=a>Pay.</p></main>'],
  ['html', '<p>Pay.', '<nav><a href=/>Home</a></nav><p>Pay.<footer>2021</footer><script>x</script>'],
  ['cform', '\\Fees\\ <Buyer> pays.', '# Why\n\\ Fees \\\n<Buyer> pays.'],
])('.%s is not reworded: %j to %j', async (ending, before, after) => {
  expect(await verdict(ending, before, after)).toEqual([]);
});

test.each([
  ['md', 'See [this](a.md).', 'See [this](b.md).', 'changes the link "a.md" to "b.md"'],
  ['md', 'See [this].\n\n[this]: a.md', 'See [this].\n\n[this]: b.md', 'changes the link "a.md" to "b.md"'],
  ['html', '<p>Prices: <img src=a.png>', '<p>Prices: <img src=b.png>', 'changes the link "a.png" to "b.png"'],
  ['md', matter('effectiveDate: March 1'), matter('effectiveDate: May 1'), 'changes "March" to "May"'],
  [
    'md',
    matter('edition: First Edition, March 1, 2020'),
    matter('edition: First Edition, May 1, 2020'),
    'changes "March" to "May"',
  ],
  [
    'md',
    `${matter('amount: low')}{{ page.amount }}`,
    `${matter('amount: high')}{{ page.amount }}`,
    'changes "low" to "high"',
  ],
  ['md', matter('blanks:', '  cap: one fee'), matter('blanks:', '  cap: any fee'), 'changes "one" to "any"'],
  ['md', 'You may sell it.', 'You may not sell it.', 'changes "may sell" to "may not sell"'],
  ['md', 'Pack, ship or sell.', 'Pack, ship, or sell.', 'changes "ship or" to "ship, or"'],
  ['md', 'You may not.', 'You may ~~not~~.', 'changes "may not" to "may"'],
  ['md', 'You may not go.', 'You may <del>not</del> go.', 'changes "may not go" to "may go"'],
  ['md', '<Company> pays.', '<Developer> pays.', 'changes "Company" to "Developer"'],
  ['md', '|a|b|c|\n|-|-|-|\n|Tax|X| |', '|a|b|c|\n|-|-|-|\n|Tax| |X|', 'changes "Tax X" to "Tax ∅ X"'],
  ['md', '- [Late fee](#late): $30', '- [Late fee](#late): $300', 'changes "30" to "300"'],
  ['md', 'These survive:\n\n- [Fees](#a)', 'These survive:\n\n- [Law](#a)', 'changes "Fees" to "Law"'],
  [
    'html',
    '<p>Pay now.<article>News</article>',
    '<p>Pay later.<article>News</article>',
    'changes "now" to "later"',
  ],
  [
    'html',
    '<main><footer>Effective May</footer></main>',
    '<main><footer>Effective June</footer></main>',
    'changes "May" to "June"',
  ],
  ['html', '<p>Pay.<p>No refunds.', '<p>Pay.<p hidden>No refunds.', 'removes "No refunds."'],
  ['md', '```\nAS IS\n```', '```\nAS WAS\n```', 'changes "IS" to "WAS"'],
  ['html', '<pre>AS IS</pre>', '<pre>AS WAS</pre>', 'changes "IS" to "WAS"'],
  ['md', 'Pay. Then go away.', 'Pay.', 'removes "Then go away."'],
])('.%s is reworded: %j to %j', async (ending, before, after, change) => {
  expect(await verdict(ending, before, after)).toEqual([`${change}.`]);
});

test('data is compared by its values', async () => {
  const check = async (json) =>
    (
      await checkFiles({
        base: { 't/1e.md': 'Text.', 't/1e.json': '{"a": true, "b": "x"}' },
        files: { 't/1e.md': 'Text.', 't/1e.json': json },
      })
    ).findings.map(({ rule }) => rule);
  expect(await check('{\n"digest": "1", "b": "x", "a": true}')).toEqual([]);
  expect(await check('{"a": false, "b": "x"}')).toEqual(['edition-frozen']);
});

describe('a tagged copy that has given way to another format', () => {
  const tagged = { '1e': { 't/1e.txt': 'Pay in 30 days.\n' } };
  ruleCases(editionFrozen, [
    { name: 'with the same words', tagged, files: { 't/1e.md': 'Pay in *30* days.\n' }, finds: [] },
    {
      name: 'with other words',
      tagged,
      files: { 't/1e.md': 'Pay in 60 days.\n' },
      finds: ['t/1e.txt 1e is published (see the tag 1e), but its copy t/1e.txt has been deleted.'],
    },
    {
      name: 'in this change, beside a copy that was there before',
      base: { 't/1e.txt': 'Pay in 30 days.\n', 't/1e.md': 'Pay in 30 days.\n' },
      files: { 't/1e.md': 'Pay in 30 days.\n' },
      finds: ['t/1e.txt 1e is published, but its copy t/1e.txt has been deleted.'],
    },
  ]);
});

describe('under a version number', () => {
  const config = 'documents: [{ files: rules.md, scheme: numbered }]';
  const rules = (version: string, words = '30 days of reciept') => ({
    'rules.md': `# Gate Rules\n\nVersion ${version}\n\nKeys MUST be returned within ${words}.\n`,
  });
  const edit = (name, files, ...finds) => ({ name, config, base: rules('2.2.6'), files, finds });
  ruleCases(editionFrozen, [
    {
      ...edit(
        'the meaning changed',
        rules('2.2.6', '60 days of reciept'),
        'rules.md:5:30 Version 2.2.6 is published, but this file changes "30 days" to "60 days".',
      ),
      help: ['raise the version on line 3, for example to "2.2.7"'],
    },
    edit(
      'a typo is a note',
      rules('2.2.6', '30 days of receipt'),
      'rules.md:5:41 (note) Version 2.2.6 is published, and this file changes "reciept" to "receipt". No change of meaning was found.',
    ),
    edit('the last number may bring any change', rules('2.2.7', '60 days')),
    { ...edit('a draft is free', rules('2.3-draft', '60 days')), base: rules('2.3-draft') },
    {
      ...edit('the number rises only at a release', rules('2.2.6', '60 days')),
      config: config.replace('numbered', 'numbered, bump: release'),
    },
    {
      name: 'a release candidate with its own file is published',
      config: 'documents: [{ files: "v{edition}.md", scheme: numbered }]',
      base: { 'v1.0.0-rc.1.md': 'Pay in 30 days.\n' },
      files: { 'v1.0.0-rc.1.md': 'Pay in 60 days.\n' },
      finds: [
        'v1.0.0-rc.1.md:1:8 Version 1.0.0-rc.1 is published, but this file changes "30 days" to "60 days".',
      ],
    },
  ]);
});
