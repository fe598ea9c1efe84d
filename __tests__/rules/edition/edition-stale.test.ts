import { editionStale } from '../../../src/rules/edition/edition-stale.js';
import { matter, named, ruleCases } from '../../support/memory.js';

const TERMS = named('terms/1e.md', 'terms/1e1c.md', 'terms/2e1d.md');
const CITES = 'See https://example.com/terms/1e.';

ruleCases(editionStale, [
  {
    name: 'a working file',
    files: { ...TERMS, 'order.md': matter('edition: 1e') + CITES },
    finds: ['order.md:4:5 This cites 1e of terms, which 1e1c has superseded.'],
    help: ['cite 1e1c; moving up to it needs no review'],
  },
  {
    name: 'a draft that cites a working file in words',
    files: { 'terms.md': matter('edition: 2e'), 'order/1e1d.md': 'Under the [First Edition](../terms.md).' },
    finds: ['order/1e1d.md:1:12 This cites First Edition of terms, which 2e has superseded.'],
    help: ['cite 2e; moving up to it needs a review of the whole text'],
  },
  {
    name: 'a draft supersedes nothing final',
    files: { ...TERMS, 'order/1e1d.md': 'See terms/1e1c.' },
    finds: [],
  },
  {
    name: 'final copies, old drafts and other files',
    files: { ...TERMS, 'order/1e1d.md': CITES, 'order/1e.md': CITES, 'README.md': CITES },
    finds: [],
  },
  { name: 'its own earlier edition', files: { ...TERMS, 'terms/2e1d.md': CITES }, finds: [] },
]);
