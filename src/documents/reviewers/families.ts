import { groupBy } from '../../shared/collections.js';
import type { Evidence } from '../model.js';
import { toDocumentKey } from '../names.js';
import type { DocumentSettings } from '../settings.js';
import { findEvidenceInNames, type CopyCandidate } from './evidence.js';
import { createNeighbourCounter } from './neighbours.js';

/** A set of files whose names differ only in edition and format, with the evidence that they are a document. */
export interface Family {
  name: string;
  members: CopyCandidate[];
  evidence?: Evidence;
}

export function groupIntoFamilies(
  candidates: readonly CopyCandidate[],
  { paths, config }: { paths: readonly string[]; config: DocumentSettings },
): Family[] {
  const countNeighbours = createNeighbourCounter(paths);
  const families = [
    ...groupBy(resolveDocumentNames(candidates), ({ document }) => toDocumentKey(document)).values(),
  ].map((members): Family => {
    const included = members.filter(({ path }) => !config.ignores(path));
    return {
      name: members[0]?.document ?? '.',
      members,
      evidence: findEvidenceInNames(included, countNeighbours),
    };
  });

  // Once `1e/` and `2e/` are known to hold editions, a text that is new in `2e/` is a document too.
  const editionFolders = new Set(
    families.flatMap(({ members, evidence }) => (evidence ? members.flatMap(getFolderSeries) : [])),
  );
  for (const family of families) {
    const { members } = family;
    if (members.some(({ hasEditionKey }) => hasEditionKey)) family.evidence ??= 'key';
    const prose = members.filter(({ kind, reading }) => kind === 'prose' && reading.notation === 'code');
    if (prose.flatMap(getFolderSeries).some((series) => editionFolders.has(series))) {
      family.evidence ??= 'siblings';
    }
  }
  return families;
}

/**
 * Decides the name of each candidate's document. `2e1u-terms.md` belongs to the document "terms", unless its folder
 * also has a bare `2e1u.md`. Then "-terms.md" is one more format of that document.
 */
function resolveDocumentNames(candidates: readonly CopyCandidate[]): CopyCandidate[] {
  const bare = new Set(candidates.filter(({ alternative }) => !alternative).map(({ document }) => document));
  return candidates.map((candidate) => {
    const { alternative, document, format, after } = candidate;
    if (alternative === undefined || bare.has(document)) return candidate;
    return { ...candidate, document: alternative, format: format.slice(after.length) };
  });
}

function getFolderSeries({ place, parent, before, after }: CopyCandidate): string[] {
  return place === 'folder name' ? [`${parent}${before}\0${after}`] : [];
}
