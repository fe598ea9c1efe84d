import * as v from 'valibot';
import { flag, someOf, whole } from '../../config/values.js';
import type { Fix } from '../../finding.js';
import { findFrontMatter } from '../../readers/front-matter.js';
import { isProseText } from '../../readers/formats.js';
import type { Span } from '../../readers/passage.js';
import { count, quote } from '../../text/phrases.js';
import { OptionError } from '../kind/errors.js';
import { defineKind, type Lapse } from '../kind/kind.js';
import { fillText } from '../kind/templates.js';
import { timed } from '../kind/time-limit.js';
import { editOf, fixSetting, templateOf } from './fixes.js';
import { olderOnly } from './line-age.js';
import { captures, sought } from './searching.js';
import { textsOf, type Text } from './texts.js';

interface Lines {
  firstLines?: number;
  lastLines?: number;
}

export const content = defineKind({
  id: 'content',
  summary: 'A file lacks words that it must have, or has words that it must not.',
  description:
    'Every form may need a copyright line, and none may say "DRAFT". The rule looks for regular expressions in ' +
    'text, Word and PDF files: anywhere, or in their first or last lines. It can spare lines until they reach an age.',
  remedy: 'Add what is missing, or take out what is forbidden.',
  cover: 'files',
  options: (tools) => ({
    require: v.optional(someOf(tools.search('m'))),
    forbid: v.optional(someOf(tools.search('m'))),
    firstLines: v.optional(whole(1)),
    lastLines: v.optional(whole(1)),
    once: v.optional(flag()),
    allowEmpty: v.optional(flag()),
    allowBinary: v.optional(flag()),
    olderThanDays: v.optional(whole(0)),
    fix: fixSetting(tools, 'replace', 'prepend', 'append', 'remove'),
  }),
  prepare(
    { require: required = [], forbid = [], once, allowEmpty, allowBinary, olderThanDays, fix, ...lines },
    reach,
  ) {
    const addition = fix.prepend ?? fix.append;
    if (required.length + forbid.length === 0) {
      throw new OptionError('This rule needs "require" or "forbid".');
    }
    if (lines.firstLines && lines.lastLines) {
      throw new OptionError('A rule looks at the first lines or the last, not both.', ['lastLines']);
    }
    if (addition !== undefined && required.length === 0) {
      throw new OptionError('This fix needs "require".', ['fix']);
    }
    if (fix.replace !== undefined && forbid.length === 0) {
      throw new OptionError('This fix needs "forbid".', ['fix']);
    }
    if (olderThanDays !== undefined && (forbid.length === 0 || Object.keys(fix).length > 0)) {
      throw new OptionError('"olderThanDays" needs "forbid", and goes with no fix.', ['olderThanDays']);
    }
    const searches = forbid.map((each) => new RegExp(each, `${each.flags}g`));

    return {
      async check(subjects, files) {
        const [added, replacement] = [
          await templateOf(addition, files),
          await templateOf(fix.replace, files),
        ];
        const judge = (file: Text): Lapse[] => {
          const fields = (): ReturnType<typeof reach.fieldsOf> => reach.fieldsOf(file.path);
          const isSpared =
            file.text() === undefined ? allowBinary : allowEmpty && !/\S/.test(file.text() ?? '');
          const lacks = isSpared ? [] : lacking(file, required, lines);
          const mend =
            lacks.length > 0 &&
            added !== undefined &&
            adding(file, fillText(added, fields()), fix.prepend !== undefined, required, lines);
          const has = forbidden(
            file,
            searches,
            lines,
            once,
            replacement === undefined
              ? undefined
              : (found) => fillText(replacement, { ...fields(), ...found }),
          );
          const all = [...(mend ? lacks.map((each) => ({ ...each, fix: mend })) : lacks), ...has];
          return fix.remove ? all.map((each) => ({ ...each, fix: { remove: [file.path] } })) : all;
        };
        const found: Lapse[][] = [];
        await files.inspect(
          reach.due(subjects, files),
          async (batch) => void found.push(timed(await textsOf(batch, files), judge)),
          required.length === 0,
        );
        return olderThanDays === undefined ? found.flat() : olderOnly(found.flat(), olderThanDays, files);
      },
    };
  },
});

