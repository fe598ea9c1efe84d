import { LIMITS } from '../../../shared/limits.js';
import { LimitError } from '../bounds.js';

/** Throws a LimitError for JSON, valid or not, that would overflow a parser's stack or fill the heap. */
export function limitJson(source: string): void {
  const after = (closer: string, from: number): number => source.indexOf(closer, from) + 1 || source.length;
  let [depth, values] = [0, 0];
  for (let at = 0; at < source.length;) {
    const sign = source[at++];
    if (sign === '"') {
      while (at < source.length && source[at] !== '"') at += source[at] === '\\' ? 2 : 1;
      at++;
    } else if (sign === '/' && source[at] === '/') at = after('\n', at);
    else if (sign === '/' && source[at] === '*') at = after('*/', at + 1) + 1;
    else if (sign === ']' || sign === '}') depth--;
    else if (sign === '[' || sign === '{' || sign === ',') {
      if (sign !== ',' && ++depth > LIMITS.depth) throw LimitError.fromDepth();
      if (++values > LIMITS.values) throw LimitError.fromAmount(LIMITS.values, 'values');
    }
  }
}
