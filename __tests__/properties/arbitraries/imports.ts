// Sound configs of the other tools, by the names of their files.
import fc from 'fast-check';
import { REGEX } from './configs.js';
import { listOf, oneOf, row, spoilt } from './text.js';

const some = <Item>(...items: Item[]) => listOf(fc.constantFrom(...items), 3, 1);
const keyed = <Item>(items: fc.Arbitrary<Item[]>) =>
  items.map((all) => Object.fromEntries(all.map((item, index) => [`r${index}`, item])));

const operand = oneOf(
  'facts.rust¦facts.many¦facts.branch¦facts.text¦facts.none¦vars.a¦vars.constructor¦iter.stem¦iter.is_dir',
  'iter.has_file("a")¦iter.has_file("{")¦true¦null¦0¦2¦"main"¦""¦"("¦[]¦["a", 1]',
);
const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    operand,
    row(operand, oneOf(' == ¦ != ¦ < ¦ >= ¦ in ¦ matches '), operand),
    row(
      operand,
      ' matches ',
      REGEX.map((source) => JSON.stringify(source)),
    ),
    row(oneOf('¦not '), '(', tie('expression'), oneOf(' and ¦ or '), tie('expression'), ')'),
  ),
}));
const WHEN = fc.oneof(expression, spoilt(expression, oneOf('(¦)¦[¦]¦,¦.¦"¦ not ')));

const FACTS = [
  { id: 'rust', any_file_exists: ['Cargo.toml'] },
  { id: 'many', count_files: '**/*.md' },
  { id: 'branch', git_branch: {} },
  { id: 'text', file_content_matches: { paths: 'README.md', pattern: 'a' } },
];

export const ALINT_CONDITION = fc.tuple(WHEN, WHEN).map(([when, inner]) => ({
  version: 1,
  vars: { a: 'main' },
  facts: FACTS,
  rules: [
    { id: 'a', level: 'error', kind: 'file_exists', paths: 'a', when },
    {
      id: 'b',
      level: 'error',
      kind: 'for_each_dir',
      select: '*',
      when_iter: inner,
      require: [{ kind: 'file_exists', paths: '{path}/a' }],
    },
  ],
}));

const alintRules = some<object>(
  { kind: 'file_exists', paths: ['README.md'], root_only: true, fix: { file_create: { content: 'a' } } },
  {
    kind: 'file_absent',
    paths: { include: '**/*.bak', exclude: 'a' },
    fix: { file_remove: {} },
    when: 'facts.rust',
  },
  {
    kind: 'file_header',
    paths: '**/*.js',
    pattern: '^// a',
    lines: 2,
    fix: { file_prepend: { content: '// a\n' } },
  },
  {
    kind: 'filename_case',
    paths: 'docs/**',
    case: 'kebab',
    message: '{{ctx.path}} {{vars.a}}',
    policy_url: 'https://example.com',
  },
  {
    kind: 'filename_regex',
    paths: '**',
    pattern: '[a-z]+',
    stem: true,
    scope_filter: { has_ancestor: 'package.json' },
  },
  { kind: 'json_path_equals', paths: '*.json', path: '$.name', equals: 'a', if_present: true },
  { kind: 'pair', primary: '**/*.js', partner: '{dir}/{stem}.md' },
  { kind: 'unique_by', select: '**', key: '{stem}' },
  { kind: 'dir_only_contains', select: 'docs', allow: ['*.md'] },
  {
    kind: 'for_each_file',
    select: '*.md',
    require: [{ kind: 'file_starts_with', paths: '{path}', prefix: '# {stem}' }],
  },
  { kind: 'commented_out_code', paths: '**', language: 'js', min_lines: 2 },
  { extends_template: 'has', vars: { name: 'A' } },
).map((rules) => rules.map((rule, index) => ({ id: `r${index}`, level: 'warning', ...rule })));

