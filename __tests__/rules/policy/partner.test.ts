import { fixCases } from '../../support/fixing.js';
import { kindCases, named, refusals } from '../../support/memory.js';

const rule = { paths: '**/*.md', partner: '{folder}/{stem}.pdf' };

kindCases('partner', [
  {
    name: 'in any folder and any case',
    rule: { paths: '*.c', partner: '**/{stem}.H', ignoreCase: true },
    files: named('a.c', 'b.c', 'x/A.h'),
    finds: ['b.c b.c lacks its partner, "**/b.H".'],
  },
  {
    name: 'beside it',
    rule,
    files: named('a.md', 'a.pdf', 'x/[b].md', 'x/[b].pdf', 'x/c.md', 'c.pdf'),
    finds: ['x/c.md x/c.md lacks its partner, x/c.pdf.'],
  },
  {
    name: 'one of several, by a typed field',
    rule: { paths: 'terms/{edition}.md', partner: 'notes/{edition}.{md,txt}' },
    files: named('terms/1e.md', 'notes/1e.txt', 'terms/2e.md', 'terms/index.md'),
    finds: ['terms/2e.md terms/2e.md lacks its partner, "notes/2e.{md,txt}".'],
  },
  {
    name: 'a file is not its own',
    rule: { paths: '*', partner: '{stem}.pdf' },
    files: named('a.pdf'),
    finds: ['a.pdf a.pdf would be its own partner.'],
  },
  {
    name: 'a change that deletes the partner is told',
    rule,
    base: named('a.md', 'a.pdf', 'b.md'),
    files: named('a.md', 'b.md'),
    changed: true,
    finds: ['a.md a.md lacks its partner, a.pdf.'],
  },
]);

refusals('partner', [
  [{ paths: '*', partner: '{stems}.pdf' }, 'This rule has no field {stems}. Did you mean "stem"?'],
]);

fixCases([
  {
    name: 'makes no partners without end',
    rules: { partner: { paths: '*.md', partner: '{stem}.de.md', fix: { create: '' } } },
    files: named('a.md'),
    says: 'never come to an end',
  },
  {
    name: 'creates the partner',
    rules: { partner: { paths: 'f/*', partner: 'log/{name}', fix: { create: 'Of {path}' } } },
    files: named('f/a'),
    gives: { 'f/a': '', 'log/a': 'Of f/a' },
  },
]);
