// An entry's context distinguishes a finding from similar ones in the same file, even after its line has moved. Stored
// baselines depend on how it is computed.

import { decodeFileRead, type FileRead } from '../../repository/repository.js';
import { groupBy, lazy } from '../../shared/collections.js';
import { listOtherQuotedLocations, type Finding, type Region } from '../../shared/finding.js';
import { sha256 } from '../../shared/hash.js';
import { getFormat } from '../../text/formats/lookup.js';
import { createMaskedFile, type Mask, type MaskedFile } from '../../text/secrets/mask.js';
import type { SecretsByFile } from '../../text/secrets/model.js';
import type { SourceCache } from '../../text/source-file.js';
import type { Run } from '../run.js';
import { getEntryIdentity, type BaselineEntry } from './model.js';
import { extractMaskedText, fingerprintSecret } from './secret.js';

/** The placeholder for a fingerprint when there is no word on that side of the finding. */
export const NO_NEIGHBOUR = '-';

/** The number of characters that count on each side. It is limited because one line may be a whole file. */
const CONTEXT_CHARACTERS = 200;
const CONTEXT_WORDS = 3;

/** Creates the baseline entry that would record each finding. */
export async function createBaselineEntries(
  findings: readonly Finding[],
  { repository, context, sources }: Run,
): Promise<Map<Finding, BaselineEntry>> {
  const secrets = context.files.concealed;
  const entries = new Map<Finding, BaselineEntry>();
  const others = new Map<string, MaskedFile>();
  for await (const file of repository.read([
    ...new Set(findings.flatMap(listOtherQuotedLocations).map(({ path }) => path)),
  ])) {
    others.set(
      file.path,
      createMaskedFile(file.path, await readSourceText(file, sources), secrets.get(file.path)),
    );
  }
  const record = (path: string, text: string, own: readonly Finding[]): void => {
    const toEntry = createEntryBuilder(path, text, secrets, others);
    for (const finding of own) entries.set(finding, toEntry(finding));
  };
  const byPath = groupBy(findings, ({ location }) => location.path);
  const pathsWithRegions = new Set(
    findings.flatMap(({ location }) => (location.region ? location.path : [])),
  );
  for await (const file of repository.read([...pathsWithRegions])) {
    record(file.path, await readSourceText(file, sources), byPath.get(file.path) ?? []);
    byPath.delete(file.path);
  }
  for (const [path, own] of byPath) record(path, '', own);
  // The order of the findings is restored, because the last of several identical ones is treated as the new one.
  return new Map(findings.map((finding) => [finding, entries.get(finding) as BaselineEntry]));
}

/**
 * Creates a function that builds the entries for one file. No secret goes into an entry's message or fingerprints,
 * except for a short fingerprint of the secret that the finding is about.
 */
function createEntryBuilder(
  path: string,
  text: string,
  secrets: SecretsByFile,
  others: ReadonlyMap<string, MaskedFile>,
): (finding: Finding) => BaselineEntry {
  const file = createMaskedFile(path, text, secrets.get(path));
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
    // A finding that covers many places gets no position, or it would lose its entry when the first one is fixed.
    const place = exception || count ? undefined : region;
    const plain = {
      path: path.normalize(),
      rule,
      message: message.normalize(),
      context: place ? fingerprintContext(place, lines(), '') : exception?.text,
      count,
    };
    const masks = listOtherQuotedLocations(finding).flatMap((location): Mask[] => {
      const other = others.get(location.path);
      return other ? [other.getFindingMask({ location })] : [];
    });
    const maskedMessage = masks.reduce((words, mask) => mask(words), file.getFindingMask(finding)(message));
    const secret = place
      ? extractMaskedText(sliceRegion(place, lines()), sliceRegion(place, maskedLines()))
      : extractMaskedText(message, maskedMessage);
    const secretFingerprint = secret && fingerprintSecret(secret, rule);
    const masked = place
      ? {
          ...plain,
          message: maskedMessage.normalize(),
          context: fingerprintContext(place, maskedLines(), secretFingerprint),
        }
      : { ...plain, message: maskedMessage.normalize() + (secretFingerprint && ` (${secretFingerprint})`) };
    return getEntryIdentity(masked) === getEntryIdentity(plain) ? plain : { ...masked, unmasked: plain };
  };
}

async function readSourceText(file: FileRead, sources: SourceCache): Promise<string> {
  if (!getFormat(file.path).isTranscribed) return decodeFileRead(file);
  const parsed = await sources.open(file).parse();
  return 'source' in parsed ? parsed.source : '';
}

/**
 * Returns three fingerprints of the reported words: with their line, with the words before them, and with the words
 * after them in their paragraph. The words themselves are not stored, since they may be long.
 */
function fingerprintContext(region: Region, lines: readonly string[], secretFingerprint: string): string {
  const { line, column, endLine, endColumn } = region;
  const [first = '', last = ''] = [lines[line - 1], lines[endLine - 1]];
  const left = first.slice(Math.max(0, column - 1 - CONTEXT_CHARACTERS), column - 1);
  const right = last.slice(endColumn - 1, endColumn - 1 + CONTEXT_CHARACTERS);
  const own = sliceRegion(region, lines) + secretFingerprint;
  const [above = '', below = ''] = [lines[line - 2], lines[endLine]];
  const before = splitWords(`${above.slice(-CONTEXT_CHARACTERS)} ${left}`).slice(-CONTEXT_WORDS);
  const after = splitWords(`${right} ${below.slice(0, CONTEXT_CHARACTERS)}`).slice(0, CONTEXT_WORDS);
  const hashWithWords = (words: readonly string[]): string =>
    words.length > 0 ? hashParts(own, ...words) : NO_NEIGHBOUR;
  return [hashParts(left, own, right), hashWithWords(before), hashWithWords(after)].join(' ');
}

function sliceRegion({ line, column, endLine, endColumn }: Region, lines: readonly string[]): string {
  const [first = '', last = ''] = [lines[line - 1], lines[endLine - 1]];
  return line === endLine
    ? first.slice(column - 1, endColumn - 1)
    : [first.slice(column - 1), ...lines.slice(line, endLine - 1), last.slice(0, endColumn - 1)].join(' ');
}

function splitWords(text: string): string[] {
  return text.normalize().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function hashParts(...parts: string[]): string {
  return sha256(parts.map((part) => part.normalize().replace(/\s+/g, '')).join('\0')).slice(0, 6);
}
