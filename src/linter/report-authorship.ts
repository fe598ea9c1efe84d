// Whether a text is one of our reports, and nothing else. A text that only quotes one is somebody's work.

import { sha256 } from '../shared/hash.js';
import { PACKAGE_NAME } from '../shared/package-info.js';

/** A report without findings may be blank, but so may anybody's file. */
export type Authorship = 'ours' | 'blank' | 'edited' | 'foreign';

interface Shape {
  /** It tells most other files from their first few lines. */
  begins: RegExp;
  fits(text: string): boolean;
  /** People go on writing in such a file, so it is saved with a checksum. */
  editable?: boolean;
}

const CHECKSUM = new RegExp(String.raw`^<!-- Written by ${PACKAGE_NAME}, checksum ([\da-f]{12}) -->$`, 'm');
const ADVICE = '(?:Moving from|Nothing comes before|Without two editions to go by,) ';
const STATUS = String.raw`\\?\((?:Changed|Added|Removed|Moved)\b.*\)$`;
const CAUTION = 'Review it all the same';
const FINDING = String.raw`(?:error|warning|note)\[.+?\]: `;
const LISTING = '(?:Allowed by an exception|This change weakens the checks):$';
const TALLY = String.raw`Checked \d.*: `;

const SHAPES: Shape[] = [
  {
    begins: new RegExp(`^(?:${FINDING}|${LISTING}|${TALLY})`, 'm'),
    fits: (text) =>
      hasOnly(text, String.raw`${FINDING}|${LISTING}|${TALLY}|The release |exceptions:$| |\d+ \|`) &&
      new RegExp(`^${TALLY}`, 'm').test(text),
  },
  { begins: /^::/, fits: (text) => hasOnly(text, '::(?:error|warning|notice) title=.*::') },
  {
    begins: new RegExp(`^<h2>${PACKAGE_NAME}</h2>\n`),
    fits: (text) => !text.includes('\n\n') && hasOnly(text, '<(?:h[234]|p|/?table|tr|blockquote)>| '),
  },
  {
    begins: new RegExp(String.raw`^<\?xml .*\n<testsuites name="${PACKAGE_NAME}" `),
    fits: (text) => text.endsWith('</testsuites>'),
  },
  { begins: /^[[{]/, fits: isOurJson },
  {
    begins: new RegExp(`^.+\n${ADVICE}`),
    fits: (text) =>
      hasOnly(
        text.replace(new RegExp(`^.+\n${ADVICE}.*`, 'gm'), ''),
        String.raw`  [|-] |[\d,]+ sections? |The words are the same\.|There is no redline,|${CAUTION}|.*${STATUS}`,
      ),
  },
  {
    // These are release notes, and the redline that they hold.
    begins: new RegExp(String.raw`^(?:# [A-Z].* edition.* \\?\(.+\)(?:\n\n## |\s*$)|## .+\n\n\*\*${ADVICE})`),
    fits: (text) =>
      hasOnly(
        text
          .replace(/^# .*(?:\n\n## Exceptions on record\n(?:\n- .*)+)?/, '')
          .replace(new RegExp(String.raw`^## .+\n\n\*\*${ADVICE}.*`, 'gm'), ''),
        String.raw`### .*${STATUS}|> |${CAUTION}|- It |The rest of the redline does not fit`,
      ),
    editable: true,
  },
  {
    begins: /^<!doctype html>\n(?:<.*\n){1,8}<title>Redline of /,
    fits: (text) =>
      text.endsWith('</article>\n</body>\n</html>') &&
      hasOnly(
        text.slice(text.indexOf('<article>')),
        String.raw`</?(?:article|header|section|details|nav|body|html)\b|<(?:p|div) class=|<p>(?:\d|The words|There is no|</p>)`,
      ),
    editable: true,
  },
];

/** A report as it is saved. */
export function withChecksum(text: string): string {
  const editable = SHAPES.some((shape) => shape.editable && shape.begins.test(text));
  return editable ? `${text}\n<!-- Written by ${PACKAGE_NAME}, checksum ${checksumOf(text)} -->\n` : text;
}

/** Whether a file that begins so is worth reading to its end. */
export function mayBeReport(head: string): boolean {
  return head.trim() === '' || SHAPES.some(({ begins }) => begins.test(uncoloured(head)));
}

/** A report that the shell has saved has no checksum, so it goes by its shape, from the first line to the last. */
export function authorshipOf(saved: string): Authorship {
  const [line, checksum] = CHECKSUM.exec(saved) ?? [];
  const text = uncoloured(line ? saved.replace(line, '') : saved).trim();
  if (line) return checksumOf(text) === checksum ? 'ours' : 'edited';
  if (/^(?:\[\s*\])?$/.test(text)) return 'blank';
  return SHAPES.some((shape) => shape.begins.test(text) && shape.fits(text)) ? 'ours' : 'foreign';
}

/** Git and editors may change the white space of a file that nobody has written in. */
function checksumOf(text: string): string {
  return sha256(text.replace(/\s+/g, '')).slice(0, 12);
}

function uncoloured(text: string): string {
  return text.replace(/\x1b\[[\d;]*m/g, ''); // eslint-disable-line no-control-regex
}

/** Whether each line that is not empty begins in one of some ways. */
function hasOnly(text: string, beginnings: string): boolean {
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
    // Other linters write GitLab's format too, but not with our fingerprints and no further key.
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
