import { LIMITS } from '../../src/shared/limits.js';
import { checkFiles } from '../support/memory.js';
import { laughs, nested } from './hostile.js';

// So that it is soon reached.
Object.assign(LIMITS, { matches: 1000, yamlDocuments: 1000, comparedWords: 100, codeNodes: 50_000 });

async function said(rule: object, files, more = '') {
  const config = `${more}\nrules: ${JSON.stringify({ own: rule })}`;
  const { findings } = await checkFiles({ files, config });
  return findings.map(({ location, message }) => `${location.path}: ${message}`);
}

const DEEP = 'could not be checked: it is nested deeper than the limit of 100 levels.';

test('a data rule reports files that are past a limit, and judges the others', async () => {
  const files = {
    'a.json': '['.repeat(100_000),
    'b.md': `---\na: ${'['.repeat(100_000)}\n---\n`,
    'c.toml': `a = ${nested('[', ']', 200, '1')}`,
    'd.yaml': laughs(),
    'e.yaml': '---\n'.repeat(1001),
    'f.yaml': '&a {<<: *a}',
    'g.json': `[${'{"b":1},'.repeat(1001)}1]`,
    'h.json': nested('[', ']', 99, '{"b":1}'),
  };
  expect(await said({ kind: 'data', paths: ['*'], query: '$..b', absent: true }, files)).toEqual([
    `a.json: a.json ${DEEP}`,
    `b.md: b.md ${DEEP}`,
    `c.toml: c.toml ${DEEP}`,
    'd.yaml: d.yaml could not be checked: it has more than the limit of 500,000 values once its aliases are written out.',
    'e.yaml: e.yaml could not be checked: it has more than the limit of 1,000 documents.',
    'f.yaml: f.yaml is not valid YAML (an alias stands within what it refers to).',
    'g.json: g.json could not be checked: it has more than the limit of 1,000 places that one rule finds.',
    expect.stringMatching(/^h\.json: .* is not allowed here\.$/),
  ]);
});

test('a content rule reports a file with too many matches, and judges the others', async () => {
  expect(await said({ kind: 'content', forbid: 'x' }, { 'a.txt': 'x'.repeat(1001), 'b.txt': 'x' })).toEqual([
    'a.txt: a.txt could not be checked: it has more than the limit of 1,000 places that one rule finds.',
    'b.txt: "x" is not allowed here.',
  ]);
});

test('markdown-paths reports a file that is past a limit, and judges the others', async () => {
  const files = { 'a.md': '>'.repeat(200), 'b.md': '`src/gone.js`', 'src/a.js': '' };
  expect(await said({ kind: 'markdown-paths' }, files)).toEqual([
    `a.md: a.md ${DEEP}`,
    expect.stringMatching(/^b\.md: .*src\/gone\.js/),
  ]);
});

test('a syntax rule reports code that is too long, too deep or too dense, and judges the rest', async () => {
  const files = {
    'a.js': ' '.repeat(5_000_000),
    'b.js': nested('(', ')', 10_000),
    'c.js': 'a',
    'd.js': ';'.repeat(25_000),
  };
  expect(await said({ kind: 'syntax', language: 'javascript', query: '(identifier) @match' }, files)).toEqual(
    [
      'a.js: a.js could not be checked: it has program code of more than the limit of 4 MB.',
      'b.js: b.js could not be checked: it is nested deeper than the limit of 10,000 levels.',
      'c.js: "a" is not allowed here.',
      'd.js: d.js could not be checked: it has more than the limit of 50,000 nodes in its syntax tree.',
    ],
  );
});

test('hygiene stops counting places, but not looking at lines', async () => {
  const config = 'rules: { hygiene: { forbid: [trailing-space], maxWidth: 3 } }';
  const { findings } = await checkFiles({ files: { a: `${' \n'.repeat(1010)}long\n` }, config });
  expect(findings.map(({ location, help }) => `${location.region.line} ${help}`)).toEqual([
    expect.stringMatching(/^1 .*, here and in at least 1,000 other places$/),
    '1011 break the line',
  ]);
});

test('a text with too many words is not compared, and the log says so', async () => {
  const long = 'a '.repeat(20_000);
  const files = { 't/1e.md': 'Pay.', 't/1e1c.md': long, 't/1e1c.txt': 'Pay.' };
  const { notices } = await checkFiles({ files, base: { 't/1e.md': 'Pay.' } });
  expect(notices.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^t\/1e1c\.md was not compared with the other copies .* words to compare\.$/),
  ]);
  const alone = await checkFiles({
    files: { 't/1e.md': 'Pay.', 't/1e1c.md': long },
    base: { 't/1e.md': 'Pay.' },
  });
  expect(alone.findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(
      /^1e1c is a correction, but .* could not be compared .* limit of [\d,]+ words to compare\)\.$/,
    ),
  ]);
});
