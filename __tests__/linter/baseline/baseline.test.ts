import { renewBaseline } from '../../../src/linter/baseline/apply.js';
import { lint } from '../../../src/linter/lint.js';
import { formatLocation } from '../../../src/shared/finding.js';
import { BASELINE_FILE } from '../../../src/shared/own-files.js';
import { memoryRepository } from '../../support/repository.js';
import { checkFiles, configOf, matter } from '../../support/memory.js';
import { docx, paragraph, run } from '../../support/office.js';

const TODO = 'rules: { todo: { kind: content, paths: "*.js", forbid: TODO } }';
const FEES = 'The Customer pays [AMOUNT] within thirty days of each invoice.\n';
const CONFLICT = '<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n';
const word = (...lines: string[]) => docx(lines.map((line) => paragraph(run(line))));

async function renewed({ files, config = undefined, base = undefined, tagged = undefined, paths = [] }) {
  const repository = memoryRepository(files, { base, tagged });
  return renewBaseline(await lint(repository, configOf(config), { changed: false, paths }));
}

const recorded = async (setting) => ({ [BASELINE_FILE]: (await renewed(setting)).text });
const places = ({ findings }) => findings.map(({ location }) => formatLocation(location));
const notes = ({ notices }) => notices.map(({ message }) => message);

