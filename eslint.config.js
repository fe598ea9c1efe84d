import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { editionNumbers } from './scripts/eslint-edition-numbers.js';
import { layers } from './scripts/eslint-layers.js';

const WORLD = {
  regex: '^(node:)?(fs|child_process|process)(/|$)',
  message: 'Only src/repository touches the disk and other processes.',
};
const ACTIONS = { regex: '^@actions/', message: 'Only src/hosts/action speaks to GitHub.' };
const EDITORS = { regex: '^vscode-', message: 'Only src/hosts/lsp speaks to editors.' };

const TOP_LEVEL = ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration';
const MODULE_STATE = [
  `${TOP_LEVEL}[kind="let"]`,
  `${TOP_LEVEL} > * > CallExpression[callee.name=/^(lazy|memoised|weaklyMemoised)$/]`,
  `${TOP_LEVEL} > * > NewExpression[callee.name=/^(Weak)?(Map|Set)$/][arguments.length=0]`,
].map((selector) => ({
  selector,
  message: 'Give this state to the run, or to the object that it belongs to.',
}));

const USE_SCHEME = "Ask the document's scheme (src/notation/scheme.ts).";
const NOTATION = '/^(code|dotted|spelled)$/';
const EDITION_INTERNALS = [
  `ObjectExpression > Property[key.name=/^(edition|update|correction|draft)$/][value.raw=/^\\d/]`,
  `BinaryExpression[right.value=${NOTATION}]:has(Identifier[name='notation'])`,
  `SwitchStatement:matches([discriminant.name='notation'], [discriminant.property.name='notation'])`,
].map((selector) => ({ selector, message: USE_SCHEME }));
const EDITION_MODULES = [
  // The exempt names read no numbers, and the English number words in ordinals.ts are of use in any text.
  { regex: '/notation/edition/(?!(ordinals|reading|spelled)\\.js$)|^(\\.\\.?/)+edition/(?!edition-)' },
  { regex: '/edition/reading\\.js$', allowImportNames: ['getLikelyEdition', 'getObviousEdition'] },
  { regex: '/edition/spelled\\.js$', allowImportNames: ['haveSameLetters'] },
].map((pattern) => ({ ...pattern, allowTypeImports: true, message: USE_SCHEME }));

/** These files may look inside an edition: those of a scheme, and a few others. */
const SCHEME_FILES = [
  'src/notation/edition/**',
  'src/notation/version/**',
  'src/documents/reviewers/**',
  // This is the list of schemes.
  'src/notation/schemes.ts',
  // The library exports the functions of this scheme.
  'src/index.ts',
  // The command explains one Reviewers Edition.
  'src/hosts/cli/commands/parse.ts',
  // A pattern's {edition} field is matched before there is a document.
  'src/notation/field-types.ts',
  // Any text may mention an edition, and stored fingerprints hold its code.
  'src/text/prose/words.ts',
];

const border = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['__tests__/**/*.ts'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { layers, 'edition-numbers': editionNumbers } } },
    rules: {
      'local/layers': 'error',
      'no-restricted-syntax': ['error', ...MODULE_STATE],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-console': 'error',
      curly: ['error', 'multi-line'],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: [
      'src/hosts/action/main.ts',
      'src/hosts/cli/main.ts',
      'src/hosts/report-file.ts',
      'src/repository/**',
    ],
    rules: { 'no-restricted-globals': ['error', 'process'] },
  },
  {
    files: ['src/**/*.ts'],
    ignores: SCHEME_FILES,
    rules: {
      'local/edition-numbers': 'error',
      // These options replace the earlier ones of the same rule, so those are repeated.
      'no-restricted-syntax': ['error', ...MODULE_STATE, ...EDITION_INTERNALS],
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: EDITION_MODULES }],
    },
  },
  border(['src/**'], WORLD, ACTIONS, EDITORS),
  border(['src/repository/**', 'src/hosts/report-file.ts'], ACTIONS, EDITORS),
  border(['src/hosts/action/**'], WORLD, EDITORS),
  border(['src/hosts/lsp/**'], WORLD, ACTIONS),
);
