import { discoverDocuments } from '../../../../src/documents/discovery.js';
import { planFirstEdition } from '../../../../src/linter/fix/first-edition.js';
import { configOf } from '../../../support/memory.js';
import { memoryRepository } from '../../../support/repository.js';
import { docx, paragraph, run } from '../../../support/office.js';

async function plan(files) {
  const [repository, config] = [memoryRepository(files), configOf()];
  const { documents } = (await discoverDocuments(repository, config)).catalog;
  return planFirstEdition(Object.keys(files)[0], { edition: 1 }, { repository, config, documents });
}

test.each([
  ['utf8', '# Terms\n', '---\nedition: 1e\n---\n\n# Terms\n'],
  ['utf8', '\ufeff---\r\ntitle: T\r\n---\r\nA\r\n', '\ufeff---\r\nedition: 1e\r\ntitle: T\r\n---\r\nA\r\n'],
  ['utf8', '+++\ntitle = "T"\n+++\nA\n', '+++\nedition = "1e"\ntitle = "T"\n+++\nA\n'],
  ['utf16le', '\ufeffCafé\n', '\ufeff---\nedition: 1e\n---\n\nCafé\n'],
  ['latin1', 'Café\n', '---\nedition: 1e\n---\n\nCafé\n'],
] as const)('Markdown in %s declares its edition: %j', async (encoding, before, after) => {
  const { path, bytes } = await plan({ 'terms.md': Buffer.from(before, encoding) });
  expect([path, Buffer.from(bytes).toString(encoding)]).toEqual(['terms.md', after]);
});

test.each([
  ['legal/terms-2024-03-01.md', 'legal/terms/1e.md'],
  ['privacy/March 2024.md', 'privacy/1e.md'],
  ['terms_v202212.de.txt', 'terms/1e.de.txt'],
  ['terms/index.html', 'terms/1e.html'],
  ['Master Agreement (1 May 2023).docx', 'Master Agreement/1e.docx'],
])('%s is copied to %s', async (source, copy) => {
  const content = Buffer.from(source.endsWith('.docx') ? docx([paragraph(run('Text.'))]) : 'Text.\n');
  const { path, bytes } = await plan({ [source]: content });
  expect([path, content.equals(bytes)]).toEqual([copy, true]);
});

test('relative links in a copy are pointed out', async () => {
  const { notes } = await plan({ 'terms-2024.md': '[Privacy](privacy.md)\n' });
  expect(notes[1]).toBe('terms/1e.md lies one folder deeper, so put "../" before its relative links.');
});

test.each([
  [{ 'terms.md': '# Terms\n\nThird Edition\n\nText.\n' }, 'terms.md:3:1 says "Third Edition" already.'],
  [{ 'terms.txt': 'Text.\n', 'terms/2e.md': 'Text.\n' }, 'terms.txt belongs with terms, which has editions'],
  [{ 'terms.txt': 'Text.\n', 'terms/1e.txt': 'Text.\n' }, 'terms/1e.txt is there already.'],
  [{ 'terms.txt': 'Text.\n', terms: '' }, 'terms.txt cannot be copied to terms/1e.txt: terms is there'],
])('%j is refused', (files, message) => expect(plan(files)).rejects.toThrow(message));