test.each([
  { name: 'lines move', was: 'a();\n// TODO one\n', is: 'new();\n\n\n  // TODO one\nb();\n', finds: [] },
  { name: 'its line is edited', was: 'a();\n// TODO one\n', is: 'a();\n// TODO soon\n', finds: [] },
  {
    name: 'it is saved on Windows',
    was: 'a();\n// TODO é\n',
    is: '\ufeffa();\r\n// TODO e\u0301\r\n',
    finds: [],
  },
  {
    name: 'a like one comes before it',
    was: 'a();\n// TODO\n',
    is: 'b();\n// TODO\n\na();\n// TODO\n',
    finds: ['a.js:2:4'],
  },
  {
    name: 'a like one comes after it',
    was: 'a();\n// TODO\n',
    is: 'a();\n// TODO\n\nb();\n// TODO\n',
    finds: ['a.js:5:4'],
  },
  {
    name: 'one goes and another comes',
    was: '// TODO one\n',
    is: '// TODO two\n',
    finds: ['a.js:1:4'],
    gone: 1,
  },
  {
    name: 'two the same become three',
    was: 'TODO\n\nTODO\n',
    is: 'TODO\n\nTODO\n\nTODO\n',
    finds: ['a.js:5:1'],
  },
  { name: 'two the same become one', was: 'TODO\n\nTODO\n', is: 'TODO\n', finds: [], gone: 1 },
  ...[
    { name: 'the first of many places is mended', is: 'a\nb \n', finds: [], gone: 1 },
    { name: 'many places become more', is: 'a \nb \nc \n', finds: ['a.js:1:2'] },
  ].map((each) => ({ ...each, config: 'rules: { hygiene: {} }', was: 'a \nb \n' })),
  {
    name: 'a second merge conflict comes',
    config: 'rules: { hygiene: {} }',
    was: CONFLICT,
    is: CONFLICT + CONFLICT,
    finds: ['a.js:1:1'],
  },
  {
    name: 'a figure in the message changes',
    config: 'rules: { properties: { maxLines: 1 } }',
    was: 'a\nb\nc\n',
    is: 'a\nb\n',
    finds: [],
  },
  {
    name: 'a size changes',
    config: 'rules: { properties: { maxSize: 1KB } }',
    was: 'a'.repeat(2048),
    is: 'a'.repeat(1500),
    finds: [],
  },
  {
    name: 'a paragraph is wrapped',
    path: 't/1e.md',
    was: FEES,
    is: FEES.replace(/ (?=\[|of)/g, '\n'),
    finds: [],
  },
  {
    name: 'a paragraph of Word moves',
    path: 't/1e.docx',
    was: word(FEES.trim()),
    is: word('Fees', FEES.trim()),
    finds: [],
  },
  {
    name: 'Word gets another blank',
    path: 't/1e.docx',
    was: word(FEES.trim()),
    is: word('Add [AMOUNT] for tax.', FEES.trim()),
    finds: ['t/1e.docx:1:5'],
  },
])(
  '$name',
  async ({ path = 'a.js', config = path === 'a.js' ? TODO : undefined, was, is, finds, gone = 0 }) => {
    const baseline = await recorded({ files: { [path]: was }, config });
    expect(JSON.parse(baseline[BASELINE_FILE]).findings).not.toEqual([]);
    const result = await checkFiles({ files: { [path]: is, ...baseline }, config });
    expect(places(result)).toEqual(finds);
    expect(notes(result)).toEqual(
      gone ? [expect.stringContaining(`${gone} finding of the baseline no longer occurs`)] : [],
    );
  },
);

test('the file stays as it is when lines move, and no rule reads it', async () => {
  const config = TODO.replace('*.js', '**');
  const baseline = await recorded({ files: { 'a.js': 'a();\n// TODO one\nb(); // TODO two\n' }, config });
  const moved = { 'a.js': 'b(); // TODO two\nc();\n// TODO one\n', ...baseline };
  expect(await renewed({ files: moved, config })).toMatchObject({
    text: baseline[BASELINE_FILE],
    recorded: 2,
    added: 0,
    dropped: 0,
  });
});

test('an update keeps what its run cannot speak of', async () => {
  const baseline = await recorded({ files: { 'a.js': 'TODO', 'b.js': 'TODO' }, config: TODO });
  const files = { 'a.js': '', 'b.js': '', 'c.js': 'TODO', ...baseline };
  const pathsAfter = async (setting) =>
    JSON.parse((await renewed({ files, ...setting })).text).findings.map(({ path }) => path);
  expect(await pathsAfter({ config: TODO })).toEqual(['c.js']);
  expect(await pathsAfter({ config: TODO, paths: ['a.js'] })).toEqual(['b.js']);
  expect(await pathsAfter({ config: 'rules: { todo: { kind: command, run: [lint] } }' })).toEqual([
    'a.js',
    'b.js',
  ]);
});

test('a change is not told of entries for files that it does not touch, and is told of those that it adds', async () => {
  const base = {
    'a.js': 'TODO',
    'b.js': '',
    ...(await recorded({ files: { 'a.js': 'TODO' }, config: TODO })),
  };
  const edited = { ...base, 'b.js': 'TODO' };
  const files = { ...edited, ...(await recorded({ files: edited, config: TODO })) };
  expect(await checkFiles({ base, files, config: TODO, changed: true })).toMatchObject({
    findings: [{ rule: 'checks-weakened', location: { region: { line: 12 } } }],
    notices: [],
    weakened: ['The baseline now hides todo in b.js.'],
    counts: { baselined: 1 },
  });
});

test('an old edit to a published text is recorded for that wording, and a new one cannot be', async () => {
  const [first, second, third] = [30, 60, 90].map((days) => ({ 't/1e.md': `Pay within ${days} days.\n` }));
  const tagged = { '1e': first };
  const old = { ...second, ...(await recorded({ files: second, base: second, tagged })) };
  expect(await checkFiles({ files: old, base: old, tagged })).toMatchObject({
    findings: [],
    counts: { baselined: 1 },
  });
  const later = { ...old, ...third };
  expect(places(await checkFiles({ files: later, base: later, tagged }))).toHaveLength(1);
  expect(await renewed({ files: second, base: first, tagged })).toMatchObject({ recorded: 0, refused: 1 });
  expect((await checkFiles({ files: old, base: first, tagged })).counts.errors).toBe(1);
});

test('what one change does wrong does not excuse the next', async () => {
  const config = 'rules: { changed-together: { paths: terms.md, with: CHANGELOG.md } }';
  const [base, files] = ['2e', '1e'].map((edition) => ({
    'terms.md': `${matter(`edition: ${edition}`)}Text.\n`,
  }));
  expect(await renewed({ base, files, config })).toMatchObject({ recorded: 0, refused: 2 });
});

test('it does not excuse an error in a release, but does one of policy', async () => {
  const faulty = { 't/1e.md': FEES, 'a.js': 'TODO' };
  const files = { ...faulty, ...(await recorded({ files: faulty, config: TODO })) };
  const result = await checkFiles({ files, config: TODO, release: '1e' });
  expect(places(result)).toEqual(['t/1e.md:1:19']);
  expect(notes(result)).toEqual([expect.stringContaining('does not excuse a release')]);
});

test('a new edition takes over what was known of the one before it, and no more', async () => {
  const old = { 't/1e.docx': word(FEES.trim()) };
  const base = { ...old, ...(await recorded({ files: old })) };
  const next = {
    ...base,
    't/1e1u.docx': word(FEES.trim(), 'The Customer pays [AMOUNT] for tax.'),
    'u/1e.docx': word(FEES.trim()),
  };
  const result = await checkFiles({ base, files: next });
  expect([places(result), notes(result)]).toEqual([['t/1e1u.docx:2:19', 'u/1e.docx:1:19'], []]);
  const reworded = { ...base, 't/2e.docx': word(FEES.replace('The Customer', 'The Vendor also').trim()) };
  expect(places(await checkFiles({ base, files: reworded }))).toEqual(['t/2e.docx:1:22']);

  const files = { ...base, 't/1e1u.docx': word(FEES.trim()) };
  const baseline = await recorded({ files });
  expect(JSON.parse(baseline[BASELINE_FILE]).findings.map(({ path }) => path)).toEqual(['t/1e1u.docx']);
  expect((await checkFiles({ base, files: { ...files, ...baseline } })).weakened).toEqual([]);
});

test('a finding that is worded anew is the same, unless only its message tells which it is', async () => {
  const config = (word) =>
    `rules: { a: { kind: content, paths: "*.js", forbid: TODO, message: ${word} }, b: { kind: content, paths: "*.js", require: ${word} } }`;
  const files = { 'a.js': '// TODO one\n' };
  const baseline = await recorded({ files, config: config('Old') });
  const { findings } = await checkFiles({ files: { ...files, ...baseline }, config: config('New') });
  expect(findings.map(({ rule }) => rule)).toEqual(['b']);
  expect((await renewed({ files: { ...files, ...baseline }, config: config('New') })).text).not.toContain(
    'Old',
  );
});

test('an edit by hand may leave a comma or a comment', async () => {
  const files = { 't/1e.md': FEES };
  const text = (await renewed({ files })).text.replace(/\}\n {2}\]/, '}, // the rest is mended\n  ]');
  expect(() => JSON.parse(text)).toThrow();
  expect(places(await checkFiles({ files: { ...files, [BASELINE_FILE]: text } }))).toEqual([]);
});

