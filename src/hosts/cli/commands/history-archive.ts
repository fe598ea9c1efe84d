// This module writes the public archive, a page at a time, since the pages of a long history would not fit in memory.

import type { DocumentHistory, HistoryContext, PastText } from '../../../documents/history/model.js';
import { toPublicVersion } from '../../../documents/history/public-text.js';
import type { HistorySummary } from '../../../documents/history/summary.js';
import { pairVersions } from '../../../documents/history/version-pair.js';
import type { Document } from '../../../documents/model.js';
import type { Comparison, ComparisonSide } from '../../../documents/versions/comparison-model.js';
import { layOutVersion } from '../../../documents/versions/comparison.js';
import type { Version } from '../../../documents/versions/version.js';
import { createAddressBook } from '../../../report/archive/addresses.js';
import { formatFeed } from '../../../report/archive/feed.js';
import {
  FEED_FILE,
  INDEX_FILE,
  type ArchivedDocument,
  type ArchivedEdition,
} from '../../../report/archive/model.js';
import { formatChangePage, formatEditionPage, formatIndexPage } from '../../../report/archive/pages.js';
import { shortenCommit } from '../../../report/history.js';
import { listChangedSections } from '../../../report/redline/wording.js';
import { getCommitDay, readMainline } from '../../../repository/mainline.js';
import { getParagraphText } from '../../../text/diff/moves.js';
import { findTitles } from '../../../text/diff/places.js';

export interface AuditedDocument {
  document: Document;
  history: DocumentHistory;
  summary: HistorySummary;
}

export type PageWriter = (address: string, text: string) => Promise<void>;

/** Writes the pages and the feed. `url` is the web address of the archive, if that is known. */
export async function writeArchive(
  audited: readonly AuditedDocument[],
  context: HistoryContext,
  write: PageWriter,
  url: string | undefined,
): Promise<void> {
  const getAddress = createAddressBook();
  const documents: ArchivedDocument[] = [];
  for (const each of audited) documents.push(await writeDocument(each, context, write, getAddress));
  const [first] = (await context.git.cached(readMainline)).commits;
  await write(INDEX_FILE, formatIndexPage(documents));
  await write(FEED_FILE, formatFeed(documents, first?.id ?? '', url));
}

async function writeDocument(
  { document, history, summary }: AuditedDocument,
  { sources }: HistoryContext,
  write: PageWriter,
  getAddress: (path: string, edition: string) => string,
): Promise<ArchivedDocument> {
  const { scheme } = document;
  const open = async (text: PastText): Promise<Version> => {
    sources.trim();
    return toPublicVersion(await text.open());
  };
  const last = history.editions.at(-1);
  const title =
    (last && (await readTitle(await open(last.unmarked.at(-1)?.after ?? last.text)))) ?? document.name;
  const compare = async (
    before: PastText,
    after: PastText,
    from: ComparisonSide,
    to: ComparisonSide,
  ): Promise<Comparison> => {
    const editions = [from.edition, to.edition].filter((each) => each !== undefined);
    const isNew = from.edition && to.edition && !scheme.equals(from.edition, to.edition);
    const review = from.edition && to.edition && isNew ? scheme.review(from.edition, to.edition) : undefined;
    const pair = pairVersions(await open(before), await open(after));
    const compared = await pair.compare(scheme.listShortForms(...editions), review === 'nothing');
    const result = compared
      ? { assessment: compared.assessment, redline: compared.redline() }
      : { obstacle: 'the words of a file cannot be read' };
    return { document: title, scheme: scheme.name, path: title, from, to, review, ...result };
  };

  const entries = history.editions.flatMap((past, at) => {
    const { name = '', date = '', words } = summary.editions[at] ?? {};
    const stem = getAddress(past.text.path, scheme.write(past.edition));
    const { commit } = past.text;
    const redline = at > 0 ? `${stem}-redline.html` : undefined;
    const page: ArchivedEdition = {
      name,
      date,
      words,
      committed: getCommitDay(commit),
      time: commit.time,
      address: `${stem}.html`,
      redline,
      changes: [],
    };
    return [{ past, stem, page, side: { name, edition: past.edition } }];
  });
  const archived = { title, scheme: scheme.name, editions: entries.map(({ page }) => page) };
  for (const [at, { past, stem, page, side }] of entries.entries()) {
    const previous = entries[at - 1];
    if (previous && page.redline) {
      const comparison = await compare(previous.past.text, past.text, previous.side, side);
      page.words = comparison.redline?.words;
      await write(page.redline, formatChangePage(page.redline, comparison, archived, [previous.page, page]));
    }
    // What was changed before an edition was tagged is part of its text.
    for (const { before, after } of past.unmarked.filter(
      (each) => each.after.commit.position > past.text.commit.position,
    )) {
      const committed = getCommitDay(after.commit);
      const comparison = await compare(before, after, side, { ...side, name: `its text of ${committed}` });
      if (comparison.redline && listChangedSections(comparison).length === 0) continue;
      const address = `${stem}-${committed}-${shortenCommit(after.commit.id)}.html`;
      page.changes.push({ committed, time: after.commit.time, address, words: comparison.redline?.words });
      await write(address, formatChangePage(address, comparison, archived, [page]));
    }
    const amendment = page.changes.length > 0 ? past.unmarked.at(-1)?.after : undefined;
    if (amendment) {
      page.amended = `${stem}-amended.html`;
      await write(
        page.amended,
        formatEditionPage(archived, page, await layOutVersion(await open(amendment)), true),
      );
    }
    await write(page.address, formatEditionPage(archived, page, await layOutVersion(await open(past.text))));
  }
  return archived;
}

async function readTitle(version: Version): Promise<string | undefined> {
  const { paragraphs = [] } = (await version.readShown()).prose ?? {};
  const [title = paragraphs.slice(0, 2).find(({ kind }) => kind === 'heading')] = findTitles(paragraphs);
  const words = title?.words.filter(({ role }) => role !== 'declaration') ?? [];
  return title && words.length > 0 ? getParagraphText({ ...title, words }) : undefined;
}
