// Configs of Repolinter, alint and lintropy, imported and run.
import { parse, stringify } from 'yaml';
import { importConfig } from '../../../src/config/import/import.js';
import { convertRustRegex, formatRegexSetting } from '../../../src/config/import/regexes.js';
import { compileSearch } from '../../../src/notation/pattern/expression.js';
import { beside, checkFiles, named } from '../../support/memory.js';

async function imported(file, config, others = {}) {
  const texts = Object.entries(others).map(([path, data]) => [path, stringify(data)]);
  const result = await importConfig(file, stringify(config), beside(Object.fromEntries(texts)));
  return {
    ...parse(result.config),
    notices: result.notices.map(({ level, message }) => `${level} ${message.replace(/:\d+:\d+/, '')}`),
    async run(files) {
      const { findings } = await checkFiles({ files, config: result.config });
      return findings.map(({ level, rule, location }) => `${level} ${rule} ${location.path}`);
    },
  };
}

test.each([
  ['(?i)^licen[cs]e', 'License', 'a\nlicense'],
  ['(?m)^b$', 'a\nb\n', 'ab'],
  ['(?m)\\Ab', 'b', 'a\nb'],
  ['(?s)a.b\\z', 'a\nb', 'a\nb\n'],
  ['(?x) a \\  b  # c', 'a b', 'ab'],
  ['(?P<n>[[:upper:]]\\pL)\\#', 'Aé#', 'aé#'],
  ['[\\x{1F600}]\\p{Greek}', '😀α', '😀a'],
  ['/usr/', '/usr/bin', 'usr'],
])("Rust's %s", (source, yes, no) => {
  const search = compileSearch(formatRegexSetting(convertRustRegex(source), 'm'), 'm');
  expect([search.test(yes), search.test(no)]).toEqual([true, false]);
});

