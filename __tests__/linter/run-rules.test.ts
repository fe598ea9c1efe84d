// The hooks and the context, as a rule of a user's sees them.
import { createDefaultConfig } from '../../src/config/resolve.js';
import { defineRule } from '../../src/index.js';
import { lint } from '../../src/linter/lint.js';
import { memoryRepository } from '../support/repository.js';

async function messagesOf(hooks, files, past = {}, changed = false) {
  const rule = defineRule({ id: 'own', level: 'error', summary: '', description: '', remedy: '', ...hooks });
  const { result } = await lint(memoryRepository(files, past), createDefaultConfig([rule]), {
    changed,
    paths: [],
  });
  return result.findings.map(({ message }) => message);
}

const problem = (path: string, message: string) => ({ at: { path }, message, help: '' });
const FILES = {
  'terms/1e.md': '# 1. Fees\n',
  'terms/2e.md': '# 1. Fees\n\n# 2. Law\n',
  'privacy/1e.md': 'None.\n',
};

test('checkDocument compares a copy with its versions at the base and at a tag', async () => {
  const hooks = {
    async *checkDocument({ copies }, { versions }) {
      const [copy] = copies;
      const all = [
        await versions.atTag('1e', copy),
        await versions.atBase(copy),
        await versions.current(copy),
      ];
      yield problem(copy.path, all.map((version) => version.text()).join(', '));
    },
  };
  const past = { base: { 'terms/1e.md': 'Merged' }, tagged: { '1e': { 'terms/1e.md': 'Tagged' } } };
  expect(await messagesOf(hooks, { 'terms/1e.md': 'Edited' }, past)).toEqual(['Tagged, Merged, Edited']);
});

test('checkText sees the current copies, each with the text before it', async () => {
  const titles = (text) => text?.outline.parts.map(({ title }) => title).join(' and ');
  const hooks = {
    checkText: async (text) => [
      problem(text.path, `${titles(text) || 'Nothing'} after ${titles(await text.previous())}`),
    ],
  };
  const base = { 'terms/1e.md': FILES['terms/1e.md'], 'privacy/1e.md': FILES['privacy/1e.md'] };
  expect(await messagesOf(hooks, FILES, { base })).toEqual([
    'Nothing after undefined',
    'Fees and Law after Fees',
  ]);
  expect(await messagesOf(hooks, FILES, { base }, true)).toEqual(['Fees and Law after Fees']);
});

test('check runs last, and shares with the other hooks what is cached for the run', async () => {
  const trackNames = () => [];
  const hooks = {
    checkDocument({ name }, { cached }) {
      cached(trackNames).push(name);
      return [];
    },
    check: ({ cached }) => [problem('.', cached(trackNames).sort().join(', '))],
  };
  expect(await messagesOf(hooks, FILES)).toEqual(['privacy, terms']);
  // A second run starts afresh.
  expect(await messagesOf(hooks, FILES)).toEqual(['privacy, terms']);
});
