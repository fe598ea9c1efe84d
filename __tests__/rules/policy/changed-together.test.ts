import { kindCases } from '../../support/memory.js';

const base = { 'forms/a.md': '', 'forms/b.md': '', 'logs/a.md': '', 'logs/b.md': '', 'CHANGELOG.md': '' };
const rule = { paths: 'forms', with: 'CHANGELOG.md' };

kindCases('changed-together', [
  {
    name: 'deleting the other is no update',
    rule,
    base,
    files: { 'forms/a.md': 'x', 'forms/b.md': '' },
    finds: ['forms/a.md This change touches forms/a.md, but not CHANGELOG.md.'],
  },
  { name: 'but both may go', rule, base, files: {}, finds: [] },
  { name: 'both change', rule, base, files: { ...base, 'forms/a.md': 'x', 'CHANGELOG.md': 'x' }, finds: [] },
  { name: 'neither does', rule, base, files: { ...base, other: '' }, finds: [] },
  {
    name: 'one finding for all that wait for one file',
    rule,
    base: { ...base, 'forms/c.md': '' },
    files: { ...base, 'forms/a.md': 'x' },
    changed: true,
    finds: ['forms/a.md This change touches forms/a.md and 1 other file, but not CHANGELOG.md.'],
  },
  {
    name: 'each with its own',
    rule: { paths: 'forms/*', with: 'logs/{name}' },
    base,
    files: { ...base, 'forms/a.md': 'x', 'forms/b.md': 'x', 'logs/a.md': 'x' },
    finds: ['forms/b.md This change touches forms/b.md, but not logs/b.md.'],
  },
]);
