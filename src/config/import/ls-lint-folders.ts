// In ls-lint only the nearest folder with rules counts, while our rules add up. So each leaves the others' ground out.

import { escapeGlob } from '../../notation/pattern/paths.js';
import { expansionsOf } from './globs.js';

/** The names on the way to a folder. "**" is any number of them. */
export type Place = readonly string[];

/** One stretch of `paths`: all within the folders at a place, taken in or out. */
export interface Ground {
  place: Place;
  within: boolean;
}

export function isGlob(key: string): boolean {
  return /[*{}]/.test(key);
}

/** The places that a key stands for. It takes several if its choices differ in depth. */
export function placesOf(key: string): Place[] {
  return expansionsOf(key, /^(.*?)\{([^{}]*(?:\/|\*\*)[^{}]*|[^{},]*)\}(.*)$/s).map((each) => {
    if (!isGlob(each)) return each === '' ? [] : each.split('/').map(escapeGlob);
    return each
      .replace(/^\.\/|\/$/g, '')
      .split('/')
      .filter((name, index, all) => name !== '**' || all[index - 1] !== '**');
  });
}

/** Where the rules of a place hold, given the others: the last ground that holds a path decides. */
export function groundOf(own: Place, others: readonly Place[]): Ground[] {
  const rivals = others.filter((other) => mayNest(own, other));
  const deepest = Math.max(0, ...[own, ...rivals].map(leastDepth)) + 1;
  // Places in order of depth, so that the nearest is the last to match. At one depth a plain name beats a glob.
  const levels = Array.from({ length: deepest + 1 }, (_, depth) => depth).filter(
    (depth) => depth >= leastDepth(own),
  );
  const rank = (place: Place): number => Number(!place.some(isGlob)) * 2 + Number(place === own);
  const grounds = levels.flatMap((depth) =>
    [own, ...rivals]
      .filter((place) => depth > leastDepth(own) || place === own || rank(place) > rank(own))
      .sort((a, b) => rank(a) - rank(b))
      .flatMap((place) => atLeast(place, depth).map((deep) => ({ place: deep, within: place === own }))),
  );
  return [...withoutEchoes(grounds), ...rivals.flatMap((other) => nestings(own, other))];
}

/** Two places of no fixed depth may lie within each other at any depth, and either way round. */
function nestings(own: Place, other: Place): Ground[] {
  if (!own.includes('**') || own.at(-1) === '**') return [];
  if (other.at(-1) === '**' && other.slice(0, -1).every((name, index) => name === own[index])) {
    return [{ place: [...own, '*'], within: false }];
  }
  if (other[0] !== '**') return [];
  const inner = { place: [...own, ...other], within: false };
  if (own[0] !== '**') return [inner];
  return [
    inner,
    { place: [...other, ...own], within: true },
    { place: [...inner.place, ...inner.place], within: false },
  ];
}

export function leastDepth(place: Place): number {
  return place.filter((name) => name !== '**').length;
}

/** The place where it lies `depth` deep or, if its depth is open, deeper too. */
function atLeast(place: Place, depth: number): Place[] {
  const [open, lacking] = [place.indexOf('**'), depth - leastDepth(place)];
  if (lacking === 0) return [place];
  return open < 0 || lacking < 0 ? [] : [place.toSpliced(open, 0, ...Array<string>(lacking).fill('*'))];
}

/** A deeper form of a place says nothing new unless something of the other sign has come between. */
function withoutEchoes(grounds: readonly Ground[]): Ground[] {
  const key = ({ place }: Ground): string => place.join('/').replace(/(?:(?<=^|\/)\*\/)+(?=\*\*)/, '');
  const seen = new Set<string>();
  return grounds.filter((ground, index) => {
    if (ground.within !== grounds[index - 1]?.within) seen.clear();
    return seen.size < seen.add(key(ground)).size;
  });
}

/** False only where the two plainly part ways. */
function mayNest(a: Place, b: Place): boolean {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const [x = '', y = ''] = [a[index], b[index]];
    if (x === '**' || y === '**') return true;
    if (x !== y && !/[*{?[]/.test(x + y)) return false;
  }
  return true;
}
