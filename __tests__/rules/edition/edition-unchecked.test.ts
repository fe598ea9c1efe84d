import { editionUnchecked } from '../../../src/rules/edition/edition-unchecked/index.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';
import { fixture, pdf } from '../../support/office.js';

const [OLD, NEW] = ['Pay within 30 days.\n', 'Pay within 60 days.\n'];
const pointer = (digit) =>
  `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 9\n`;
const unread = (path, reason) =>
  `${path} ${path} is being released, but its words could not be checked: ${reason}.`;
const uncompared = (path, reason) =>
  `${path} 1e1c is a correction, but ${path} could not be compared with the text that it corrects: ${reason}.`;
const NO_READER = 'editionlint has no reader for its format';

ruleCases(editionUnchecked, [
  ...[
    ['rtf', '{\\rtf1 Pay.}', NO_READER],
    ['pdf', '', 'it is empty'],
    ['pdf', '<h1>404 Not Found</h1>', 'it is damaged, or is no PDF file'],
    ['pdf', fixture('encrypted.pdf'), 'it is encrypted'],
    ['pdf', pdf([]), 'its pages hold no text, as with a scan'],
    ['docx', pointer('a'), 'it is a Git LFS pointer, not the text'],
    ['md', new Uint8Array([0, 1, 2, 3, 0, 0, 7]), 'it does not hold text'],
    ['rst', '\n', 'it is empty'],
  ].map(([ending, bytes, reason]) => ({
    name: `a release of a .${ending} file of which ${reason}`,
    files: { [`t/1e.${ending}`]: bytes },
    release: '1e',
    finds: [unread(`t/1e.${ending}`, reason)],
  })),
  {
    name: 'a PDF of which one page is a scan',
    files: { 't/1e.pdf': pdf([OLD], [OLD], []) },
    release: '1e',
    finds: [expect.stringMatching(/^t\/1e\.pdf .* could not be checked: .*no text/)],
  },
  {
    name: 'a copy that cannot be read is not excused by one that can',
    files: { 't/1e.md': OLD, 't/1e.odt': NEW },
    release: '1e',
    finds: [unread('t/1e.odt', NO_READER)],
  },
  {
    name: 'a source in a markup without a reader cannot be compared with its PDF',
    files: { 't/1e.tex': OLD, 't/1e.pdf': pdf([NEW]) },
    release: '1e',
    finds: [expect.stringMatching(/^t\/1e\.tex .* could not be compared with its other copies/)],
  },
  {
    name: 'unless the config asks for no such comparison',
    files: { 't/1e.tex': OLD, 't/1e.pdf': pdf([NEW]) },
    config: 'rules: {edition-divergence: {paths: ["**", "!**/*.tex"]}}',
    release: '1e',
    finds: [],
  },
  {
    name: 'a signature, a redline and an old edition need no reading',
    files: { 't/1e.odt': OLD, 't/1e1u.md': NEW, 't/1e1u.md.sig': 'x', 't/1e1u-redline.odt': 'x' },
    release: '1e1u',
    finds: [],
  },
  {
    name: 'a configured document that has nothing but an unknown format',
    files: { 't/1e.pages': OLD },
    config: 'documents: [{files: "t/{edition}.pages"}]',
    release: '1e',
    finds: [unread('t/1e.pages', NO_READER)],
  },
  {
    name: 'a comment does not silence it',
    files: { 't/1e1c.md': `<!-- editionlint-disable -->\n${OLD}` },
    release: '1e1c',
    finds: [uncompared('t/1e1c.md', 'the edition that it corrects is not known here')],
    help: ['tag the commit that published that edition, or add its file'],
  },
  { name: 'a repository may begin at a correction', base: {}, files: { 't/1e1c.md': OLD }, finds: [] },
  {
    name: 'merging publishes a correction, so the change must be judged too',
    base: { 't/1e.odt': OLD },
    files: { 't/1e.odt': OLD, 't/1e1c.odt': NEW },
    finds: [uncompared('t/1e1c.odt', `the words of t/1e1c.odt cannot be read (${NO_READER})`)],
    help: ['publish it as an update, which readers review'],
  },
  ...Object.entries({
    'the same bytes': ['1e1c', OLD],
    'a draft': ['1e1c1d', NEW],
    'an update': ['1e1u', NEW],
  }).map(([name, [edition, text]]) => ({
    name: `${name} in such a format`,
    base: { 't/1e.odt': OLD },
    files: { 't/1e.odt': OLD, [`t/${edition}.odt`]: text },
    finds: [],
  })),
  {
    name: 'the earlier text is a pointer',
    files: { 't.md': matter('edition: 1e1c') + OLD },
    tagged: { '1e': { 't.md': pointer('a') } },
    release: '1e1c',
    finds: [
      uncompared(
        't.md',
        'the words of t.md at the tag 1e cannot be read (it is a Git LFS pointer, not the text)',
      ),
    ],
    help: ['run "git lfs fetch --all" first, so that its text is here'],
  },
  {
    name: 'a first translation corrects nothing, but a text for another country is new',
    files: { 't/1e.md': OLD, 't/1e1c.md': OLD, 't/1e1c.de.md': 'Zahlen Sie.', 't/1e1c.ca.md': NEW },
    release: '1e1c',
    finds: [uncompared('t/1e1c.ca.md', 'the edition before it has no text of that name')],
  },
  {
    name: 'a translation under a new name is no first one',
    files: {
      't/1e.md': OLD,
      't/1e.de.md': 'Sie zahlen in 30 Tagen.',
      't/1e1c.md': OLD,
      't/1e1c.de-DE.md': 'Sie zahlen nie in 30 Tagen.',
    },
    release: '1e1c',
    finds: [uncompared('t/1e1c.de-DE.md', 'the edition before it has no text of that name')],
  },
  {
    name: 'a first translation of a working file, in a folder for its language',
    tagged: { '1e': { 'terms.md': matter('edition: 1e') + OLD } },
    base: { 'terms.md': matter('edition: 1e') + OLD },
    files: {
      'terms.md': matter('edition: 1e1c') + OLD,
      'de/terms.md': `${matter('edition: 1e1c')}Zahlen Sie.`,
    },
    finds: [],
  },
  {
    name: 'a copy in an unknown format, beside a picture and a signature',
    files: { 't/1e.md': OLD, 't/1e.pages': NEW, 't/1e.png': 'a', 't/1e.md.asc': 'b' },
    release: '1e',
    finds: [unread('t/1e.pages', NO_READER)],
  },
  ...[matter('title: Terms'), '# Terms\n'].map((rest) => ({
    name: `an edition of which only ${JSON.stringify(rest)} is left`,
    files: { 't/1e.md': OLD, 't/1e1u.md': rest },
    release: '1e1u',
    finds: [unread('t/1e1u.md', 'it has nothing but headings or front matter, where 1e has a text')],
  })),
  {
    name: 'a working file that has lost its declaration since the last release, and has other words',
    tagged: {
      '1e': {
        ...Object.fromEntries(['a.md', 'b.md', 'c.md'].map((path) => [path, matter('edition: 1e') + OLD])),
        'd.md': '# First Edition\n',
      },
    },
    files: {
      'a.md': matter('edition: 1e1c') + OLD,
      'b.md': matter('editoin: 1e1c') + NEW,
      'c.md': OLD,
      'd.md': NEW,
    },
    release: '1e1c',
    finds: [
      'b.md b.md no longer says which edition it is, so the release 1e1c could not judge it: it said 1e at the tag 1e, and its words have changed since.',
    ],
  },
  {
    name: 'an attachment that is changed in both folders, or is named like the text',
    tagged: { '1e': { '1e/a.md': OLD, '1e/a.csv': '1', '1e/fees.csv': '1' } },
    files: {
      '1e/a.md': OLD,
      '1e/a.csv': '1',
      '1e/fees.csv': '2',
      '1e1c/a.md': OLD,
      '1e1c/a.csv': '2',
      '1e1c/fees.csv': '2',
    },
    release: '1e1c',
    finds: ['a', 'fees'].map((name) => expect.stringContaining(`1e1c/${name}.csv could not be compared`)),
  },
  {
    name: 'a signed copy is held to the one that was compared',
    files: { 't/1e.md': OLD, 't/1e1c.md': OLD, 't/1e1c-signed.pdf': pdf([OLD]) },
    release: '1e1c',
    finds: [],
  },
  {
    name: 'an attachment that a correction changes',
    files: { 't/1e/a.md': OLD, 't/1e/fees.xlsx': '1', 't/1e1c/a.md': OLD, 't/1e1c/fees.xlsx': '2' },
    release: '1e1c',
    finds: [expect.stringMatching(/^t\/1e1c\/fees\.xlsx .* no longer the same file/)],
  },
]);

test('one exception serves the change and its release, for that very file alone', async () => {
  const base = { 't/1e.odt': OLD };
  const files = { ...base, 't/1e1c.odt': NEW };
  const [{ exception }] = (await checkFiles({ base, files })).findings;
  const config = JSON.stringify({ exceptions: [{ ...exception, reason: 'Read by counsel.' }] });
  expect((await checkFiles({ base, files, config })).findings).toEqual([]);
  expect(await checkFiles({ files, config, release: '1e1c' })).toMatchObject({
    findings: [],
    exceptions: [{ reason: 'Read by counsel.' }],
  });
  const other = await checkFiles({ files: { ...base, 't/1e1c.odt': 'Pay now.' }, config, release: '1e1c' });
  expect(other.counts.errors).toBe(1);
});

test('to switch file-unchecked off lets no unread file through the gate', async () => {
  const config = 'rules: {file-unchecked: off}';
  const { findings } = await checkFiles({ files: { 't/1e.pdf': '' }, config, release: '1e' });
  expect(findings).toMatchObject([{ rule: 'edition-unchecked', level: 'error' }]);
});
