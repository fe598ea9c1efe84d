// This module compares the two texts that `diff` is given as files, editions or tags.

import type { Document } from '../../../documents/model.js';
import type { Comparison } from '../../../documents/versions/comparison-model.js';
import { compareVersions, explainMissingRedline } from '../../../documents/versions/comparison.js';
import { getCopyVariant } from '../../../documents/versions/copies-at-tag.js';
import { DEFAULT_SCHEME } from '../../../notation/schemes.js';
import { groupBy } from '../../../shared/collections.js';
import { SetupError } from '../../../shared/errors.js';
import type { DocumentLookup } from './document-lookup.js';
import { createMissingOperandError, type Operand } from './operands.js';
import { findPastEdition, type OperandFile } from './past-files.js';

/** Compares every document that has both operands, or else returns the error that says which is missing. */
export async function compareOperands(
  operands: readonly [Operand, Operand],
  named: Document | undefined,
  lookup: DocumentLookup,
  withTracked: boolean,
): Promise<Comparison[] | SetupError> {
  const [from, to] = operands;
  const chosen = named ?? to.document ?? from.document;
  const owners = [to, from].find((each) => each.owners?.length)?.owners;
  const documents = chosen ? [chosen] : (owners ?? lookup.documents);
  const isOneFile =
    operands.some(({ isFile }) => isFile) && operands.every((each) => each.isFile || each.isRevision);

  const comparisons: Comparison[] = [];
  let missing = from;
  for (const document of isOneFile ? [chosen] : documents) {
    const earlier = await from.listFiles(from.document ?? document, to.path);
    const later = earlier.length > 0 ? await to.listFiles(to.document ?? document, from.path) : [];
    if (earlier.some(({ isTranslation }) => !isTranslation)) missing = to;
    const isPlain = document !== undefined && !document.scheme.promisesReview;
    for (const pair of pairFiles(earlier, later, from.isFile || to.isFile)) {
      const files =
        isPlain && from.isFile !== to.isFile
          ? await resolvePlainPair(pair, operands, document, lookup)
          : pair;
      comparisons.push(...(await comparePair(document, operands, files, withTracked)));
    }
  }
  if (comparisons.length > 0) return comparisons;
  const path = isOneFile && !chosen ? operands.find(({ isFile }) => isFile)?.typed : undefined;
  return path === undefined
    ? createMissingOperandError(missing, missing.document ? [missing.document] : documents, lookup)
    : new SetupError(`${missing.typed} does not have the file ${path}.`);
}

/**
 * Returns one pair of files for each language, in the same format if possible. A file that the user named is always
 * paired.
 */
function pairFiles(
  earlier: readonly OperandFile[],
  later: readonly OperandFile[],
  single: boolean,
): [OperandFile, OperandFile][] {
  const pairs = [...groupBy(later, getCopyVariant)].flatMap(([variant, copies]) => {
    const all = copies.flatMap((b) =>
      earlier.filter((a) => getCopyVariant(a) === variant).map((a): [OperandFile, OperandFile] => [a, b]),
    );
    return [all.find(([a, b]) => a.format === b.format) ?? all[0]].filter((pair) => pair !== undefined);
  });
  const [[a], [b]] = [earlier, later];
  if (pairs.length === 0 && a && b && (single || a.isTranslation === b.isTranslation)) return [[a, b]];
  return single ? pairs.slice(0, 1) : pairs;
}

/**
 * Checks a file against the text that a version or date stands for. If that is the same file, the user means its last
 * committed text or, if the file has not been edited since, the text with which that version or date was published.
 */
async function resolvePlainPair(
  [a, b]: [OperandFile, OperandFile],
  [from, to]: readonly [Operand, Operand],
  document: Document,
  lookup: DocumentLookup,
): Promise<[OperandFile, OperandFile]> {
  const { scheme, former } = document;
  const [file, other, { typed }] = from.isFile ? [a, b, to] : [b, a, from];
  if (getCopyVariant(a) !== getCopyVariant(b) && (a.isTranslation === true || b.isTranslation === true)) {
    throw new SetupError(`No file or tag has the text of ${typed} in the language of ${file.path}.`);
  }
  if (!other.isCurrent || a.path !== b.path) return [a, b];
  const copy = former.find(
    ({ path, edition }) => path === file.path && scheme.equals(edition, other.edition),
  );
  const committed = copy
    ? { ...other, load: () => lookup.versions.atBase(copy) }
    : other.edition && !file.isTranslation && (await findPastEdition(other.edition, document, lookup));
  if (!committed) {
    throw new SetupError(
      `There is nothing to compare: ${file.path} is itself the text of ${typed}. Name another ${scheme.noun} or file.`,
    );
  }
  return from.isFile ? [a, committed] : [committed, b];
}

async function comparePair(
  document: Document | undefined,
  operands: readonly [Operand, Operand],
  [earlier, later]: [OperandFile, OperandFile],
  withTracked: boolean,
): Promise<Comparison[]> {
  const [before, after] = [await earlier.load(), await later.load()];
  if (!before || !after) return [];
  const [oldText, newText] = [await before.readProse(), await after.readProse()];
  const [from, to] = [earlier.edition ?? oldText.edition, later.edition ?? newText.edition];
  const scheme = document?.scheme ?? DEFAULT_SCHEME;
  const result = await compareVersions(
    before,
    after,
    scheme.listShortForms(...[from, to].filter((edition) => edition !== undefined)),
  );
  // The edition numbers of two different documents imply nothing about what needs review.
  const [one, other] = [operands[0].document, operands[1].document];
  const comparable = from && to && !scheme.equals(from, to) && (!one || !other || one === other);
  return [
    {
      document: operands.every(({ isFile }) => isFile) ? '' : (document?.name ?? ''),
      scheme: scheme.name,
      path: later.path,
      language: later.isTranslation ? later.language : undefined,
      from: { name: operands[0].typed, edition: from },
      to: { name: operands[1].typed, edition: to },
      review: comparable ? scheme.review(from, to) : undefined,
      assessment: result?.assessment,
      redline: result?.redline(),
      tracked: withTracked ? result?.tracked() : undefined,
      obstacle: result ? undefined : await explainMissingRedline(before, after),
    },
  ];
}
