import { matter, named } from '../support/memory.js';
import { testWith } from '../support/platform.js';
import { checkout, pullRequest, runAction } from '../support/runner.js';
import { repository } from '../support/sandbox.js';
import { places } from '../support/sarif.js';

function propose(files, inputs = {}) {
  const origin = repository(named('terms/1e.md'));
  const { merge, event } = pullRequest(origin, [files]);
  return runAction(checkout(origin, merge), { name: 'pull_request', event, sha: merge, inputs });
}

const WRONG = matter('edition: First Edition');

test('a fault is annotated, summarised, counted and fails the step', async () => {
  const { status, commands, outputs, summary, sarif } = await propose({ 'terms/2e.md': WRONG });
  expect(status).toBe(1);
  expect(commands).toEqual([
    {
      command: 'error',
      title: 'edition-mismatch',
      file: 'terms/2e.md',
      ...{ line: '2', endLine: '2', col: '10', endColumn: '22' },
      message: expect.stringMatching(/^The file is named 2e, .*\nChange the front matter/),
    },
    {
      command: 'error',
      message: expect.stringContaining(
        'Checked 1 document and 2 editions in 2 files: 1 error in this change.',
      ),
    },
  ]);
  expect(outputs).toEqual({
    'sarif-file': 'editionlint.sarif',
    'redline-file': 'editionlint-redline.html',
    'redline-docx': 'editionlint-redline.docx',
    ...{ errors: '1', warnings: '0', notes: '0' },
    editions: '[{"document":"terms","edition":"2e","previous":"1e","review":"everything"}]',
  });
  expect(summary).toContain('<code>terms/2e.md:2:10</code>');
  expect(sarif.results[0].locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 10,
    endLine: 2,
    endColumn: 23,
  });
  expect(sarif.results[0].relatedLocations).toHaveLength(1);
});

test('a clean run has a run with empty results, and says what it checked', async () => {
  const { status, commands, sarif, summary, log } = await propose(named('terms/2e.md'), {
    'sarif-file': 'out/a.sarif',
    category: 'legal',
  });
  expect({ status, commands }).toEqual({ status: 0, commands: [] });
  expect(sarif).toMatchObject({
    results: [],
    automationDetails: { id: 'legal/' },
    invocations: [{ executionSuccessful: true }],
  });
  for (const text of [log, summary]) expect(text).toContain('Checked 1 document and 2 editions');
});

test('fail-on decides the status, and annotations can be off', async () => {
  expect(await propose({ 'terms/2e.md': WRONG }, { 'fail-on': 'never', annotations: 'false' })).toMatchObject(
    { status: 0, commands: [] },
  );
  expect(await propose(named('terms/3e.md'), { 'fail-on': 'note' })).toMatchObject({
    status: 1,
    outputs: { notes: '1' },
  });
});

test('paths count from the top of the repository, whatever the path input', async () => {
  const files = {
    'legal/.editionlint.yml': 'ignore: [old]',
    ...named('legal/a/2e0u.md', 'legal/old/2e0u.md', 'b/2e0u.md'),
  };
  const { sarif, commands } = await propose(files, { path: 'legal' });
  expect(places(sarif)).toEqual([
    'edition-syntax legal/a/2e0u.md:1',
    'checks-weakened legal/.editionlint.yml:1',
  ]);
  expect(commands[0].file).toBe('legal/a/2e0u.md');
});

testWith('names that Windows refuses')(
  'odd paths are encoded in SARIF and exact in annotations',
  async () => {
    const paths = ['a:b,c-2e0u.md', 'my docs/é#1%-2e0u.md'];
    const { sarif, commands } = await propose(named(...paths));
    expect(places(sarif)).toEqual([
      'edition-syntax a%3Ab%2Cc-2e0u.md:1',
      'edition-syntax my%20docs/%C3%A9%231%25-2e0u.md:1',
    ]);
    expect(commands.flatMap(({ file }) => file ?? [])).toEqual(paths);
  },
);

testWith('names that Windows refuses')('names and text never become commands or markup', async () => {
  const { commands, summary, log } = await propose({
    '::warning::x-2e0u.md': '',
    'a\n::warning::y\r::warning::z ##[warning]w-2e0u.md': '',
    'terms/2e.md': matter('edition: "7 ##[warning]v <img src=x> [a](b) \x1b[2J"'),
  });
  expect(commands.map(({ command, title }) => `${command} ${title}`)).toEqual([
    ...Array(3).fill('error edition-syntax'),
    'error undefined',
  ]);
  expect(log).not.toContain('\x1b');
  expect(summary).toContain('&#60;img src=x&#62; &#91;a&#93;(b)');
  expect(summary.trimEnd()).not.toContain('\n\n');
});

test('60 errors: the first annotations and a count, and all 60 in SARIF and the summary', async () => {
  const { commands, sarif, summary, log } = await propose(
    named(...Array.from({ length: 60 }, (_, index) => `d${index}/2e0u.md`)),
  );
  expect(commands).toHaveLength(10);
  expect(commands.at(-1).message).toContain('60 errors');
  expect(log).toContain('51 more findings');
  expect(sarif.results).toHaveLength(60);
  expect(summary.match(/<td>error<\/td>/g)).toHaveLength(60);
});

test.each([
  [{ 'fail-on': 'warnings' }, {}, 'The input "fail-on" cannot be "warnings". Did you mean "warning"?'],
  [{ scope: 'everything' }, {}, 'Choose auto, changed or all.'],
  [{ annotations: 'maybe' }, {}, 'The input "annotations" cannot be "maybe".'],
  [{ path: 'nowhere' }, {}, 'There is no file or folder "nowhere".'],
  [
    { config: 'c.yml' },
    { 'c.yml': 'rule: {}' },
    'c.yml:1:1: There is no setting called "rule". Did you mean "rules"?',
  ],
])('%j exits 2, with a log that cannot pass for a clean one', async (inputs, files, message) => {
  const { status, commands, sarif, outputs } = await propose({ x: '', ...files }, inputs);
  expect(status).toBe(2);
  expect(commands).toEqual([{ command: 'error', message: expect.stringContaining(message) }]);
  expect(sarif.invocations[0].executionSuccessful).toBe(false);
  expect(outputs['sarif-file']).toBeUndefined();
});
