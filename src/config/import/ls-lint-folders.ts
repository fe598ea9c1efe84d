// In ls-lint only the nearest folder with rules applies, whereas our rules add up. Each translated rule must therefore
// exclude the folders that have rules of their own.

import { escapeGlob } from '../../notation/pattern/paths.js';
import { expandGlobChoices } from './globs.js';

/** The segments of a folder's glob. "**" stands for any number of segments. */
export type LsLintFolderPattern = readonly string[];

/** One step of a `paths` list, which includes or excludes everything inside the folders that match a pattern. */
export interface LsLintScope {
  pattern: LsLintFolderPattern;
  isIncluded: boolean;
}

export function isGlob(key: string): boolean {
  return /[*{}]/.test(key);
}

/** Converts an ls-lint key to folder patterns. A key needs several if its choices differ in depth. */
export function parseLsLintFolderKey(key: string): LsLintFolderPattern[] {
  return expandGlobChoices(key, /^(.*?)\{([^{}]*(?:\/|\*\*)[^{}]*|[^{},]*)\}(.*)$/s).map((each) => {
    if (!isGlob(each)) return each === '' ? [] : each.split('/').map(escapeGlob);
    return each
      .replace(/^\.\/|\/$/g, '')
      .split('/')
      .filter((name, index, all) => name !== '**' || all[index - 1] !== '**');
  });
}

/** Lists the scopes that limit a pattern's rules, given the other patterns. The last scope to match a path wins. */
export function listLsLintScopes(
  own: LsLintFolderPattern,
  others: readonly LsLintFolderPattern[],
): LsLintScope[] {
  const overlapping = others.filter((other) => mayNest(own, other));
  const deepest = Math.max(0, ...[own, ...overlapping].map(getMinFolderDepth)) + 1;
  // The patterns are ordered by depth, so that the nearest matches last. At equal depth a plain name beats a glob.
  const levels = Array.from({ length: deepest + 1 }, (_, depth) => depth).filter(
    (depth) => depth >= getMinFolderDepth(own),
  );
  const rank = (pattern: LsLintFolderPattern): number =>
    Number(!pattern.some(isGlob)) * 2 + Number(pattern === own);
  const scopes = levels.flatMap((depth) =>
    [own, ...overlapping]
      .filter((pattern) => depth > getMinFolderDepth(own) || pattern === own || rank(pattern) > rank(own))
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((pattern) =>
        restrictToDepth(pattern, depth).map((deep) => ({ pattern: deep, isIncluded: pattern === own })),
      ),
  );
  return [...dropRedundantScopes(scopes), ...overlapping.flatMap((other) => listNestedScopes(own, other))];
}

/** Lists the extra scopes for two patterns of variable depth, which may nest at any depth and in either order. */
function listNestedScopes(own: LsLintFolderPattern, other: LsLintFolderPattern): LsLintScope[] {
  if (!own.includes('**') || own.at(-1) === '**') return [];
  if (other.at(-1) === '**' && other.slice(0, -1).every((name, index) => name === own[index])) {
    return [{ pattern: [...own, '*'], isIncluded: false }];
  }
  if (other[0] !== '**') return [];
  const inner = { pattern: [...own, ...other], isIncluded: false };
  if (own[0] !== '**') return [inner];
  return [
    inner,
    { pattern: [...other, ...own], isIncluded: true },
    { pattern: [...inner.pattern, ...inner.pattern], isIncluded: false },
  ];
}

export function getMinFolderDepth(pattern: LsLintFolderPattern): number {
  return pattern.filter((name) => name !== '**').length;
}

/** Restricts a pattern to folders `depth` deep, or deeper if it has "**". Returns nothing if it has no such folders. */
function restrictToDepth(pattern: LsLintFolderPattern, depth: number): LsLintFolderPattern[] {
  const [open, lacking] = [pattern.indexOf('**'), depth - getMinFolderDepth(pattern)];
  if (lacking === 0) return [pattern];
  return open < 0 || lacking < 0 ? [] : [pattern.toSpliced(open, 0, ...Array<string>(lacking).fill('*'))];
}

/** Drops each deeper form of a pattern, which adds nothing unless a scope of the opposite sign has come in between. */
function dropRedundantScopes(scopes: readonly LsLintScope[]): LsLintScope[] {
  const key = ({ pattern }: LsLintScope): string =>
    pattern.join('/').replace(/(?:(?<=^|\/)\*\/)+(?=\*\*)/, '');
  const seen = new Set<string>();
  return scopes.filter((scope, index) => {
    if (scope.isIncluded !== scopes[index - 1]?.isIncluded) seen.clear();
    return seen.size < seen.add(key(scope)).size;
  });
}

/** Tells whether one pattern may lie inside the other. Returns false only if they clearly diverge. */
function mayNest(a: LsLintFolderPattern, b: LsLintFolderPattern): boolean {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const [x = '', y = ''] = [a[index], b[index]];
    if (x === '**' || y === '**') return true;
    if (x !== y && !/[*{?[]/.test(x + y)) return false;
  }
  return true;
}
