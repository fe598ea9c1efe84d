// This module tells whether a text is entirely one of our reports. A text that only quotes one is a user's work.

import { sha256 } from '../shared/hash.js';
import { CHECKSUM_LEAD, PACKAGE_NAME } from '../shared/package-info.js';

/** The origin of a file's text. "blank" is separate because both an empty report and a user's file may be blank. */
export type ReportAuthorship = 'ours' | 'blank' | 'edited' | 'foreign';

interface ReportShape {
  /** This pattern rules out most other files from their first few lines. */
  begins: RegExp;
  fits(text: string): boolean;
  /** This is true if people may add to such a file, in which case it is saved with a checksum. */
  editable?: boolean;
}

const CHECKSUM = new RegExp(String.raw`^<!-- ${CHECKSUM_LEAD}([\da-f]{12}) -->$`, 'm');
const ADVICE =
  '(?:Moving from|Nothing comes before|Without two editions to go by,|A \\w+ does not say|No earlier \\w+ is|Both texts are|This text) ';
const STATUS = String.raw`\\?\((?:Changed|Added|Removed|Moved)\b.*\)$`;
const OPENING_LIST = 'Review it all the same|Changes of substance:$';
const EXTENT = String.raw`[\d,]+ sections? |The words are the same\.|There is no redline,|The file has changed,|No word was put in`;
const FINDING = String.raw`(?:error|warning|note)\[.+?\]: `;
const LIST_HEADING = '(?:Allowed by an exception|This change weakens the checks):$';
const TOTALS = String.raw`Checked \d.*: `;

const SHAPES: ReportShape[] = [
  {
    begins: new RegExp(`^(?:${FINDING}|${LIST_HEADING}|${TOTALS})`, 'm'),
    fits: (text) =>
      hasOnlyLinesStarting(
        text,
        String.raw`${FINDING}|${LIST_HEADING}|${TOTALS}|The release |exceptions:$| |\d+ \|`,
      ) && new RegExp(`^${TOTALS}`, 'm').test(text),
  },
  { begins: /^::/, fits: (text) => hasOnlyLinesStarting(text, '::(?:error|warning|notice) title=.*::') },
  {
    begins: new RegExp(`^<h2>${PACKAGE_NAME}</h2>\n`),
    fits: (text) =>
      !text.includes('\n\n') && hasOnlyLinesStarting(text, '<(?:h[234]|p|/?table|tr|blockquote)>| '),
  },
  {
    begins: new RegExp(String.raw`^<\?xml .*\n<testsuites name="${PACKAGE_NAME}" `),
    fits: (text) => text.endsWith('</testsuites>'),
  },
  { begins: /^No document has changed\./, fits: (text) => !text.includes('\n') },
  { begins: /^[[{]/, fits: isOurJson },
  {
    begins: new RegExp(`^.+\n${ADVICE}`),
    fits: (text) =>
      hasOnlyLinesStarting(
        text.replace(new RegExp(`^.+\n${ADVICE}.*`, 'gm'), ''),
        `  (?:[|-]|in)(?: |$)|${EXTENT}|${OPENING_LIST}|.*${STATUS}`,
      ),
  },
  {
    // This shape matches release notes and the redline that they contain.
    begins: new RegExp(
      String.raw`^(?:# (?:[A-Z].* edition|Version \d).* \\?\(.+\)(?:\n\n## |\s*$)|## .+\n\n\*\*${ADVICE})`,
    ),
    fits: (text) =>
      hasOnlyLinesStarting(
        text
          .replace(/^# .*(?:\n\n## Exceptions on record\n(?:\n- .*)+)?/, '')
          .replace(new RegExp(String.raw`^## .+\n\n\*\*${ADVICE}.*`, 'gm'), ''),
        String.raw`### .*${STATUS}|\*In .*\*$|> |${OPENING_LIST}|- (?:It |[A-Z][a-z]+, in .*: It |[\d,]+ more (?:is|are) marked)|The rest of the redline does not fit`,
      ),
    editable: true,
  },
  {
    begins: /^<!doctype html>\n(?:<.*\n){1,8}<title>Redline of /,
    fits: (text) =>
      text.endsWith('</article>\n</body>\n</html>') &&
      hasOnlyLinesStarting(
        text.slice(text.indexOf('<article>')),
        String.raw`</?(?:article|header|section|details|nav|body|html)\b|<(?:p|div) class=|<p>(?:\d|The words|The file|No word|There is no|</p>)`,
      ),
    editable: true,
  },
  // The files of an archive are always saved with a checksum, so one without it is not ours.
  {
    begins: new RegExp(
      String.raw`^<(?:!doctype html|\?xml .*)>\n(?: *<.*\n){1,8} *<(?:meta name="generator" content="|generator>)${PACKAGE_NAME}["<]`,
    ),
    fits: () => false,
    editable: true,
  },
];

/** Returns a report as it is saved, with a checksum if people may edit it. */
export function appendReportChecksum(text: string): string {
  const editable = SHAPES.some((shape) => shape.editable && shape.begins.test(text));
  return editable ? `${text}\n<!-- ${CHECKSUM_LEAD}${computeChecksum(text)} -->\n` : text;
}

/** Tells whether a file that begins with `head` may be a report, and so is worth reading in full. */
export function mayBeReport(head: string): boolean {
  return head.trim() === '' || SHAPES.some(({ begins }) => begins.test(stripColours(head)));
}

/** Tells who wrote a text. A report saved by the shell has no checksum, so its whole shape is checked instead. */
export function detectReportAuthorship(saved: string): ReportAuthorship {
  const [line, checksum] = CHECKSUM.exec(saved) ?? [];
  const text = stripColours(line ? saved.replace(line, '') : saved).trim();
  if (line) return computeChecksum(text) === checksum ? 'ours' : 'edited';
  if (/^(?:\[\s*\])?$/.test(text)) return 'blank';
  return SHAPES.some((shape) => shape.begins.test(text) && shape.fits(text)) ? 'ours' : 'foreign';
}

/** Hashes a text without its white space, which git and editors may change in a file that nobody has edited. */
function computeChecksum(text: string): string {
  return sha256(text.replace(/\s+/g, '')).slice(0, 12);
}

function stripColours(text: string): string {
  return text.replace(/\x1b\[[\d;]*m/g, ''); // eslint-disable-line no-control-regex
}

/** Tells whether every non-empty line starts with a match of the pattern `beginnings`. */
function hasOnlyLinesStarting(text: string, beginnings: string): boolean {
  return !new RegExp(`^(?!$|${beginnings})`, 'm').test(text);
}

function isOurJson(text: string): boolean {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return false;
  }
  const at = (from: unknown, ...keys: (string | number)[]): unknown =>
    keys.reduce((within, key) => (within as Partial<Record<string, unknown>> | null)?.[key], from);
  const has = (from: unknown, ...keys: string[]): boolean => keys.every((key) => at(from, key) !== undefined);
  if (Array.isArray(value)) {
    // Other linters write GitLab's format too, but not with our fingerprints and exactly these keys.
    const isIssue = (each: unknown): boolean =>
      has(each, 'description', 'check_name', 'severity', 'location') &&
      /^[\da-f]{64}$/.test(String(at(each, 'fingerprint'))) &&
      Object.keys(each as object).length === 5;
    return value.every(isIssue) || value.every((each) => has(each, 'document', 'path', 'from', 'to'));
  }
  const isSarif =
    at(value, 'runs', 'length') === 1 && at(value, 'runs', 0, 'tool', 'driver', 'name') === PACKAGE_NAME;
  return isSarif || has(value, 'findings', 'notices', 'newEditions', 'counts');
}
