import { kindCases, named } from '../../support/memory.js';

kindCases('name-unique', [
  {
    name: 'names across the chosen folders',
    rule: { paths: ['src', 'lib'], except: '**/index.js' },
    files: named('lib/a.js', 'src/a.js', 'src/a.ts', 'test/a.js', 'lib/index.js', 'src/index.js'),
    finds: ['src/a.js The name "a.js" is taken already by lib/a.js.'],
  },
  {
    name: 'the newer one gets the finding',
    rule: {},
    base: named('z/a.js'),
    files: named('b/a.js', 'z/a.js'),
    finds: ['b/a.js The name "a.js" is taken already by z/a.js.'],
  },
  {
    name: 'stems, in any case and however an accent is stored',
    rule: { by: 'stem', ignoreCase: true },
    files: named('a/caf\u00e9.md', 'b/Cafe\u0301.html'),
    finds: ['b/Cafe\u0301.html The name "Caf\u00e9" is taken already by a/caf\u00e9.md.'],
  },
  {
    name: 'a field',
    rule: { by: 'slug', pattern: '{date}-{slug}.md' },
    files: named('2023/2023-01-01-hello.md', '2024/2024-01-01-hello.md', 'hello.md'),
    finds: ['2024/2024-01-01-hello.md The slug "hello" is taken already by 2023/2023-01-01-hello.md.'],
  },
]);