test.each([
  [' \n', 'could not be read: it is empty'],
  ['{\n  "version": 1\n  "findings": []\n}', /json:3:\d+ could not be read: it is not valid JSON/],
  [
    '{\n<<<<<<< HEAD\n"version": 1\n=======\n>>>>>>> main\n}',
    /json:2:1 could not be read: .*merge conflict.*--ours/,
  ],
  ['null', 'it has no "version" and no "findings"'],
  ['{ "findings": [] }', '"version" is missing'],
  ['{ "version": 2, "entries": {} }', 'is of version 2, which a later editionlint has written'],
  ['{ "version": 1, "findings": [{ "path": "a", "rule": "b" }] }', '"message" of finding 1 is missing'],
  [
    '{ "version": 1, "findings": [{ "path": "a", "rule": "b", "message": "c", "line": 1 }] }',
    '"line" of finding 1 is unknown',
  ],
  [
    '{ "version": 1, "findings": [{ "path": "a", "rule": "b", "message": "c", "count": 0 }] }',
    '"count" of finding 1 is wrong',
  ],
])('%j is refused, also by an update', async (text, message) => {
  const files = { [BASELINE_FILE]: text };
  await expect(checkFiles({ files })).rejects.toThrow(message);
  await expect(renewed({ files })).rejects.toThrow(BASELINE_FILE);
});
