// A merged edition is published even without a tag, and its text can then be recovered from git's history.

import type { Edition } from '../../notation/edition/code.js';
import { HistoryError, SHALLOW_CLONE_REASON, type FileRead } from '../../repository/repository.js';
import { SetupError } from '../../shared/errors.js';
import { findEditionTag, findPreviousFinal, listEditionsAtBase, listFinals } from '../edition-status.js';
import type { Copy, Document, MergedText } from '../model.js';
import { formatInDocumentNotation } from '../phrases.js';
import { mapInBatches } from './batching.js';
import type { VersionContext } from './context.js';
import { listCopyCandidates } from './copies-at-tag.js';

/** Adds to the documents the untagged editions that a release or a new correction has to be compared with. */
export async function recoverMergedEditions(
  documents: readonly Document[],
  context: VersionContext,
): Promise<void> {
  const { release, repository } = context;
  await mapInBatches(documents, async (document) => {
    const released =
      release?.reading.valid && release.documents.includes(document) ? release.reading.edition : undefined;
    const edition = released ?? (repository.base && findNewCorrection(document, context));
    if (!edition || !lacksPredecessor(document, edition, released !== undefined)) return [];
    try {
      if (await repository.mayLackTags?.()) throw new HistoryError(SHALLOW_CLONE_REASON);
      await recoverFromHistory(document, edition, context);
      return [];
    } catch (error) {
      if (!(error instanceof HistoryError)) throw error;
      const subject =
        release && released
          ? `release ${release.tag}`
          : `correction ${formatInDocumentNotation(document, edition)}`;
      throw new SetupError(`The ${subject} could not be judged: ${error.message}.`);
    }
  });
}

function findNewCorrection(document: Document, { repository }: VersionContext): Edition | undefined {
  const { scheme } = document;
  const getChange = (path: string): unknown => repository.change?.files.get(path);
  const { edition } =
    document.copies.findLast((copy) => scheme.isCorrection(copy.edition) && getChange(copy.path)) ?? {};
  return scheme.isAmong(edition, listEditionsAtBase(document, getChange)) ? undefined : edition;
}

/**
 * Tells whether the previous edition must be read from history. Its file is not enough for the release of a correction,
 * since that file may have been edited too.
 */
function lacksPredecessor(document: Document, edition: Edition, isRelease: boolean): boolean {
  const { scheme } = document;
  if (scheme.equals(scheme.toFinal(edition), scheme.first)) return false;
  // Only the redline needs the predecessor of a version or a date, so a shallow clone need not stop for it.
  if (!scheme.promisesReview) return false;
  const previous = findPreviousFinal(document, edition, isRelease);
  const known = [...document.editions, ...document.former.map((copy) => copy.edition)];
  if (!previous || !known.some((each) => each && !scheme.isDraft(each) && scheme.follows(edition, each))) {
    return true;
  }
  return isRelease && scheme.isCorrection(edition) && !findEditionTag(document, previous);
}

async function recoverFromHistory(
  document: Document,
  edition: Edition,
  context: VersionContext,
): Promise<void> {
  const { scheme } = document;
  const { readFileHistory } = context.repository;
  if (document.published !== 'merged' || !readFileHistory) return;
  const isCorrection = scheme.isCorrection(edition);
  const earliest = isCorrection ? scheme.toUncorrected(edition) : edition;
  const isWanted = (each: Edition | undefined): boolean =>
    each !== undefined && scheme.compare(each, edition) <= 0 && scheme.compare(each, earliest) >= 0;
  const mayShowEdition = ({ working, edition: declared, placeholder }: Copy): boolean =>
    working ? (declared ?? placeholder) !== undefined : isWanted(declared);
  const paths = new Set(
    [...document.copies, ...document.former].filter(mayShowEdition).map(({ path }) => path),
  );

  for (const path of paths) {
    const texts: MergedText[] = [];
    for await (const file of readFileHistory(path)) {
      const text = await identifyMergedText(file, context);
      if (!text || scheme.isDraft(text.copy.edition) || scheme.compare(text.copy.edition, edition) >= 0) {
        continue;
      }
      const found = text.copy.edition;
      if (findEditionTag(document, found) || (isCorrection && !isWanted(found) && texts.length > 0)) break;
      // The first and the last wording of an edition are enough to tell whether it had only one.
      if (scheme.equals(texts.at(-2)?.copy.edition, found)) texts.pop();
      texts.push(text);
      if (!isCorrection) break;
    }
    document.merged.push(...texts);
  }
  document.editions = scheme.distinct([
    ...document.editions,
    ...document.merged.map(({ copy }) => copy.edition),
  ]);
  document.finals = listFinals(document);
}

async function identifyMergedText(
  file: FileRead,
  { config, versions }: VersionContext,
): Promise<MergedText | undefined> {
  if ('unread' in file && file.unread.cause === 'access') throw new HistoryError(file.unread.reason);
  const { copy } = listCopyCandidates(file.path, config)[0] ?? {};
  if (!copy) return undefined;
  const edition = copy.edition ?? (await (await versions.inCommit({ file, copy })).readProse()).edition;
  return edition && { file, copy: { ...copy, edition } };
}
