import type * as v from 'valibot';
import type { Fix } from '../../../shared/finding.js';
import { LIMITS } from '../../../shared/limits.js';
import { formatCount, joinList } from '../../../shared/strings/phrases.js';
import type { Span } from '../../../text/readers/passage.js';
import type { Files, OpenFile } from '../../api/files.js';
import { OptionError } from '../../api/kind/errors.js';
import { defineKind, type KindProblem } from '../../api/kind/kind.js';
import { choice, flag, optional, someOf, wholeNumber } from '../../api/option-schemas.js';
import { createSpanEdit } from '../fixes.js';
import type { HygieneFixType, HygieneViolation } from './check.js';
import { createFixRiskFinder } from './fix-risks.js';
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
  maxWidth: optional('The most characters in a line.', wholeNumber(1)),
  maxBlankLines: optional('The most blank lines in a row.', wholeNumber(0)),
};

type HygieneOptions = v.InferOutput<v.ObjectSchema<typeof SETTINGS, undefined>>;

const DEFAULT_CHECKS: HygieneOptions = {
  forbid: ['trailing-space', 'merge-markers', 'bidi'],
  finalNewline: true,
};

/** Returns the default checks if the rule selects none. */
function applyDefaults(given: HygieneOptions): HygieneOptions {
  return Object.keys(SETTINGS).some((key) => key in given) ? given : DEFAULT_CHECKS;
}

export const hygiene = defineKind({
  id: 'hygiene',
  summary: 'A file has stray spaces, hidden characters, merge markers or the wrong line ends.',
  description:
    'What cannot be seen still does harm: stray spaces and line ends clutter every comparison, hidden characters ' +
    'can make a text read otherwise than it is, and the marks of a merge conflict get published with the rest.',
  remedy:
    '"editionlint --fix" mends the spaces, the line ends and the hidden characters, where that cannot change a meaning.',
  targetType: 'files',
  options: () => ({
    ...SETTINGS,
    indentSize: optional('With "indent: spaces", the size of a step.', wholeNumber(1)),
    hardBreaks: optional("Whether Markdown's line break of two spaces passes.", flag(), true),
  }),
  describe({ indentSize, ...given }) {
    const { forbid, finalNewline, lineEnds, indent, maxWidth, maxBlankLines } = applyDefaults(given);
    const steps = indentSize === undefined ? '' : `, in steps of ${indentSize}`;
    return {
      requirements: [
        forbid &&
          `have no ${joinList(
            forbid.map((each) => HYGIENE_LABELS[each]),
            'or',
          )}`,
        finalNewline && 'end with a line break',
        lineEnds && `have ${lineEnds === 'lf' ? 'Unix (LF)' : 'Windows (CRLF)'} line ends`,
        indent && `be indented with ${indent}${steps}`,
        maxWidth !== undefined && `have at most ${formatCount(maxWidth, 'character')} in a line`,
        maxBlankLines !== undefined && `have at most ${formatCount(maxBlankLines, 'blank line')} in a row`,
      ],
    };
  },
  prepare({ indentSize, hardBreaks, ...given }, targets) {
    const { forbid = [], finalNewline, lineEnds, indent, maxWidth, maxBlankLines } = applyDefaults(given);
    if (indentSize !== undefined && indent !== 'spaces') {
      throw new OptionError('"indentSize" needs "indent: spaces".', ['indentSize']);
    }
    const checks = [
      forbid.includes('trailing-space') && lines.createTrailingSpaceCheck(hardBreaks),
      forbid.includes('merge-markers') && lines.checkMergeMarkers,
      forbid.includes('bom') && characters.checkByteOrderMark,
      forbid.includes('bidi') && characters.checkBidi,
      forbid.includes('zero-width') && characters.checkZeroWidth,
      forbid.includes('non-ascii') && characters.checkNonAscii,
      finalNewline === true && lines.checkFinalNewline,
      lineEnds !== undefined && lines.createLineEndCheck(lineEnds),
      indent !== undefined && lines.createIndentationCheck(indent, indentSize),
      maxWidth !== undefined && lines.createLineWidthCheck(maxWidth),
      maxBlankLines !== undefined && lines.createBlankLinesCheck(maxBlankLines),
    ].filter((each) => each !== false);
    const needsText = forbid.includes('binary') || forbid.includes('non-ascii');
    if (checks.length === 0 && !needsText) throw new OptionError('This rule asks for nothing.');

    return {
      async check(subjects, files) {
        const problems: KindProblem[] = [];
        await files.inspect(
          targets.listPathsToCheck(subjects, files),
          async (batch) => {
            for (const file of batch) {
              const text = file.text();
              if (text !== undefined) {
                for (const check of checks) {
                  const found = check(text, file);
                  if (found?.places.length) problems.push(await buildProblem(found, file, files));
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

/** Builds one problem for all the places that a check found in a file. Its fix covers those that are safe to change. */
async function buildProblem(
  { places, message, help, fixType }: HygieneViolation,
  file: OpenFile,
  files: Files,
): Promise<KindProblem> {
  const [first, others] = [places[0] ?? { start: 0, end: 0 }, places.length - 1];
  const findRisk = fixType ? await createFixRiskFinder(fixType, file, files) : () => undefined;
  const safe = places.filter((place) => findRisk(place) === undefined);
  const firstUnsafe = places.find((place) => findRisk(place) !== undefined);
  const elsewhere =
    others > 0
      ? `, here and in ${others < LIMITS.matches ? '' : 'at least '}${formatCount(others, 'other place')}`
      : '';
  const unfixed =
    firstUnsafe && safe.length > 0
      ? `line ${file.at(firstUnsafe.start, firstUnsafe.end).region.line}`
      : 'that';
  return {
    at: file.at(first.start, first.end),
    message,
    help:
      help +
      elsewhere +
      (firstUnsafe
        ? `; "--fix" leaves ${unfixed} for you to judge, since ${findRisk(firstUnsafe) ?? ''}`
        : ''),
    places: places.length,
    hideLine: true,
    fix: fixType && safe.length > 0 ? buildFix(fixType, safe, file) : undefined,
  };
}

function buildFix(fixType: HygieneFixType, places: readonly Span[], file: OpenFile): Fix {
  const { path } = file;
  if (fixType === 'mark') return { resave: { path, bom: false } };
  if (fixType === 'lf' || fixType === 'crlf') return { resave: { path, lineEnds: fixType } };
  return { edits: places.map((place) => createSpanEdit(file, place, fixType === 'ending' ? '\n' : '')) };
}
