// This module adds an edition to the top of a Markdown text, in the style of the metadata that is already there.

import { detectLineEnd } from '../../shared/encoding.js';
import { findFrontMatter, findTitleBlock } from '../../text/readers/front-matter.js';

/** Matches front matter in JavaScript, in Hexo's JSON, or without an end. A new block above would make it body text. */
const UNSUPPORTED_FRONT_MATTER = /^\s*(?:--- ?[a-z]+|;;;|\+\+\+)[^\S\n]*\n|^[^\n]*"\s*:[^]{0,2000}?\n;;;/;

/** Returns the text with the edition declared, or undefined if no key can be added to its front matter. */
export function insertEditionKey(text: string, code: string): string | undefined {
  const end = detectLineEnd(text);
  const plain = end === '\r' ? text.replaceAll('\r', '\n') : text;
  const insert = (at: number, added: string): string => text.slice(0, at) + added + text.slice(at);
  const block = ['---', `edition: ${code}`, '---', ''].join(end);

  const frontMatter = findFrontMatter(plain);
  if (!frontMatter) {
    if (UNSUPPORTED_FRONT_MATTER.test(plain)) return undefined;
    const title = findTitleBlock(plain);
    if (!title) return block + end + text;
    const lead = plain[title.end - 1] === '\n' ? '' : end;
    // Pandoc's title block has no place for a key, but pandoc also reads a block of YAML after it.
    if (title.style === 'pandoc') return insert(title.end, lead + end + block);
    return insert(title.end, `${lead}${/^[a-z]/.test(text) ? 'edition' : 'Edition'}: ${code}${end}`);
  }

  const { syntax, inside } = frontMatter;
  const [brace, gap = ''] = /^\s*\{(?=(\s*))/.exec(plain.slice(inside.start, inside.end)) ?? [];
  if (brace && syntax !== 'toml' && !/^[{%]/.test(plain.charAt(inside.start + brace.length))) {
    const at = inside.start + brace.length;
    const comma = plain[at + gap.length] === '}' ? '' : ',';
    return insert(at, `${text.slice(at, at + gap.length)}"edition": "${code}"${comma}`);
  }
  return insert(inside.start, (syntax === 'toml' ? `edition = "${code}"` : `edition: ${code}`) + end);
}
