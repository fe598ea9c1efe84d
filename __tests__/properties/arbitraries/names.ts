import fc from 'fast-check';
import { joined, mostly, oneOf, soup } from './text.js';

/** Any name that git can hold. */
const ODD_NAME = soup(oneOf('a¦B¦1¦2e¦.md¦.¦-¦_¦ ¦#¦?¦*¦:¦,¦!¦[¦]¦{¦}¦(¦)¦"¦<b>¦::error::¦con¦~$'), 4).filter(
  (name) => !/^\.\.?$/.test(name),
);

export const ODD_PATH = joined(ODD_NAME, 2, '/');

const PIECE = oneOf(
  'a¦b¦1¦-¦.md¦/¦*¦*¦**¦**/¦?¦[a-c]¦[!a]¦{a,b}¦{-a,}¦{x}¦{y}¦{n:d}¦{:2d}¦{t:kebab}¦{date}¦{edition}',
  '{r:roman}¦{v:tiered}¦{s:a,b}¦{{x},*.md}',
);
const SIGN = oneOf('{¦}¦[¦]¦,¦:¦!¦\\¦./¦../¦[z-a]¦[^¦{x:}¦{x:0d}¦{x:9999d}¦{__proto__}¦{x:constructor}');

export const PATTERN = fc.oneof(joined(PIECE, 3), soup(mostly(PIECE, SIGN), 6));
