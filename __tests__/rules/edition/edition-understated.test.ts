import { editionUnderstated } from '../../../src/rules/edition/edition-understated.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';

const [OLD, NEW] = ['Pay within 30 days.', 'Pay within 60 days.'];
const CHANGES = 'is a correction, but it changes "30 days" to "60 days".';
const working = (edition, text) => ({ 'terms.md': matter(`edition: ${edition}`) + text });
const LONG =
  'The library lends seed to its members in spring, and they return fresh seed from their own harvest before the first frost of autumn.';
const OTHER =
  'Anyone who holds a card can order bulbs online, pay by bank transfer, and collect them at our shop on any weekday morning without booking.';
const TAGGED_ONLY = 'documents: [{files: "t/{edition}.md", published: tagged}]';
const HASHES = `${'f'.repeat(190)}\n\n`.repeat(10);
const page = (text) => `<nav>${'<p>Our seeds and bulbs</p>'.repeat(200)}</nav><main><p>${text}</p></main>`;

ruleCases(editionUnderstated, [
  {
    name: 'against a sibling',
    files: { 't/2e.md': OLD, 't/2e1c.md': NEW },
    finds: [`t/2e1c.md:1:12 2e1c ${CHANGES}`],
    help: ['readers do not review corrections; publish this as 2e1u'],
  },
  {
    name: 'against the base',
    base: working('1e', OLD),
    files: working('1e1c', NEW),
    finds: [`terms.md:4:12 1e1c ${CHANGES}`],
  },
  {
    name: 'against a tag',
    base: working('Development Draft', NEW),
    files: working('1e1c', NEW),
    tagged: { '1e': working('1e', OLD) },
    finds: [`terms.md:4:12 1e1c ${CHANGES}`],
  },
  {
    name: 'tags alone, while the file has the words of the latest',
    files: { 'terms.md': NEW },
    tagged: { '1e': { 'terms.md': OLD }, '1e1c': { 'terms.md': NEW } },
    finds: [`terms.md:1:12 1e1c ${CHANGES}`],
  },
  {
    name: 'but not once it has moved on',
    files: { 'terms.md': NEW },
    tagged: { '1e': { 'terms.md': OLD }, '1e1c': { 'terms.md': OLD } },
    finds: [],
  },
  {
    name: 'in a release the tag is trusted over the file',
    files: { 't/1e.md': NEW, 't/1e1c.md': NEW },
    tagged: { '1e': { 't/1e.md': OLD } },
    release: '1e1c',
    finds: [`t/1e1c.md:1:12 1e1c ${CHANGES}`],
  },
  {
    name: 'unless the config sets its level',
    files: { 't/1e.md': OLD, 't/1e1c.md': NEW },
    release: '1e1c',
    config: 'rules: {edition-understated: warning}',
    finds: [`t/1e1c.md:1:12 (warning) 1e1c ${CHANGES}`],
  },
  {
    name: 'a late correction is held to its own edition, and skips the updates that are taken',
    base: { 't/1e.md': OLD, 't/1e1u.md': NEW },
    files: { 't/1e.md': OLD, 't/1e1u.md': NEW, 't/1e1c1d.md': NEW },
    finds: ['t/1e1c1d.md:1:12 1e1c1d is a draft of a correction, but it changes "30 days" to "60 days".'],
    help: ['readers do not review corrections; publish this as 1e2u1d'],
  },
  {
    name: 'an old correction cannot be changed',
    files: { 't/1e.md': OLD, 't/1e1c.md': NEW, 't/2e.md': '' },
    finds: [],
  },
  {
    name: 'another format will do',
    files: { 't/1e.html': `<p>${OLD}`, 't/1e1c.md': NEW },
    finds: [`t/1e1c.md:1:12 1e1c ${CHANGES}`],
  },
  {
    name: 'another language will not',
    files: { 't/1e.md': OLD, 't/1e1c.md': OLD, 't/1e1c.de.md': 'Zahlen Sie.' },
    finds: [],
  },
  {
    name: 'a text that is not English',
    files: {
      't/1e.md': 'Die Zahlung ist in 30 Tagen fällig.',
      't/1e1c.md': 'Die Zahlung ist in 60 Tagen fällig.',
    },
    finds: ['t/1e1c.md:1:20 1e1c is a correction, but it changes "30" to "60".'],
  },
  {
    name: 'a release is compared with the last tag, not with a correction that was refused',
    files: { 't/1e.md': OLD, 't/1e1c.md': NEW, 't/1e2c.md': NEW },
    tags: ['1e'],
    release: '1e2c',
    finds: [`t/1e2c.md:1:12 1e2c ${CHANGES}`],
  },
  {
    name: 'a release that adds one document, drops another and renames a third',
    files: { 'a.md': OLD, 'new.md': 'You must arbitrate.', 'moved.md': 'Hush.' },
    tagged: { '1e': { 'a.md': OLD, 'old.md': 'We keep no logs.', 'nda.md': 'Hush.', 'TODO.md': '' } },
    release: '1e1c',
    finds: [
      'a.md 1e1c is a correction, but it removes the document "old.md".',
      'new.md 1e1c is a correction, but it adds the document "new.md".',
    ],
  },
  {
    name: 'once it is merged it is a warning',
    base: { 't/1e.md': OLD, 't/1e1c.md': NEW },
    files: { 't/1e.md': OLD, 't/1e1c.md': NEW },
    finds: [`t/1e1c.md:1:12 (warning) 1e1c ${CHANGES}`],
  },
  ...Object.entries({
    'its release': { release: '1e1c' },
    'a wait for its tag': { config: TAGGED_ONLY },
  }).map(([name, setting]) => ({
    name: `but not in ${name}`,
    base: { 't/1e.md': OLD, 't/1e1c.md': NEW },
    files: { 't/1e.md': OLD, 't/1e1c.md': NEW },
    ...setting,
    finds: [`t/1e1c.md:1:12 1e1c ${CHANGES}`],
  })),
  ...[
    ['t/1e.md', 't/1e1c.en.md'],
    ['t/1e.en.md', 't/1e1c.md'],
    ['t/1e/terms.md', 't/1e1c/terms.en.md'],
  ].map(([earlier, later]) => ({
    name: `${later} follows ${earlier}`,
    files: { [earlier]: OLD, [later]: NEW },
    finds: [`${later}:1:12 1e1c ${CHANGES}`],
  })),
  {
    name: 'a working file that takes another name',
    base: working('1e', OLD),
    files: { 'legal/tos.md': matter('edition: 1e1c') + NEW },
    finds: [`legal/tos.md:4:12 1e1c ${CHANGES}`],
  },
  {
    name: 'its release, if only a slip was corrected',
    tagged: { '1e': working('1e', 'Pay teh fee.') },
    files: { 'legal/tos.md': `${matter('edition: 1e1c')}Pay the fee.` },
    release: '1e1c',
    finds: [],
  },
  {
    name: 'a folder that gains a text, and loses an attachment and a translation',
    files: {
      ...{ '1e/a.md': OLD, '1e/a.de.md': 'Zahlen Sie.', '1e/fees.xlsx': '1' },
      ...{ '1e1c/a.md': OLD, '1e1c/b.md': 'You must arbitrate.' },
    },
    finds: [
      '1e1c/a.md 1e1c is a correction, but it removes the document "1e/a.de.md".',
      '1e1c/a.md 1e1c is a correction, but it removes the document "1e/fees.xlsx".',
      '1e1c/b.md 1e1c is a correction, but it adds the document "1e1c/b.md".',
    ],
  },
  {
    name: 'a folder may rename a text, and change its formats and its styles',
    files: {
      ...{ '1e/a.md': OLD, '1e/a.txt': OLD, '1e/b.md': 'Keep teh peace.', '1e/old.css': '' },
      ...{ '1e1c/a.md': OLD, '1e1c/c.md': 'Keep the peace.', '1e1c/new.css': '', '1e1c/.keep': '' },
    },
    release: '1e1c',
    finds: [],
  },
  {
    name: 'documents with tags of their own share only their folders',
    files: { '1e/a.md': OLD, '1e/b.md': 'Hush.', '1e1c/a.md': OLD },
    tags: ['a/1e', 'b/1e'],
    release: 'a/1e1c',
    finds: [],
  },
  { name: 'an update may change the meaning', files: { 't/1e.md': OLD, 't/1e1u.md': NEW }, finds: [] },
  { name: 'and may add much', files: { 't/1e.md': OLD, 't/1e1u.md': `${OLD}\n\n${LONG}` }, finds: [] },
  {
    name: 'an update that rewrites the text',
    files: { 't/1e.md': LONG, 't/1e1u.md': OTHER },
    finds: [
      't/1e1u.md (note) 1e1u is an update, but it rewrites most of the text: 100% of its words are new.',
    ],
    help: ['readers of an update review only the changed parts; consider publishing this as 2e'],
  },
  {
    name: 'a text is rewritten however long the few words that are kept',
    files: { 't/1e.md': HASHES + LONG, 't/1e1u.md': HASHES + OTHER },
    base: { 't/1e.md': HASHES + LONG, 't/1e1u.md': HASHES + OTHER },
    finds: [expect.stringContaining('1e1u is an update, but it rewrites most of the text')],
  },
  {
    name: 'a page is rewritten however much of its frame is kept',
    files: { 't/1e.html': page(LONG), 't/1e1u.html': page(OTHER) },
    base: { 't/1e.html': page(LONG), 't/1e1u.html': page(OTHER) },
    finds: [
      't/1e1u.html (note) 1e1u is an update, but it rewrites most of the text: 100% of its words are new.',
    ],
  },
]);

