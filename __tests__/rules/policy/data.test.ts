import { checkFiles, kindCases, refusals } from '../../support/memory.js';

const SCHEMA = {
  type: 'object',
  required: ['id'],
  properties: {
    id: { type: 'integer' },
    size: { enum: ['A4', 'A5'] },
    tag: { anyOf: [{ type: 'string' }, { type: 'null' }] },
  },
  additionalProperties: false,
};
const wrong = (key) => `"${key}" is "GPL", and must be "MIT".`;

kindCases('data', [
  {
    name: 'a blank is no value',
    rule: { paths: '*', query: '$.owner' },
    files: { 'a.md': '---\nowner:\n---\n' },
    finds: ['a.md:2:7 "owner" is empty.'],
  },
  {
    name: 'a fault in plain words',
    rule: { paths: '*' },
    files: { 'a.md': '---\ntitle: Lease: the sequel\n---\n' },
    finds: ['a.md:2:8 a.md has front matter that is not valid YAML (a value has a colon in it).'],
  },
  {
    name: 'too deep for a search',
    rule: { paths: '*', query: '$..password', absent: true },
    files: { 'a.json': `${'['.repeat(101)}${']'.repeat(101)}` },
    finds: ['a.json a.json could not be checked: it is nested deeper than the limit of 100 levels.'],
  },
  {
    name: 'at the line of the value, in every format',
    rule: { paths: '*', query: '$.a[1].b', equals: 'MIT' },
    files: {
      'a.json': '{"a": [0,\r\n {"b": "GPL"}]}',
      'a.yml': 'a:\n  - 0\n  - b: GPL\n',
      'a.toml': '[[a]]\n[[a]]\nb = "GPL"\n',
      'a.md': '---\na: [0, {b: GPL}]\n---\n',
      'a.png': '\0',
    },
    finds: [
      `a.json:2:8 ${wrong('a[1].b')}`,
      `a.md:2:12 ${wrong('a[1].b')}`,
      `a.toml:3:5 ${wrong('a[1].b')}`,
      `a.yml:3:8 ${wrong('a[1].b')}`,
    ],
  },
  {
    name: 'each document of a YAML file, and merged keys',
    rule: { paths: '*', query: '$.b.c', equals: 'MIT' },
    files: { 'a.yml': 'a: &a {c: MIT}\nb: {<<: *a}\n---\nb:\n  c: GPL\n---\n' },
    finds: [`a.yml:5:6 ${wrong('b.c')}`],
  },
  {
    name: 'types count',
    rule: { paths: '*', query: '$.a', equals: '2021' },
    files: { 'a.toml': 'a = 2021' },
    finds: ['a.toml:1:5 "a" is the number 2021, and must be "2021".'],
  },
  {
    name: 'lists and mappings are compared whole, and dates as text',
    rule: { paths: '*', query: '$.a', equals: { b: [1], c: '2026-01-02' } },
    files: { 'a.toml': 'a = { c = 2026-01-02, b = [1] }' },
    finds: [],
  },
  {
    name: 'a value that is missing',
    rule: { paths: '*', query: '$.owner' },
    files: { 'a.json': '{}', 'b.md': 'No front matter.' },
    finds: [
      'a.json a.json has no value for "owner".',
      'b.md The front matter of b.md has no value for "owner".',
    ],
  },
  {
    name: 'or may be',
    rule: { paths: '*', query: '$.a', optional: true, equals: null },
    files: { 'a.json': '{}', 'b.json': '{"a": null}' },
    finds: [],
  },
  {
    name: 'or must be',
    rule: { paths: '*', query: '$..[?@.on == true]', absent: true },
    files: { 'a.yml': 'x:\n  debug:\n    on: true\n' },
    finds: ['a.yml:3:5 "x.debug" is not allowed here.'],
  },
  {
    name: 'only text matches',
    rule: { paths: '*', query: '$.*', matches: '^\\d\\.\\d+$', message: 'Not {value}.' },
    files: { 'a.yml': 'a: "1.10"\nb: 1.5\nc: one\n' },
    finds: ['a.yml:2:4 Not 1.5.', 'a.yml:3:4 Not one.'],
  },
  {
    name: 'a change to the other file reaches this one',
    rule: { paths: '*.json', query: '$.version', sameAs: { file: 'Cargo.toml', query: '$.package.version' } },
    base: { 'a.json': '{"version": "1"}', 'Cargo.toml': 'package.version = "1"' },
    files: { 'a.json': '{"version": "1"}', 'Cargo.toml': 'package.version = "2"' },
    changed: true,
    finds: ['a.json:1:13 "version" is "1", and must be "2", as in Cargo.toml.'],
  },
  {
    name: 'the other file is missing',
    rule: { paths: '*.json', query: '$.a', sameAs: { file: 'b.yml' } },
    files: { 'a.json': '{}' },
    finds: [
      '. The value to compare with in b.yml could not be read: there is no such file in the repository.',
    ],
  },
  {
    name: 'a schema',
    rule: { paths: '*', schema: SCHEMA },
    files: { 'a.yml': 'id: 1\n', 'b.yml': 'size: A3\ntag: 1\nother: x\n' },
    finds: [
      'b.yml "id" is missing.',
      'b.yml:1:7 "size" is "A3", and must be "A4" or "A5".',
      'b.yml:2:6 "tag" is 1, and must fit one of the forms that the schema allows.',
      'b.yml:3:8 "other" is not allowed here.',
    ],
  },
  ...[
    'http://json-schema.org/draft-04/schema#',
    'http://json-schema.org/draft-07/schema#',
    'https://json-schema.org/draft/2020-12/schema',
    undefined,
  ].map(($schema) => ({
    name: `a schema of ${$schema} that refers to another`,
    rule: { paths: 'a.toml', schema: 'schemas/a.json' },
    files: {
      'a.toml': 'id = "x"',
      'schemas/a.json': JSON.stringify({ $schema, properties: { id: { $ref: 'b.yml#/definitions/id' } } }),
      'schemas/b.yml': 'definitions: { id: { type: integer } }',
    },
    finds: ['a.toml:1:6 "id" is "x", and must be integer.'],
  })),
  {
    name: 'nothing is downloaded',
    rule: { paths: 'a.yml', schema: 's.json' },
    files: { 'a.yml': 'a: 1', 's.json': '{"$ref": "https://127.0.0.1/s.json"}' },
    finds: [
      '. The schema s.json could not be read: it refers to https://127.0.0.1/s.json, and nothing is downloaded.',
    ],
  },
  {
    name: 'comments pass only where programs allow them',
    rule: { paths: '*' },
    files: { 'a.json': '{\n"a": 1,}', 'tsconfig.json': '// b\n{"a": 1,}' },
    finds: [expect.stringMatching(/^a\.json:2:\d+ a\.json is not valid JSON \(/)],
  },
  {
    name: 'an alias that holds itself',
    rule: { paths: '*' },
    files: { 'a.yml': 'a: &a [*a]' },
    finds: [expect.stringContaining('a.yml is not valid YAML')],
  },
  {
    name: 'a named file of no known format',
    rule: { paths: '.babelrc' },
    files: { '.babelrc': '{}' },
    finds: ['.babelrc .babelrc has an ending that names no format of data.'],
  },
]);

refusals('data', [
  [{ paths: '*', query: '$.a', equals: '{stem}' }, '{stem} is not filled in here'],
  [{ paths: 'a', equals: 1 }, '"equals" needs a "query"'],
  [{ paths: 'a', query: 'name' }, 'It begins with "$", as in "$.name".'],
  [{ paths: 'a', query: '$.a', absent: true, equals: 1 }, 'cannot be compared'],
  [{ paths: 'a', schema: { type: 'text' } }, 'not a valid JSON Schema'],
]);

test('no key of a file reaches beyond its own data', async () => {
  const files = {
    'a.toml': 'constructor.prototype.leak = 1\nb = { __proto__ = { leak = 1 } }\n[__proto__]\nleak = 1',
    'a.yml': '__proto__: { leak: 1 }',
    'a.jsonc': '{ "__proto__": { "other": 1 }, }',
  };
  const { findings } = await checkFiles({
    files,
    config: 'rules: { data: { paths: "*", query: $..leak, absent: true } }',
  });
  expect(findings.map(({ location }) => location.path)).toEqual(['a.toml', 'a.toml', 'a.toml', 'a.yml']);
  expect(['leak' in {}, 'other' in {}]).toEqual([false, false]);
});

test('documents that hold no data are mentioned', async () => {
  const { notices } = await checkFiles({
    files: { 'a.docx': '', 'b.yml': 'a: 1' },
    config: 'rules: { data: { paths: "*" } }',
  });
  expect(notices).toEqual([
    { level: 'note', message: 'A rule about data passes over a.docx and its like, which hold none.' },
  ]);
});
