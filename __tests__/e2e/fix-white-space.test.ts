import { fixed } from '../support/fixing.js';
import { repository } from '../support/sandbox.js';

/** In these tables, "·" is a space that must stay, and "°" one that must go. */
const SPACES = {
  'a.properties': '# note°\nseparator=\\·\nname=value·\n',
  'a.sh': "# it's a note°\necho a°\necho b \\·\ncat <<END\nline·\nEND\n",
  'b.sh': 'x="$(echo "a·\nb")"\n',
  run: "#!/bin/sh\necho a°\necho 'one·\ntwo'\n",
  Makefile: 'DIR = out·\nall:°\n',
  'a.py': 'x = 1°\nS = """--·\nThe team"""°\n',
  'a.js': 'const a = 1;°\nconst b = `one·\n${a}·\n`; // `°\n',
  'a.ts': 'let a: string;°\na = `one·\n`;\n',
  'broken.js': 'a(;°\nb = `one·\n',
  'a.go': 'package a°\n\nvar s = `one·\n`\n',
  'a.rs': 'fn a() {°\n  let s = "one·\n";\n}\n',
  'A.java': 'class A {°\n  String s = """\n one·\n """;\n}\n',
  'a.rb': 'a = 1°\nb = <<~END\n  one·\nEND\n',
  'a.sql': "select 1;°\nselect 'one·\n';\n",
  'a.yml': 'a: 1°\nb: |\n  one·\n  two·\nc: "x"°\n',
  'a.toml': 'a = "\'\'\'"°\nb = """one·\n"""°\n',
  'a.json': '{°\n"a": 1°\n}\n',
  'a.cfg': '[a]°\nb = 1°\n',
  'a.csv': 'a,b·\n1,·\n',
  'a.html': '<p>One°\n<pre>two·\n</pre>°\n<textarea>·\n</textarea>\n',
  'a.xml': '<a>°\n<b>one·\n</b>°\n</a>\n',
  'a.md': '---\na: |\n  one·\n---\nText `<pre>`°\n\n```\ncode·\n```\n\n    indented·\n\nEnd\\·\nof it°\n',
  'a.rst': 'Text°\n\n::\n\n  code·\n',
  'a.txt': 'Text°\n--·\nAnn\n',
  'table.txt': 'a\tb\t\n',
  'flowed.txt': 'Content-Type: text/plain; format=flowed\n\nOne·\ntwo\n',
  'signed.txt': '-----BEGIN PGP SIGNED MESSAGE-----\n\nOne·\n',
  'detached.txt': 'One·\n',
  'detached.txt.asc': '',
  'stamped.txt': 'One·\n',
  'stamped.txt.ots': '',
  change: '--- a\n+++ b\n@@ -1 +1 @@\n·\n',
  'test/fixtures/a.txt': 'One·\n',
  'a.unknown': 'One·\n',
};

const mapped = (files, change: (text: string) => string) =>
  Object.fromEntries(Object.entries<string>(files).map(([path, text]) => [path, change(text)]));
const asBytes = (text: string) => Buffer.from(text).toString('latin1');

async function tidied(hygiene, files) {
  return fixed(repository({ ...files, '.editionlint.json': JSON.stringify({ rules: { hygiene } }) }));
}

test('spaces that are data stay, and the others go', async () => {
  const { files, stdout } = await tidied(
    { forbid: 'trailing-space' },
    mapped(SPACES, (text) => text.replace(/[·°]/g, ' ')),
  );
  expect(files).toEqual(mapped(SPACES, (text) => text.replaceAll('·', ' ').replaceAll('°', '')));
  expect(stdout).toContain(
    'help: delete them; "--fix" leaves that for you to judge, since it is part of a string of the program',
  );
});

test.each([
  {
    name: 'blank lines',
    hygiene: { maxBlankLines: 0 },
    kept: {
      'a.py': 's = """\n\n"""\n',
      'a.yml': 'a: one\n\n  two\n',
      'a.md': '```\n\n```\n',
      'a.mk': 'a: b \\\n\nc:\n',
    },
    changed: { 'b.py': ['a = 1\n\nb = 2\n', 'a = 1\nb = 2\n'], 'b.yml': ['a: 1\n\nb: 2\n', 'a: 1\nb: 2\n'] },
  },
  {
    name: 'the last line end',
    hygiene: { finalNewline: true },
    kept: {
      VERSION: '1.2',
      'a.yml': 'a: |\n  one',
      '_includes/name.html': 'Acme',
      'a.key': 'x',
      'a.sh': 'echo \\',
    },
    changed: {
      'a.py': ['s = """\n"""', 's = """\n"""\n'],
      'b.yml': ['a: 1', 'a: 1\n'],
      'a.csv': ['a,b', 'a,b\n'],
    },
  },
  {
    name: 'Unix line ends',
    hygiene: { lineEnds: 'lf' },
    kept: {
      'a.csv': '"a\r\nb",c\r\n',
      'a.bat': 'echo\r\n',
      'a.eml': 'To: a\r\n',
      'a.cs': 's = @"a\r\nb";\r\n',
    },
    changed: { 'b.csv': ['a,b\r\n\r\nc,d\r\n', 'a,b\n\nc,d\n'], 'a.js': ['`a\r\n`\r\n', '`a\n`\n'] },
  },
  {
    name: 'Windows line ends',
    hygiene: { lineEnds: 'crlf' },
    kept: { 'a.sh': 'echo\n', 'a.py': '#!/usr/bin/python\n' },
    changed: { 'a.md': ['a\n', 'a\r\n'] },
  },
  {
    name: 'hidden characters',
    hygiene: { forbid: ['bidi', 'zero-width', 'bom'] },
    kept: {
      'a.json': '["\u200b"]',
      'a.c': 's = "\u200b";',
      'a.md': '\u202bשלום\u202c',
      'a.ps1': '\ufeff"é"',
      'a.yml': 'a: b\u200b',
    },
    changed: {
      'a.js': ["a('\u200b'); // b\u202e", "a('\u200b'); // b"],
      'b.js': ["a('\u202eadmin', '\u202e');", "a('admin', '\u202e');"],
      'b.md': ['\ufeffa\u200b `\u200b`', 'a `\u200b`'],
    },
  },
])('$name: only what is known to be harmless is fixed', async ({ hygiene, kept, changed }) => {
  const side = (at: number) => ({ ...kept, ...mapped(changed, (pair) => pair[at]) });
  const { files, stdout } = await tidied(hygiene, side(0));
  expect(files).toEqual(mapped(side(1), asBytes));
  for (const path of Object.keys(kept)) expect(stdout).toContain(`--> ${path}:`);
});
