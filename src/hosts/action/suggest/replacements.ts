// A fix edits characters, but a suggestion replaces whole lines.

import type { Edit } from '../../../shared/finding.js';
import { createRegionConverter } from '../../../text/readers/passage.js';
import type { FixEdit, LineRange, Replacement } from './model.js';

/** Splits a text into lines that keep their ends, each as "\n". */
export function splitLines(text: string): string[] {
  return text.replaceAll('\r\n', '\n').match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * Creates a function that turns edits to a text into replacements of its lines. Edits that share a line share a
 * replacement, since accepting one suggestion for a line outdates any other. The edits must not overlap.
 */
export function createLineReplacer(source: string): (edits: readonly FixEdit[]) => Replacement[] {
  const toSpan = createRegionConverter(source);
  const lineCount = splitLines(source).length;
  const findStart = (line: number): number =>
    line > lineCount ? source.length : toSpan({ line, column: 1, endLine: line, endColumn: 1 }).start;

  return (edits) => {
    const located = edits
      .map((each) => ({ each, ...toSpan(each.edit.location.region), ...findLines(each.edit, lineCount) }))
      .sort((a, b) => a.start - b.start);
    const groups: (LineRange & { members: typeof located })[] = [];
    for (const member of located) {
      const group = groups.at(-1);
      if (group && member.first <= group.last) {
        group.last = Math.max(group.last, member.last);
        group.members.push(member);
      } else groups.push({ first: member.first, last: member.last, members: [member] });
    }
    return groups.map(({ first, last, members }) => {
      const [from, to] = [findStart(first), findStart(last + 1)];
      const pieces = members.map(
        ({ start, each }, index) => source.slice(members[index - 1]?.end ?? from, start) + each.edit.text,
      );
      return {
        first,
        last,
        was: source.slice(from, to).replaceAll('\r\n', '\n'),
        text: (pieces.join('') + source.slice(members.at(-1)?.end, to)).replaceAll('\r\n', '\n'),
        edits: members.map(({ each }) => each),
      };
    });
  };
}

/** Returns the lines that an edit changes. Text that is added after the last line belongs to that line. */
function findLines({ location: { region }, text }: Edit, lineCount: number): LineRange {
  const { line, column, endLine, endColumn } = region;
  const leavesWholeLines = text === '' ? column === 1 : text.endsWith('\n');
  const last = endLine > line && endColumn === 1 && leavesWholeLines ? endLine - 1 : endLine;
  const clamp = (number: number): number => Math.max(1, Math.min(number, lineCount));
  return { first: clamp(line), last: clamp(last) };
}
