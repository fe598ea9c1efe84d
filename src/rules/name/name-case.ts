import * as v from 'valibot';
import { CASE_NAMES, CASE_STYLES, findCaseStyleName } from '../../notation/pattern/cases.js';
import { createRecogniser } from '../../notation/pattern/recognise.js';
import { getBaseName, toNfc, stripExtension } from '../../shared/paths.js';
import { joinList, quote, suggest } from '../../shared/strings/phrases.js';
import { createCustomTypeTest } from '../api/custom-field-types.js';
import type { Entry } from '../api/files.js';
import { defineKind } from '../api/kind/kind.js';
import type { OptionBuilders } from '../api/kind/option-builders.js';
import { choice, described, optional, someOf, text, writtenAs, type Schema } from '../api/option-schemas.js';
import type { Problem } from '../api/rule.js';
import { suggestRename, describeEntryName } from './messages.js';

const PARTS = ['first', 'every', 'stem', 'whole'] as const;

type NamePart = (typeof PARTS)[number];

const PART_LABELS: Record<NamePart, string> = {
  first: '',
  every: ', in each part between dots',
  stem: ', up to its extension',
  whole: ', with its extension',
};

interface NameStyle {
  label: string;
  fits: (text: string) => boolean;
  convert?: (text: string) => string;
  /** The style separates words with dots, so the check cannot stop at the first dot. */
  dotted?: boolean;
}

export const nameCase = defineKind({
  id: 'name-case',
  summary: 'A name is not written in the agreed style, such as kebab-case.',
  description:
    'Names that are all written one way are easy to guess, to sort and to link to. ' +
    'The rule judges the part of a name before its first dot, unless it is told otherwise, in any script.',
  remedy:
    'Give it the name that the finding suggests. "editionlint --fix" does so, and updates the links to it.',
  options: (builders) => ({
    case: described(
      'A style, or several of which one must fit. A type of your own is a style too.',
      someOf(createStyleSchema(builders)),
    ),
    part: optional(
      'What is judged: all before the first dot, every part between dots, the stem, or the whole name.',
      choice('part of a name', [...PARTS]),
      'first',
    ),
  }),
  describe({ part }, { written, code, escape }) {
    const styles = written.texts('case').map((name) => {
      const known = findCaseStyleName(name);
      return known ? escape(CASE_STYLES[known].label) : `the style ${code(name)}`;
    });
    return { requirements: [`be named in ${joinList(styles, 'or')}${PART_LABELS[part]}`] };
  },
  prepare: ({ case: styles, part }, { timed }) => ({
    check: (subjects) =>
      timed(subjects, (entry) => {
        const name = toNfc(getBaseName(entry.path));
        return matchesStyles(name, entry, styles, part) ? [] : createCaseProblem(name, entry, styles, part);
      }),
  }),
});

function createCaseProblem(
  name: string,
  entry: Entry,
  styles: readonly NameStyle[],
  part: NamePart,
): Problem {
  const suggestion = styles
    .map((style) => convertName(name, entry, style, styles, part))
    .find((each) => each !== undefined && matchesStyles(each, entry, styles, part));
  const wanted = joinList(
    styles.map(({ label }) => label),
    'or',
  );
  return {
    at: { path: entry.path },
    message: `${describeEntryName(entry)} is not in ${wanted}.`,
    ...(suggestion ? suggestRename(entry, suggestion) : { help: `give it a name in ${wanted}` }),
  };
}

function createStyleSchema({ types, ignoreCase }: OptionBuilders): Schema<NameStyle> {
  const style = v.pipe(
    text(),
    v.rawTransform(({ dataset: { value: name }, addIssue, NEVER }): NameStyle => {
      const own = Object.hasOwn(types, name) ? types[name] : undefined;
      if (own) {
        const like = Array.isArray(own) ? undefined : own.like;
        const label = like && findCaseStyleName(name) ? name : `the style ${quote(name)}`;
        return {
          label,
          fits: createCustomTypeTest(own, ignoreCase),
          convert: like && CASE_STYLES[like].convert,
        };
      }
      const known = findCaseStyleName(name);
      if (known) {
        return {
          ...CASE_STYLES[known],
          fits: createRecogniser(CASE_STYLES[known].shape),
          dotted: known === 'dotted',
        };
      }
      addIssue({
        message: `This is not a case style: ${quote(name)}. ${suggest(name, [...CASE_NAMES, ...Object.keys(types)])}`,
      });
      return NEVER;
    }),
  );
  return writtenAs(
    () => v.union([v.picklist(CASE_NAMES), v.string()]),
    () => style,
  );
}

/** Splits a name into the parts that are checked and the text before and after them. */
function splitName(
  name: string,
  { isFolder }: Entry,
  part: NamePart,
): [before: string, parts: string[], after: string] {
  const stem = isFolder || part === 'whole' ? name : stripExtension(name);
  if (part === 'stem' || part === 'whole') return ['', [stem], name.slice(stem.length)];
  const start = Math.max(0, name.search(/[^.]/));
  const all = (stem.length > start ? stem : name).slice(start).split('.');
  const parts = part === 'first' ? all.slice(0, 1) : all;
  return [name.slice(0, start), parts, name.slice(start + parts.join('.').length)];
}

function matchesStyles(name: string, entry: Entry, styles: readonly NameStyle[], part: NamePart): boolean {
  if (part === 'every') {
    return splitName(name, entry, part)[1].every((each) => styles.some((style) => style.fits(each)));
  }
  return styles.some((style) => {
    // This is a fast path for the usual case, which needs no full split.
    const dot = resolveNamePart(style, part) === 'first' ? name.indexOf('.') : 0;
    if (dot !== 0) return style.fits(dot < 0 ? name : name.slice(0, dot));
    return splitName(name, entry, resolveNamePart(style, part))[1].every(style.fits);
  });
}

function convertName(
  name: string,
  entry: Entry,
  style: NameStyle,
  styles: readonly NameStyle[],
  part: NamePart,
): string | undefined {
  // The dot in "Smith v. Jones.pdf" does not begin an extension.
  const isProse = part === 'first' && /\..*\s/s.test(name);
  const [before, parts, after] = splitName(name, entry, isProse ? 'every' : resolveNamePart(style, part));
  const isValid = (text: string): boolean =>
    (part === 'every' ? styles : [style]).some((each) => each.fits(text));
  const fixed = parts.map((each) => (isValid(each) ? each : (style.convert?.(each) ?? '')));
  return fixed.includes('') ? undefined : before + fixed.join('.') + after;
}

function resolveNamePart({ dotted }: NameStyle, part: NamePart): NamePart {
  return dotted && part === 'first' ? 'every' : part;
}
