// What tells a finding from its like in the same file, wherever its line has moved. Stored baselines depend on it.

import { decodeFileRead, type FileRead } from '../../repository/repository.js';
import { groupBy, lazy } from '../../shared/collections.js';
import { listOtherQuotedLocations, type Finding, type Region } from '../../shared/finding.js';
import { sha256 } from '../../shared/hash.js';
import { getFormat } from '../../text/formats/lookup.js';
import { createMaskedFile, type Mask, type MaskedFile } from '../../text/secrets/mask.js';
import type { SecretsByFile } from '../../text/secrets/model.js';
import type { SourceCache } from '../../text/source-file.js';
import type { Run } from '../run.js';
import { identityOf, type Entry } from './model.js';
import { fingerprintOf, hiddenIn } from './secret.js';

/** Stands for a side on which there is no word. */
export const NOTHING = '-';

/** So many characters count on each side, since a line may be a whole file. */
const REACH = 200;
const WORDS = 3;

/** The entry that would record each finding. */
export async function entriesFor(
  findings: readonly Finding[],
  { repository, context, sources }: Run,
): Promise<Map<Finding, Entry>> {
  const caught = context.files.concealed;
  const entries = new Map<Finding, Entry>();
  const others = new Map<string, MaskedFile>();
  for await (const file of repository.read([
    ...new Set(findings.flatMap(listOtherQuotedLocations).map(({ path }) => path)),
  ])) {
    others.set(file.path, createMaskedFile(file.path, await textOf(file, sources), caught.get(file.path)));
  }
  const record = (path: string, text: string, own: readonly Finding[]): void => {
    const entryOf = recorderFor(path, text, caught, others);
    for (const finding of own) entries.set(finding, entryOf(finding));
  };
  const byPath = groupBy(findings, ({ location }) => location.path);
  const placed = new Set(findings.flatMap(({ location }) => (location.region ? location.path : [])));
  for await (const file of repository.read([...placed])) {
    record(file.path, await textOf(file, sources), byPath.get(file.path) ?? []);
    byPath.delete(file.path);
  }
  for (const [path, own] of byPath) record(path, '', own);
  // Of several that are alike, the last is taken for the new one.
  return new Map(findings.map((finding) => [finding, entries.get(finding) as Entry]));
}

/** Neither its message nor its fingerprints are made from a secret, but for one of the secret that is at fault. */
function recorderFor(
  path: string,
  text: string,
  caught: SecretsByFile,
  others: ReadonlyMap<string, MaskedFile>,
): (finding: Finding) => Entry {
  const file = createMaskedFile(path, text, caught.get(path));
  const lines = lazy(() => text.split('\n'));
  const maskedLines = lazy(() => (file.inPlace() === text ? lines() : file.inPlace().split('\n')));

  return (finding) => {
    const {
      location: { region },
      rule,
      message,
      exception,
      places: count,
    } = finding;
    // One that stands for many places would lose its entry when the first of them is mended.
    const place = exception || count ? undefined : region;
    const plain = {
      path: path.normalize(),
      rule,
      message: message.normalize(),
      context: place ? contextOf(place, lines(), '') : exception?.text,
      count,
    };
    const masks = listOtherQuotedLocations(finding).flatMap((location): Mask[] => {
      const other = others.get(location.path);
      return other ? [other.getFindingMask({ location })] : [];
    });
    const said = masks.reduce((words, mask) => mask(words), file.getFindingMask(finding)(message));
    const secret = place
      ? hiddenIn(textAt(place, lines()), textAt(place, maskedLines()))
      : hiddenIn(message, said);
    const print = secret && fingerprintOf(secret, rule);
    const masked = place
      ? { ...plain, message: said.normalize(), context: contextOf(place, maskedLines(), print) }
      : { ...plain, message: said.normalize() + (print && ` (${print})`) };
    return identityOf(masked) === identityOf(plain) ? plain : { ...masked, unmasked: plain };
  };
}

async function textOf(file: FileRead, sources: SourceCache): Promise<string> {
  if (!getFormat(file.path).isTranscribed) return decodeFileRead(file);
  const parsed = await sources.open(file).parse();
  return 'source' in parsed ? parsed.source : '';
}

/**
 * Three fingerprints of the words at fault: with their line, with the words before them, and with those after them
 * in their paragraph. They are not the words themselves, which may be long.
 */
function contextOf(region: Region, lines: readonly string[], print: string): string {
  const { line, column, endLine, endColumn } = region;
  const [first = '', last = ''] = [lines[line - 1], lines[endLine - 1]];
  const left = first.slice(Math.max(0, column - 1 - REACH), column - 1);
  const right = last.slice(endColumn - 1, endColumn - 1 + REACH);
  const own = textAt(region, lines) + print;
  const [above = '', below = ''] = [lines[line - 2], lines[endLine]];
  const before = wordsOf(`${above.slice(-REACH)} ${left}`).slice(-WORDS);
  const after = wordsOf(`${right} ${below.slice(0, REACH)}`).slice(0, WORDS);
  const beside = (words: readonly string[]): string => (words.length > 0 ? mark(own, ...words) : NOTHING);
  return [mark(left, own, right), beside(before), beside(after)].join(' ');
}

function textAt({ line, column, endLine, endColumn }: Region, lines: readonly string[]): string {
  const [first = '', last = ''] = [lines[line - 1], lines[endLine - 1]];
  return line === endLine
    ? first.slice(column - 1, endColumn - 1)
    : [first.slice(column - 1), ...lines.slice(line, endLine - 1), last.slice(0, endColumn - 1)].join(' ');
}

function wordsOf(text: string): string[] {
  return text.normalize().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function mark(...parts: string[]): string {
  return sha256(parts.map((part) => part.normalize().replace(/\s+/g, '')).join('\0')).slice(0, 6);
}
