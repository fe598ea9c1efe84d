// Every place where a user's regular expression runs, with the limit lowered so that none has to wait for it.
import { jest } from '@jest/globals';
import { Script } from 'node:vm';
import { LIMITS } from '../../src/shared/limits.js';

Object.assign(LIMITS, { regexSeconds: 0.05 });
const { checkFiles, configOf, named } = await import('../support/memory.js');
const { lint } = await import('../../src/linter/lint.js');
const { memoryRepository } = await import('../support/repository.js');

const [SLOW, BAIT] = ['(a+)+b', 'a'.repeat(60)];
const files = { [BAIT]: BAIT, 'a.json': JSON.stringify([BAIT]), 'b.json': '[1]', 'a.js': BAIT };
const data = { kind: 'data', paths: ['a.json'] };
const twice = '{a}{b}{c}{d}{e}{f}{g}{h}'.repeat(2);

test.each<[string, object]>([
  ['a name', { kind: 'name-forbidden', regex: SLOW }],
  ['a type in a pattern', { kind: 'name-pattern', pattern: '{name:slow}' }],
  ['a type in paths', { kind: 'content', paths: ['{name:slow}'], forbid: 'x' }],
  ['a type in except', { kind: 'content', except: ['{name:slow}'], forbid: 'x' }],
  [
    'a type in for-each',
    { kind: 'for-each', paths: ['{name:slow}'], for: 'files', rules: [{ kind: 'presence', paths: ['x'] }] },
  ],
  ['fields that are used twice', { kind: 'name-pattern', pattern: `${twice}x` }],
  ['content', { kind: 'content', forbid: SLOW }],
  ['a value', { ...data, query: '$[0]', matches: SLOW }],
  ['a schema', { ...data, schema: { items: { pattern: SLOW } } }],
  ['match() in a query', { ...data, query: `$[?match(@, '${SLOW}')]` }],
  [
    'search() in the query of sameAs',
    {
      kind: 'data',
      paths: ['b.json'],
      query: '$[0]',
      sameAs: { file: 'a.json', query: `$[?search(@, '${SLOW}')]` },
    },
  ],
  [
    'the contents in a condition',
    { kind: 'presence', paths: ['x'], when: { contains: { paths: ['a.js'], regex: SLOW } } },
  ],
  ['a field in a condition', { kind: 'content', forbid: 'x', when: { fields: { name: `/${SLOW}/` } } }],
  [
    'a predicate',
    { kind: 'syntax', language: 'javascript', query: `((identifier) @a (#match? @a "${SLOW}"))` },
  ],
])('%s is stopped, and other rules go on', async (_, own) => {
  const rules = { own, other: { kind: 'presence', paths: ['LICENSE'] } };
  const config = JSON.stringify({ types: { slow: { regex: SLOW } }, rules });
  const { findings } = await checkFiles({ files, config });
  expect(findings.map(({ rule, message }) => `${rule} ${message}`).sort()).toEqual([
    expect.stringMatching(/^other /),
    expect.stringMatching(/^own The rule was stopped .* took more than 0.05 seconds\.$/),
  ]);
});

const STOPPED = /^The rule was stopped .* took more than 0.05 seconds\.$/;
const messagesOf = ({ findings }) => findings.map(({ message }) => message);

test('the message of a commit is stopped', async () => {
  const log = { commits: async () => [{ id: '1234567', message: BAIT }] };
  const config = configOf(JSON.stringify({ rules: { 'commit-message': { forbid: SLOW } } }));
  const { result } = await lint({ ...memoryRepository({}), log }, config, { paths: [] });
  expect(messagesOf(result)).toEqual([expect.stringMatching(STOPPED)]);
});

test('a rule that is stopped at a file outside the change says so all the same', async () => {
  const config = JSON.stringify({ rules: { own: { kind: 'name-forbidden', regex: SLOW } } });
  const base = { [`b/${BAIT}`]: '' };
  const result = await checkFiles({ base, files: { ...base, 'c/ab': '' }, config, changed: true });
  expect(messagesOf(result)).toEqual([expect.stringMatching(STOPPED)]);
});

test('a condition that an old file meets is not tried on thousands more', async () => {
  const others = Array.from({ length: 1000 }, (_, at) => [`b/${at}.txt`, '']);
  const base = { 'a.txt': 'ab', ...Object.fromEntries(others), 'c.txt': BAIT };
  const own = { kind: 'presence', paths: ['x'], when: { contains: { paths: ['**/*.txt'], regex: SLOW } } };
  const result = await checkFiles({ base, files: base, config: JSON.stringify({ rules: { own } }) });
  expect(messagesOf(result)).toEqual([expect.not.stringMatching(STOPPED)]);
});

