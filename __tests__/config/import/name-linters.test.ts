// The example configs in the manuals of other name linters, imported and run.
import { importConfig } from '../../../src/config/import/import.js';
import { beside, checkFiles, named } from '../../support/memory.js';

/** Each example lists what the manual says is flagged, and what passes. */
function examples(file: string, cases) {
  test.each(cases)('$name', async ({ config, flags, passes, level = 'error' }) => {
    const imported = await importConfig(file, JSON.stringify(config), beside({}));
    expect(imported.notices).toEqual([]);
    const files = named(...[...flags, ...passes].filter((path) => !path.endsWith('/')));
    const { findings } = await checkFiles({ files, config: imported.config });
    const flagged = new Set(findings.map((finding) => `${finding.level} ${finding.location.path}`));
    expect([...flagged].sort()).toEqual(flags.map((path) => `${level} ${path.replace(/\/$/, '')}`).sort());
  });
}

describe('felino', () => {
  const format = (value: string) => ({ rules: [{ files: ['**/*'], format: value }] });
  const styles = {
    kebab: 'example-file.js',
    pascal: 'ExampleFile.js',
    camel: 'examleFile.js',
    snake: 'example_file.js',
    constant: 'EXAMPLE_FILE.js',
  };

  examples('.felinorc.json', [
    ...Object.entries(styles).map(([name, own]) => ({
      name,
      config: format(name),
      flags: Object.values(styles).filter((other) => other !== own),
      passes: [own],
    })),
    {
      name: 'a style judges the first part',
      config: format('kebab'),
      flags: ['App.module.css'],
      passes: ['cool-dog.spec.js', 'cool-dog.Spec.js', '.Dotted'],
    },
    {
      name: 'a regular expression judges all but the extension',
      config: format('^cool-dog$'),
      flags: ['cool-dog.spec.js', 'cat.js'],
      passes: ['cool-dog.js'],
    },
    {
      name: 'its function, as data',
      config: { rules: [{ files: ['**/*'], forbid: ['index.js', 'styles.css'] }] },
      flags: ['index.js', 'a/styles.css'],
      passes: ['index.css', 'styles.js'],
    },
    {
      name: 'the whole example',
      config: {
        rules: [
          { files: ['src/**/*'], format: 'kebab', ignore: ['src/components'] },
          {
            files: ['src/components/**/*.js'],
            format: 'pascal',
            ignore: ['*.spec.js'],
            forbid: ['index.js'],
          },
          { files: ['src/**/*.js'], forbid: ['index.js'] },
          { files: ['src/components/**/*.css'], forbid: ['styles.css', 'styles.module.css'] },
        ],
      },
      flags: [
        'src/myUtil.js',
        'src/index.js',
        'src/components/nav-bar.js',
        'src/components/Nav/styles.module.css',
      ],
      passes: [
        'src/my-util.js',
        'src/styles.css',
        'src/components/Nav/NavBar.js',
        'src/components/nav_bar.css',
        'src/components/NavBar.spec.js',
        'Index.js',
      ],
    },
  ]);
});