function lacking(file: Text, required: readonly RegExp[], lines: Lines): Lapse[] {
  if (required.length === 0) return [];
  const { path } = file;
  const { firstLines, lastLines } = lines;
  const amount = firstLines ?? lastLines;
  const edge = firstLines ? 'first' : 'last';
  const subject =
    amount === undefined
      ? `${path} does`
      : amount === 1
        ? `The ${edge} line of ${path} does`
        : `The ${edge} ${count(amount, 'line')} of ${path} do`;
  return unmet(file.text() ?? '', required, lines).map((each) => ({
    at: { path },
    message: `${subject} not ${sought(each)}.`,
    help:
      file.text() === undefined
        ? 'it is not a text file: save it as one, or take it out of the rule'
        : 'add what is missing',
  }));
}

function unmet(text: string, required: readonly RegExp[], lines: Lines): RegExp[] {
  const { start, end } = stretchOf(text, lines);
  return required.filter((each) => !each.test(text.slice(start, end)));
}

/** There is no fix unless it satisfies the rule, since it would otherwise be made again and again. */
function adding(
  file: Text,
  addition: string,
  atTop: boolean,
  required: readonly RegExp[],
  lines: Lines,
): Fix | false {
  const text = file.text();
  if (text === undefined || file.transcribed) return false;
  const at = atTop ? topOf(file.path, text, addition) : text.length;
  const apart = at > 0 && text[at - 1] !== '\n' && !addition.startsWith('\n') ? '\n' : '';
  const line = apart + addition + (addition.endsWith('\n') || (!atTop && !text.endsWith('\n')) ? '' : '\n');
  const chosen = [line, apart + addition].find(
    (each) => unmet(text.slice(0, at) + each + text.slice(at), required, lines).length === 0,
  );
  return chosen !== undefined && { edits: [editOf(file, { start: at, end: at }, chosen)] };
}

/** Below what works only at the very top: a "#!" line, an XML declaration, front matter. */
function topOf(path: string, text: string, addition: string): number {
  const opening = /^(?:#!(?!\[)|<\?(?:xml|php)).*\n?/;
  if (opening.test(addition) || findFrontMatter(addition)) return 0;
  const matterEnd = isProseText(path) ? findFrontMatter(text)?.bodyStart : undefined;
  return matterEnd === undefined
    ? (opening.exec(text)?.[0].length ?? 0)
    : Math.min(matterEnd + 1, text.length);
}

function forbidden(
  file: Text,
  searches: readonly RegExp[],
  lines: Lines,
  once = false,
  replace?: (found: ReturnType<typeof captures>) => string,
): Lapse[] {
  const text = searches.length > 0 ? file.text() : undefined;
  if (text === undefined) return [];
  const { start: offset, end } = stretchOf(text, lines);
  const stretch = text.slice(offset, end);
  return searches.flatMap((search) => {
    if (stretch.search(search) < 0) return [];
    const matches = [...stretch.matchAll(search)].map((match) => {
      const span = { start: offset + match.index, end: offset + match.index + match[0].length };
      const fields = captures(match);
      return {
        span,
        fields,
        edit: replace && !file.transcribed ? editOf(file, span, replace(fields)) : undefined,
      };
    });
    return matches.slice(0, once ? 1 : undefined).map(({ span, fields, edit }): Lapse => {
      const edits = once ? matches.flatMap((each) => each.edit ?? []) : [edit ?? []].flat();
      const others =
        once && matches.length > 1 ? `, here and in ${count(matches.length - 1, 'other place')}` : '';
      return {
        at: file.at(span.start, span.end),
        message: /\S/.test(fields.match ?? '')
          ? `${quote(fields.match?.trim() ?? '')} is not allowed here.`
          : `This must not ${sought(search)}.`,
        help: `${edit?.text ? `write ${quote(edit.text)}` : 'take it out'}${others}`,
        fields,
        fix: edits.some(({ was, text: is }) => was !== is) ? { edits } : undefined,
      };
    });
  });
}

/** The lines that a rule looks at. The last of them keeps its line end. */
function stretchOf(text: string, { firstLines, lastLines }: Lines): Span {
  let [start, end] = [lastLines ? text.length : 0, firstLines ? 0 : text.length];
  for (let line = 0; line < (firstLines ?? 0) && end < text.length; line++) {
    end = text.indexOf('\n', end) + 1 || text.length;
  }
  for (let line = 0; line < (lastLines ?? 0) && start > 0; line++) {
    start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
  }
  return { start, end };
}
