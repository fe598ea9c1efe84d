// Why tidying a place might change what a file means. A fix is offered only where that can be ruled out.

import { baseName } from '../../../shared/paths.js';
import { getFormat, getOwnFormat, hasVagueEnding } from '../../../text/formats/lookup.js';
import { SIGNATURE_ENDINGS } from '../../../text/formats/records.js';
import { LimitError } from '../../../text/readers/bounds.js';
import { finder, type Span } from '../../../text/readers/passage.js';
import type { Files, OpenFile } from '../../api/files.js';
import type { Tidying } from './check.js';
import { languageOf, type Language } from './languages.js';
import type { Literal } from './literals.js';

/** Gives a clause that says why a place must stay as it is. */
export type Harm = (place: Span) => string | undefined;

const TEST_DATA =
  /(?:^|\/)_*(?:snapshots?|fixtures?|test[-_]?data|golden|expected)_*\/|[._-](?:snap|golden|expected|approved)(?:\.\w+)?$/i;
const SIGNED =
  /^-----BEGIN PGP SIGNED MESSAGE-----|SIG # Begin signature block|<(?:\w+:)?SignatureValue\b|^DKIM-Signature:/m;
const PATCH = /^@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/m;
const FLOWED = /^content-type:[^]{0,200}?format="?flowed/im;
const ONE_VALUE = /^(?:[^.]*(?:version|cname)|.*(?:token|secret|password|key).*)$/i;
const PARTIAL = /(?:^|\/)_?(?:includes|partials|shortcodes)\//;
/** These scripts need such characters for the order of their words, or to show where a line may break. */
const NEEDS_HIDDEN =
  /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const REACH = 200;

export async function harmOf(tidying: Tidying, file: OpenFile, files: Files): Promise<Harm> {
  const text = file.text() ?? '';
  const language = languageOf(file.path, text);
  const whole = harmToWhole(tidying, file, text, language) ?? signatureBeside(file.path, files);
  if (whole !== undefined || !language || tidying === 'mark') return () => whole;
  if ((tidying === 'lf' || tidying === 'crlf') && language.lineEnds === 'alike') return () => undefined;

  let literals: Literal[];
  try {
    literals = await language.literals(text, tidying === 'characters', file);
  } catch (error) {
    // A regular expression runs out of stack within a value of millions of characters.
    if (error instanceof RangeError) return () => 'the file has a value that is too long to look through';
    if (!(error instanceof LimitError)) throw error;
    return () => error.message;
  }
  if (tidying === 'lf' || tidying === 'crlf') {
    const long = literals.find(({ start, end }) => /[^\n]\n/.test(text.slice(start, end)));
    return () => long && `the line ends in ${long.what} are part of it`;
  }
  const literalAt = finder(merged(literals));
  return ({ start, end }) => {
    if (tidying === 'characters') {
      if (NEEDS_HIDDEN.test(text.slice(Math.max(0, start - REACH), end + REACH))) {
        return 'the script that is written there may need it';
      }
      // Even in a string, this can only make Latin words read otherwise than they run.
      if (/^\u202e[a-z]{2}/i.test(text.slice(start, start + 3))) return undefined;
    } else if (text.endsWith('\\', start) || (tidying === 'lines' && text.endsWith('\\\n', start))) {
      return 'a backslash gives meaning to what follows it';
    }
    const literal = literalAt(start) ?? literalAt(Math.max(start, end - 1));
    return literal && `it is part of ${literal.what}`;
  };
}

function harmToWhole(
  tidying: Tidying,
  file: OpenFile,
  text: string,
  language?: Language,
): string | undefined {
  const { path } = file;
  if (TEST_DATA.test(path)) return 'a test may compare this file byte for byte';
  if (SIGNED.test(text)) return 'the text is signed';
  if (tidying === 'mark') {
    const { isTable = false } = getFormat(path);
    return (isTable || !language) && /[^\0-\x7f]/.test(text)
      ? 'some programs need it to read this file'
      : undefined;
  }
  if (!language) return 'in this sort of file it may have a meaning';
  if (hasVagueEnding(path)) {
    if (PATCH.test(text)) return 'the file is a patch';
    if (FLOWED.test(text)) return 'the file is an email, in which it joins the lines';
  } else if (tidying === 'lf' && /\r(?!\n)/.test(file.saved() ?? '')) {
    // Few languages take that for a line end, so it may stand within a value.
    if (!getOwnFormat(path).endsLineAtCr) return 'a lone carriage return may be data here';
  }
  if (tidying === 'crlf' && (language.lineEnds === 'unix' || text.startsWith('#!'))) {
    return 'the program would no longer run';
  }
  if (tidying !== 'ending') return undefined;
  if (PARTIAL.test(path)) return 'it would show wherever this file is included';
  const isValue = !text.includes('\n') && ONE_VALUE.test(baseName(path));
  return isValue || /^__(?:END|DATA)__$/m.test(text)
    ? 'a program may take the text as it is for a value'
    : undefined;
}

function signatureBeside(path: string, files: Files): string | undefined {
  const beside = files.startingWith(`${path}.`, { which: 'files', ignoredToo: true });
  const signature = beside.find((each) => SIGNATURE_ENDINGS.has(each.path.slice(path.length)));
  return signature && `${baseName(signature.path)} vouches for its exact bytes`;
}

/** In order, and without overlaps. */
function merged(literals: readonly Literal[]): Literal[] {
  const all: Literal[] = [];
  for (const literal of literals.toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(literal.start, all.at(-1)?.end ?? 0);
    if (literal.end > start) all.push({ ...literal, start });
  }
  return all;
}