describe('inflint', () => {
  const styles = {
    lowercase: ['a_b-1', 'aB'],
    camelCase: ['aB1', 'aB.cD'],
    'camelCase.point': ['aB.cD', 'aB.Cd'],
    PascalCase: ['AbC1', 'Ab.Cd'],
    'PascalCase.Point': ['Ab.Cd', 'Ab.cd'],
    snake_case: ['a_b1', 'a_b.c'],
    'snake_case.point': ['a_b.c', 'a-b.c'],
    SCREAMING_SNAKE_CASE: ['A_B1', 'A_B.C'],
    'SCREAMING_SNAKE_CASE.POINT': ['A_B.C', 'A_B.c'],
    'kebab-case': ['a-b1', 'a-b.c'],
    'kebabcase-point': ['a-b.c', 'a_b.c'],
    'point.case': ['a.b1', 'a-b'],
  };

  examples('.inflintrc', [
    {
      name: 'nothing may exist',
      config: { rules: { './src/**/*': 2 } },
      flags: ['src/a/', 'src/a/b.ts', 'src/.c'],
      passes: ['d.ts'],
    },
    {
      name: 'a convention for files and folders',
      config: { rules: { './src/**/*': [1, 'kebab-case'] } },
      level: 'warning',
      flags: ['src/Bad/', 'src/Bad/myFile.ts'],
      passes: ['src/Bad/my-file.ts', 'Other.ts'],
    },
    {
      name: 'only files may not exist',
      config: { rules: { './src/**/*': [1, { onlyFiles: true }] } },
      level: 'warning',
      flags: ['src/a/b.ts'],
      passes: [],
    },
    {
      name: 'a convention for files only',
      config: { rules: { './src/**/*': [1, 'point.case', { onlyFiles: true }] } },
      level: 'warning',
      flags: ['src/Any-Name/my-file.ts'],
      passes: ['src/Any-Name/my.file.ts'],
    },
    {
      name: 'only folders, no dot names, and capitals ignored',
      config: {
        rules: { 'SRC/*': ['error', { onlyDirectories: true, dot: false, caseSensitiveMatch: false }] },
      },
      flags: ['src/a/'],
      passes: ['src/a/b/c.ts', 'src/.d/e.ts', 'src/f.ts'],
    },
    {
      name: 'aliases, with flags, and a bare regular expression',
      config: {
        aliases: { any: '^.*$', doc: ['^doc', 'i'], dot: '^\\.' },
        rules: { 'a/*': [2, 'any'], 'b/*': [2, 'doc'], 'c/*': [2, 'dot'], 'd/*': [2, '^x'] },
      },
      flags: ['b/my-doc.md', 'c/env', 'd/ax.md'],
      passes: ['a/Any Thing.md', 'b/DOCS.md', 'c/.env', 'd/xa.md'],
    },
    {
      name: 'ignore patterns',
      config: { ignorePatterns: ['src/old/**'], rules: { 'src/**/*.ts': [2] } },
      flags: ['src/a.ts'],
      passes: ['src/old/a.ts'],
    },
    ...Object.entries(styles).map(([name, [good, bad]]) => ({
      name,
      config: { rules: { '*': [2, name] } },
      flags: [`${bad}.ts`],
      passes: [`${good}.ts`],
    })),
  ]);
});

describe('unique-filenames-fnc', () => {
  const twice = (name: string, ...folders: string[]) => folders.map((folder) => `${folder}/${name}`);

  examples('.unique-filenames-fnc.json', [
    {
      name: 'the whole project',
      config: {
        extensions: ['.js', '.ts', '.html', '.scss'],
        exclude: ['node_modules', 'dist', 'out', '.git', '**/index.js', '**/index.ts', '**/*.d.ts'],
      },
      flags: ['src/lib/Button/Button.js', 'src/pages/Settings/utils.js'],
      passes: [
        'src/components/Toolbar/Button.js',
        'src/lib/utils.js',
        'src/dist/utils.js',
        'src/utils.ts',
        ...['index.js', 'a.d.ts', 'a.md'].flatMap((name) => twice(name, 'a', 'b')),
      ],
    },
    {
      name: 'a scan for each folder',
      config: [
        {
          folders: 'src',
          extensions: ['.js', '.html', '.scss'],
          exclude: ['node_modules', 'dist', '**/index.js', '**/*.d.ts'],
        },
        { folders: 'electron', extensions: '.ts', exclude: ['node_modules', '**/index.ts', '**/*.d.ts'] },
        { folders: 'scripts', extensions: '.js', exclude: '**/index.js' },
      ],
      flags: ['electron/b/main.ts'],
      passes: ['electron/a/main.ts', ...twice('a.js', 'src', 'scripts', 'electron', 'electron/b')],
    },
    {
      name: 'packages',
      config: [
        {
          folders: ['packages/ui/**', 'packages/core/**'],
          extensions: ['.ts', '.tsx'],
          exclude: ['node_modules', '**/index.ts', '**/*.d.ts', '**/*.test.ts'],
        },
        {
          folders: 'apps/**',
          extensions: ['.ts', '.tsx'],
          exclude: ['node_modules', '.next', 'dist', '**/*.d.ts'],
        },
      ],
      flags: ['packages/ui/a.tsx'],
      passes: [
        ...twice('a.tsx', 'packages/core/src', 'packages/x', 'apps/web', 'apps/web/.next'),
        ...twice('a.test.ts', 'packages/ui', 'packages/core'),
      ],
    },
    {
      name: 'what is excluded as in .gitignore',
      config: { exclude: ['/dist', 'b.js/', '*.d.ts', 'src/generated/**'] },
      flags: ['src/dist/a.js', 'src/b.js'],
      passes: ['a.js', 'b.js', 'dist/a.js', 'x/b.js/a.js', 'src/generated/x/a.js', 'a.d.ts', 'src/a.d.ts'],
    },
  ]);
});
