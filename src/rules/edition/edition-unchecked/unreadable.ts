// What is about to be published needs proof that each check has run on it. A check that found nothing is no such proof.

import { previousOf } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { isRedline } from '../../../documents/names.js';
import { mapInBatches } from '../../../documents/versions/batching.js';
import { isSameWording } from '../../../documents/versions/copies-at-tag.js';
import { textOfEdition } from '../../../documents/versions/predecessor.js';
import { fingerprintVersion, type Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';
import { toArray } from '../../../shared/collections.js';
import { getFormat, isSignature } from '../../../text/formats/lookup.js';
import type { Unparsed } from '../../../text/readers/parse.js';
import type { RuleContext } from '../../api/context.js';
import type { Unjudged } from './model.js';

type Obstacle = Pick<Unjudged, 'check' | 'reason' | 'remedy'>;

const REMEDIES: Partial<Record<Unparsed['cause'], string>> = {
  link: 'put the file itself in its place',
  pointer: 'fetch it with "git lfs pull", or with "lfs: true" in actions/checkout',
  size: 'make it smaller or simpler',
};
const OTHERWISE =
  'save it in a format that can be read, or add it to "ignore" in the config if it is no part of the edition';

/** Finds the released copies of a document whose words cannot be read, or compared with its other copies. */
export async function findUnreadable(document: Document, context: RuleContext): Promise<Unjudged[]> {
  const { release, versions } = context;
  if (!release?.reading.valid || !release.documents.includes(document)) return [];
  const { edition } = release.reading;
  const found: Unjudged[] = [];
  const copies = document.copies.filter((copy) => release.copies.includes(copy) && !isRedline(copy));
  for (const copy of copies) {
    const version = (await versions.current(copy)) ?? (await readUnopened(copy, context));
    const obstacle =
      version &&
      ((await findObstacle(copy, version, copies, context)) ??
        (await findLostText(document, copy, version, edition, context)));
    if (obstacle) {
      found.push({
        ...(await describe(version, document.scheme, edition, obstacle, context)),
        isReleased: true,
      });
    }
  }
  return found;
}

/** Finds the files of new or released corrections that edition-understated could not compare. */
export async function findUncomparedCorrections(context: RuleContext): Promise<Unjudged[]> {
  const isJudged = (path: string): boolean => context.isEnabled('edition-understated', path);
  // Asking for the comparisons would make them, even if that rule is off.
  if (!context.documents.some(({ copies }) => copies.some(({ path }) => isJudged(path)))) return [];
  const uncompared = (await context.editions.findUncompared()).filter(({ copy }) => isJudged(copy.path));
  return mapInBatches(uncompared, async ({ version, scheme, edition, reason, remedy, isReleased }) => {
    const obstacle: Obstacle = {
      check: 'correction',
      reason,
      remedy: remedy ?? 'publish it as an update, which readers review',
    };
    return [{ ...(await describe(version, scheme, edition, obstacle, context)), isReleased }];
  });
}

async function readUnopened(
  { path, working }: Copy,
  { repository, versions }: RuleContext,
): Promise<Version | undefined> {
  const [file] = await toArray(repository.read([path]));
  return file && versions.open(file, working);
}

async function findObstacle(
  copy: Copy,
  version: Version,
  copies: Document['copies'],
  context: RuleContext,
): Promise<Obstacle | undefined> {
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
      remedy: REMEDIES[parsed.cause] ?? parsed.remedy ?? OTHERWISE,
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

  const twin = copies.find((other) => other !== copy && other.read && isSameWording(other, copy));
  if (!twin || !context.isEnabled('edition-divergence', copy.path)) return undefined;
  const reason = typed
    ? 'editionlint cannot tell the words of its format from the markup'
    : (await version.readProse()).excess;
  const remedy = `compare it with ${twin.path} yourself, or take it out of the "paths" of edition-divergence`;
  return reason === undefined ? undefined : { check: 'copies', reason, remedy };
}

/** A failed export or merge may leave a title and front matter. A file with no words at all has its own finding. */
async function findLostText(
  document: Document,
  copy: Copy,
  version: Version,
  edition: Edition,
  { versions }: RuleContext,
): Promise<Obstacle | undefined> {
  const hasText = async (each: Version): Promise<boolean | undefined> => {
    const { prose } = await each.readProse();
    return prose?.paragraphs.slice(prose.bodyStart).some(({ kind }) => kind !== 'heading');
  };
  const previous = previousOf(document, edition, true);
  if (!previous || copy.wordless || (await hasText(version)) !== false) return undefined;
  const before = await textOfEdition(document, previous, copy, versions, { tagFirst: true, exact: false });
  if (!before || !(await hasText(before))) return undefined;
  const reason = `it has nothing but headings or front matter, where ${document.scheme.write(previous)} has a text`;
  return { check: 'words', reason, remedy: 'put its text in' };
}

async function describe(
  version: Version,
  scheme: Scheme,
  edition: Edition,
  obstacle: Obstacle,
  { repository, versions }: RuleContext,
): Promise<Omit<Unjudged, 'isReleased'>> {
  const { path } = version.file;
  // A link has no text of its own, and an exception for it must not hold for whatever it comes to lead to.
  const { target } = repository.attributes(path);
  const text =
    target === undefined ? undefined : await versions.current({ path: target, format: '', working: true });
  return {
    path,
    scheme,
    edition,
    ...obstacle,
    fingerprint: await fingerprintVersion(text ?? version, scheme, edition),
  };
}
