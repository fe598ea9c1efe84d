import { editionSyntax } from '../../../src/rules/edition/edition-syntax.js';
import { matter, named, ruleCases } from '../../support/memory.js';

ruleCases(editionSyntax, [
  {
    name: 'a zero beside a sound sibling',
    files: named('terms-1e.md', 'terms-2e0u.md'),
    finds: ['terms-2e0u.md "2e0u" is not an edition: the update number is zero, but numbers start at 1.'],
    help: ['rename it to terms-2e.md'],
  },
  {
    name: 'a lone near miss',
    files: named('privacy-2e05u.md'),
    finds: ['privacy-2e05u.md "2e05u" is not an edition: the update number has a leading zero.'],
    help: ['rename it to privacy-2e5u.md'],
  },
  {
    name: 'capitals, and parts out of order',
    files: named('terms/2e.md', 'terms/2E1U.md', 'terms/2e1c1u.md'),
    finds: [
      'terms/2E1U.md "2E1U" is not an edition: its letters must be lower case, not capitals.',
      'terms/2e1c1u.md "2e1c1u" is not an edition: its parts are out of order (the update comes before the correction).',
    ],
    help: ['rename it to terms/2e1u.md', 'rename it to terms/2e1u1c.md'],
  },
  {
    name: 'a folder',
    files: named('2e01u/terms.md'),
    finds: ['2e01u/terms.md "2e01u" is not an edition: the update number has a leading zero.'],
    help: ['move it to 2e1u/terms.md'],
  },
  {
    name: 'a value is read as typed, not as a number',
    files: {
      'terms/1e3u.md': matter('edition: 1e3'),
      'terms/1e3u.json': '{"edition": 1e3}',
      'terms/1e3u.toml': 'edition = 1e3',
    },
    finds: ['json:1:13', 'md:2:10', 'toml:1:11'].map(
      (at) => `terms/1e3u.${at} "1e3" is not an edition: the letter after 3 is missing.`,
    ),
    help: Array(3).fill('write "1e3u"'),
  },
  {
    name: 'a software prerelease',
    files: named('terms/1e.md', 'terms/2.0.0-rc.1.md'),
    finds: [
      'terms/2.0.0-rc.1.md "2.0.0-rc.1" is not an edition: only a draft number may follow, not "-rc.1".',
    ],
    help: ['rename it to terms/2.0.0-1.md'],
  },
  {
    name: 'a slip under the title',
    files: { 'terms/2e2u.md': '# Terms\n\nSecond Editions, Second Update\n' },
    finds: [
      'terms/2e2u.md:3:1 "Second Editions, Second Update" is not an edition: "Editions" should be "edition".',
    ],
    help: ['write "Second Edition, Second Update"'],
  },
  {
    name: 'the notation that the config rules out',
    files: { 'terms.md': matter('edition: 2e') },
    config: 'documents: [{files: terms.md, notation: dotted}]',
    finds: [
      'terms.md:2:10 "2e" is not an edition: the config says that this document uses the dotted notation.',
    ],
    help: ['write "2.0.0"'],
  },
  ...[
    'Development Draft',
    '{{version}}',
    '{{ v }} final',
    '<%= v %>',
    '@VERSION@',
    'VERSION_STRING',
    '',
    'First Edition, January 8, 2021',
    'First Edition, first updated in May',
  ].map((value) => ({
    name: `"${value}" is not malformed`,
    files: { 'terms/1e.md': matter(`edition: ${value}`) },
    finds: [],
  })),
  { name: 'a version that is some other number', files: { 'terms/1e.md': matter('version: 7') }, finds: [] },
  {
    name: 'another language',
    files: {
      'terms/2e.md': matter('edition: Zweite Ausgabe'),
      'terms/2e.fr.md': matter('edition: Deuxième édition'),
    },
    finds: [],
  },
  {
    name: 'a software version in a tagged repository',
    files: { 'a.md': matter('version: 0.3.1') },
    tags: ['1e', '2e'],
    finds: [],
  },
  {
    name: 'a working file beside its copies',
    files: { 'terms/1e.md': '', 'terms.md': matter('edition: 02e') },
    finds: ['terms.md:2:10 "02e" is not an edition: the edition number has a leading zero.'],
  },
  {
    name: 'the field of a pattern, wherever else its text stands',
    files: named('legal/1/annex1.md'),
    config: 'documents: [{files: "legal/{edition}/{name}.md"}]',
    finds: ['legal/1/annex1.md "1" is not an edition: the letter after 1 is missing.'],
    help: ['move it to legal/1e/annex1.md'],
  },
]);
