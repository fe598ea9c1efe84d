import { findSyntaxFamily, getFormat, MAY_BE_PROSE } from '../../src/text/formats/lookup.js';
import { FILE_FORMATS, MARKDOWN_FORMAT, NO_ENDING, UNKNOWN_FORMAT } from '../../src/text/formats/records.js';

test('an ending belongs to one format, and a format has one reader at most', () => {
  for (const format of FILE_FORMATS) {
    expect([format.markup, format.dataSyntax, format.transcribe].filter(Boolean).length).toBeLessThan(2);
    for (const ending of format.endings) {
      expect(getFormat(`a/b${ending.toUpperCase()}`)).toBe(format);
      expect(MAY_BE_PROSE.test(`b${ending}`)).toBe(format.kind === 'prose');
    }
  }
});

test.each([
  ['terms.md.j2', MARKDOWN_FORMAT],
  ['terms.pdf.j2', UNKNOWN_FORMAT],
  ['terms.json.j2', UNKNOWN_FORMAT],
  ['terms.xyz', UNKNOWN_FORMAT],
  ['v1.md/LICENSE', NO_ENDING],
])('a template has the format of the prose that it makes, and a folder gives none: %s', (path, format) => {
  expect(getFormat(path)).toBe(format);
});

test.each([
  ['src/App.TSX', 'tsx'],
  ['app.csproj', 'xml'],
  ['tools/Makefile', 'make'],
  ['.env', 'dotenv'],
  ['.env.local', 'dotenv'],
  ['.env.json', 'json'],
  ['Dockerfile.txt', 'shell'],
  ['Dockerfile.md', 'markdown'],
  ['CMakeLists.txt', 'ruby-like'],
  ['page.html.j2', undefined],
  ['LICENSE', undefined],
])('the family of syntax follows from the ending or a well-known name: %s', (path, family) => {
  expect(findSyntaxFamily(path)).toBe(family);
});
