import { kindCases, matter, named } from '../../support/memory.js';

const misfit = (path: string, reason: string) =>
  `${path} The name "${path.split('/').at(-1)}" does not follow the agreed pattern: ${reason}.`;

kindCases('name-pattern', [
  {
    name: 'says which field fails and why',
    rule: { pattern: 'adr/{number:4d}-{title:kebab}.md' },
    files: named('adr/0001-a.md', 'adr/12-b.md', 'adr/0003-Use_Git.md', 'adr/0004-c.txt', 'other/x.md'),
    finds: [
      misfit('adr/0003-Use_Git.md', 'the title "Use_Git" is not in kebab-case'),
      misfit('adr/0004-c.txt', 'it does not end in ".md"'),
      misfit('adr/12-b.md', 'the number "12" has 2 digits, not 4'),
    ],
    help: [
      'rename it to 0003-use-git.md',
      'name it like adr/{number:4d}-{title:kebab}.md',
      'rename it to 0012-b.md',
    ],
  },
  {
    name: 'a date must be in the calendar',
    rule: { pattern: '{date}-{slug:kebab}.md', paths: 'posts' },
    files: named('posts/2024-02-29-a.md', 'posts/2023-02-29-a.md', 'README.md'),
    finds: [misfit('posts/2023-02-29-a.md', 'the date "2023-02-29" is not a day of the calendar')],
  },
  {
    name: 'of several conventions, the nearest explains',
    rule: { pattern: ['{date}-minutes.md', 'exhibit-{letter:1letters}.pdf'] },
    files: named('exhibit-a.pdf', '2024-01-02-minutes.md', 'exhibit-12.pdf'),
    finds: [
      'exhibit-12.pdf The name "exhibit-12.pdf" does not follow any agreed pattern: the letter "12" has "1", which is not a letter.',
    ],
  },
  {
    name: 'optional parts, ignoring case, and a type of the config',
    rule: { pattern: '{city}-{state}{-draft,}.txt', ignoreCase: true },
    config: 'types: {state: [MD, VA]}',
    files: named('Silver Spring-md.TXT', 'Waynesboro-VA-Draft.txt', 'Albany-NY.txt'),
    finds: [misfit('Albany-NY.txt', 'the state "NY" is not one of "MD", "VA"')],
  },
  {
    name: 'a regular expression is for the whole name, and is not shown',
    rule: { regex: '[^/]*form[a-z]*\\.md' },
    files: named('a/forms.md', 'form/x.md'),
    finds: ['form/x.md The name "x.md" does not have the agreed form.'],
  },
  {
    name: 'one with a slash is for the whole path',
    rule: { regex: '(?<own>[a-z]+)/\\k<own>\\.md' },
    files: named('a/a.md', 'a/b.md'),
    finds: ['a/b.md The name "b.md" does not have the agreed form.'],
  },
  {
    name: 'a field equals the folder',
    rule: { pattern: '{name}.tsx', equals: { name: 'folder' } },
    files: named('Button/Button.tsx', 'Card/Button.tsx'),
    finds: ['Card/Button.tsx The name has "Button", but the folder is called "Card".'],
  },
  {
    name: 'a field equals a key of the front matter',
    rule: { pattern: '{id:4d}-{slug}.md', equals: { id: 'front-matter.id', slug: 'front-matter.slug' } },
    files: {
      '0007-a.md': matter('id: 7', 'slug: a'),
      '0008-b.md': matter('id: 8', 'slug: "other"').replaceAll('\n', '\r\n'),
      '0009-c.md': matter('slug: c'),
    },
    finds: [
      '0008-b.md:3:8 The name has "b" as its slug, but the front matter says "slug: other".',
      '0009-c.md The name has "0009" as its id, but the front matter has no "id".',
    ],
  },
  {
    name: 'folders',
    rule: { pattern: 'clients/{code:3letters}-{year:4d}', for: 'folders' },
    files: named('clients/abc-2024/x/a.md', 'clients/abc-24/a.md'),
    finds: [
      'clients/abc-24 The folder name "abc-24" does not follow the agreed pattern: the year "24" has 2 digits, not 4.',
    ],
  },
]);