describe('a rule that has run out of time starts on no other file', () => {
  const many = Object.fromEntries([...'bcdefghi'].map((name) => [`${name}/${BAIT}.json`, `["${BAIT}"]`]));
  const forEach = (inner: object) => ({ kind: 'for-each', paths: ['*'], for: 'folders', rules: [inner] });
  afterEach(() => jest.restoreAllMocks());

  test.each<[string, object]>([
    ['names in for-each', forEach({ kind: 'name-forbidden', regex: SLOW })],
    ['content in for-each', { ...forEach({ kind: 'content', forbid: SLOW }), message: 'Our own words.' }],
    ['data in for-each', forEach({ kind: 'data', paths: ['{path}/*'], query: '$[0]', matches: SLOW })],
    ['for-each in for-each', forEach({ ...forEach({ kind: 'content', forbid: SLOW }), paths: ['{path}'] })],
    ['a field in a condition', { kind: 'content', forbid: 'x', when: { fields: { name: `/${SLOW}/` } } }],
    [
      'the contents in a condition',
      { kind: 'content', forbid: 'x', when: { contains: { paths: ['{path}'], regex: SLOW } } },
    ],
  ])('%s', async (_, own) => {
    const clock = jest.spyOn(Script.prototype, 'runInThisContext');
    const result = await checkFiles({ files: many, config: JSON.stringify({ rules: { own } }) });
    expect(messagesOf(result)).toEqual([expect.stringMatching(STOPPED)]);
    expect(clock.mock.results.filter(({ type }) => type === 'throw')).toHaveLength(1);
  });

  test('until it is given other files', async () => {
    const config = configOf(JSON.stringify({ rules: { own: forEach({ kind: 'content', forbid: SLOW }) } }));
    const said = async (each) =>
      messagesOf((await lint(memoryRepository(each), config, { paths: [] })).result);
    expect(await said(many)).toEqual([expect.stringMatching(STOPPED)]);
    expect(await said({ 'a/a.txt': 'ab' })).toEqual(['"ab" is not allowed here.']);
  });
});

describe('a field that is used twice has so many tries', () => {
  const { patternTries } = LIMITS;
  beforeAll(() => void Object.assign(LIMITS, { patternTries: 500 }));
  afterAll(() => void Object.assign(LIMITS, { patternTries }));
  const TRIES = 'a pattern with a field that is used twice needs more than the limit of 500 tries';
  const checked = (config: object) =>
    checkFiles({ files: named(`${BAIT}/1e.md`), config: JSON.stringify(config) });

  test.each<[string, object]>([
    ['ignore', { ignore: ['vendor', `${twice}x`] }],
    ['two patterns of ignore', { ignore: ['{a}{b}{c}x', '{a}{b}{c}y'] }],
    ['documents', { documents: [{ files: `${twice}x/{edition}.md` }] }],
  ])('in %s, past which the run stops', async (_, config) => {
    await expect(checked(config)).rejects.toMatchObject({
      name: 'SetupError',
      message: expect.stringContaining(`at ${BAIT}/1e.md: ${TRIES}. In the config, simplify "{a}{b}{c}`),
    });
  });

  test.each<[string, object]>([
    ['two of its paths', { kind: 'content', paths: ['{a}{b}{c}x', '{a}{b}{c}y'], forbid: 'x' }],
    ['"under"', { kind: 'content', forbid: 'x', when: { under: `${twice}x` } }],
  ])('in %s, past which a rule stops', async (_, own) => {
    expect(messagesOf(await checked({ rules: { own } }))).toEqual([
      `The rule was stopped at this name: ${TRIES}.`,
    ]);
  });
});

describe('tree-sitter, which watches the time itself,', () => {
  const own = { kind: 'syntax', language: 'javascript', query: '(number) @match' };
  const said = async () =>
    messagesOf(
      await checkFiles({
        files: { 'a.js': 'a();'.repeat(1000) },
        config: JSON.stringify({ rules: { own } }),
      }),
    );
  /** Each look at the clock finds it so much later. */
  const hurry = (seconds: number) => {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => (now += seconds * 1000));
  };
  afterEach(() => jest.restoreAllMocks());

  test('is stopped while it parses', async () => {
    hurry(20);
    expect(await said()).toEqual([
      'a.js could not be checked: it takes longer to read than the limit of 30 seconds.',
    ]);
  });

  test('and in a query', async () => {
    hurry(0.06);
    expect(await said()).toEqual([expect.stringMatching(STOPPED)]);
  });
});
