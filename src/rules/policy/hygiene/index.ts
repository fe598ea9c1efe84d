import type * as v from 'valibot';
import type { Fix } from '../../../shared/finding.js';
import { LIMITS } from '../../../shared/limits.js';
import { count, list } from '../../../shared/strings/phrases.js';
import type { Span } from '../../../text/readers/passage.js';
import type { Files, OpenFile } from '../../api/files.js';
import { OptionError } from '../../api/kind/errors.js';
import { defineKind, type KindProblem } from '../../api/kind/kind.js';
import { choice, flag, optional, someOf, whole } from '../../api/option-schemas.js';
import { editOf } from '../fixes.js';
import type { Tidying, Untidiness } from './check.js';
import { harmOf } from './harm.js';
import * as characters from './characters.js';
import * as lines from './lines.js';

const FORBIDDEN = [
  'trailing-space',
  'merge-markers',
  'bom',
  'bidi',
  'zero-width',
  'non-ascii',
  'binary',
] as const;

const HYGIENE_LABELS: Record<(typeof FORBIDDEN)[number], string> = {
  'trailing-space': 'spaces at the end of a line',
  'merge-markers': 'marks of a merge conflict',
  bom: 'byte order mark',
  bidi: 'hidden characters that reorder text',
  'zero-width': 'invisible zero-width characters',
  'non-ascii': 'characters beyond ASCII',
  binary: 'binary content',
};

const SETTINGS = {
  forbid: optional(
    'What a file must not have.',
    someOf(choice('thing that can be forbidden', [...FORBIDDEN])),
  ),
  finalNewline: optional('With true, the last line must have a line end.', flag()),
  lineEnds: optional('The one kind of line end.', choice('kind of line end', ['lf', 'crlf'])),
  indent: optional('The one way to indent.', choice('way to indent', ['spaces', 'tabs'])),
  maxWidth: optional('The most characters in a line.', whole(1)),
  maxBlankLines: optional('The most blank lines in a row.', whole(0)),
};

type Asked = v.InferOutput<v.ObjectSchema<typeof SETTINGS, undefined>>;

const USUAL: Asked = { forbid: ['trailing-space', 'merge-markers', 'bidi'], finalNewline: true };

/** A rule that asks for nothing in particular asks for the usual. */
function orUsual(given: Asked): Asked {
  return Object.keys(SETTINGS).some((key) => key in given) ? given : USUAL;
}

export const hygiene = defineKind({
  id: 'hygiene',
  summary: 'A file has stray spaces, hidden characters, merge markers or the wrong line ends.',
  description:
    'What cannot be seen still does harm: stray spaces and line ends clutter every comparison, hidden characters ' +
    'can make a text read otherwise than it is, and the marks of a merge conflict get published with the rest.',
  remedy:
    '"editionlint --fix" mends the spaces, the line ends and the hidden characters, where that cannot change a meaning.',
  cover: 'files',
  options: () => ({
    ...SETTINGS,
    indentSize: optional('With "indent: spaces", the size of a step.', whole(1)),
    hardBreaks: optional("Whether Markdown's line break of two spaces passes.", flag(), true),
  }),
  describe({ indentSize, ...given }) {
    const { forbid, finalNewline, lineEnds, indent, maxWidth, maxBlankLines } = orUsual(given);
    const steps = indentSize === undefined ? '' : `, in steps of ${indentSize}`;
    return {
      requirements: [
        forbid &&
          `have no ${list(
            forbid.map((each) => HYGIENE_LABELS[each]),
            'or',
          )}`,
        finalNewline && 'end with a line break',
        lineEnds && `have ${lineEnds === 'lf' ? 'Unix (LF)' : 'Windows (CRLF)'} line ends`,
        indent && `be indented with ${indent}${steps}`,
        maxWidth !== undefined && `have at most ${count(maxWidth, 'character')} in a line`,
        maxBlankLines !== undefined && `have at most ${count(maxBlankLines, 'blank line')} in a row`,
      ],
    };
  },
  prepare({ indentSize, hardBreaks, ...given }, targets) {
    const { forbid = [], finalNewline, lineEnds, indent, maxWidth, maxBlankLines } = orUsual(given);
    if (indentSize !== undefined && indent !== 'spaces') {
      throw new OptionError('"indentSize" needs "indent: spaces".', ['indentSize']);
    }
    const checks = [
      forbid.includes('trailing-space') && lines.trailingSpace(hardBreaks),
      forbid.includes('merge-markers') && lines.mergeMarkers,
      forbid.includes('bom') && characters.byteOrderMark,
      forbid.includes('bidi') && characters.bidi,
      forbid.includes('zero-width') && characters.zeroWidth,
      forbid.includes('non-ascii') && characters.nonAscii,
      finalNewline === true && lines.finalNewline,
      lineEnds !== undefined && lines.lineEnds(lineEnds),
      indent !== undefined && lines.indentation(indent, indentSize),
      maxWidth !== undefined && lines.width(maxWidth),
      maxBlankLines !== undefined && lines.blankRuns(maxBlankLines),
    ].filter((each) => each !== false);
    const needsText = forbid.includes('binary') || forbid.includes('non-ascii');
    if (checks.length === 0 && !needsText) throw new OptionError('This rule asks for nothing.');

    return {
      async check(subjects, files) {
        const problems: KindProblem[] = [];
        await files.inspect(
          targets.due(subjects, files),
          async (batch) => {
            for (const file of batch) {
              const text = file.text();
              if (text !== undefined) {
                for (const check of checks) {
                  const found = check(text, file);
                  if (found?.places.length) problems.push(await judged(found, file, files));
                }
              } else if (needsText) {
                problems.push({
                  at: { path: file.path },
                  message: `${file.path} is not a text file.`,
                  help: 'save it as text, or keep it elsewhere',
                });
              }
            }
          },
          true,
        );
        return problems;
      },
    };
  },
});

/** One finding stands for all places of its sort in a file, and its fix for those that are known to be harmless. */
async function judged(
  { places, message, help, tidying }: Untidiness,
  file: OpenFile,
  files: Files,
): Promise<KindProblem> {
  const [first, others] = [places[0] ?? { start: 0, end: 0 }, places.length - 1];
  const harm = tidying ? await harmOf(tidying, file, files) : () => undefined;
  const harmless = places.filter((place) => harm(place) === undefined);
  const kept = places.find((place) => harm(place) !== undefined);
  const elsewhere =
    others > 0
      ? `, here and in ${others < LIMITS.matches ? '' : 'at least '}${count(others, 'other place')}`
      : '';
  const left = kept && harmless.length > 0 ? `line ${file.at(kept.start, kept.end).region.line}` : 'that';
  return {
    at: file.at(first.start, first.end),
    message,
    help:
      help + elsewhere + (kept ? `; "--fix" leaves ${left} for you to judge, since ${harm(kept) ?? ''}` : ''),
    places: places.length,
    hideLine: true,
    fix: tidying && harmless.length > 0 ? fixOf(tidying, harmless, file) : undefined,
  };
}

function fixOf(tidying: Tidying, places: readonly Span[], file: OpenFile): Fix {
  const { path } = file;
  if (tidying === 'mark') return { resave: { path, bom: false } };
  if (tidying === 'lf' || tidying === 'crlf') return { resave: { path, lineEnds: tidying } };
  return { edits: places.map((place) => editOf(file, place, tidying === 'ending' ? '\n' : '')) };
}
