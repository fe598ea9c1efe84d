import { compileWords, type Search } from '../../../notation/pattern/expression.js';
import type { Fix } from '../../../shared/finding.js';
import { isIn, type Lines } from '../../../shared/strings/lines.js';
import { count } from '../../../shared/strings/phrases.js';
import { isProseText } from '../../../text/formats/lookup.js';
import { findFrontMatter } from '../../../text/readers/front-matter.js';
import type { KindProblem } from '../../api/kind/kind.js';
import { editOf } from '../fixes.js';
import { plainWords, sought } from '../searching.js';
import { textFor } from './lines.js';
import type { Text } from './texts.js';

/** An addition is the text that a fix adds to a file. */
export interface Addition {
  text: string;
  atTop: boolean;
}

/** These lines work only at the very top: a "#!" line, an XML or PHP opening tag, and Python's encoding declaration. */
const PREAMBLE = /^(?:(?:#!(?!\[)|<\?(?:xml|php)).*\n?)?(?:#.*coding[:=].*\n?)?/;

/** Returns a problem for each required expression that a file does not match. */
export function lacking(
  file: Text,
  required: readonly Search[],
  lines: Lines,
  addition?: () => Addition,
): KindProblem[] {
  const unmet = required.filter((each) => !isIn(textFor(each, file) ?? '', each, lines));
  if (unmet.length === 0) return [];
  const [{ path }, text] = [file, file.text()];
  const isFixable = addition && text !== undefined && !file.transcribed;
  const fix = isFixable ? buildAdditionFix(file, text, addition(), required, lines) : undefined;

  const buildHelp = (search: Search): string => {
    if (text === undefined) return 'it is not a text file: save it as one, or take it out of the rule';
    const words = plainWords(search);
    if (words?.trim() && isIn(text, compileWords(words, search.ignoreCase), lines)) {
      return 'the words are there, but wrapped or typed another way; to allow that, give the rule "words: true"';
    }
    return `add what is missing${isFixable && !fix ? '; the text of the fix would not be enough here' : ''}`;
  };
  return unmet.map((each) => ({
    at: { path },
    message: `${describeSubject(path, lines)} not ${sought(each)}.`,
    help: buildHelp(each),
    fix,
  }));
}

function describeSubject(path: string, { firstLines, lastLines }: Lines): string {
  const [amount, edge] = [firstLines ?? lastLines, firstLines ? 'first' : 'last'];
  if (amount === undefined) return `${path} does`;
  return amount === 1
    ? `The ${edge} line of ${path} does`
    : `The ${edge} ${count(amount, 'line')} of ${path} do`;
}

/** Returns a fix only if it satisfies the rule, since it would otherwise be applied again and again. */
function buildAdditionFix(
  file: Text,
  text: string,
  { text: addition, atTop }: Addition,
  required: readonly Search[],
  lines: Lines,
): Fix | undefined {
  const at = atTop ? findPrependOffset(file.path, text, addition) : text.length;
  const separator = at > 0 && text[at - 1] !== '\n' && !addition.startsWith('\n') ? '\n' : '';
  const line =
    separator + addition + (addition.endsWith('\n') || (!atTop && !text.endsWith('\n')) ? '' : '\n');
  const chosen = [line, separator + addition].find((each) =>
    required.every((search) => isIn(text.slice(0, at) + each + text.slice(at), search, lines)),
  );
  return chosen === undefined ? undefined : { edits: [editOf(file, { start: at, end: at }, chosen)] };
}

/** Returns the offset below the preamble or the front matter, or 0 if the addition has its own. */
function findPrependOffset(path: string, text: string, addition: string): number {
  if (/^(?:#!|<\?)/.test(addition) || findFrontMatter(addition)) return 0;
  const matterEnd = isProseText(path) ? findFrontMatter(text)?.bodyStart : undefined;
  return matterEnd === undefined
    ? (PREAMBLE.exec(text)?.[0].length ?? 0)
    : Math.min(matterEnd + 1, text.length);
}
