import { isExpression } from '../../rules/api/conditions/schema.js';
import { list } from '../../shared/strings/phrases.js';
import { codeSpan } from '../escape.js';
import { anyOf, entriesOf, pathsOf, range, selection, textsOf, type Entry } from './entry.js';

type Clause = (condition: Entry, key: string) => string;

/** For a key that has further keys under it. */
const within =
  (clause: (inner: Entry) => string): Clause =>
  (condition, key) =>
    entriesOf(condition, key).map(clause).join('');

const amount = (entry: Entry): string => range(textsOf(entry, 'min')[0], textsOf(entry, 'max')[0]);

export const CLAUSES: Record<string, Clause> = {
  exists: (condition, key) => `something matches ${selection(pathsOf(condition, key))}`,
  count: within(
    (inner) => `the number of files that match ${selection(pathsOf(inner, 'paths'))} is ${amount(inner)}`,
  ),
  contains: within(
    (inner) =>
      `${selection(pathsOf(inner, 'paths'))} has text that matches ${anyOf(textsOf(inner, 'regex'))}`,
  ),
  under: (condition, key) => `a folder above the file holds ${anyOf(textsOf(condition, key))}`,
  fields: within((inner) =>
    list(
      Object.keys(inner.values).map((name) => {
        const values = textsOf(inner, name);
        const verb = values.every(isExpression) ? 'matches the regular expression' : 'is';
        return `its ${codeSpan(name)} ${verb} ${anyOf(values)}`;
      }),
    ),
  ),
  language: (condition, key) => `the repository has ${anyOf(textsOf(condition, key))} code`,
  packageManager: (condition, key) => `the repository uses ${anyOf(textsOf(condition, key))}`,
  licence: (condition, key) =>
    textsOf(condition, key).includes('any')
      ? 'the repository has a licence'
      : `the licence is ${anyOf(textsOf(condition, key))}`,
  branch: (condition, key) => `the branch is ${anyOf(textsOf(condition, key))}`,
  release: (condition, key) =>
    `${textsOf(condition, key).includes('true') ? 'a' : 'no'} tag is being released`,
  contributors: within((inner) => `the number of contributors is ${amount(inner)}`),
  command: within(
    (inner) =>
      `${codeSpan(textsOf(inner, 'run').join(' '))} ${inner.values.output === undefined ? 'succeeds' : `prints ${anyOf(textsOf(inner, 'output'))}`}`,
  ),
  not: within((inner) => `it is not so that ${bracketed(inner)}`),
  any: (condition, key) => list(entriesOf(condition, key).map(bracketed), 'or'),
  all: (condition, key) => list(entriesOf(condition, key).map(bracketed)),
};

/** A rule's `when` as sentences, if it has one. */
export function conditionOf(rule: Entry): string[] {
  return entriesOf(rule, 'when').flatMap((condition) => {
    const values = Object.fromEntries(Object.entries(condition.values).filter(([key]) => key !== 'not'));
    const needed = clausesOf({ ...condition, values });
    return [
      ...(needed ? [`This applies only if ${needed}.`] : []),
      ...entriesOf(condition, 'not').map((inner) => `This does not apply if ${clausesOf(inner)}.`),
    ];
  });
}

function clausesOf(condition: Entry): string {
  const keys = Object.keys(condition.values);
  return list(
    keys.map((key) => {
      const clause = CLAUSES[key]?.(condition, key) ?? `the condition ${codeSpan(key)} holds`;
      return key === 'any' && keys.length > 1 ? `(${clause})` : clause;
    }),
  );
}

/** Without brackets, "a and b or c" could be read in two ways. */
function bracketed(condition: Entry): string {
  const keys = Object.keys(condition.values);
  const isCompound = keys.length > 1 || keys.includes('any') || keys.includes('all');
  return isCompound ? `(${clausesOf(condition)})` : clausesOf(condition);
}
