import { compileWords, type SearchRegex } from '../../../notation/pattern/expression.js';
import type { Fix } from '../../../shared/finding.js';
import { matchesSelectedLines, type LineSelection } from '../../../shared/strings/lines.js';
import { formatCount } from '../../../shared/strings/phrases.js';
import { isProseText } from '../../../text/formats/lookup.js';
import { findFrontMatter } from '../../../text/readers/front-matter.js';
import type { KindProblem } from '../../api/kind/kind.js';
import { createSpanEdit } from '../fixes.js';
import { toLiteralText, describeSearchGoal } from '../searching.js';
import { getTextToSearch } from './line-ends.js';
import type { SearchableText } from './texts.js';

/** An addition is the text that a fix adds to a file. */
export interface Addition {
  text: string;
  atTop: boolean;
}

/** These lines work only at the very top: a "#!" line, an XML or PHP opening tag, and Python's encoding declaration. */
const PREAMBLE = /^(?:(?:#!(?!\[)|<\?(?:xml|php)).*\n?)?(?:#.*coding[:=].*\n?)?/;

/** Returns a problem for each required expression that a file does not match. */
export function checkRequiredContent(
  file: SearchableText,
  required: readonly SearchRegex[],
  lines: LineSelection,
  addition?: () => Addition,
): KindProblem[] {
  const unmet = required.filter(
    (each) => !matchesSelectedLines(getTextToSearch(each, file) ?? '', each, lines),
  );
  if (unmet.length === 0) return [];
  const [{ path }, text] = [file, file.text()];
  const isFixable = addition && text !== undefined && !file.transcribed;
  const fix = isFixable ? buildAdditionFix(file, text, addition(), required, lines) : undefined;

  const buildHelp = (search: SearchRegex): string => {
    if (text === undefined) return 'it is not a text file: save it as one, or take it out of the rule';
    const words = toLiteralText(search);
    if (words?.trim() && matchesSelectedLines(text, compileWords(words, search.ignoreCase), lines)) {
      return 'the words are there, but wrapped or typed another way; to allow that, give the rule "words: true"';
    }
    return `add what is missing${isFixable && !fix ? '; the text of the fix would not be enough here' : ''}`;
  };
  return unmet.map((each) => ({
    at: { path },
    message: `${describeSubject(path, lines)} not ${describeSearchGoal(each)}.`,
    help: buildHelp(each),
    fix,
  }));
}

function describeSubject(path: string, { firstLines, lastLines }: LineSelection): string {
  const [amount, edge] = [firstLines ?? lastLines, firstLines ? 'first' : 'last'];
  if (amount === undefined) return `${path} does`;
  return amount === 1
    ? `The ${edge} line of ${path} does`
    : `The ${edge} ${formatCount(amount, 'line')} of ${path} do`;
}

/** Returns a fix only if it satisfies the rule, since it would otherwise be applied again and again. */
function buildAdditionFix(
  file: SearchableText,
  text: string,
  { text: addition, atTop }: Addition,
  required: readonly SearchRegex[],
  lines: LineSelection,
): Fix | undefined {
  const at = atTop ? findPrependOffset(file.path, text, addition) : text.length;
  const separator = at > 0 && text[at - 1] !== '\n' && !addition.startsWith('\n') ? '\n' : '';
  const line =
    separator + addition + (addition.endsWith('\n') || (!atTop && !text.endsWith('\n')) ? '' : '\n');
  const chosen = [line, separator + addition].find((each) =>
    required.every((search) =>
      matchesSelectedLines(text.slice(0, at) + each + text.slice(at), search, lines),
    ),
  );
  return chosen === undefined ? undefined : { edits: [createSpanEdit(file, { start: at, end: at }, chosen)] };
}

/** Returns the offset below the preamble or the front matter, or 0 if the addition has its own. */
function findPrependOffset(path: string, text: string, addition: string): number {
  if (/^(?:#!|<\?)/.test(addition) || findFrontMatter(addition)) return 0;
  const matterEnd = isProseText(path) ? findFrontMatter(text)?.bodyStart : undefined;
  return matterEnd === undefined
    ? (PREAMBLE.exec(text)?.[0].length ?? 0)
    : Math.min(matterEnd + 1, text.length);
}