describe('alint', () => {
  const rule = (id, kind, more = {}) => ({ id, kind, level: 'error', ...more });
  const needs = (id, more = {}) => rule(id, 'file_exists', { paths: id, ...more });
  const alint = (config, others = {}) => imported('.alint.yml', { version: 1, ...config }, others);

  test('what it extends, its drop-ins, templates and nested configs become one config', async () => {
    const config = await alint(
      {
        extends: [{ url: './policy/base.yml', except: ['b'] }],
        nested_configs: true,
        templates: [{ id: 'has', kind: 'file_exists', paths: '{{vars.name}}.md', level: 'info' }],
        rules: [
          { id: 'a', level: 'warning' },
          { id: 'd', extends_template: 'has', vars: { name: 'D' } },
        ],
      },
      {
        'policy/base.yml': { extends: ['./root.yml'], rules: [needs('b')] },
        'policy/root.yml': { ignore: ['fixtures'], rules: [needs('a'), needs('c')] },
        '.alint.d/10.yml': { rules: [{ id: 'c', level: 'off' }] },
        'p/.alint.yml': {
          rules: [rule('e', 'file_absent', { paths: { include: '**/*.bak', exclude: 'keep.bak' } })],
        },
        'fixtures/.alint.yml': { rules: [needs('f')] },
      },
    );
    expect(config.notices).toEqual([]);
    expect(await config.run(named('x.bak', 'p/x.bak', 'p/keep.bak'))).toEqual([
      'warning a .',
      'note d .',
      'error e p/x.bak',
    ]);
  });

  const facts = [
    { id: 'rust', any_file_exists: 'Cargo.toml' },
    { id: 'n', count_files: '*.rs' },
    { id: 'branch', git_branch: {} },
  ];
  const count = (range) => ({ count: { paths: '*.rs', ...range } });

  test.each([
    ['facts.rust and not facts.n > 2', { exists: 'Cargo.toml', not: count({ min: 3 }) }],
    [
      '(3 > facts.n or facts.rust == false) and vars.team == "legal"',
      { any: [count({ max: 2 }), { not: { exists: 'Cargo.toml' } }] },
    ],
    ['facts.branch in ["main", "/x/"]', { branch: ['main', '/^\\/x\\/$/'] }],
    ['facts.branch matches "(?i)^release"', { branch: '/^release/i' }],
    ['vars.team in ["legal"] or facts.rust', undefined],
  ])('when: %s', async (when, expected) => {
    expect(
      (await alint({ facts, vars: { team: 'legal' }, rules: [needs('a', { when })] })).rules.a.when,
    ).toEqual(expected);
  });

  test('rules for each folder keep their fields, conditions and messages', async () => {
    const inner = {
      kind: 'file_content_matches',
      paths: '{path}/README.md',
      pattern: '^# {basename}\\b',
      message: 'Name {basename}, {{vars.who}}.',
    };
    const config = await alint({
      vars: { who: 'please' },
      rules: [
        rule('a', 'for_each_dir', {
          select: 'p/*',
          when_iter: 'iter.has_file("x") and iter.basename != "c"',
          require: [inner],
        }),
      ],
    });
    expect(config.rules.a.rules[0].message).toBe('Name {name}, please.');
    expect(
      await config.run({
        ...named('p/a/x', 'p/b/x', 'p/b/README.md', 'p/c/x', 'p/c/README.md', 'p/d/README.md'),
        'p/a/README.md': '# a',
      }),
    ).toEqual(['error a p/b/README.md']);
  });

  test('a glob for files does not take in a folder of that name', async () => {
    const config = await alint({ rules: [rule('a', 'no_empty_files', { paths: ['**/core', 'core/*.c'] })] });
    expect(await config.run(named('a/core', 'core/a.c', 'core/b.py'))).toEqual([
      'error a a/core',
      'error a core/a.c',
    ]);
  });

  test('clashes are reported where alint reports them', async () => {
    const config = await alint({
      rules: [
        rule('a', 'no_case_conflicts', { paths: '**' }),
        rule('b', 'unique_by', { select: '*/*', key: '{stem}' }),
      ],
    });
    expect(await config.run(named('A', 'a', 'con', 'x/n.c', 'y/n.h', 'z/n'))).toEqual([
      'error a A',
      'error a a',
      'error b x/n.c',
    ]);
  });

  test('a rule mends only if it did in alint', async () => {
    const { rules } = await alint({
      rules: [
        rule('a', 'final_newline', { paths: '*' }),
        rule('b', 'final_newline', { paths: '*', fix: { file_append_final_newline: {} } }),
        needs('c', { fix: { file_create: { content: '{name}' } } }),
      ],
    });
    expect([rules.a.fix, rules.b.fix, rules.c.fix]).toEqual([false, undefined, { create: '\\{name}' }]);
  });

  test('bundled rulesets become presets, with the changes to them', async () => {
    const config = await alint({
      extends: [{ url: 'alint://bundled/rust@v1', except: ['rust-toolchain-pinned'] }],
      rules: [{ id: 'rust-no-tracked-target', level: 'info' }, needs('a', { when: 'facts.has_rust' })],
    });
    expect(await config.run(named('Cargo.toml', 'target/x'))).toEqual([
      'error a .',
      'note rust/build-output target',
    ]);
  });

  test('what has no equivalent is listed, and the rest is kept', async () => {
    const config = await alint(
      {
        extends: ['https://127.0.0.1/a.yml', 'alint://bundled/agent-hygiene@v1', './b.yml'],
        facts,
        rules: [
          needs('a', { colour: 1 }),
          needs('c', { when: 'facts.n > facts.n' }),
          rule('d', 'json_path_equals', { paths: 'a', path: '$[', equals: 1 }),
        ],
      },
      { 'b.yml': { extends: ['./.alint.yml'], rules: [rule('b', 'new_kind')] } },
    );
    expect(Object.keys(config.rules)).toEqual(['a']);
    expect(config.notices.map((each) => each.replace(/ could not be translated.*/, ''))).toEqual([
      'warning .alint.yml: "https://127.0.0.1/a.yml"',
      'warning .alint.yml: "alint://bundled/agent-hygiene@v1"',
      'warning b.yml: "./.alint.yml"',
      'warning b.yml: "b"',
      'warning .alint.yml: "colour"',
      'warning .alint.yml: "c"',
      'warning .alint.yml: "d"',
    ]);
  });
});

