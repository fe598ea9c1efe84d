import { compileDocumentPattern } from '../../../src/notation/config-patterns.js';
import { compilePathList } from '../../../src/notation/pattern/paths.js';

test.each([
  ['legal/{name}-{edition}.{md,pdf}', 'legal/end-user-2e1u.pdf', { name: 'end-user', edition: '2e1u' }],
  ['legal/{name}-{edition}.md', 'legal/terms-2.1.3-4.md', { name: 'terms', edition: '2.1.3-4' }],
  ['legal/{name}-{edition}.md', 'legal/old/terms-2e.md', undefined],
  ['legal/{name}-{edition}.md', 'legal/terms-final.md', undefined],
  ['**/{name}/{name}.md', 'a/b/b.md', { name: 'b' }],
  ['**/{name}/{name}.md', 'a/b/c.md', undefined],
  ['./a (1)+[xy]?.md', 'a (1)+yz.md', {}],
  ['caf\u00e9.md', 'cafe\u0301.md', {}],
])('%s on %s', (pattern, name, fields) => {
  expect(compileDocumentPattern(pattern).match(name)).toEqual(fields);
});

test.each([
  ['a/{b,c', 'without a "}"'],
  ['a}', 'without a "{"'],
  ['{x:nope}', 'no type of field called "nope"'],
  ['[z-a]', 'square brackets'],
  ['legal\\terms.md', 'not by a backslash'],
  ['../a', 'leads out'],
])('%s is refused', (pattern, reason) => {
  expect(() => compileDocumentPattern(pattern)).toThrow(reason);
});

test('a list takes in whole folders, and the last pattern decides', () => {
  const matches = compilePathList(['vendor', '**/old/', '*.txt', '!vendor/ours/**']);
  const paths = ['vendor/a/b.md', 'x/old/c.md', 'a.txt', 'x/a.txt', 'vendor/ours/d.md', 'vendors.md'];
  expect(paths.filter(matches)).toEqual(['vendor/a/b.md', 'x/old/c.md', 'a.txt']);
});
