import { quote } from '../../../shared/strings/phrases.js';
import { defineRule, type Problem } from '../../api/rule.js';
import type { TermProblem } from './terms.js';

export const termDefinition = defineRule({
  id: 'term-definition',
  level: 'warning',
  summary: 'A term is used but not defined, defined twice, or never used.',
  description:
    'A defined term means one thing, and the reader must be able to find out what. The rule knows the ' +
    'definitions (the "Term") and "Term" means, and the markup of Common Form. Ordinary bold and italics are ' +
    'not terms. Outside Common Form it finds only the plainest undefined terms, since names have capitals too.',
  remedy: 'Define each term once, and take out the definitions that nothing uses.',
  async *checkText(text) {
    const { checkTerms } = await import(/* webpackChunkName: "proofreading" */ './terms.js');
    for (const problem of checkTerms(text)) yield { at: problem.at, ...describeTermProblem(problem) };
  },
});

function describeTermProblem(problem: TermProblem): Omit<Problem, 'at'> {
  const term = quote(problem.term);
  switch (problem.kind) {
    case 'undefined':
      return {
        message: `${term} is used as a defined term, but is not defined.`,
        help: problem.near
          ? `write ${quote(problem.near)} if that is meant, or define it`
          : 'define it, or write it as ordinary words',
      };
    case 'twice':
      return {
        message: `${term} is defined twice.`,
        help: 'keep one definition, or give the two things different names',
        related: [{ location: problem.first, message: 'first defined here' }],
      };
    case 'unused':
      return problem.inLowerCase
        ? {
            message: `${term} is defined, but used only in lower case.`,
            help: 'give it its capital where the definition is meant, or take the definition out',
          }
        : {
            message: `${term} is defined, but never used.`,
            help: 'take the definition out, or use the term where it is meant',
          };
  }
}
