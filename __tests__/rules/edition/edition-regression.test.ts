import { editionRegression } from '../../../src/rules/edition/edition-regression.js';
import { matter, named, ruleCases } from '../../support/memory.js';

const working = (edition) => ({ 'terms.md': matter(`edition: ${edition}`) });

ruleCases(editionRegression, [
  {
    name: 'an earlier edition',
    base: working('2e1u'),
    files: working('Second Edition'),
    finds: ['terms.md:2:10 This file declared 2e1u before this change, and now declares the earlier 2e.'],
  },
  {
    name: 'an earlier draft',
    base: working('2e2d'),
    files: working('2e1d'),
    finds: ['terms.md:2:10 This file declared 2e2d before this change, and now declares the earlier 2e1d.'],
  },
  {
    name: 'a final edition turned back into its draft is told once',
    base: working('2e'),
    files: working('2e1d'),
    finds: ['terms.md:2:10 2e1d is a new draft of 2e, which is already final.'],
    help: ['number it as a draft of what comes next, such as 2e1u1d'],
  },
  {
    name: 'a draft of a tagged edition',
    base: working('Development Draft'),
    files: working('2e1d'),
    tags: ['2e'],
    finds: ['terms.md:2:10 2e1d is a new draft of 2e, which is already final.'],
  },
  {
    name: 'a new file',
    base: named('t/2e.md', 't/2e1u.md'),
    files: named('t/2e.md', 't/2e1u.md', 't/2e3d.md'),
    finds: ['t/2e3d.md 2e3d is a new draft of 2e, which is already final.'],
    help: ['number it as a draft of what comes next, such as 2e2u1d'],
  },
  { name: 'moving forward', base: working('2e1d'), files: working('2e'), finds: [] },
  {
    name: 'a late correction',
    base: named('t/1e.md', 't/2e.md'),
    files: named('t/1e.md', 't/2e.md', 't/1e1c.md'),
    finds: [],
  },
  {
    name: 'drafts that arrive with their edition',
    base: {},
    files: named('t/1e1d.md', 't/1e.md'),
    finds: [],
  },
  {
    name: 'an old draft that is edited',
    base: named('t/1e1d.md', 't/1e.md'),
    files: { 't/1e1d.md': 'x', 't/1e.md': '' },
    finds: [],
  },
  {
    name: 'the copy of a tagged draft that is archived after its edition',
    base: named('t/1e.md'),
    files: named('t/1e1d.md', 't/1e.md'),
    tags: ['1e1d', '1e'],
    finds: [],
  },
  {
    name: 'a working file that goes back to a tagged draft',
    base: working('Development Draft'),
    files: working('1e1d'),
    tags: ['1e1d', '1e'],
    finds: ['terms.md:2:10 1e1d is a new draft of 1e, which is already final.'],
  },
  { name: 'a tag that is only being judged', base: {}, files: working('2e1d'), release: '2e', finds: [] },
]);
