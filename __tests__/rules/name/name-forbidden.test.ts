import { kindCases, named } from '../../support/memory.js';

const banned = (path: string) => `${path} The name "${path.split('/').at(-1)}" is not allowed here.`;

kindCases('name-forbidden', [
  {
    name: 'dot files but one',
    rule: { paths: '.*', except: '.gitignore' },
    files: named('.env', '.gitignore', '.editionlint.yml', '.github/a.yml', 'a.md'),
    finds: [banned('.env')],
  },
  {
    name: 'everything in a folder',
    rule: { paths: 'out/' },
    files: named('out/NO_EXTENSION', 'outer/a.md'),
    finds: [banned('out/NO_EXTENSION')],
  },
  {
    name: 'patterns and expressions hold in every folder',
    rule: { pattern: '*-final*', regex: '.* \\(\\d\\)\\..*', ignoreCase: true },
    files: named('a/terms-FINAL-v2.docx', 'a/b/terms (1).docx', 'a-final/terms.docx'),
    finds: [banned('a/b/terms (1).docx'), banned('a/terms-FINAL-v2.docx')],
  },
  {
    name: 'a folder',
    rule: { pattern: '{tmp,old}', for: 'folders' },
    files: named('a/tmp/b.md', 'a/tmp/c.md', 'old'),
    finds: ['a/tmp The folder name "tmp" is not allowed here.'],
  },
]);