test('it shows ten changes and counts the rest', async () => {
  const text = (days) =>
    Array.from(
      { length: 13 },
      (_, at) => `Clause number${'x'.repeat(at)} allows a period of ${days} days.`,
    ).join('\n\n');
  const { findings } = await checkFiles({ files: { 't/1e.md': text(30), 't/1e1c.md': text(60) } });
  expect(findings).toHaveLength(10);
  expect(findings[9].message).toMatch(/ It makes 3 more such changes\.$/);
});

test.each([
  [
    { 't/1e1c.md': 'a' },
    'Whether 1e1c of t/1e1c.md is only a correction was not judged: the edition that it corrects is not known here.',
  ],
])('a new correction that was not fully judged gets a word: %j', async (files, message) => {
  expect(await checkFiles({ files, base: {} })).toMatchObject({
    findings: [],
    notices: [{ level: 'note', message }],
  });
});

const ANNEX = 'You waive all claims.';
const adds = (at, path) => `${at} 1e1c is a correction, but it adds the document "${path}".`;
const removes = (at, path) => `${at} 1e1c is a correction, but it removes the document "${path}".`;

ruleCases(
  editionUnderstated,
  [
    {
      name: 'a text that is put into the tagged folder too',
      tagged: { '1e': { '1e/a.md': OLD } },
      files: { '1e/a.md': OLD, '1e/b.md': ANNEX, '1e1c/a.md': OLD, '1e1c/b.md': ANNEX },
      finds: [adds('1e1c/b.md', '1e1c/b.md')],
    },
    {
      name: 'a folder that is renamed, and loses a text',
      tagged: { '1e': { '1e/a.md': OLD, '1e/b.md': ANNEX } },
      files: { '1e1c/a.md': OLD },
      finds: [removes('1e1c/a.md', '1e/b.md')],
    },
    {
      name: 'a working file that is dropped under a tag with a name',
      config: 'documents: [{files: "spec/*.md", tag: "spec/{edition}"}]',
      tagged: {
        'spec/1e': { 'spec/a.md': OLD, 'spec/b.md': ANNEX, 'other.md': matter('edition: 1e') + NEW },
      },
      files: { 'spec/a.md': OLD },
      release: 'spec/1e1c',
      finds: [removes('spec/a.md', 'spec/b.md')],
    },
    ...['terms.annex.md', 'notice.md'].map((path) => ({
      name: `the working file ${path} is dropped`,
      tagged: { '1e': { ...working('1e', OLD), [path]: matter('edition: 1e') + ANNEX } },
      files: working('1e1c', OLD),
      finds: [removes('terms.md', path)],
    })),
    {
      name: 'a working file that is renamed and reworded',
      tagged: { '1e': { 'conditions.md': matter('edition: 1e') + OLD } },
      files: working('1e1c', NEW),
      finds: [`terms.md:4:12 1e1c ${CHANGES}`],
    },
    {
      name: 'data that changes beside a text that does not',
      files: { 't/1e.md': OLD, 't/1e.json': '{"days": 30}', 't/1e1c.md': OLD, 't/1e1c.json': '{"days": 60}' },
      finds: ['t/1e1c.json:1:10 1e1c is a correction, but it changes "30" to "60".'],
    },
    {
      name: 'a comment for every rule does not silence it',
      files: { 't/1e.md': OLD, 't/1e1c.md': `<!-- editionlint-disable -->\n\n${NEW}` },
      finds: [`t/1e1c.md:3:12 1e1c ${CHANGES}`],
    },
    {
      name: 'a comment that names it does',
      files: { 't/1e.md': OLD, 't/1e1c.md': `<!-- editionlint-disable edition-understated -->\n\n${NEW}` },
      finds: [],
    },
  ].map((each) => ({ release: '1e1c', ...each })),
);

