import fc from 'fast-check';
import { checkFiles } from '../support/memory.js';

const PIECES = [
  ...[
    '---\n',
    '+++\n',
    '\n',
    '\n\n',
    ' ',
    '# ',
    '> ',
    '- ',
    '|',
    '`',
    '```',
    '*',
    '\\',
    '"',
    "'",
    ':',
    '=',
    ',',
    '😀',
  ],
  ...[
    '[',
    ']',
    '(',
    ')',
    '{',
    '}',
    '{{v}}',
    '<',
    '>',
    '<a href=',
    '</a>',
    '<h1>',
    '<title>',
    '<p class=edition>',
  ],
  ...[
    '&amp;',
    '&x ',
    '*x',
    '<!--',
    '-->',
    'edition: ',
    'title: ',
    'Permalink: ',
    'First Edition',
    '1e0u',
    '3e.md',
  ],
  ...['terms/9e', 'editionlint-disable-next-line '],
];

test.each(['md', 'mdx', 'txt', 'html', 'json', 'yaml', 'toml'])(
  'any .%s gives findings that lie within it',
  (ending) => {
    const texts = fc
      .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
      .map((pieces) => pieces.join(''));
    const property = fc.asyncProperty(texts, async (text) => {
      const { findings } = await checkFiles({ files: { 'terms/1e.odt': '', [`terms/2e.${ending}`]: text } });
      const lines = text.split('\n');
      for (const { line, column, endLine, endColumn } of findings.flatMap(
        ({ location }) => location.region ?? [],
      )) {
        expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1);
        expect(endColumn).toBeLessThanOrEqual(lines[endLine - 1].length + 1);
        expect(endLine > line || (endLine === line && endColumn >= column)).toBe(true);
      }
    });
    return fc.assert(property, { seed: 2, numRuns: 250 });
  },
);
