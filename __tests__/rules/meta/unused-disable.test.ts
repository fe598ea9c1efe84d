import { unusedDisable } from '../../../src/rules/meta/unused-disable/index.js';
import { checkFiles, matter, ruleCases } from '../../support/memory.js';

const BLANK = 'The fee is [AMOUNT].\n';
const PLAIN = 'The fee is 40 euros.\n';
const line = (rules = '') => `<!-- editionlint-disable-next-line ${rules} -->\n`;
const file = (rules = '') => `<!-- editionlint-disable ${rules} -->\n\n`;
const NO_TODO = 'rules: { todo: { kind: content, paths: "*.js", forbid: TODO } }';

/** The config is among the files, since that is where the finding lies. */
const configured = (config: string, files: object) => ({
  config,
  files: { ...files, '.editionlint.yml': config },
});
const exception = (rule: string, path: string, text = '') =>
  `exceptions:\n  - { rule: ${rule}, path: ${path}, ${text && `text: ${text},`} reason: Agreed. }\n`;

ruleCases(unusedDisable, [
  { name: 'a comment that is needed', files: { 't/1e.md': line('unfilled-blank') + BLANK }, finds: [] },
  { name: 'one for every rule that is needed', files: { 't/1e.md': file() + BLANK }, finds: [] },
  {
    name: 'the finding is on another line',
    files: { 't/1e.md': `${line('unfilled-blank')}${PLAIN}\n${BLANK}` },
    finds: ['t/1e.md:1:6 This comment is not needed: unfilled-blank finds nothing on the next line.'],
    help: ['take the comment out'],
  },
  {
    name: 'one for every rule does not silence the word about itself',
    files: { 't/1e.md': file() + PLAIN },
    finds: ['t/1e.md:1:6 This comment is not needed: no rule finds anything in this file.'],
  },
  {
    name: 'some of its rules are needed',
    files: { 't/1e.md': file('edition-gap, unfilled-blank, edition-stale') + BLANK },
    finds: [
      't/1e.md:1:6 Part of this comment is not needed: edition-gap and edition-stale find nothing in this file.',
    ],
    help: ['take edition-gap and edition-stale out of it'],
  },
  {
    name: 'it may be named itself',
    files: { 't/1e.md': file('edition-gap unused-disable') + PLAIN },
    finds: [],
  },
  {
    name: 'names that have had a warning',
    files: { 't/1e.md': file('nothing, edition-frozen') + PLAIN },
    finds: [],
  },
  {
    name: 'an old edition',
    files: { 't/1e.md': file('unfilled-blank') + BLANK, 't/2e.md': PLAIN },
    finds: [],
  },
  { name: 'a blank in a draft', files: { 't/1e1d.md': line('unfilled-blank') + BLANK }, finds: [] },
  {
    name: 'rules of a change or a release',
    files: { 't/1e.md': file('edition-regression release-draft') + PLAIN },
    finds: [],
  },
  {
    name: 'a correction whose predecessor is not at hand',
    files: { 'terms.md': matter('edition: 1e1c') + file('edition-understated') + PLAIN },
    base: { 'terms.md': matter('edition: 1e1c') + file('edition-understated') + PLAIN },
    finds: [],
  },
  {
    name: 'a rule that is off',
    config: 'rules: { unfilled-blank: off }',
    files: { 't/1e.md': line('unfilled-blank') + BLANK },
    finds: ['t/1e.md:1:6 This comment is not needed: unfilled-blank finds nothing on the next line.'],
  },
  {
    name: 'program code that has no finding left',
    config: NO_TODO,
    files: {
      'a.js': '// editionlint-disable-next-line todo\nrun();\n',
      'b.js': '// editionlint-disable todo\n// TODO\n',
    },
    finds: ['a.js:1:4 This comment is not needed: todo finds nothing on the next line.'],
  },
  {
    name: 'a file that has been given a good name',
    config: 'rules: { name-case: { case: kebab } }',
    files: {
      'good.js': '// editionlint-disable name-case\n',
      'Bad.js': '// editionlint-disable name-case\n',
    },
    finds: ['good.js:1:4 This comment is not needed: name-case finds nothing in this file.'],
  },
  {
    name: 'a rule whose code is not allowed',
    config: `${NO_TODO.slice(0, -1)}, command: { paths: "*.js", run: [lint] } }`,
    files: { 'a.js': '// editionlint-disable command\n', 'b.js': '// editionlint-disable\n' },
    finds: [],
  },
  {
    name: 'an exception for a name that is mended',
    ...configured(`${exception('name-case', 'Old.js')}rules: { name-case: { case: kebab } }`, {
      'old.js': '',
    }),
    finds: ['.editionlint.yml:2:5 This exception allows nothing: name-case has no finding for Old.js.'],
  },
  {
    name: 'one that is needed',
    ...configured(`${exception('name-case', 'Old.js')}rules: { name-case: { case: kebab } }`, {
      'Old.js': '',
    }),
    finds: [],
  },
  {
    name: 'one for a file that the change does not touch, and that was therefore not read',
    ...configured(exception('todo', 'a.js') + NO_TODO, { 'a.js': 'TODO', 'b.js': '' }),
    base: { 'a.js': 'TODO', '.editionlint.yml': exception('todo', 'a.js') + NO_TODO },
    changed: true,
    finds: [],
  },
  ...['t/1e.md', 't/9e.md'].map((path) => ({
    name: `one for a text that ${path} does not have`,
    ...configured(exception('edition-frozen', path, 'c41d09f2'), { 't/1e.md': PLAIN }),
    finds: [
      `.editionlint.yml:2:5 This exception allows nothing: edition-frozen has no finding for that text of ${path}.`,
    ],
  })),
  {
    name: 'one in a config from elsewhere',
    config: exception('edition-frozen', 't/1e.md', 'c41d09f2'),
    files: { 't/1e.md': PLAIN },
    finds: [],
  },
]);

test('an exception stays on record after its change is merged, until the text changes again', async () => {
  const [base, files] = [{ 't/1e.md': PLAIN }, { 't/1e.md': 'The fee is 50 euros.\n' }];
  const [{ exception: wanted }] = (await checkFiles({ base, files })).findings;
  const config = exception('edition-frozen', 't/1e.md', wanted.text);
  const rulesOf = async (before, after) =>
    (await checkFiles({ ...configured(config, after), base: before })).findings.map(({ rule }) => rule);
  expect(await rulesOf(base, files)).toEqual([]);
  expect(await rulesOf(files, files)).toEqual([]);
  expect(await rulesOf(files, { 't/1e.md': 'The fee is 60 euros.\n' })).toEqual([
    'unused-disable',
    'edition-frozen',
  ]);
});

test("SQL's own comments count", async () => {
  const config = 'rules: { drop: { kind: content, paths: "*.sql", forbid: DROP } }';
  const files = {
    'a.sql':
      '-- editionlint-disable-next-line drop -- approved\nDROP a;\nDROP b;\nSay -- editionlint-disable\n',
  };
  const { findings } = await checkFiles({ files, config });
  expect(findings.map(({ rule, location }) => [rule, location.region.line])).toEqual([['drop', 3]]);
});
