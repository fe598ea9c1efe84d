import { fixCases } from '../../support/fixing.js';
import { kindCases, named, refusals } from '../../support/memory.js';

const folders = (...rules) => ({ paths: 'p/*', for: 'folders', rules });

kindCases('for-each', [
  {
    name: 'a new file can put another in the wrong',
    rule: { paths: 'f/*', rules: { kind: 'content', paths: 'INDEX', require: '^{name}$' } },
    base: { INDEX: 'a', 'f/a': '' },
    files: { INDEX: 'a', 'f/a': '', 'f/b': '' },
    changed: true,
    finds: ['INDEX INDEX does not match "^b$".'],
  },
  {
    name: 'a name that makes a setting invalid',
    rule: { paths: '*.yml', rules: { kind: 'data', query: '$.{stem}' } },
    files: named('my pkg.yml'),
    finds: [
      expect.stringContaining(
        'my pkg.yml The rule cannot be applied to my pkg.yml. This is not valid JSONPath',
      ),
    ],
  },
  {
    name: 'what is missing is reported at the folder',
    rule: folders({ kind: 'presence', paths: '{path}/README.md' }),
    files: named('p/a/README.md', 'p/b/x', 'p/c'),
    finds: ['p/b p/b/README.md is missing.'],
  },
  {
    name: 'a name is text, in a pattern and in an expression',
    rule: folders({ kind: 'content', paths: '{path}/*.md', required: true, require: '^# {name}$' }),
    files: { 'p/[a]{b,c}+/x.md': '# [a]{b,c}+', 'p/d.e/x.md': '# d-e' },
    finds: ['p/d.e/x.md p/d.e/x.md does not match "^# d\\.e$".'],
  },
  {
    name: 'fields of the pattern in a value',
    rule: {
      paths: 'p/{package}',
      rules: [{ kind: 'data', paths: '{path}/package.json', query: '$.name', equals: '@acme/{package}' }],
    },
    files: { 'p/a/package.json': '{"name":"@acme/b"}' },
    finds: ['p/a/package.json:1:9 "name" is "@acme/b", and must be "@acme/a".'],
  },
  {
    name: 'with no paths, an inner rule covers the file',
    rule: { paths: '*.md', rules: { kind: 'content', require: '{stem}' } },
    files: { 'a.md': 'a', 'b.md': 'a' },
    finds: ['b.md b.md does not contain "b".'],
  },
  {
    name: 'or what is in the folder',
    rule: folders({ kind: 'name-pattern', pattern: '{name}-*' }),
    files: named('p/a/a-1', 'p/b/a-1'),
    finds: [expect.stringMatching(/^p\/b\/a-1 The name "a-1" does not follow/)],
  },
  {
    name: 'conditions, outside and in',
    rule: {
      ...folders({ kind: 'presence', paths: '{path}/y', when: { fields: { name: '/^[ab]$/' } } }),
      when: { exists: '{path}/x' },
      message: '{name} is incomplete.',
    },
    files: named('p/a/x', 'p/b/z', 'p/c/x'),
    finds: ['p/a a is incomplete.'],
  },
  {
    name: 'within itself',
    rule: {
      paths: '{top}',
      for: 'folders',
      rules: [
        { kind: 'for-each', paths: '{path}/*', rules: [{ kind: 'presence', paths: '{path}/{top}-{name}' }] },
      ],
    },
    files: named('a/b/a-b', 'a/c/x'),
    finds: ['a/c a/c/a-c is missing.'],
  },
  {
    name: 'a file in the root has no folder',
    rule: { paths: '*.c', rules: [{ kind: 'presence', paths: '{folder}/{stem}.h' }] },
    files: named('a.c', 'a.h', 'b.c'),
    finds: ['b.c b.h is missing.'],
  },
]);

refusals('for-each', [
  [{ paths: '*', rules: [{ paths: 'a' }] }, 'This rule needs a "kind"'],
  [
    { paths: '*', rules: [{ kind: 'presence', path: 'a' }] },
    'no setting of presence called "path". Did you mean "paths"?',
  ],
  [
    { paths: '*', rules: [{ kind: 'presence', paths: 'a', level: 'note' }] },
    '"level" belongs to the rule that holds this one',
  ],
  [{ paths: '*', rules: [{ kind: 'data', query: '$[' }] }, 'not valid JSONPath'],
]);

fixCases([
  {
    name: 'makes the fixes of its rules',
    rules: {
      'for-each': folders({ kind: 'presence', paths: '{path}/README.md', fix: { create: '# {name}\n' } }),
    },
    files: named('p/a/x', 'p/b/README.md'),
    gives: { ...named('p/a/x', 'p/b/README.md'), 'p/a/README.md': '# a\n' },
  },
]);

kindCases(
  'for-each',
  [{ exists: 'STRICT' }, { exists: '{path}/STRICT' }].map((when) => ({
    name: `a change that turns ${when.exists} has the inner rules read what it did not touch`,
    rule: {
      paths: '*',
      for: 'folders',
      when,
      rules: [{ kind: 'content', paths: '{path}/*.md', forbid: 'x' }],
    },
    base: { 'a/a.md': 'x' },
    files: { 'a/a.md': 'x', ...named('STRICT', 'a/STRICT') },
    changed: true,
    finds: ['a/a.md:1:1 "x" is not allowed here.'],
  })),
);
