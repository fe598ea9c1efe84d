// This module checks the `edition` and `version` keys in the front matter of a file not yet known to be a copy.

import { isDistinctive } from '../../notation/edition/mentions.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import type { Content } from '../../text/readers/content.js';
import { findFrontMatter, type FrontMatter } from '../../text/readers/front-matter.js';
import { decodeHead, DISCOVERY_HEAD_BYTES } from '../first-blocks.js';
import { findMentionInValue } from './own-mentions.js';

const KEY_LINE = /^["']?(edition|version)["']?[^\S\n]*[:=]\s*(?:[|>][-+]?\s*)?["'[]?(.*)/gim;
const JSON_KEY = /"(edition|version)"\s*:\s*"?([^"\n]*)/gi;

/** Tells whether the start of a file suggests that it declares an edition, so that the rest must be read. */
export function mayDeclare(head: Uint8Array, source = decodeHead(head)): boolean {
  const matter = findFrontMatter(source);
  if (!matter) return false;
  if (matter.bodyStart === undefined && head.length >= DISCOVERY_HEAD_BYTES) return true;
  return findKeysByLine(source, matter).some(([key, value]) => isHint(key, value) || isEvidence(key, value));
}

/** Tells whether the value of a key shows, by itself, that its file is numbered in editions. */
export function isEvidence(key: string, value: string): boolean {
  const mention = findMentionInValue(value);
  if (!mention || mention.reading.notation === 'dotted') return false;
  const { reading, text, start } = mention;
  if (isDistinctive(text)) return true;
  // "Deluxe Second Edition" and "D&D 5e" are products. A word processor curls the quotation marks around a value.
  if (!reading.valid || !/^[\p{Pi}\p{Pf}\u201a\u201e]?\s?v?$/iu.test(value.slice(0, start))) return false;
  const { edition, ...lower } = reading.edition;
  return Object.keys(lower).length > 0 ? reading.notation === 'spelled' : key === 'edition' && edition < 100;
}

/** Tells whether a key suggests that its file has editions, even if its value names none. */
export function isHint(key: string, value: string): boolean {
  return key === 'edition' || /draft|[{}]/i.test(value);
}

/**
 * Lists the `edition` and `version` keys. Broken front matter is searched line by line, or it would hide the very file
 * that needs a finding.
 */
export function listEditionKeys({ fields, broken }: Content, source: string): [key: string, value: string][] {
  if (broken) return findKeysByLine(source, findFrontMatter(source));
  return fields.flatMap(({ key, origin, value }): [string, string][] =>
    origin === 'front matter' && (key === 'edition' || key === 'version') ? [[key, value.text]] : [],
  );
}

function findKeysByLine(source: string, matter: FrontMatter | undefined): [key: string, value: string][] {
  const { start = 0, end = 0 } = matter?.inside ?? {};
  const inside = source.slice(start, end);
  return findAllMatches(inside, /^\s*\{\s*"/.test(inside) ? JSON_KEY : KEY_LINE).map(
    ([, key = '', value = '']) => [key.toLowerCase(), value],
  );
}
