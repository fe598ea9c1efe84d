import { editionDuplicate } from '../../../src/rules/edition/edition-duplicate.js';
import { matter, named, ruleCases } from '../../support/memory.js';

ruleCases(editionDuplicate, [
  {
    name: 'formats, languages and notations',
    files: named('terms/2e.md', 'terms/2e.de.md', 'terms/2e.pdf', 'terms/2.0.0.md', 'terms/2e-a4.pdf'),
    finds: [],
  },
  {
    name: 'a working file and its copy',
    files: { 'terms.md': matter('edition: 2e'), 'terms/2e.md': '' },
    finds: [],
  },
  { name: 'two documents', files: named('terms/2e.md', 'privacy/2e.md'), finds: [] },
  {
    name: 'two ways of naming one edition',
    files: named('terms/2e.md', 'terms-2e.md'),
    finds: ['terms/2e.md terms/2e.md and terms-2e.md both claim 2e.'],
  },
  {
    name: 'the newer file gets the finding',
    base: named('terms/2e.md'),
    files: named('terms/2e.md', 'terms-2e.md'),
    finds: ['terms-2e.md terms-2e.md and terms/2e.md both claim 2e.'],
  },
  {
    name: 'a pattern that reaches into folders',
    files: named('legal/terms-2e.md', 'legal/old/terms-2e.md'),
    config: 'documents: [{files: "legal/**/{name}-{edition}.md"}]',
    finds: ['legal/terms-2e.md legal/terms-2e.md and legal/old/terms-2e.md both claim 2e.'],
  },
  {
    name: 'a field for the language',
    files: named('en/terms-2e.md', 'de/terms-2e.md'),
    config: 'documents: [{files: "{language}/{name}-{edition}.md"}]',
    finds: [],
  },
  {
    name: 'a stray copy',
    files: named('2e.md', '2e (1).md'),
    base: named('2e.md'),
    finds: ['2e (1).md 2e (1).md and 2e.md both claim 2e.'],
  },
]);
