import fc from 'fast-check';
import { CASE_NAMES } from '../../../src/notation/pattern/cases.js';
import { checkFiles, kindCases, named } from '../../support/memory.js';
import { sample } from '../../support/properties.js';

const not = (path: string, style: string) =>
  `${path} The name "${path.split('/').at(-1)}" is not in ${style}.`;

kindCases('name-case', [
  {
    name: 'a leading dot is no part of the name',
    rule: { case: 'kebab', for: 'both' },
    files: named('.foo_bar.yaml', '.github/a.yml', '.gitignore'),
    finds: [not('.foo_bar.yaml', 'kebab-case')],
    help: ['rename it to .foo-bar.yaml'],
  },
  {
    name: 'the part before the first dot counts, and may begin with a digit',
    rule: { case: 'kebab', paths: '*.ts' },
    files: named('Bad.spec.ts', 'good.spec.ts', '01-intro.ts', 'good.Spec.ts'),
    finds: [not('Bad.spec.ts', 'kebab-case')],
    help: ['rename it to bad.spec.ts'],
  },
  {
    name: 'every part',
    rule: { case: 'kebab', part: 'every' },
    files: named('good.Spec.ts', 'good.spec.JS'),
    finds: [not('good.Spec.ts', 'kebab-case')],
    help: ['rename it to good.spec.ts'],
  },
  {
    name: 'pascal takes abbreviations',
    rule: { case: 'pascal' },
    files: named('FAQPage.js', 'some_bad_name.feature'),
    finds: [not('some_bad_name.feature', 'PascalCase')],
    help: ['rename it to SomeBadName.feature'],
  },
  {
    name: 'a folder gets one finding, and its files none',
    rule: { case: 'kebab', for: 'folders' },
    files: named('Bar/a.ts', 'Bar/B.ts'),
    finds: ['Bar The folder name "Bar" is not in kebab-case.'],
  },
  {
    name: 'a folder is judged although all in it is ignored, unless it is ignored itself',
    rule: { case: 'kebab', for: 'folders' },
    config: "ignore: ['**/*.css', Vendor/**]",
    files: named('Styles/a.css', 'Vendor/a.js', 'node_modules/Odd/a.js'),
    finds: ['Styles The folder name "Styles" is not in kebab-case.'],
  },
  {
    name: 'a glob for files does not take in a folder of such a name',
    rule: { case: 'kebab', paths: '**/*.js' },
    files: named('chart.js/README.md', 'a.js'),
    finds: [],
  },
  {
    name: 'several styles, in any spelling',
    rule: { case: ['kebab-case', 'SCREAMING_SNAKE_CASE'] },
    files: named('CODE_OF_CONDUCT.md', 'a-b.md', 'Terms of Use.md'),
    finds: [not('Terms of Use.md', 'kebab-case or SCREAMING_SNAKE_CASE')],
    help: ['rename it to terms-of-use.md'],
  },
  {
    name: 'letters of any script, composed or not',
    rule: { case: 'kebab' },
    files: named('a/caf\u00e9.md', 'b/cafe\u0301.md', 'условия-2.md', '利用規約.md', 'Übersicht.md'),
    finds: [not('Übersicht.md', 'kebab-case')],
    help: ['rename it to übersicht.md'],
  },
  {
    name: 'dotted',
    rule: { case: 'dotted' },
    files: named('app.user.model.ts', 'appUser.ts'),
    finds: [not('appUser.ts', 'dotted.case')],
    help: ['rename it to app.user.ts'],
  },
  {
    name: 'snake keeps the underscores at its ends',
    rule: { case: 'snake' },
    files: named('__init__.py', '_myURLs.py'),
    finds: [not('_myURLs.py', 'snake_case')],
    help: ['rename it to _my_urls.py'],
  },
  {
    name: 'a named regular expression is a further style',
    rule: { case: ['kebab', 'route'] },
    config: String.raw`types: {route: '\[\w+\]'}`,
    files: named('[id].tsx', '[a b].tsx'),
    finds: [not('[a b].tsx', 'kebab-case or the style "route"')],
  },
  {
    name: 'exceptions, a level and a message of its own',
    rule: {
      case: 'lower',
      except: ['README.md', 'old'],
      level: 'warning',
      message: 'No capitals in {name}.',
    },
    files: named('README.md', 'old/A.md', 'new/A.md'),
    finds: ['new/A.md (warning) No capitals in A.md.'],
    help: ['The name "A.md" is not in lower case. Rename it to a.md'],
  },
  {
    name: 'a change answers for its own names alone',
    rule: { case: 'kebab', for: 'both' },
    base: named('Old/Old.md'),
    files: named('Old/Old.md', 'New.md'),
    changed: true,
    finds: [not('New.md', 'kebab-case')],
  },
]);

test('rules add up', async () => {
  const config = `rules:
    pictures: {kind: name-case, case: kebab, paths: '**/*.svg'}
    models: {kind: name-case, case: pascal, paths: 'models/**/*.ts'}`;
  const { findings } = await checkFiles({ files: named('models/NOT_RIGHT.svg', 'models/A.ts'), config });
  expect(findings.map(({ rule, location }) => [rule, location.path])).toEqual([
    ['pictures', 'models/NOT_RIGHT.svg'],
  ]);
});

test.each(CASE_NAMES)('every suggestion in %s passes its own rule', async (style) => {
  const unit = fc.constantFrom(...'abXYß09-_. éÉİǅ語(', 'FAQ', 'e\u0301');
  const names = sample(fc.string({ unit, minLength: 1, maxLength: 8 }), 400);
  for (const part of ['first', 'every']) {
    const config = `rules: {name-case: {case: ${style}, part: ${part}}}`;
    const { findings } = await checkFiles({ files: named(...names.map((name) => `${name}.txt`)), config });
    const suggested = findings.flatMap(({ fix }) => fix?.renames[0].to ?? []);
    expect(suggested.length).toBeGreaterThan(findings.length / 2);
    expect((await checkFiles({ files: named(...suggested), config })).findings).toEqual([]);
  }
});