test('an exception for one added file allows no other', async () => {
  const files = { '1e/a.md': OLD, '1e1c/a.md': OLD, '1e1c/fees.csv': '1' };
  const [{ exception }] = (await checkFiles({ files, release: '1e1c' })).findings;
  const config = JSON.stringify({ exceptions: [{ ...exception, reason: 'Read by counsel.' }] });
  const { findings } = await checkFiles({
    files: { ...files, '1e1c/waiver.csv': '1' },
    config,
    release: '1e1c',
  });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('waiver.csv')]);
});

test.each([
  [
    'a folder',
    { '1e/terms.md': OLD },
    { '1e/terms.md': OLD, '1e1c/terms.md': OLD, '1e1c/annex.md': ANNEX, '1e1c/fees.csv': '1' },
  ],
  [
    'working files',
    working('1e', OLD),
    { ...working('1e1c', OLD), 'annex.md': matter('edition: 1e1c') + ANNEX },
  ],
])('the exceptions for what is added to %s serve the change and its release', async (_, base, files) => {
  const tagged = { '1e': base };
  const { findings } = await checkFiles({ base, files, tagged, changed: true });
  const exceptions = findings.map(({ exception }) => ({ ...exception, reason: 'Read by counsel.' }));
  expect(exceptions).toContainEqual(expect.objectContaining({ rule: 'edition-understated' }));
  const config = JSON.stringify({ exceptions });
  expect((await checkFiles({ base, files, tagged, config, changed: true })).findings).toEqual([]);
  expect((await checkFiles({ files, tagged, config, release: '1e1c' })).findings).toEqual([]);
});

test('a translation that moves into a folder for its language is compared with its earlier self', async () => {
  const german = (edition) => `${matter(`edition: ${edition}`)}Sie zahlen die Gebühr.`;
  const tagged = { '1e': { ...working('1e', OLD), 'terms.de.md': german('1e') } };
  const files = { ...working('1e1c', OLD), 'de/terms.md': german('1e1c') };
  expect((await checkFiles({ files, tagged, release: '1e1c' })).findings).toEqual([]);
});