const repolinterRules = some<object>(
  {
    rule: { type: 'file-existence', options: { globsAny: ['README*'], nocase: true } },
    fix: { type: 'file-create', options: { file: 'README', text: 'a' } },
  },
  {
    rule: {
      type: 'file-contents',
      options: { globsAll: ['*.md'], content: 'a', flags: 'i', 'fail-on-non-existent': true },
    },
    fix: { type: 'file-modify', options: { text: 'a', write_mode: 'prepend' } },
  },
  {
    rule: { type: 'file-not-contents', options: { globsAll: ['**'], contents: ['a', 'b'] } },
    where: ['language=javascript'],
  },
  {
    rule: {
      type: 'file-starts-with',
      options: {
        globsAll: ['**/*.js'],
        lineCount: 2,
        patterns: ['a'],
        'skip-paths-matching': { extensions: ['md'], patterns: ['a'] },
      },
    },
  },
  {
    rule: { type: 'file-type-exclusion', options: { type: ['**/*.bak'] } },
    fix: { type: 'file-remove', options: {} },
    where: ['contributors>=2'],
  },
  {
    rule: { type: 'large-file', options: { globsAll: ['**'], size: 1 } },
    policyInfo: 'Why.',
    policyUrl: 'https://example.com',
  },
  { rule: { type: 'json-schema-passes', options: { globsAll: ['*.json'], schema: { type: 'object' } } } },
  { rule: { type: 'git-grep-log', options: { denylist: ['a'], ignoreCase: true } } },
).map((rules) => rules.map((rule) => ({ level: 'error', ...rule })));

export const IMPORTS = {
  '.alint.yml': fc.record({
    version: fc.constant(1),
    extends: fc.subarray(['alint://bundled/oss-baseline@v1', { url: './other.yml', except: ['a'] }]),
    ignore: fc.constant(['vendor']),
    vars: fc.constant({ a: 'b' }),
    facts: fc.subarray(FACTS),
    templates: fc.constant([{ id: 'has', kind: 'file_exists', paths: '{{vars.name}}.md' }]),
    rules: alintRules,
  }),
  'repolinter.json': fc.oneof(
    fc.record({
      version: fc.constant(2),
      axioms: fc.constant({ linguist: 'language', 'contributor-count': 'contributors' }),
      rules: keyed(repolinterRules),
    }),
    fc.constant({
      extends: './other.yml',
      rules: { all: { 'readme:file-existence': ['error', { files: ['README*'] }] } },
    }),
  ),
  'lintropy.yaml': fc.record({
    settings: fc.constant({ fail_on: 'warning', default_severity: 'info' }),
    rules: some<object>(
      {
        id: 'a',
        include: ['**/*.md'],
        exclude: 'docs',
        forbid: '(?P<n>Acme)',
        message: '{{n}} {{$1}}',
        fix: 'Apex',
      },
      {
        id: 'b',
        include: '*.js',
        require: '^// a',
        multiline: true,
        severity: 'warning',
        docs_url: 'https://example.com',
      },
    ),
  }),
  '.ls-lint.yml': fc.record({
    ls: fc.dictionary(
      oneOf('.md¦.dir¦.*¦.*.js¦docs¦src/*¦{docs,src}/**'),
      fc.oneof(
        row(
          oneOf('kebab-case¦snake_case¦regex:[a-z]+¦regex:!${0}¦exists:1-2¦exists'),
          oneOf('¦ | PascalCase¦ | exists:0'),
        ),
        row('regex:', REGEX),
        fc.constant({ '.md': 'camelCase', inner: { '.dir': 'regex:${1}' } }),
      ),
      { minKeys: 1, maxKeys: 3 },
    ),
    ignore: fc.subarray(['node_modules', '**/*.bak', 'docs/{a,b}']),
  }),
  '.felinorc': fc.record({
    rules: some<object>(
      { files: ['docs/**'], format: 'kebab', ignore: ['*.txt'] },
      { files: '**/*.@(js|md)', format: '^a$', forbid: ['index.js'] },
    ),
  }),
  '.inflintrc': fc.constant({
    rules: { 'docs/**/*': [2, 'kebab-case', { onlyFiles: true }], '*.bak': 1, 'src/*': ['error', 'short'] },
    aliases: { short: '^.{1,3}$' },
    ignorePatterns: ['vendor/'],
  }),
  'package.json': fc.constant({
    'unique-filenames-fnc': [{ folders: ['src/**'], extensions: ['js', '.md'], exclude: ['a'] }],
  }),
};
