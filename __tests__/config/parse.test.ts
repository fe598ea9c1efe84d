import { configure } from '../../src/config/configure.js';
import { parseConfig } from '../../src/config/parse.js';
import { RULES } from '../../src/rules/index.js';

function problems(source: string, name = 'c.yml') {
  try {
    configure(
      [
        parseConfig(
          name,
          source,
          RULES.map(({ id }) => id),
        ),
      ],
      RULES,
    );
    return [];
  } catch (error) {
    return error.problems;
  }
}

test.each([
  ['ignor: [a]', 'c.yml:1:1: There is no setting called "ignor". Did you mean "ignore"?'],
  [
    'rules:\n  edition-gaps: off',
    'c.yml:2:3: There is no rule called "edition-gaps". Did you mean "edition-gap"?',
  ],
  ['rules:\n  edition-gap: warn', 'c.yml:2:16: This is not a level: "warn". Did you mean "warning"?'],
  ['rules:\n  edition-gap: false', 'c.yml:2:16: This is not a level: "false". Did you mean "off"?'],
  [
    'rules:\n  edition-gap:',
    'c.yml:2:15: This is not a level: an empty value. Choose error, warning, note or off.',
  ],
  [
    'rules:\n  edition-gap: {levl: off}',
    'c.yml:2:17: There is no setting of a rule called "levl". Did you mean "level"?',
  ],
  ['rules: [edition-gap]', 'c.yml:1:8: Expected keys such as "edition-syntax:" here, not a list.'],
  [
    'documents:\n  - file: a.md',
    'c.yml:2:5: There is no setting of a document called "file". Did you mean "files"?',
  ],
  ['documents:\n  - notation: code', 'c.yml:2:5: The key "files" is missing.'],
  [
    'documents:\n  - files: a\n    notation: doted',
    'c.yml:3:15: This is not a notation: "doted". Did you mean "dotted"?',
  ],
  [
    'documents:\n  - files: a\n    tag: v1',
    'c.yml:3:10: The pattern "v1" is not valid: it has no {edition}.',
  ],
  ['ignore:\n  - a\n  - "b{c"', 'c.yml:3:5: The pattern "b{c" is not valid: it has a "{" without a "}".'],
  ['ignore: [7]', 'c.yml:1:10: Expected text here, not "7".'],
  ['just words', 'c.yml:1:1: Expected keys such as "extends:" here, not "just words".'],
])('%j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});

test.each([
  ['x: {kind: name-cas}', '2:13: This is not a kind of rule: "name-cas". Did you mean "name-case"?'],
  ['x: {case: kebab}', '2:3: There is no rule called "x". A rule of your own needs a "kind".'],
  ['name-case: error', '2:14: The key "case" is missing.'],
  ['name-case: {case: kebap}', '2:21: This is not a case style: "kebap". Did you mean "kebab"?'],
  [
    'name-case: {case: kebab, path: a}',
    '2:28: There is no setting of name-case called "path". Did you mean "paths"?',
  ],
  ['name-pattern: {}', '2:3: This rule needs a "pattern" or a "regex".'],
  ['name-pattern: {regex: "("}', '2:25: The regular expression "(" is not valid: unterminated group.'],
  ['name-pattern: {pattern: "{a}", equals: {b: folder}}', '2:46: No pattern of this rule has a field {b}.'],
  ['name-unique: {by: id}', '2:21: No pattern of this rule has a field {id}.'],
  ['name-forbidden: {}', '2:3: This rule needs "paths", a "pattern" or a "regex".'],
  ['sequence: {pattern: "{a}.md"}', '2:23: The pattern "{a}.md" has no field that counts.'],
  [
    'sequence: {paths: a, allow: gap}',
    '2:31: This is not a fault that can be allowed: "gap". Did you mean "gaps"?',
  ],
  ['sequence: {paths: a, step: 0}', '2:30: Expected a whole number here, 1 or more.'],
])('the rule %s', (rule, problem) => {
  expect(problems(`rules:\n  ${rule}`)).toEqual([expect.stringContaining(`c.yml:${problem}`)]);
});

test.each(['ignore:\n  - *.md', 'ignore:\n  - !vendor', 'documents:\n  - files: {name}-{edition}.md'])(
  'an unquoted pattern: %j',
  (source) => {
    expect(problems(source)).toEqual([expect.stringMatching(/^c\.yml:2:\d+: .* needs quotation marks\.$/)]);
  },
);

test('every fault is told at once', () => {
  expect(problems('ignor: []\nrules: {edition-gap: loud}')).toHaveLength(2);
});

test('package.json holds it under a key', () => {
  expect(problems('{\n\t"name": "x",\n\t"editionlint": {"rule": {}}\n}', 'package.json')).toEqual([
    'package.json:3:18: There is no setting called "rule". Did you mean "rules"?',
  ]);
});
