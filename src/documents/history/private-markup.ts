// A build may show these, so they count in a check. But whoever types one means it for the editors.

import { findAllMatches } from '../../shared/strings/matches.js';
import { replaceSpans, type Span } from '../../text/readers/passage.js';
import { blankTemplateComments, CODE, createRawLookup } from '../../text/readers/template-comments.js';

const NOTES = new RegExp(
  [
    // Code is no note, and nor is a placeholder such as %%FEE%%.
    String.raw`(?<kept>${CODE.source}|%%[\w.-]{1,80}%%)`,
    String.raw`\{\{-?\s*/\*[^]{0,20000}?\*/\s*-?\}\}`,
    String.raw`\{>>[^]{0,20000}?<<\}`,
    String.raw`(?<!\d)%%(?!\{)[^]{0,20000}?%%`,
  ].join('|'),
  'gm',
);
const BLOCK_TAG =
  /\{%-?\s*(?:(?<opening>if|unless|case|for)\b(?<never>\s+false\s*-?%\})?|(?<closing>end)(?:if|unless|case|for)\s*-?%\}|(?:else|els?if)\b)/g;

const STYLE = /<style\b[^<>]*>([^]{0,100000}?)<\/style>/gi;
const SCRIPT = /<script\b[^]{0,100000}?<\/script>|\son[a-z]+=(?:"[^"]*"|'[^']*')/gi;
const COMMENT_OR_AT_RULE = /\/\*[^]{0,20000}?\*\/|@[^{};]{0,500}(?:;|\{(?:[^{}]*\{[^{}]*\})*[^{}]*\})/g;
const OPENING_TAG = /<([a-z][\w-]*)(\s[^<>]{0,2000}>)/gi;
const CLASS_OR_ID = /\s(class|id)=(["'])([^"']*)\2/g;

/** Removes the notes for editors from a source, and marks as hidden what its own style sheet hides. */
export function removePrivateMarkup(source: string): string {
  const text = source.replace(NOTES, '$<kept>');
  return applyStyleSheets(replaceSpans(text, findDisabledBlocks(text), () => ''));
}

/** Finds what follows a template's `{% if false %}`, up to the next branch or the end of the block. */
function findDisabledBlocks(source: string): Span[] {
  const isRaw = createRawLookup(source);
  const tags = findAllMatches(blankTemplateComments(source, 'markdown'), BLOCK_TAG);
  const blocks: Span[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: tag, index, groups: { opening, never, closing } = {} } of tags) {
    if (isRaw(index)) continue;
    if (depth === 0) [start, depth] = [index, Number(opening === 'if' && never !== undefined)];
    else if (opening) depth++;
    else if (depth > 1) depth -= Number(closing !== undefined);
    else {
      blocks.push({ start, end: closing ? index + tag.length : index });
      depth = 0;
    }
  }
  return blocks;
}

function applyStyleSheets(source: string): string {
  const hiding = listHidingSelectors(source);
  if (hiding.size === 0) return source;
  return source.replace(OPENING_TAG, (tag, element: string, rest: string) => {
    const selectors = findAllMatches(rest, CLASS_OR_ID).flatMap(([, key, , names = '']) =>
      names.split(/\s+/).map((name) => (key === 'id' ? '#' : '.') + name),
    );
    const isHidden = selectors.some((each) => hiding.has(each) || hiding.has(element.toLowerCase() + each));
    return isHidden ? `<${element} hidden${rest}` : tag;
  });
}

/** Lists the selectors that always hide. What another rule shows, or a script names, may be a tab or a fold. */
function listHidingSelectors(source: string): Set<string> {
  const sheets = findAllMatches(source, STYLE).map(([, sheet = '']) => sheet);
  const listSelectors = (sheet: string, display: RegExp): string[] =>
    sheet.split('}').flatMap((rule) => {
      const [declarations = '', selectors = ''] = rule.split('{').reverse();
      return display.test(declarations) ? selectors.split(',').map((selector) => selector.trim()) : [];
    });
  const showing = [
    ...sheets.flatMap((sheet) => listSelectors(sheet, /display\s*:\s*(?!none)\w/)),
    ...(source.match(SCRIPT) ?? []),
  ];
  const shownNames = new Set(showing.flatMap((text) => text.match(/(?<=[.#"'`])[\w-]+/g) ?? []));
  return new Set(
    sheets
      .flatMap((sheet) => listSelectors(sheet.replace(COMMENT_OR_AT_RULE, ''), /display\s*:\s*none/))
      .filter((selector) => !shownNames.has(selector.replace(/^\w*[.#]/, ''))),
  );
}
