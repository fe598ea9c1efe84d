import { kindCases } from '../../support/memory.js';

const CODE = ['if (a) {', '  b(c[0]);', '}'];
const marked = (marker, lines = CODE) => lines.map((line) => `${marker} ${line}\n`).join('');
const FOUND = 'This comment of 3 lines looks like code.';

kindCases('commented-code', [
  {
    name: 'in either sort of comment',
    rule: {},
    files: { 'a.ts': `x();\n  ${marked('//')}`, 'b.py': marked('#') },
    finds: [`a.ts:2:3 ${FOUND}`, `b.py:1:1 ${FOUND}`],
  },
  {
    name: 'in a block',
    rule: {},
    files: { 'a.go': `/* ${CODE.join('\n')} */\n` },
    finds: [`a.go:1:1 ${FOUND}`],
  },
  {
    name: 'prose, banners and documentation pass',
    rule: {},
    files: {
      'a.rs': [
        marked('//', ['We round (always down),', 'as the contract says', 'in its third section.']),
        marked('//', ['========', 'Fees', '========']),
        marked('///'),
        `/**\n${marked(' *')} */\n`,
      ].join('\n'),
    },
    finds: [],
  },
  {
    name: 'short comments and first lines can be spared',
    rule: { minLines: 3, skipLines: 1 },
    files: { 'a.c': `${marked('//')}\n${marked('//', CODE.slice(1))}` },
    finds: [],
  },
  {
    name: 'a language can be given',
    rule: { language: 'shell' },
    files: { script: marked('#') },
    finds: [`script:1:1 ${FOUND}`],
  },
]);
