// Every place where a user's regular expression runs, with the limit lowered so that none has to wait for it.
import { LIMITS } from '../../src/limits.js';

Object.assign(LIMITS, { regexSeconds: 0.05 });
const { checkFiles } = await import('../support/memory.js');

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
