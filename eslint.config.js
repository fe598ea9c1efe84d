import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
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
    plugins: { local: { rules: { layers } } },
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
  border(['src/**'], WORLD, ACTIONS, EDITORS),
  border(['src/repository/**', 'src/hosts/report-file.ts'], ACTIONS, EDITORS),
  border(['src/hosts/action/**'], WORLD, EDITORS),
  border(['src/hosts/lsp/**'], WORLD, ACTIONS),
);
