import { kindCases, named } from '../../support/memory.js';

kindCases('name-portable', [
  {
    name: 'ordinary names',
    rule: {},
    files: named('a/Readme.md', 'b/README.md', 'console.md', 'com10.txt', 'maße.md', 'masse.md', '.env'),
    finds: [],
  },
  {
    name: 'two folders that differ in capitals get one finding',
    rule: {},
    files: named('Docs/a.md', 'docs/a.md'),
    finds: [
      'docs The folder name "docs" differs from "Docs" only in capitals, which Windows and macOS cannot keep apart.',
    ],
  },
  {
    name: 'look-alikes',
    rule: {},
    files: named('cafe\u0301.md', 'caf\u00e9.md', 'file.md', '\ufb01le.md'),
    finds: [
      'caf\u00e9.md The name "caf\u00e9.md" is here twice, with its accents stored in two ways, which macOS cannot keep apart.',
      '\ufb01le.md The name "\ufb01le.md" looks like "file.md", but is written with other characters.',
    ],
  },
  {
    name: 'what Windows refuses',
    rule: {},
    files: named('Aux.tar.gz', 'a: b?.md', 'notes./a.md'),
    finds: [
      'Aux.tar.gz The name "Aux.tar.gz" cannot be used on Windows: AUX is the name of a device there.',
      'a: b?.md The name "a: b?.md" cannot be used on Windows: it has the character ":".',
      'notes. The folder name "notes." cannot be used on Windows: it ends in a full stop.',
    ],
    help: ['rename it to Aux_.tar.gz', 'rename it to a-b.md', 'rename it to notes'],
  },
]);
