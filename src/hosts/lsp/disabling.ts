// This module builds the comment that disables a rule for the line of a finding.

import { DISABLE_KEYWORD } from '../../documents/parse-disable-comments.js';
import { scanContent } from '../../documents/scan.js';
import { isDisabled } from '../../linter/suppressions/disable-comments.js';
import type { Rule } from '../../rules/api/rule.js';
import { normaliseLineEnds } from '../../shared/encoding.js';
import type { Edit, Finding } from '../../shared/finding.js';
import { getFormat } from '../../text/formats/lookup.js';
import type { CommentStyle } from '../../text/formats/model.js';
import { parseFile, type Parsed } from '../../text/readers/parse.js';
import { convertRegionToSpan, createLocator } from '../../text/readers/passage.js';

interface Insertion {
  offset: number;
  text: string;
}

/**
 * Returns the edit that disables a finding's rule for its line, or undefined if no comment would work. A comment can
 * split a paragraph or a table, or restart a list's numbering, so each placement is tried on the text.
 */
export async function buildDisableCommentEdit(
  finding: Finding,
  editorText: string,
  known: readonly Rule[],
): Promise<Edit | undefined> {
  const { path, region } = finding.location;
  const styles = getFormat(path).comments ?? [];
  if (!region || styles.length === 0 || finding.rule === 'unused-disable') return undefined;
  const source = normaliseLineEnds(editorText);
  const parse = async (text: string): Promise<Parsed | undefined> => {
    const result = await parseFile({ path, bytes: Buffer.from(text) });
    return 'content' in result ? result : undefined;
  };
  const before = await parse(source);
  if (!before) return undefined;

  const start = convertRegionToSpan(source, region).start;
  const existing = scanContent(path, before).directives.find(({ line }) => line === region.line)?.at.region;
  // An existing comment is extended, because a second one would come between it and its line.
  const insertions = existing
    ? [{ offset: convertRegionToSpan(source, existing).end, text: ` ${finding.rule},` }]
    : styles.flatMap((style) => listInsertions(source, start, style, finding.rule));

  for (const { offset, text } of insertions) {
    const after = await parse(source.slice(0, offset) + text + source.slice(offset));
    if (
      !after ||
      (!before.format.isPlain && serialiseVisibleContent(after) !== serialiseVisibleContent(before))
    ) {
      continue;
    }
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

/**
 * Lists placements for the comment, best first: on its own line, at the end of the line before, and directly before the
 * reported text.
 */
function listInsertions(
  source: string,
  offset: number,
  [opener, closer]: CommentStyle,
  rule: string,
): Insertion[] {
  const comment = `${opener}${DISABLE_KEYWORD}-next-line ${rule}${closer}`;
  const lineStart = source.slice(0, offset).lastIndexOf('\n') + 1;
  // A shebang or an XML declaration must stay first, and nothing may come between a line and its continuation.
  if (/^(?:#!|<\?xml)/.test(source.slice(lineStart)) || source.endsWith('\\\n', lineStart)) return [];
  const [indent = ''] = /^[ \t]*/.exec(source.slice(lineStart)) ?? [];
  const above = { offset: lineStart, text: `${indent}${comment}\n` };
  if (closer === '') return [above];
  const lastWord = source.slice(0, lineStart).trimEnd().length;
  return [above, { offset: lastWord, text: ` ${comment}` }, { offset, text: comment }];
}

/** Serialises what a reader sees of a text, so that two texts can be compared. */
function serialiseVisibleContent({ content: { fields, blocks, listings, broken } }: Parsed): string {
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
