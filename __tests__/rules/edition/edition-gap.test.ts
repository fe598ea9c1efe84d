import { editionGap } from '../../../src/rules/edition/edition-gap.js';
import { matter, named, ruleCases } from '../../support/memory.js';

const series = (codes: string, ...finds: string[]) => ({
  name: codes,
  files: named(...codes.split(' ').map((code) => `${code}.md`)),
  finds,
});

ruleCases(editionGap, [
  series('3e'),
  series('2e4u3d 2e4u 2e5u 3e'),
  series('1e1d 1e2d 1e 1e1c 1e2c 1e1u 1e1u1c 2e1d 2e'),
  series('1e 1e1u1d 2e'),
  series('1e 2E 3e'),
  series('1e 3e1d 3e 3e1u', '3e1d.md 3e1d follows 1e, which skips 2e.'),
  series('1e 1e2c', '1e2c.md 1e2c follows 1e, which skips 1e1c.'),
  series('1e1d 1e3d', '1e3d.md 1e3d follows 1e1d, which skips 1e2d.'),
  series('1e 1e1u 2e1u', '2e1u.md 2e1u follows 1e1u, but its update number did not restart: 2e is missing.'),
  series('1e 2e2d', '2e2d.md 2e2d follows 1e, but its draft number did not restart: 2e1d is missing.'),
  {
    name: 'a working file against the base',
    base: { 'terms.md': matter('edition: 1e') },
    files: { 'terms.md': matter('edition: 1e2u') },
    finds: ['terms.md:2:10 1e2u follows 1e, which skips 1e1u.'],
    help: ['number it 1e1u if it is not yet published, or add what is missing'],
  },
  {
    name: 'tags, once for all documents',
    files: named('a.md', 'b.md'),
    tags: ['1e', '3e'],
    finds: ['a.md The tag 3e follows 1e, which skips 2e.'],
  },
  { name: 'a tag fills a gap', files: named('1e.md', '3e.md'), tags: ['2e'], finds: [] },
  {
    name: 'so does an ignored copy',
    files: named('1e.md', '2e.md', '3e.md'),
    config: 'ignore: [2e.md]',
    finds: [],
  },
  {
    name: 'a deletion is in the changed scope',
    base: named('1e.md', '2e.md', '3e.md'),
    files: named('1e.md', '3e.md'),
    changed: true,
    finds: ['3e.md 3e follows 1e, which skips 2e.'],
  },
  {
    name: 'so is an older edition that is added',
    base: named('3e.md'),
    files: named('1e.md', '3e.md'),
    changed: true,
    finds: ['3e.md 3e follows 1e, which skips 2e.'],
  },
  {
    name: 'numbered documents that share their tags each have their own numbers',
    files: { 'a.md': '# A\n\nVersion 1.1\n', 'b.md': '# B\n\nVersion 1.7\n' },
    tags: ['v1.0', 'v1.1'],
    config: 'documents: [{ files: [a.md, b.md], scheme: numbered, tag: "v{edition}" }]',
    finds: [],
  },
  {
    name: 'a shared tag still closes a gap between files',
    files: { ...named('a/1.0.md', 'a/1.2.md'), 'b.md': '# B\n\nVersion 1.2\n' },
    tags: ['v1.0', 'v1.1', 'v1.2'],
    config: 'documents: [{ files: ["a/{edition}.md", b.md], scheme: numbered, tag: "v{edition}" }]',
    finds: [],
  },
  {
    name: 'but a document with tags of its own follows them',
    files: { 'b.md': '# B\n\nVersion 1.7\n' },
    tags: ['v1.0', 'v1.1'],
    config: 'documents: [{ files: b.md, scheme: numbered, tag: "v{edition}" }]',
    finds: ['b.md:3:9 1.7 follows 1.1, which skips 1.2.'],
  },
  series('1e 1.2.0', '1.2.0.md 1.2.0 follows 1.0.0, which skips 1.1.0.'),
  {
    name: 'an exhibit that one edition lacks',
    files: named('1e/msa.md', '1e/exhibit.md', '2e/msa.md', '3e/msa.md', '3e/exhibit.md'),
    finds: [],
  },
]);