describe('Repolinter', () => {
  const rule = (type, options, more = {}) => ({ level: 'error', rule: { type, options }, ...more });

  test('the second version, with what it extends', async () => {
    const header = {
      globsAll: ['**/*.js', '!lib/**'],
      lineCount: 1,
      patterns: ['Copyright'],
      'skip-paths-matching': { patterns: ['\\.min\\.'] },
    };
    const base = {
      version: 2,
      axioms: { packagers: 'packager' },
      rules: {
        readme: rule(
          'file-contents',
          { globsAll: ['README*'], nocase: true, content: 'License' },
          { policyUrl: 'www.example.com/a' },
        ),
        header: rule('file-starts-with', header, {
          fix: {
            type: 'file-modify',
            options: { text: '// Copyright', write_mode: 'prepend', newlines: { end: 2 } },
          },
        }),
        lock: rule(
          'file-existence',
          { globsAny: ['{package-lock.json,yarn.lock}'] },
          { where: ['packager=npm'] },
        ),
        gems: rule('file-existence', { globsAny: ['Gemfile'] }, { where: ['language=ruby'] }),
      },
    };
    const config = await imported(
      'policy.yml',
      { version: 2, extends: './base.yml', rules: { lock: { level: 'warning' } } },
      { 'base.yml': base },
    );
    expect(config.rules).toMatchObject({
      readme: { policy: 'https://www.example.com/a' },
      header: { fix: { prepend: '// Copyright\n\n' } },
      gems: { level: 'off' },
    });
    const files = Object.fromEntries(
      ['a.js', 'a.min.js', 'lib/a.js', '.config/a.js', 'package.json', 'readme.md'].map((path) => [
        path,
        'license\n',
      ]),
    );
    expect(await config.run(files)).toEqual([
      'warning lock .',
      'error header a.js',
      'error readme readme.md',
    ]);
  });

  test('the first version', async () => {
    const manifest = (file) => ({ 'manifest:file-existence': ['warning', { files: [file] }] });
    const config = await imported('repolint.yaml', {
      axioms: { linguist: 'language' },
      rules: {
        all: {
          'tests:directory-existence': ['error', { directories: ['**/test*'] }],
          'apache-notice': ['off'],
        },
        'language=go': manifest('go.mod'),
        'language=ruby': manifest('Gemfile'),
      },
    });
    expect(config.notices).toEqual([
      'note repolint.yaml: "manifest:file-existence" is called manifest-2 here.',
    ]);
    expect(await config.run(named('a.rb'))).toEqual(['error tests .', 'warning manifest-2 .']);
  });

  test('a rule that is kept only in part is listed', async () => {
    const fix = { type: 'file-create', options: { file: 'a', text: { url: 'https://127.0.0.1/a' } } };
    const config = await imported('repolinter.yml', {
      version: 2,
      rules: {
        a: rule('file-existence', { globsAny: ['a'] }, { fix }),
        b: rule('git-list-tree', { denylist: ['secret'] }),
      },
    });
    expect(Object.keys(config.rules)).toEqual(['a', 'b']);
    expect(config.notices).toEqual([
      expect.stringMatching(/^warning .*"fix" .*nothing is downloaded/),
      expect.stringMatching(/^warning .*"b" .*not in earlier commits/),
    ]);
  });
});

test('lintropy: the config and its rule files', async () => {
  const query = '((call function: (identifier) @name) @match (#eq? @name "print"))';
  const config = await imported(
    'lintropy.yaml',
    {
      version: 1,
      settings: { default_severity: 'warning' },
      rules: [{ id: 'todo', message: 'No {{1}}', forbid: '(TODO)', severity: 'info', include: ['*.md'] }],
    },
    {
      '.lintropy/a/no-print.rule.yaml': {
        message: 'No {{ name }} {here}',
        fix: 'log({{name}})',
        language: 'python',
        query,
        include: ['src/*.py'],
        exclude: ['*_test.py'],
      },
      '.lintropy/more.rules.yaml': {
        rules: [{ id: 'broken', message: 'm', language: 'go', query: '(nothing) @match' }],
      },
    },
  );
  expect(config.rules['no-print']).toMatchObject({
    message: 'No {name} \\{here}',
    fix: { replace: 'log({name})' },
  });
  expect(config.notices).toEqual([
    expect.stringMatching(
      /^warning \.lintropy\/more\.rules\.yaml: "broken" could not be translated: this is not a valid query/,
    ),
  ]);
  const files = Object.fromEntries(
    ['a.py', 'src/a/b.py', 'src/a_test.py', 'docs/a.md'].map((path) => [path, 'print(1) # TODO']),
  );
  expect(await config.run(files)).toEqual(['note todo docs/a.md', 'warning no-print src/a/b.py']);
});

test.each([
  [{ when: '"a" matches "\\\\x{110000}"' }, 'a regular expression in its condition is not valid'],
  [{ kind: 'commented_out_code', language: { toString: 1 } }, '"language"'],
])('a rule of alint with %j is listed as left out', async (keys, reason) => {
  const rules = [{ id: 'a', kind: 'file_exists', level: 'error', paths: 'a', ...keys }];
  expect((await imported('.alint.yml', { version: 1, rules })).notices).toEqual([
    expect.stringContaining(reason),
  ]);
});

test('a fix of Repolinter that has no type is listed as left out', async () => {
  const rule = { type: 'file-existence', options: { globsAny: ['a'] } };
  const { notices } = await imported('repolinter.json', {
    version: 2,
    rules: { a: { level: 'error', rule, fix: {} } },
  });
  expect(notices).toEqual([expect.stringContaining('"fix" could not be translated')]);
});
