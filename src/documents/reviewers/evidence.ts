import type { Edition } from '../../notation/edition/code.js';
import { isDistinctive } from '../../notation/edition/mentions.js';
import { isAmong, listDistinctEditions } from '../../notation/edition/order.js';
import { getLikelyEdition } from '../../notation/edition/reading.js';
import { groupBy } from '../../shared/collections.js';
import type { FileFormat } from '../../text/formats/model.js';
import type { NeighbourCounter } from './neighbours.js';
import type { NamedEdition } from './paths.js';

/** A file with something like an edition in its path. */
export interface CopyCandidate extends NamedEdition {
  path: string;
  kind: FileFormat['kind'];
  /** This is true if a key in the file's front matter holds an edition. */
  hasEditionKey: boolean;
}

const MANIFEST =
  /(?:^|\/)(?:package(?:-lock)?|composer|manifest|module|system|tsconfig|cargo|pyproject|chart)\.\w+$/i;

/** A post that announces an edition is often named for it. */
const POST = /(?:^|\/)_?(?:posts|blog|news)\/(?:.*\/)?\d{4}-\d\d-\d\d-[^/]*$/i;

/** Returns the evidence in the candidates' names that they form a document, or undefined if there is none. */
export function findEvidenceInNames(
  candidates: readonly CopyCandidate[],
  countNeighbours: NeighbourCounter,
): 'name' | 'siblings' | undefined {
  const codes = candidates.filter(
    ({ reading, kind, path }) => reading.notation === 'code' && kind !== 'other' && !POST.test(path),
  );
  const conclusive = codes.find(isEvidenceAlone);
  const [sibling] = conclusive ? [] : listSiblings(codes.filter(({ path }) => !MANIFEST.test(path)));
  const first = conclusive ?? sibling;
  if (!first) return undefined;

  const couldBeHex = !codes.some(({ text }) => isDistinctive(text) && /u/i.test(text));
  const editions = listDistinctEditions(
    codes.filter(hasPlausibleNumber).map(({ reading }) => (reading.valid ? reading.edition : undefined)),
  );
  const outnumbered = couldBeHex
    ? countNeighbours(first, /^[\da-f]+$/i) >= Math.max(1, editions.length)
    : countNeighbours(first, /^\d/) >= Math.max(2, editions.length);
  if (outnumbered) return undefined;
  return conclusive ? 'name' : 'siblings';
}

/** Selects the candidates that belong to their document, once it is known to be a document. */
export function selectDocumentMembers(candidates: readonly CopyCandidate[]): CopyCandidate[] {
  const siblings = new Set(listSiblings(candidates));
  const formats = new Set(candidates.filter(({ reading }) => reading.valid).map(({ format }) => format));
  const isCertain = (candidate: CopyCandidate): boolean => {
    const { kind, text, after, reading, place, format } = candidate;
    if (candidate.hasEditionKey) return true;
    if (isDistinctive(text) && /u/i.test(text)) return kind !== 'other' || place === 'file name';
    if (kind === 'other' || /^(?=.*[abf])[\da-f]+$/i.test(text)) return false;
    if (reading.notation === 'dotted' && !reading.valid) return formats.has(format);
    // `5e-notes.md` is not a copy merely because `1e.md` lies beside it.
    return (
      place === 'folder name' ||
      !/\p{L}/u.test(after) ||
      isDistinctive(text) ||
      siblings.has(candidate) ||
      candidate.document === candidate.alternative
    );
  };
  const certain = candidates.filter(isCertain);
  const editions = listDistinctEditions(certain.map(({ reading }) => getLikelyEdition(reading)));
  const accompanies = ({ reading, place }: CopyCandidate): boolean =>
    place === 'file name' && reading.valid && isAmong(reading.edition, editions);
  return candidates.filter((candidate) => isCertain(candidate) || accompanies(candidate));
}

function isEvidenceAlone(candidate: CopyCandidate): boolean {
  const { kind, text, place, before, after, reading } = candidate;
  if (kind !== 'prose') return false;
  return (
    isDistinctive(text) ||
    (place === 'file name' && before + after === '' && reading.valid && hasPlausibleNumber(candidate))
  );
}

/** Tells whether the number is plausible for an edition: `260e` is a character's code, not a 260th edition. */
function hasPlausibleNumber({ text }: CopyCandidate): boolean {
  return /^0?[1-9]\d?e$/i.test(text) || isDistinctive(text);
}

/** Lists the candidates whose names differ from another candidate's only in the edition. */
function listSiblings(candidates: readonly CopyCandidate[]): CopyCandidate[] {
  return [...groupBy(candidates.filter(hasPlausibleNumber), ({ after }) => after).values()]
    .filter((set) => isSeries(listDistinctEditions(set.map(({ reading }) => getLikelyEdition(reading)))))
    .filter((set) =>
      set.some(({ reading, kind, text }) => reading.valid && (kind === 'prose' || isDistinctive(text))),
    )
    .flat();
}

/**
 * Tells whether editions form a series: it has a first edition, two consecutive editions, or lower numbers such as
 * updates. A game's `3e` and `5e` do not.
 */
function isSeries(editions: readonly Edition[]): boolean {
  const suggestsSeries = ({ edition, ...lower }: Edition, index: number): boolean =>
    edition === 1 || Object.keys(lower).length > 0 || editions[index + 1]?.edition === edition + 1;
  return editions.length > 1 && editions.some(suggestsSeries);
}
