// This module translates Repolinter's "where" clauses to our conditions.

import { toCountRange, UntranslatableError } from '../translation.js';

/** The file in the root folder by which Repolinter detects each packager. */
const PACKAGERS = new Map(
  Object.entries({
    cargo: 'Cargo.toml',
    cocoapod: '*.podspec',
    cpan: '{Makefile,Build}.PL',
    cran: 'DESCRIPTION',
    gradle: 'build.gradle',
    ivy: 'ivy.xml',
    maven: 'pom.xml',
    maven1: 'project.xml',
    npm: 'package.json',
    nuget: '*.nuspec',
    pear: 'package.xml',
    pypi: 'setup.py',
    rubygem: '*.gemspec',
  }),
);

/** Returns the conditions that must all hold, or undefined if a clause names no axiom and so never holds. */
export function translateRepolinterWhere(
  clauses: readonly string[],
  axioms: Record<string, unknown>,
): Record<string, unknown>[] | undefined {
  const conditions: Record<string, unknown>[] = [];
  for (const clause of clauses) {
    const [, name, operator = '', value = ''] = /^([\w-]+)([<>]=?|=)(.*)$/s.exec(clause) ?? [];
    const axiom = Object.keys(axioms).find((each) => axioms[each] === name);
    if (axiom === undefined) return undefined;
    // "*" asks only whether the axiom could be run.
    if (value !== '*') conditions.push(translateClause(axiom, operator, value, clause));
  }
  return conditions;
}

function translateClause(
  axiom: string,
  operator: string,
  value: string,
  clause: string,
): Record<string, unknown> {
  if (axiom === 'contributor-count') return { contributors: toCountRange(operator, Number(value)) };
  if (operator === '=' && axiom === 'linguist') return { language: value };
  if (operator === '=' && axiom === 'licensee') return { licence: value };
  if (operator === '=' && axiom === 'packagers' && PACKAGERS.has(value)) {
    return { exists: PACKAGERS.get(value) };
  }
  throw new UntranslatableError(`the condition "${clause}" has no equivalent`);
}
