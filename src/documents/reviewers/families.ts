import { groupBy } from '../../shared/collections.js';
import { evidenceInNames, type Candidate } from './evidence.js';
import type { Evidence } from '../model.js';
import { documentKey } from '../names.js';
import { idNeighbours } from './neighbours.js';
import type { DocumentSettings } from '../settings.js';

/** Files whose names differ only in edition and format, and the evidence that they are a document. */
export interface Family {
  name: string;
  members: Candidate[];
  evidence?: Evidence;
}

export function familiesOf(
  candidates: readonly Candidate[],
  { paths, config }: { paths: readonly string[]; config: DocumentSettings },
): Family[] {
  const neighbours = idNeighbours(paths);
  const families = [...groupBy(withNames(candidates), ({ document }) => documentKey(document)).values()].map(
    (members): Family => {
      const seen = members.filter(({ path }) => !config.ignores(path));
      return { name: members[0]?.document ?? '.', members, evidence: evidenceInNames(seen, neighbours) };
    },
  );

  // Once `1e/` and `2e/` are known to hold editions, a text that is new in `2e/` is a document too.
  const editionFolders = new Set(
    families.flatMap(({ members, evidence }) => (evidence ? members.flatMap(folderSeries) : [])),
  );
  for (const family of families) {
    const { members } = family;
    if (members.some(({ keyed }) => keyed)) family.evidence ??= 'key';
    const prose = members.filter(({ kind, reading }) => kind === 'prose' && reading.notation === 'code');
    if (prose.flatMap(folderSeries).some((series) => editionFolders.has(series))) {
      family.evidence ??= 'siblings';
    }
  }
  return families;
}

/** In `2e1u-terms.md` the words name the document, unless `2e1u.md` shows them to be a format. */
function withNames(candidates: readonly Candidate[]): Candidate[] {
  const bare = new Set(candidates.filter(({ alternative }) => !alternative).map(({ document }) => document));
  return candidates.map((candidate) => {
    const { alternative, document, format, after } = candidate;
    if (alternative === undefined || bare.has(document)) return candidate;
    return { ...candidate, document: alternative, format: format.slice(after.length) };
  });
}

function folderSeries({ place, parent, before, after }: Candidate): string[] {
  return place === 'folder name' ? [`${parent}${before}\0${after}`] : [];
}
