// A tag that releases no document belongs to a program, unless it is so close to a document's tag that it must be a
// typo.

import { distance } from 'fastest-levenshtein';
import type { Edition } from '../../notation/edition/code.js';
import { isDistinctive } from '../../notation/edition/mentions.js';
import { isAmong } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { getLikelyEdition, type Malformed, type Reading } from '../../notation/edition/reading.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { stringify } from '../../notation/edition/write.js';
import { getBaseName } from '../../shared/paths.js';
import { findClosestChoice, quote } from '../../shared/strings/phrases.js';
import { matchConfiguredCopy } from '../configured.js';
import { findEditionTag } from '../edition-status.js';
import type { Document, Release } from '../model.js';
import { toDocumentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { isSharedTagPrefix } from './attach-tags.js';
import { groupTagsByPrefix } from './tags.js';

/** A tag, split into its prefix and its edition. */
interface TagParts {
  prefix: string;
  text: string;
  reading: Reading;
}

/** This matches the letters of a code in any order, each at most once. Longer runs of them are commit ids. */
const JUMBLED_CODE = /(?<=^|[-_/@]|^v)(?=\d.{0,5}$|\d.*u)(?!.*([eucd]).*\1)(?:\d{0,2}[eucd]){1,4}\d{0,2}$/i;
const SPELLED = /(?<=^|[/@])[a-z\d]+[-_.]edition(?:[-_.,]+[a-z\d]+)*$/i;
/** Shorter names are too alike: "app" is one letter from "aup", but is not a typo for it. */
const SHORTEST_MISTYPED_NAME = 5;

/** Returns a malformed release if the tag was meant for a document. `text` is the edition that it ends in, if any. */
export function findNearMiss(
  tag: string,
  text: string | undefined,
  all: readonly Document[],
  config: DocumentSettings,
  tags: readonly string[],
): Release | undefined {
  const documents = all.filter(({ copies }) => copies.length > 0);
  const parts = splitTag(tag, text);
  const nearMiss = parts && checkTagParts(tag, parts, documents, config, tags);
  return (
    nearMiss ??
    (parts?.reading.valid && parts.reading.notation === 'code'
      ? undefined
      : findMistyped(tag, documents, config))
  );
}

function checkTagParts(
  tag: string,
  parts: TagParts,
  documents: Document[],
  config: DocumentSettings,
  tags: readonly string[],
): Release | undefined {
  const { prefix, reading } = parts;
  const edition = getLikelyEdition(reading);
  const prefixKey = toDocumentKey(prefix.replace(/(?<![a-z])v$/i, '').replace(/[-_/@.]$/, '')) || '.';
  const named = documents.filter((document) => isNamedBy(prefixKey, document, reading, config));
  const withEdition = (named.length > 0 ? named : documents).filter(({ copies }) =>
    isAmong(
      edition,
      copies.map((copy) => copy.edition),
    ),
  );

  const isUnreleased =
    edition !== undefined && withEdition.some((document) => !findEditionTag(document, edition));
  // A tag whose prefix other tags already use belongs to a program, and a dotted one looks like any software version.
  const belongsToProgram =
    !isSharedTagPrefix(prefixKey) && groupTagsByPrefix(tags.filter((name) => name !== tag)).has(prefixKey);
  const isExact = named.some((document) => listDocumentNames(document, config).includes(prefixKey));
  const isTypo =
    reading.notation === 'dotted'
      ? named.length > 0 && !belongsToProgram && (isExact ? withEdition.length > 0 : isUnreleased)
      : named.length > 0 ||
        (!belongsToProgram &&
          ((reading.valid && isUnreleased) || isUnmistakableEdition(parts, prefixKey, documents.length > 0)));
  if (!isTypo) return undefined;

  const meant = [withEdition, named, documents].find(({ length }) => length > 0) ?? [];
  const [document] = meant;
  const renamed = (code: string): string =>
    document ? writeTag(document, code, isSharedTagPrefix(prefixKey), config) : prefix + code;
  const isMalformed = !reading.valid && document !== undefined;
  const reason = isMalformed ? reading.reason : explainNearMiss(reading, prefixKey, document, config);
  const notation = reading.notation === 'dotted' ? 'dotted' : 'code';
  const likely = withEdition.length > 0 || reading.valid ? edition : document && findUntagged(document);
  const faults: Malformed['faults'] = isMalformed ? reading.faults : ['notation'];
  return createMalformedRelease(
    tag,
    { valid: false, notation, faults, reason, meant: likely },
    renamed,
    meant,
  );
}

function createMalformedRelease(
  tag: string,
  reading: Malformed,
  renamed: Release['renamed'],
  documents: Document[],
): Release {
  return { tag, scheme: reviewers, reading, renamed, documents, copies: [], otherTags: [] };
}

function explainNearMiss(
  { notation }: Reading,
  prefixKey: string,
  document: Document | undefined,
  config: DocumentSettings,
): string {
  if (!document) return 'no document was found';
  if (notation === 'spelled') return 'a tag must have the code of its edition';
  if (findPattern(document, config)) return 'it does not follow the pattern in the config';
  return isSharedTagPrefix(prefixKey) || toDocumentKey(getBaseName(document.name)) === prefixKey
    ? 'the tags of the document are written otherwise'
    : `no document is called ${quote(prefixKey)}`;
}

function splitTag(tag: string, known: string | undefined): TagParts | undefined {
  const text = known ?? JUMBLED_CODE.exec(tag)?.[0] ?? SPELLED.exec(tag)?.[0];
  if (text === undefined || !tag.endsWith(text)) return undefined;
  const isSpelled = known === undefined && SPELLED.test(tag);
  const reading = read(isSpelled ? text.replace(/[-_.,]+/g, ' ') : text, { short: true });
  // "christmas-edition" is not an edition at all, and "3d" is as likely a name as a typo.
  const isOther = isSpelled ? !reading.valid : /^\d+d\d*$/i.test(text);
  return isOther ? undefined : { prefix: tag.slice(0, -text.length), text, reading };
}

/** Tells whether no program would have such a tag, whatever the names and editions of the documents are. */
function isUnmistakableEdition(
  { text, reading }: TagParts,
  prefixKey: string,
  hasDocuments: boolean,
): boolean {
  if (reading.notation === 'spelled') return false;
  // Under another prefix, a code that no document has may be a build number or a commit id.
  if (!isSharedTagPrefix(prefixKey) && (hasDocuments || /^[\da-f]{7,}$/i.test(text))) return false;
  if (isDistinctive(text) || (text === '1e' && !hasDocuments)) return true;
  const hasSmallNumber = /^\d\d?(?!\d)/.test(text);
  return isSharedTagPrefix(prefixKey) && hasSmallNumber && (reading.valid || hasDocuments);
}

function isNamedBy(
  prefixKey: string,
  document: Document,
  { notation }: Reading,
  config: DocumentSettings,
): boolean {
  if (isSharedTagPrefix(prefixKey)) return false;
  const names = listDocumentNames(document, config);
  if (notation !== 'dotted') return findClosestChoice(prefixKey, names) !== undefined;
  return names.some(
    (name) =>
      name === prefixKey || (prefixKey.length >= SHORTEST_MISTYPED_NAME && isOneTypoApart(prefixKey, name)),
  );
}

/** Tells whether two texts differ by one added, missing or changed letter, or by two swapped letters. */
function isOneTypoApart(typed: string, meant: string): boolean {
  const sort = (text: string): string => Array.from(text).sort().join('');
  return distance(typed, meant) <= (sort(typed) === sort(meant) ? 2 : 1);
}

/** Lists the keys of a document's own name and of the name in its tags. */
function listDocumentNames(document: Document, config: DocumentSettings): string[] {
  const inPattern = writeTag(document, '\0', false, config).replace(/[-_/@.]?v?\0.*/, '');
  return [getBaseName(document.name), inPattern].map(toDocumentKey).filter(Boolean);
}

/** Matches a tag with no readable edition to a document's next tag, if only a typo or the separators differ. */
function findMistyped(
  tag: string,
  documents: readonly Document[],
  config: DocumentSettings,
): Release | undefined {
  const stripSeparators = (text: string): string => text.toLowerCase().replace(/[-_/@.]/g, '');
  const typed = stripSeparators(tag);
  for (const document of documents) {
    const meant = findUntagged(document);
    if (!meant) continue;
    const [code, name] = [stringify(meant), stripSeparators(getBaseName(document.name))];
    const expected = [stripSeparators(writeTag(document, code, false, config)), name + code, code + name];
    const isTypo =
      expected.some((each) => each === typed || (isDistinctive(code) && isOneTypoApart(typed, each))) ||
      (!/\d\.\d/.test(tag) && name !== '' && typed === name + stripSeparators(stringify(meant, 'dotted')));
    if (!isTypo) continue;
    const reason = 'the tags of the document are written otherwise';
    const reading: Malformed = { valid: false, notation: 'code', faults: ['notation'], reason, meant };
    return createMalformedRelease(tag, reading, (edition) => writeTag(document, edition, false, config), [
      document,
    ]);
  }
  return undefined;
}

/** Finds the edition that is most likely to be released next. */
function findUntagged(document: Document): Edition | undefined {
  const latest = document.copies.findLast(({ edition }) => edition)?.edition;
  return latest && !findEditionTag(document, latest) ? latest : undefined;
}

function findPattern(
  { copies: [copy] }: Document,
  config: DocumentSettings,
): { source: string; name?: string } | undefined {
  const { entry, field } = (copy && matchConfiguredCopy(copy.path, config.documents)) ?? {};
  return entry?.tag && { source: entry.tag.source, name: field };
}

/** Writes a document's tag for an edition: by its pattern, or like its last tag, or else by its name unless `bare`. */
function writeTag(document: Document, code: string, bare: boolean, config: DocumentSettings): string {
  const name = getBaseName(document.name);
  const pattern = findPattern(document, config);
  if (pattern) {
    return pattern.source
      .replace(/\{edition[^{}]*\}/, () => code)
      .replace(/\{name[^{}]*\}/, () => pattern.name ?? name)
      .replace(/\{([^{},]*),[^{}]*\}/g, '$1');
  }
  const last = document.tags.at(-1);
  const written = last && stringify(last.edition);
  if (written !== undefined && last?.name.endsWith(written)) {
    return last.name.slice(0, -written.length) + code;
  }
  return bare || name === '.' ? code : `${name}/${code}`;
}
