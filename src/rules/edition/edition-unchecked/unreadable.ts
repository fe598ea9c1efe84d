// A text that is about to be published needs proof that each check ran on it. An absence of findings is not proof.

import { findPreviousFinal } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { isRedline } from '../../../documents/names.js';
import { formatInDocumentNotation } from '../../../documents/phrases.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import { isSameWording } from '../../../documents/versions/copies-at-tag.js';
import { findEditionText } from '../../../documents/versions/predecessor.js';
import { fingerprintVersion } from '../../../documents/versions/fingerprint.js';
import type { Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { toArray } from '../../../shared/collections.js';
import { getFormat, isSignature } from '../../../text/formats/lookup.js';
import type { Unparsed } from '../../../text/readers/parse.js';
import type { RuleContext } from '../../api/context.js';
import type { UncheckedCopy } from './model.js';

type FailedCheck = Pick<UncheckedCopy, 'check' | 'reason' | 'remedy'>;

const REMEDIES: Partial<Record<Unparsed['cause'], string>> = {
  link: 'put the file itself in its place',
  pointer: 'fetch it with "git lfs pull", or with "lfs: true" in actions/checkout',
  size: 'make it smaller or simpler',
};
const DEFAULT_REMEDY =
  'save it in a format that can be read, or add it to "ignore" in the config if it is no part of the edition';

/** Finds the released copies of a document whose words cannot be read, or compared with its other copies. */
export async function findUnreadable(document: Document, context: RuleContext): Promise<UncheckedCopy[]> {
  const { release, versions } = context;
  if (!release?.reading.valid || !release.documents.includes(document)) return [];
  const { edition } = release.reading;
  const found: UncheckedCopy[] = [];
  const copies = document.copies.filter((copy) => release.copies.includes(copy) && !isRedline(copy));
  for (const copy of copies) {
    const version = (await versions.current(copy)) ?? (await readUnopened(copy, context));
    const failure =
      version &&
      ((await findFailedCheck(copy, version, copies, context)) ??
        (await findLostText(document, copy, version, edition, context)));
    if (failure) {
      found.push({
        ...(await describeUncheckedCopy(version, document.scheme, edition, failure, context)),
        isReleased: true,
      });
    }
  }
  return found;
}

/** Finds the files of new or released corrections that edition-understated could not compare. */
export async function findUncomparedCorrections(context: RuleContext): Promise<UncheckedCopy[]> {
  const isChecked = (path: string): boolean => context.isEnabled('edition-understated', path);
  // Asking for the comparisons would compute them, even if edition-understated is off.
  if (!context.documents.some(({ copies }) => copies.some(({ path }) => isChecked(path)))) return [];
  const uncompared = (await context.editions.findUncompared()).filter(({ copy }) => isChecked(copy.path));
  return mapInBatches(uncompared, async ({ version, scheme, edition, reason, remedy, isReleased }) => {
    const failure: FailedCheck = {
      check: 'correction',
      reason,
      remedy: remedy ?? 'publish it as an update, which readers review',
    };
    return [{ ...(await describeUncheckedCopy(version, scheme, edition, failure, context)), isReleased }];
  });
}

async function readUnopened(
  { path, working }: Copy,
  { repository, versions }: RuleContext,
): Promise<Version | undefined> {
  const [file] = await toArray(repository.read([path]));
  return file && versions.open(file, working);
}

async function findFailedCheck(
  copy: Copy,
  version: Version,
  copies: Document['copies'],
  context: RuleContext,
): Promise<FailedCheck | undefined> {
  const isText = ({ path }: Copy): boolean => !getFormat(path).isPicture && !isSignature(path);
  // A picture or a signature that lies beside the text has no words to check.
  if (!isText(copy) && copies.some(isText)) return undefined;
  const { target } = context.repository.attributes(copy.path);
  if (context.release?.copies.some(({ path }) => path === target)) return undefined;

  const parsed = await version.parse();
  if ('cause' in parsed) {
    return {
      check: 'words',
      reason: parsed.reason,
      remedy: REMEDIES[parsed.cause] ?? parsed.remedy ?? DEFAULT_REMEDY,
    };
  }
  const { unread } = parsed.content;
  if (unread !== undefined) {
    return { check: 'words', reason: unread, remedy: 'make it again from its source' };
  }
  const { isComparedAsTyped: typed } = getFormat(copy.path);
  if (typed && parsed.source.trim() === '') {
    return { check: 'words', reason: 'it is empty', remedy: 'put its text in' };
  }

  const otherCopy = copies.find((other) => other !== copy && other.read && isSameWording(other, copy));
  if (!otherCopy || !context.isEnabled('edition-divergence', copy.path)) return undefined;
  const reason = typed
    ? 'editionlint cannot tell the words of its format from the markup'
    : (await version.readProse()).excess;
  const remedy = `compare it with ${otherCopy.path} yourself, or take it out of the "paths" of edition-divergence`;
  return reason === undefined ? undefined : { check: 'copies', reason, remedy };
}

/**
 * Detects a copy with only headings and front matter, as a failed export or merge may leave. A file with no words at
 * all has its own finding.
 */
async function findLostText(
  document: Document,
  copy: Copy,
  version: Version,
  edition: Edition,
  { versions }: RuleContext,
): Promise<FailedCheck | undefined> {
  const hasText = async (each: Version): Promise<boolean | undefined> => {
    const { prose } = await each.readProse();
    return prose?.paragraphs.slice(prose.bodyStart).some(({ kind }) => kind !== 'heading');
  };
  const previous = findPreviousFinal(document, edition, true);
  if (!previous || copy.wordless || (await hasText(version)) !== false) return undefined;
  const before = await findEditionText(document, previous, copy, versions, { tagFirst: true, exact: false });
  if (!before || !(await hasText(before))) return undefined;
  const reason = `it has nothing but headings or front matter, where ${formatInDocumentNotation(document, previous)} has a text`;
  return { check: 'words', reason, remedy: 'put its text in' };
}

async function describeUncheckedCopy(
  version: Version,
  scheme: Scheme,
  edition: Edition,
  failure: FailedCheck,
  { repository, versions, documents }: RuleContext,
): Promise<Omit<UncheckedCopy, 'isReleased'>> {
  const { path } = version.file;
  // A symbolic link has no text of its own. Its target is fingerprinted, so that an exception ends when that changes.
  const { target } = repository.attributes(path);
  const text =
    target === undefined ? undefined : await versions.current({ path: target, format: '', working: true });
  const document = documents.find(({ copies }) => copies.some((copy) => copy.path === path));
  return {
    path,
    name: document ? formatInDocumentNotation(document, edition) : scheme.write(edition),
    ...failure,
    fingerprint: await fingerprintVersion(text ?? version, scheme, edition),
  };
}
