// A tag that releases nothing is a program's own, unless it comes so close to a document's that it must be a slip.

import { distance } from 'fastest-levenshtein';
import type { Edition } from '../../notation/edition/code.js';
import { isDistinctive } from '../../notation/edition/mentions.js';
import { isAmong } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import { likelyEdition, type Malformed, type Reading } from '../../notation/edition/reading.js';
import { reviewers } from '../../notation/edition/scheme.js';
import { stringify } from '../../notation/edition/write.js';
import { getBaseName } from '../../shared/paths.js';
import { findClosestChoice, quote } from '../../shared/strings/phrases.js';
import { configuredAs } from '../configured.js';
import { tagOf } from '../edition-status.js';
import type { Document, Release } from '../model.js';
import { documentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { isSharedLine } from './tagged.js';
import { tagLines } from './tags.js';

/** A tag, parted into what stands before its edition and the edition. */
interface Parts {
  prefix: string;
  text: string;
  reading: Reading;
}

/** The letters of a code in any order, each at most once. Longer runs of them are the ids of commits. */
const JUMBLED_CODE = /(?<=^|[-_/@]|^v)(?=\d.{0,5}$|\d.*u)(?!.*([eucd]).*\1)(?:\d{0,2}[eucd]){1,4}\d{0,2}$/i;
const SPELLED = /(?<=^|[/@])[a-z\d]+[-_.]edition(?:[-_.,]+[a-z\d]+)*$/i;
/** "app" is one letter from "aup", and no slip for it. */
const SHORTEST_MISTYPED_NAME = 5;

/** A malformed release for a tag that was meant for a document. `text` is its edition, if it ends in one. */
export function findNearMiss(
  tag: string,
  text: string | undefined,
  all: readonly Document[],
  config: DocumentSettings,
  tags: readonly string[],
): Release | undefined {
  const documents = all.filter(({ copies }) => copies.length > 0);
  const parts = splitTag(tag, text);
  const slip = parts && judgeParts(tag, parts, documents, config, tags);
  return (
    slip ??
    (parts?.reading.valid && parts.reading.notation === 'code'
      ? undefined
      : findMistyped(tag, documents, config))
  );
}

function judgeParts(
  tag: string,
  parts: Parts,
  documents: Document[],
  config: DocumentSettings,
  tags: readonly string[],
): Release | undefined {
  const { prefix, reading } = parts;
  const edition = likelyEdition(reading);
  const line = documentKey(prefix.replace(/(?<![a-z])v$/i, '').replace(/[-_/@.]$/, '')) || '.';
  const named = documents.filter((document) => isNamedBy(line, document, reading, config));
  const holders = (named.length > 0 ? named : documents).filter(({ copies }) =>
    isAmong(
      edition,
      copies.map((copy) => copy.edition),
    ),
  );

  const isAwaited = edition !== undefined && holders.some((document) => !tagOf(document, edition));
  // A tag that continues a line of another name is that program's, and a dotted one is like any software version.
  const isForeign = !isSharedLine(line) && tagLines(tags.filter((name) => name !== tag)).has(line);
  const isExact = named.some((document) => namesOf(document, config).includes(line));
  const isSlip =
    reading.notation === 'dotted'
      ? named.length > 0 && !isForeign && (isExact ? holders.length > 0 : isAwaited)
      : named.length > 0 ||
        (!isForeign && ((reading.valid && isAwaited) || isPlainlyEdition(parts, line, documents.length > 0)));
  if (!isSlip) return undefined;

  const meant = [holders, named, documents].find(({ length }) => length > 0) ?? [];
  const [document] = meant;
  const renamed = (code: string): string =>
    document ? writeTag(document, code, isSharedLine(line), config) : prefix + code;
  const isMalformed = !reading.valid && document !== undefined;
  const reason = isMalformed ? reading.reason : explain(reading, line, document, config);
  const notation = reading.notation === 'dotted' ? 'dotted' : 'code';
  const likely = holders.length > 0 || reading.valid ? edition : document && findUntagged(document);
  const faults: Malformed['faults'] = isMalformed ? reading.faults : ['notation'];
  return toRefused(tag, { valid: false, notation, faults, reason, meant: likely }, renamed, meant);
}

function toRefused(
  tag: string,
  reading: Malformed,
  renamed: Release['renamed'],
  documents: Document[],
): Release {
  return { tag, scheme: reviewers, reading, renamed, documents, copies: [], otherTags: [] };
}

function explain(
  { notation }: Reading,
  line: string,
  document: Document | undefined,
  config: DocumentSettings,
): string {
  if (!document) return 'no document was found';
  if (notation === 'spelled') return 'a tag must have the code of its edition';
  if (findPattern(document, config)) return 'it does not follow the pattern in the config';
  return isSharedLine(line) || documentKey(getBaseName(document.name)) === line
    ? 'the tags of the document are written otherwise'
    : `no document is called ${quote(line)}`;
}

function splitTag(tag: string, known: string | undefined): Parts | undefined {
  const text = known ?? JUMBLED_CODE.exec(tag)?.[0] ?? SPELLED.exec(tag)?.[0];
  if (text === undefined || !tag.endsWith(text)) return undefined;
  const isSpelled = known === undefined && SPELLED.test(tag);
  const reading = read(isSpelled ? text.replace(/[-_.,]+/g, ' ') : text, { short: true });
  // "christmas-edition" is no edition at all, and "3d" is as likely a name as a slip.
  const isOther = isSpelled ? !reading.valid : /^\d+d\d*$/i.test(text);
  return isOther ? undefined : { prefix: tag.slice(0, -text.length), text, reading };
}

/** Whether no program would have such a tag, whatever the documents here are called and hold. */
function isPlainlyEdition({ text, reading }: Parts, line: string, hasDocuments: boolean): boolean {
  if (reading.notation === 'spelled') return false;
  // Under another name, a code that no document holds may be a build's, or the id of a commit.
  if (!isSharedLine(line) && (hasDocuments || /^[\da-f]{7,}$/i.test(text))) return false;
  if (isDistinctive(text) || (text === '1e' && !hasDocuments)) return true;
  const isModest = /^\d\d?(?!\d)/.test(text);
  return isSharedLine(line) && isModest && (reading.valid || hasDocuments);
}

function isNamedBy(
  line: string,
  document: Document,
  { notation }: Reading,
  config: DocumentSettings,
): boolean {
  if (isSharedLine(line)) return false;
  const names = namesOf(document, config);
  if (notation !== 'dotted') return findClosestChoice(line, names) !== undefined;
  return names.some(
    (name) => name === line || (line.length >= SHORTEST_MISTYPED_NAME && isOneSlip(line, name)),
  );
}

/** One letter more, less or other, or two that have changed places. */
function isOneSlip(typed: string, meant: string): boolean {
  const sort = (text: string): string => Array.from(text).sort().join('');
  return distance(typed, meant) <= (sort(typed) === sort(meant) ? 2 : 1);
}

/** What a document is called, and what its tags call it. */
function namesOf(document: Document, config: DocumentSettings): string[] {
  const inPattern = writeTag(document, '\0', false, config).replace(/[-_/@.]?v?\0.*/, '');
  return [getBaseName(document.name), inPattern].map(documentKey).filter(Boolean);
}

/** A tag that has no edition to be read, but is one slip or other separators away from one that a document awaits. */
function findMistyped(
  tag: string,
  documents: readonly Document[],
  config: DocumentSettings,
): Release | undefined {
  const squeeze = (text: string): string => text.toLowerCase().replace(/[-_/@.]/g, '');
  const typed = squeeze(tag);
  for (const document of documents) {
    const meant = findUntagged(document);
    if (!meant) continue;
    const [code, name] = [stringify(meant), squeeze(getBaseName(document.name))];
    const expected = [squeeze(writeTag(document, code, false, config)), name + code, code + name];
    const isSlip =
      expected.some((each) => each === typed || (isDistinctive(code) && isOneSlip(typed, each))) ||
      (!/\d\.\d/.test(tag) && name !== '' && typed === name + squeeze(stringify(meant, 'dotted')));
    if (!isSlip) continue;
    const reason = 'the tags of the document are written otherwise';
    const reading: Malformed = { valid: false, notation: 'code', faults: ['notation'], reason, meant };
    return toRefused(tag, reading, (edition) => writeTag(document, edition, false, config), [document]);
  }
  return undefined;
}

/** The edition that is most likely to be released next. */
function findUntagged(document: Document): Edition | undefined {
  const latest = document.copies.findLast(({ edition }) => edition)?.edition;
  return latest && !tagOf(document, latest) ? latest : undefined;
}

function findPattern(
  { copies: [copy] }: Document,
  config: DocumentSettings,
): { source: string; name?: string } | undefined {
  const { entry, field } = (copy && configuredAs(copy.path, config.documents)) ?? {};
  return entry?.tag && { source: entry.tag.source, name: field };
}

/** A document's tag for an edition: by its pattern, or like its last tag, or else by its name unless `bare`. */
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
