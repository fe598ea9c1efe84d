// This module finds reasons why a fix might change what a file means. A fix is offered only where there is none.

import { getBaseName } from '../../../shared/paths.js';
import { getFormat, getOwnFormat, hasVagueEnding, isSignature } from '../../../text/formats/lookup.js';
import { LimitError } from '../../../text/readers/bounds.js';
import { createSpanLookup, type Span } from '../../../text/readers/passage.js';
import type { Files, OpenFile } from '../../api/files.js';
import type { HygieneFixType } from './check.js';
import { findWhiteSpaceSyntax, type WhiteSpaceSyntax } from './languages.js';
import type { Literal } from './literals.js';

/** Returns a clause that explains why a place must stay as it is, or undefined if it is safe to fix. */
export type FixRiskFinder = (place: Span) => string | undefined;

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
const CONTEXT_LENGTH = 200;

export async function createFixRiskFinder(
  fixType: HygieneFixType,
  file: OpenFile,
  files: Files,
): Promise<FixRiskFinder> {
  const text = file.text() ?? '';
  const syntax = findWhiteSpaceSyntax(file.path, text);
  const fileRisk = findWholeFileRisk(fixType, file, text, syntax) ?? findSignatureRisk(file.path, files);
  if (fileRisk !== undefined || !syntax || fixType === 'mark') return () => fileRisk;
  if ((fixType === 'lf' || fixType === 'crlf') && syntax.lineEnds === 'alike') return () => undefined;

  let literals: Literal[];
  try {
    literals = await syntax.findLiterals(text, fixType === 'characters', file);
  } catch (error) {
    // A regular expression runs out of stack within a value of millions of characters.
    if (error instanceof RangeError) return () => 'the file has a value that is too long to look through';
    if (!(error instanceof LimitError)) throw error;
    return () => error.message;
  }
  if (fixType === 'lf' || fixType === 'crlf') {
    const multiline = literals.find(({ start, end }) => /[^\n]\n/.test(text.slice(start, end)));
    return () => multiline && `the line ends in ${multiline.what} are part of it`;
  }
  const findLiteral = createSpanLookup(removeOverlaps(literals));
  return ({ start, end }) => {
    if (fixType === 'characters') {
      if (NEEDS_HIDDEN.test(text.slice(Math.max(0, start - CONTEXT_LENGTH), end + CONTEXT_LENGTH))) {
        return 'the script that is written there may need it';
      }
      // Even in a string, this override can only disguise the order of Latin letters.
      if (/^\u202e[a-z]{2}/i.test(text.slice(start, start + 3))) return undefined;
    } else if (text.endsWith('\\', start) || (fixType === 'lines' && text.endsWith('\\\n', start))) {
      return 'a backslash gives meaning to what follows it';
    }
    const literal = findLiteral(start) ?? findLiteral(Math.max(start, end - 1));
    return literal && `it is part of ${literal.what}`;
  };
}

function findWholeFileRisk(
  fixType: HygieneFixType,
  file: OpenFile,
  text: string,
  syntax?: WhiteSpaceSyntax,
): string | undefined {
  const { path } = file;
  if (TEST_DATA.test(path)) return 'a test may compare this file byte for byte';
  if (SIGNED.test(text)) return 'the text is signed';
  if (fixType === 'mark') {
    const { isTable = false } = getFormat(path);
    return (isTable || !syntax) && /[^\0-\x7f]/.test(text)
      ? 'some programs need it to read this file'
      : undefined;
  }
  if (!syntax) return 'in this sort of file it may have a meaning';
  if (hasVagueEnding(path)) {
    if (PATCH.test(text)) return 'the file is a patch';
    if (FLOWED.test(text)) return 'the file is an email, in which it joins the lines';
  } else if (fixType === 'lf' && /\r(?!\n)/.test(file.saved() ?? '')) {
    // Most languages do not end a line at a lone carriage return, so it may be part of a value.
    if (!getOwnFormat(path).endsLineAtCr) return 'a lone carriage return may be data here';
  }
  if (fixType === 'crlf' && (syntax.lineEnds === 'unix' || text.startsWith('#!'))) {
    return 'the program would no longer run';
  }
  if (fixType !== 'ending') return undefined;
  if (PARTIAL.test(path)) return 'it would show wherever this file is included';
  const isValue = !text.includes('\n') && ONE_VALUE.test(getBaseName(path));
  return isValue || /^__(?:END|DATA)__$/m.test(text)
    ? 'a program may take the text as it is for a value'
    : undefined;
}

function findSignatureRisk(path: string, files: Files): string | undefined {
  const siblings = files.startingWith(`${path}.`, { which: 'files', ignoredToo: true });
  const signature = siblings.find(
    (each) => /^\.\w+$/.test(each.path.slice(path.length)) && isSignature(each.path),
  );
  return signature && `${getBaseName(signature.path)} vouches for its exact bytes`;
}

/** Sorts the literals, and trims them so that none overlap. */
function removeOverlaps(literals: readonly Literal[]): Literal[] {
  const all: Literal[] = [];
  for (const literal of literals.toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(literal.start, all.at(-1)?.end ?? 0);
    if (literal.end > start) all.push({ ...literal, start });
  }
  return all;
}
