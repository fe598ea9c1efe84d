import { kindCases, named } from '../../support/memory.js';

const there = named('src/a.ts', 'docs/my page.md', 'src/[id]/b.ts');
const page = (text) => ({ ...there, 'docs/index.md': text });

kindCases('markdown-paths', [
  {
    name: 'links that lead somewhere',
    rule: {},
    files: page(
      '[a](../src/a.ts#L1) [b](my%20page.md) [c](/src/) [d](#top) [e](https://example.com/x) [f](../../issues) [g](..)',
    ),
    finds: [],
  },
  {
    name: 'a link and a picture that do not',
    rule: {},
    files: page('[a](a.ts) ![b](b.png)'),
    finds: [
      'docs/index.md:1:5 "a.ts" leads to no file or folder.',
      'docs/index.md:1:16 "b.png" leads to no file or folder.',
    ],
  },
  {
    name: 'paths in code',
    rule: {},
    files: page(
      '`src/a.ts:12` `src/*.ts` `src/[id]/b.ts` `src/<name>.ts` `and/or` `src/gone.ts`\n\n```\nsrc/x.ts\n```\n',
    ),
    finds: ['docs/index.md:1:68 "src/gone.ts" leads to no file or folder.'],
  },
  {
    name: 'only with the given prefixes',
    rule: { prefixes: 'lib/', links: false },
    files: page('`src/gone.ts` `lib/x` [a](b)'),
    finds: ['docs/index.md:1:16 "lib/x" leads to no file or folder.'],
  },
  {
    name: 'a change that deletes the target is told',
    rule: {},
    base: { ...page('`lib/x.ts`'), 'lib/x.ts': '' },
    files: page('`lib/x.ts`'),
    changed: true,
    finds: ['docs/index.md:1:2 "lib/x.ts" leads to no file or folder.'],
  },
]);
