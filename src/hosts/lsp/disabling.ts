// A comment that switches a rule off for the line of a finding.

import { DIRECTIVE } from '../../documents/directives.js';
import { scanContent } from '../../documents/scan.js';
import { isDisabled } from '../../linter/suppressions/directives.js';
import type { Rule } from '../../rules/api/rule.js';
import { normaliseLineEnds } from '../../shared/encoding.js';
import type { Edit, Finding } from '../../shared/finding.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { CommentStyle } from '../../text/formats/model.js';
import { parseFile, type Parsed } from '../../text/readers/parse.js';
import { createLocator, convertRegionToSpan } from '../../text/readers/passage.js';

interface Insertion {
  offset: number;
  text: string;
}

/**
 * Undefined where no comment would do. A comment can split a paragraph or a table, and make a list count from 1
 * again, so each way of writing it is tried on the text.
 */
export async function disablingEdit(
  finding: Finding,
  typed: string,
  known: readonly Rule[],
): Promise<Edit | undefined> {
  const { path, region } = finding.location;
  const styles = getFormat(path).comments ?? [];
  if (!region || styles.length === 0 || finding.rule === 'unused-disable') return undefined;
  const source = normaliseLineEnds(typed);
  const parse = async (text: string): Promise<Parsed | undefined> => {
    const result = await parseFile({ path, bytes: Buffer.from(text) });
    return 'content' in result ? result : undefined;
  };
  const before = await parse(source);
  if (!before) return undefined;

  const start = convertRegionToSpan(source, region).start;
  const standing = scanContent(path, before).directives.find(({ line }) => line === region.line)?.at.region;
  // A second comment would come between the first and its line.
  const insertions = standing
    ? [{ offset: convertRegionToSpan(source, standing).end, text: ` ${finding.rule},` }]
    : styles.flatMap((style) => insertionsAt(source, start, style, finding.rule));

  for (const { offset, text } of insertions) {
    const after = await parse(source.slice(0, offset) + text + source.slice(offset));
    if (!after || (!before.format.isPlain && shapeOf(after) !== shapeOf(before))) continue;
    const moved = { start: start + text.length, end: start + text.length };
    const location = { path, region: createLocator(after.source)(moved) };
    if (isDisabled({ ...finding, location }, new Map([[path, scanContent(path, after)]]), known)) {
      return {
        location: { path, region: createLocator(source)({ start: offset, end: offset }) },
        was: '',
        text,
      };
    }
  }
  return undefined;
}

/** The best first: on a line of its own, at the end of the line before, and right before the words. */
function insertionsAt(
  source: string,
  offset: number,
  [opening, closing]: CommentStyle,
  rule: string,
): Insertion[] {
  const comment = `${opening}${DIRECTIVE}-next-line ${rule}${closing}`;
  const lineStart = source.slice(0, offset).lastIndexOf('\n') + 1;
  // These must stay first, and a line that is continued must be followed by its rest.
  if (/^(?:#!|<\?xml)/.test(source.slice(lineStart)) || source.endsWith('\\\n', lineStart)) return [];
  const [indent = ''] = /^[ \t]*/.exec(source.slice(lineStart)) ?? [];
  const above = { offset: lineStart, text: `${indent}${comment}\n` };
  if (closing === '') return [above];
  const lastWord = source.slice(0, lineStart).trimEnd().length;
  return [above, { offset: lastWord, text: ` ${comment}` }, { offset, text: comment }];
}

/** What a reader sees of a text. */
function shapeOf({ content: { fields, blocks, listings, broken } }: Parsed): string {
  return JSON.stringify([
    broken?.what,
    fields.map(({ trail, value }) => [trail, value.text]),
    [...blocks, ...listings].map(({ passage, level, label, depth, quoted, cell, links }) => [
      passage.text.replace(/\s+/g, ' ').trim(),
      [level, label, depth, quoted, cell?.column],
      links.map(({ target }) => target.text),
    ]),
  ]);
}
