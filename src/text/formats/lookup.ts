// What the name of a file tells about it.

import type { FileFormat } from './model.js';
import { FORMATS, MARKDOWN, MDX, NO_ENDING, TEMPLATE_ENDINGS, UNKNOWN } from './records.js';

const BY_ENDING = new Map(FORMATS.flatMap((format) => format.endings.map((ending) => [ending, format])));
const PROSE_ENDINGS = FORMATS.flatMap(({ kind, endings }) => (kind === 'prose' ? endings : []));

/** A quick test that passes the name of every prose file. */
export const MAY_BE_PROSE = new RegExp(
  `\\.(?:${[...PROSE_ENDINGS, ...TEMPLATE_ENDINGS].map((ending) => ending.slice(1)).join('|')})$`,
  'i',
);

/** A site's address of a page may stand for a source with one of these endings. */
export const PAGE_SOURCE_ENDINGS = [MARKDOWN, MDX].flatMap(({ endings }) => endings.slice(0, 1));

/** What a file holds, by its name. A template such as `terms.html.m4` counts as what it makes. */
export function getFormat(path: string): FileFormat {
  const dot = path.lastIndexOf('.');
  if (dot <= path.lastIndexOf('/')) return NO_ENDING;
  const ending = path.slice(dot).toLowerCase();
  const format = BY_ENDING.get(ending);
  if (format || !TEMPLATE_ENDINGS.has(ending)) return format ?? UNKNOWN;
  const made = getFormat(path.slice(0, dot));
  return made.kind === 'prose' && !made.isTranscribed ? made : UNKNOWN;
}

/** Takes one ending with its dot. Unlike `getFormat`, it does not look through a template. */
export function findFormatByEnding(ending: string): FileFormat | undefined {
  return BY_ENDING.get(ending.toLowerCase());
}

export function isProseText(path: string): boolean {
  return getFormat(path).isProseText;
}

export function isTemplate(path: string): boolean {
  return TEMPLATE_ENDINGS.has(path.slice(path.lastIndexOf('.')).toLowerCase());
}

/** Word leaves a small file beside one that is open, named "~$" and the rest of its name. */
export function isWordLock(path: string): boolean {
  return /(?:^|\/)~\$[^/]*$/.test(path);
}

/** Whether a file is the signature or checksum of another. These have patterns for names, so no record can list them. */
export function isSignature(path: string): boolean {
  return /\.(?:asc|gpg|(?:mini)?sig|sigstore|p7s|ots|sha\d+|md5)$|(?:^|\/)(?:sha\d+|md5|check)sums(?:\.txt)?$/i.test(
    path,
  );
}

/** Whether a name such as `nda.cf.md` says that its text is Common Form. */
export function isNamedAsCommonForm(path: string): boolean {
  return /\.(?:cf|commonform)\.\w+$/i.test(path);
}

/** TypeScript's `a.d.ts` declares the types of `a`, and so goes by that name too. */
export function isTypeDeclaration(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}
