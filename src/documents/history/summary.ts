import type { SchemeName } from '../../notation/scheme.js';
import { getCommitDay } from '../../repository/mainline.js';
import { sortedIncludes } from '../../shared/collections.js';
import type { Redline } from '../../text/diff/model.js';
import { isWord } from '../../text/prose/model.js';
import type { Document } from '../model.js';
import { describeShift, formatInDocumentNotation } from '../phrases.js';
import type { DocumentHistory, HistoryContext, PastChange, PastEdition } from './model.js';
import { pairVersions } from './version-pair.js';

/** A document's history as it is reported. */
export interface HistorySummary {
  name: string;
  scheme: SchemeName;
  /** The document is no longer there under this name. */
  deleted?: true;
  editions: EditionSummary[];
  /** The commits that changed the meaning before the text stated any edition. */
  earlier: ChangeSummary[];
}

export interface EditionSummary {
  edition: string;
  /** The edition as the document writes it. */
  name: string;
  /** The date that the edition states, or else the day of its commit. */
  date: string;
  commit: string;
  committed: string;
  tag?: string;
  path: string;
  /** The words that differ from the edition before. This is absent if they cannot be read. */
  words?: Redline['words'];
  unmarked: ChangeSummary[];
}

export interface ChangeSummary {
  commit: string;
  committed: string;
  path: string;
  words?: Redline['words'];
  /** The weightiest changes, each as a clause. */
  changes: string[];
  /** It is not known that the meaning has changed, only that nothing vouches for it. */
  unsure: boolean;
}

export async function summariseHistory(
  document: Document,
  { editions, earlier }: DocumentHistory,
  { sources, repository, onRead }: HistoryContext,
): Promise<HistorySummary> {
  const { name, scheme } = document;
  const summaries: EditionSummary[] = [];
  for (const [at, each] of editions.entries()) {
    const { edition, commit, date, tag, text, unmarked } = each;
    sources.trim();
    onRead?.(1);
    summaries.push({
      edition: scheme.write(edition),
      name: formatInDocumentNotation(document, edition),
      date: scheme.name === 'dated' ? scheme.write(edition) : (date ?? getCommitDay(commit)),
      commit: commit.id,
      committed: getCommitDay(commit),
      tag,
      path: text.path,
      words: await countChangedWords(editions[at - 1], each),
      unmarked: unmarked.flatMap((change) => (change.isRelabelling ? [] : summariseChange(change, document))),
    });
  }
  const isPresent = document.copies.some(({ path }) => sortedIncludes(repository.paths, path));
  return {
    name,
    scheme: scheme.name,
    deleted: isPresent ? undefined : true,
    editions: summaries,
    earlier: earlier.map((change) => summariseChange(change, document)),
  };
}

async function countChangedWords(
  previous: PastEdition | undefined,
  { text }: PastEdition,
): Promise<Redline['words'] | undefined> {
  const version = await text.open();
  if (previous) {
    return (await pairVersions(await previous.text.open(), version).compare([], false))?.redline().words;
  }
  const { prose } = await version.readShown();
  return (
    prose && {
      added: prose.paragraphs.reduce((sum, { words }) => sum + words.filter(isWord).length, 0),
      removed: 0,
    }
  );
}

function summariseChange(
  { after: { commit, path }, shifts, words, obstacle, withdrawn }: PastChange,
  document: Document,
): ChangeSummary {
  return {
    commit: commit.id,
    committed: getCommitDay(commit),
    path,
    words,
    changes: [
      ...(withdrawn ? [`goes back from ${formatInDocumentNotation(document, withdrawn)}`] : []),
      ...(obstacle === undefined ? shifts.map(describeShift) : [`changes the file, but ${obstacle}`]),
    ],
    unsure: shifts.every(({ unsure }) => unsure),
  };
}
