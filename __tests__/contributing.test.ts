// Adds the rule that CONTRIBUTING.md shows, and runs the test that it shows.
import { posix } from 'node:path';
import { transformSync } from '@swc/core';
import { RULES } from '../src/rules/index.js';
import type { Rule } from '../src/rules/api/rule.js';
import { codeIn } from './support/pages.js';

const modules = new Map<string, object>();

for (const { file, code } of codeIn('CONTRIBUTING.md').blocks.filter(({ language }) => language === 'ts')) {
  const pathOf = (name: string) => posix.join(posix.dirname(file), name);
  for (const [, name] of code.matchAll(/ from '(.+)';/g)) {
    if (!modules.has(pathOf(name))) modules.set(pathOf(name), await import(`../${pathOf(name)}`));
  }
  const compiled = transformSync(code, {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  });
  const exported = {};
  new Function('exports', 'require', compiled.code)(exported, (name) => modules.get(pathOf(name)));
  modules.set(file.replace(/\.ts$/, '.js'), exported);
  (RULES as Rule[]).push(...Object.values<Rule>(exported));
}
