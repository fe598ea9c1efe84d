import type { Edition } from '../../notation/edition/code.js';
import { isDistinctive } from '../../notation/edition/mentions.js';
import { distinct, isAmong } from '../../notation/edition/order.js';
import { likelyEdition } from '../../notation/edition/reading.js';
import { groupBy } from '../../shared/collections.js';
import type { FileFormat } from '../../text/formats/model.js';
import type { Neighbours } from './neighbours.js';
import type { NamedEdition } from './paths.js';

/** A file with something like an edition in its path. */
export interface Candidate extends NamedEdition {
  path: string;
  kind: FileFormat['kind'];
  /** A key in its front matter holds an edition. */
  keyed: boolean;
}

const MANIFEST =
  /(?:^|\/)(?:package(?:-lock)?|composer|manifest|module|system|tsconfig|cargo|pyproject|chart)\.\w+$/i;

/** What the names of files that would be one document show, if they show that it is one. */
export function evidenceInNames(
  candidates: readonly Candidate[],
  neighbours: Neighbours,
): 'name' | 'siblings' | undefined {
  const codes = candidates.filter(({ reading, kind }) => reading.notation === 'code' && kind !== 'other');
  const witness = codes.find(speaksAlone);
  const [sibling] = witness ? [] : siblingEditions(codes.filter(({ path }) => !MANIFEST.test(path)));
  const first = witness ?? sibling;
  if (!first) return undefined;

  const couldBeHex = !codes.some(({ text }) => isDistinctive(text) && /u/i.test(text));
  const editions = distinct(
    codes.filter(isModest).map(({ reading }) => (reading.valid ? reading.edition : undefined)),
  );
  const outnumbered = couldBeHex
    ? neighbours(first, /^[\da-f]+$/i) >= Math.max(1, editions.length)
    : neighbours(first, /^\d/) >= Math.max(2, editions.length);
  if (outnumbered) return undefined;
  return witness ? 'name' : 'siblings';
}

/** Those of the candidates that belong to their document, once it is known to be one. */
export function belonging(candidates: readonly Candidate[]): Candidate[] {
  const siblings = new Set(siblingEditions(candidates));
  const formats = new Set(candidates.filter(({ reading }) => reading.valid).map(({ format }) => format));
  const sure = (candidate: Candidate): boolean => {
    const { kind, text, after, reading, place, format } = candidate;
    if (candidate.keyed) return true;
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
  const core = candidates.filter(sure);
  const editions = distinct(core.map(({ reading }) => likelyEdition(reading)));
  const accompanies = ({ reading, place }: Candidate): boolean =>
    place === 'file name' && reading.valid && isAmong(reading.edition, editions);
  return candidates.filter((candidate) => sure(candidate) || accompanies(candidate));
}

function speaksAlone(candidate: Candidate): boolean {
  const { kind, text, place, before, after, reading } = candidate;
  if (kind !== 'prose') return false;
  return (
    isDistinctive(text) ||
    (place === 'file name' && before + after === '' && reading.valid && isModest(candidate))
  );
}

/** `260e` is a character's number, not a 260th edition. */
function isModest({ text }: Candidate): boolean {
  return /^0?[1-9]\d?e$/i.test(text) || isDistinctive(text);
}

/** The candidates that share all of their name but the edition with one of another edition. */
function siblingEditions(candidates: readonly Candidate[]): Candidate[] {
  return [...groupBy(candidates.filter(isModest), ({ after }) => after).values()]
    .filter((set) => formSeries(distinct(set.map(({ reading }) => likelyEdition(reading)))))
    .filter((set) =>
      set.some(({ reading, kind, text }) => reading.valid && (kind === 'prose' || isDistinctive(text))),
    )
    .flat();
}

/** A game's `3e` and `5e` are no series: one starts at the first edition, has a step in it, or has lower numbers. */
function formSeries(editions: readonly Edition[]): boolean {
  const telling = ({ edition, ...lower }: Edition, index: number): boolean =>
    edition === 1 || Object.keys(lower).length > 0 || editions[index + 1]?.edition === edition + 1;
  return editions.length > 1 && editions.some(telling);
}
