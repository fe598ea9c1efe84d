import { createFileEditor } from '../../../src/linter/fix/edit.js';
import { buildDisableCommentEdit } from '../../../src/hosts/lsp/disabling.js';
import { createLocator } from '../../../src/text/readers/passage.js';
import { RULES } from '../../../src/rules/index.js';

/** The text once a finding at "HERE" has been disabled, with "OFF" for the words of the comment. */
async function disabled(path: string, text: string, rule = 'unfilled-blank') {
  const start = text.indexOf('HERE');
  const location = { path, region: createLocator(text)({ start, end: start + 4 }) };
  const edit = await buildDisableCommentEdit(
    { rule, level: 'error', message: '', help: '', related: [], location },
    text,
    RULES,
  );
  if (!edit) return undefined;
  const editor = createFileEditor(Buffer.from(text));
  editor.take(edit);
  return Buffer.from(editor.result()).toString().replace(`editionlint-disable-next-line ${rule}`, 'OFF');
}

test.each([
  ['a paragraph', 'a.md', 'One.\n\nPay HERE.\n', 'One.\n\n<!-- OFF -->\nPay HERE.\n'],
  ['a later line of one', 'a.md', 'One\nand HERE.\n', 'One <!-- OFF -->\nand HERE.\n'],
  ['an item of a list', 'a.md', '1. One\n1. HERE\n', '1. One <!-- OFF -->\n1. HERE\n'],
  ['a quotation', 'a.md', '> One\n> HERE\n', '> One <!-- OFF -->\n> HERE\n'],
  ['a table', 'a.md', '| a |\n| - |\n| b HERE |\n| c |\n', '| a |\n| - |\n| b <!-- OFF -->HERE |\n| c |\n'],
  ['front matter', 'a.md', '---\ntitle: HERE\n---\n', '---\n# OFF\ntitle: HERE\n---\n'],
  ['MDX', 'a.mdx', 'One.\n\nHERE\n', 'One.\n\n{/* OFF */}\nHERE\n'],
  ['HTML', 'a.html', '<div>\n  <p>HERE</p>\n</div>', '<div>\n  <!-- OFF -->\n  <p>HERE</p>\n</div>'],
  ['program code', 'a.ts', '{\n\tHERE();\n}\n', '{\n\t// OFF\n\tHERE();\n}\n'],
  [
    'a line that has a comment already',
    'a.md',
    '<!-- editionlint-disable-next-line edition-gap -- why -->\nHERE\n',
    '<!-- OFF, edition-gap -- why -->\nHERE\n',
  ],
  ['a block of code', 'a.md', '```\nHERE\n```\n', undefined],
  ['a block of text in YAML', 'a.yml', 'a: |\n  one\n  HERE\n', undefined],
  ['the first line of a script', 'a.sh', '#!/bin/HERE\n', undefined],
  ['a continued line', 'a.sh', 'echo \\\n  HERE\n', undefined],
  ['JSON', 'a.json', '{\n"a": "HERE"\n}', undefined],
  ['plain text', 'a.txt', 'HERE\n', undefined],
])('a comment for %s', async (_, path, text, expected) => {
  expect(await disabled(path, text)).toBe(expected);
});

test('none is offered for a rule that comments cannot switch off', async () => {
  expect(await disabled('a.md', 'HERE\n', 'edition-frozen')).toBeUndefined();
});
