// A build may show these, so they count in a check. But whoever types one means it for the editors.

import { countOccurrences } from '../../shared/collections.js';
import { findAllMatches } from '../../shared/strings/matches.js';

const NOTES = new RegExp(
  [
    String.raw`\{\{-?\s*/\*[^]{0,20000}?\*/\s*-?\}\}`,
    String.raw`\{>>[^]{0,20000}?<<\}`,
    // One word between the signs is a placeholder, as in %%FEE%%.
    String.raw`(?<placeholder>%%[\w.-]{1,80}%%)`,
    String.raw`%%(?!\{).{0,2000}?%%`,
    String.raw`^%%(?!\{)(?:[^%]|%(?!%)){0,20000}%%$`,
  ].join('|'),
  'gm',
);
const BLOCK_TAG =
  /\{%-?\s*(?:(?<opening>if|unless|case|for)\b(?<never>\s+false\s*-?%\})?|(?<closing>end)(?:if|unless|case|for)\b|else\b|elsif\b)/g;

const STYLE_OR_SCRIPT = /<(style|script)\b[^<>]*>([^]{0,100000}?)<\/\1>/gi;
const COMMENT_OR_AT_RULE = /\/\*[^]{0,20000}?\*\/|@[^{};]{0,500}(?:;|\{(?:[^{}]*\{[^{}]*\})*[^{}]*\})/g;
const SIMPLE_SELECTOR = /^[a-z\d]*([.#][\w-]+)$/i;
const CLASS_OR_ID = /\s(class|id)=(["'])([^"'<>]*)\2/g;

/** Removes the notes for editors from a source, and marks as hidden what its own style sheet hides. */
export function removePrivateMarkup(source: string): string {
  return applyStyleSheets(removeDisabledBlocks(source.replace(NOTES, '$<placeholder>')));
}

/** Removes what follows Liquid's `{% if false %}`, up to the next branch or the end of the block. */
function removeDisabledBlocks(source: string): string {
  let [kept, from, depth] = ['', 0, 0];
  for (const { index, groups: { opening, never, closing } = {} } of findAllMatches(source, BLOCK_TAG)) {
    if (depth === 0) {
      if (opening === 'if' && never) [kept, depth] = [kept + source.slice(from, index), 1];
    } else if (opening) depth++;
    else if (closing && depth > 1) depth--;
    else if (depth === 1) [from, depth] = [closing ? source.indexOf('%}', index) + 2 : index, 0];
  }
  return depth === 0 ? kept + source.slice(from) : kept;
}

function applyStyleSheets(source: string): string {
  const selectors = listHidingSelectors(source);
  if (selectors.size === 0) return source;
  return source.replace(CLASS_OR_ID, (attribute, key: string, _, names: string) =>
    names.split(/\s+/).some((name) => selectors.has((key === 'id' ? '#' : '.') + name))
      ? ` hidden${attribute}`
      : attribute,
  );
}

/** Lists the classes and ids that are always hidden. One that another rule or a script names may be a tab or a fold. */
function listHidingSelectors(source: string): Set<string> {
  const code = findAllMatches(source, STYLE_OR_SCRIPT).map(([, tag = '', text = '']) => ({ tag, text }));
  const hiding = code
    .filter(({ tag }) => tag.toLowerCase() === 'style')
    .flatMap(({ text }) => text.replace(COMMENT_OR_AT_RULE, '').split('}'))
    .map((rule) => rule.split('{'))
    .filter(([, declarations = '']) => /display\s*:\s*none/.test(declarations))
    .flatMap(([selectors = '']) => selectors.split(','))
    .flatMap((selector) => SIMPLE_SELECTOR.exec(selector.trim())?.[1] ?? []);
  const mentions = countOccurrences(code.flatMap(({ text }) => text.match(/(?<=[.#"'`])[\w-]+/g) ?? []));
  return new Set(hiding.filter((selector) => mentions.get(selector.slice(1)) === 1));
}
