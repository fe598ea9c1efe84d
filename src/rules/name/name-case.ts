import * as v from 'valibot';
import { CASE_NAMES, CASE_STYLES, caseNamed } from '../../notation/pattern/cases.js';
import { recogniser } from '../../notation/pattern/recognise.js';
import { baseName, composed, stemOf } from '../../shared/paths.js';
import { list, quote, suggest } from '../../shared/strings/phrases.js';
import { testOf } from '../api/custom-field-types.js';
import type { Entry } from '../api/files.js';
import { defineKind } from '../api/kind/kind.js';
import type { OptionBuilders } from '../api/kind/option-builders.js';
import { choice, described, optional, someOf, text, writtenAs, type Schema } from '../api/option-schemas.js';
import type { Problem } from '../api/rule.js';
import { renaming, theName } from './conventions.js';

const PARTS = ['first', 'every', 'stem', 'whole'] as const;

type Part = (typeof PARTS)[number];

const PART_LABELS: Record<Part, string> = {
  first: '',
  every: ', in each part between dots',
  stem: ', up to its extension',
  whole: ', with its extension',
};

interface Style {
  label: string;
  fits: (text: string) => boolean;
  convert?: (text: string) => string;
  /** Its words are set apart by dots, so it cannot stop at the first. */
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
      someOf(styleSchema(builders)),
    ),
    part: optional(
      'What is judged: all before the first dot, every part between dots, the stem, or the whole name.',
      choice('part of a name', [...PARTS]),
      'first',
    ),
  }),
  describe({ part }, { written, code, escape }) {
    const styles = written.texts('case').map((name) => {
      const known = caseNamed(name);
      return known ? escape(CASE_STYLES[known].label) : `the style ${code(name)}`;
    });
    return { requirements: [`be named in ${list(styles, 'or')}${PART_LABELS[part]}`] };
  },
  prepare: ({ case: styles, part }, { timed }) => ({
    check: (subjects) =>
      timed(subjects, (entry) => {
        const name = composed(baseName(entry.path));
        return fits(name, entry, styles, part) ? [] : misfit(name, entry, styles, part);
      }),
  }),
});

function misfit(name: string, entry: Entry, styles: readonly Style[], part: Part): Problem {
  const suggestion = styles
    .map((style) => converted(name, entry, style, styles, part))
    .find((each) => each !== undefined && fits(each, entry, styles, part));
  const wanted = list(
    styles.map(({ label }) => label),
    'or',
  );
  return {
    at: { path: entry.path },
    message: `${theName(entry)} is not in ${wanted}.`,
    ...(suggestion ? renaming(entry, suggestion) : { help: `give it a name in ${wanted}` }),
  };
}

function styleSchema({ types, ignoreCase }: OptionBuilders): Schema<Style> {
  const style = v.pipe(
    text(),
    v.rawTransform(({ dataset: { value: name }, addIssue, NEVER }): Style => {
      const own = Object.hasOwn(types, name) ? types[name] : undefined;
      if (own) {
        const like = Array.isArray(own) ? undefined : own.like;
        const label = like && caseNamed(name) ? name : `the style ${quote(name)}`;
        return { label, fits: testOf(own, ignoreCase), convert: like && CASE_STYLES[like].convert };
      }
      const known = caseNamed(name);
      if (known) {
        return {
          ...CASE_STYLES[known],
          fits: recogniser(CASE_STYLES[known].shape),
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

/** A name as what comes before the judged parts, those parts, and what follows them. */
function cut(
  name: string,
  { isFolder }: Entry,
  part: Part,
): [before: string, parts: string[], after: string] {
  const stem = isFolder || part === 'whole' ? name : stemOf(name);
  if (part === 'stem' || part === 'whole') return ['', [stem], name.slice(stem.length)];
  const start = Math.max(0, name.search(/[^.]/));
  const all = (stem.length > start ? stem : name).slice(start).split('.');
  const parts = part === 'first' ? all.slice(0, 1) : all;
  return [name.slice(0, start), parts, name.slice(start + parts.join('.').length)];
}

function fits(name: string, entry: Entry, styles: readonly Style[], part: Part): boolean {
  if (part === 'every') {
    return cut(name, entry, part)[1].every((each) => styles.some((style) => style.fits(each)));
  }
  return styles.some((style) => {
    // The usual case, which is worth a way round the cutting.
    const dot = partFor(style, part) === 'first' ? name.indexOf('.') : 0;
    if (dot !== 0) return style.fits(dot < 0 ? name : name.slice(0, dot));
    return cut(name, entry, partFor(style, part))[1].every(style.fits);
  });
}

function converted(
  name: string,
  entry: Entry,
  style: Style,
  styles: readonly Style[],
  part: Part,
): string | undefined {
  // The dot in "Smith v. Jones.pdf" begins no extension.
  const prose = part === 'first' && /\..*\s/s.test(name);
  const [before, parts, after] = cut(name, entry, prose ? 'every' : partFor(style, part));
  const sound = (text: string): boolean =>
    (part === 'every' ? styles : [style]).some((each) => each.fits(text));
  const mended = parts.map((each) => (sound(each) ? each : (style.convert?.(each) ?? '')));
  return mended.includes('') ? undefined : before + mended.join('.') + after;
}

function partFor({ dotted }: Style, part: Part): Part {
  return dotted && part === 'first' ? 'every' : part;
}
