// This module writes the public archive, a page at a time, since the pages of a long history would not fit in memory.

import type { AuditedDocument } from '../../../documents/history/audit.js';
import type { HistoryContext, PastChange, PastEdition, PastText } from '../../../documents/history/model.js';
import { toPublicVersion } from '../../../documents/history/public-text.js';
import { pairVersions } from '../../../documents/history/version-pair.js';
import type { Document } from '../../../documents/model.js';
import { formatInDocumentNotation } from '../../../documents/phrases.js';
import type { Comparison, ComparisonSide } from '../../../documents/versions/comparison-model.js';
import { layOutVersion } from '../../../documents/versions/comparison.js';
import type { Version } from '../../../documents/versions/version.js';
import type { Edition } from '../../../notation/edition/code.js';
import { getScheme } from '../../../notation/schemes.js';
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
import { findTitles } from '../../../text/diff/places.js';
import { formatVisibleWords } from '../../../text/prose/model.js';

interface PastSide extends Required<ComparisonSide> {
  text: PastText;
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
  context: HistoryContext,
  write: PageWriter,
  getAddress: (path: string, edition: string) => string,
): Promise<ArchivedDocument> {
  const { scheme } = document;
  const entries = history.editions.map((past, at) => {
    const { name = '', date = '', words } = summary.editions[at] ?? {};
    const stem = getAddress(past.text.path, scheme.write(past.edition));
    const page: ArchivedEdition = {
      ...{ name, date, words, changes: [] },
      isCurrent: !summary.deleted && scheme.equals(past.edition, history.current),
      committed: getCommitDay(past.text.commit),
      time: past.text.commit.time,
      address: `${stem}.html`,
      redline: at > 0 ? `${stem}-redline.html` : undefined,
    };
    return { past, stem, page, changes: listPublishedChanges(past, document) };
  });
  const current = entries.find(({ page }) => page.isCurrent) ?? entries.at(-1);
  const latest = current && (await openPublic(current.changes.at(-1)?.after ?? current.past.text, context));
  const title = (latest && (await readTitle(latest))) ?? document.name;
  const archived = { title, scheme: scheme.name, editions: entries.map(({ page }) => page) };
  const toSide = (
    text: PastText,
    edition: Edition,
    name = formatInDocumentNotation(document, edition),
  ): PastSide => ({ text, edition, name });

  for (const [at, { past, stem, page, changes }] of entries.entries()) {
    const previous = entries[at - 1];
    if (previous && page.redline) {
      const [from, to] = [toSide(previous.past.text, previous.past.edition), toSide(past.text, past.edition)];
      const comparison = await comparePublic(from, to, archived, context);
      page.words = comparison.redline?.words;
      await write(page.redline, formatChangePage(page.redline, comparison, archived, [previous.page, page]));
    }
    let amendment: PastText | undefined;
    for (const { before, after, withdrawn = past.edition } of changes) {
      const committed = getCommitDay(after.commit);
      const to = toSide(after, past.edition, `the text of ${committed}`);
      const comparison = await comparePublic(toSide(before, withdrawn), to, archived, context);
      if (comparison.redline && listChangedSections(comparison).length === 0) continue;
      const address = `${stem}-${committed}-${shortenCommit(after.commit.id)}.html`;
      page.changes.push({ committed, time: after.commit.time, address, words: comparison.redline?.words });
      await write(address, formatChangePage(address, comparison, archived, [page]));
      amendment = after;
    }
    if (amendment) {
      page.amended = `${stem}-amended.html`;
      const text = await layOutVersion(await openPublic(amendment, context));
      await write(page.amended, formatEditionPage(archived, page, text, true));
    }
    await write(
      page.address,
      formatEditionPage(archived, page, await layOutVersion(await openPublic(past.text, context))),
    );
  }
  return archived;
}

/** Lists the unmarked changes that readers were shown. */
function listPublishedChanges({ unmarked }: PastEdition, { published }: Document): PastChange[] {
  return published === 'merged' ? unmarked.filter(({ isUnlabelled }) => !isUnlabelled) : [];
}

async function openPublic(text: PastText, { sources, onRead }: HistoryContext): Promise<Version> {
  sources.trim();
  onRead?.(1);
  return toPublicVersion(await text.open());
}

async function comparePublic(
  { text: before, ...from }: PastSide,
  { text: after, ...to }: PastSide,
  { title, scheme: schemeName }: ArchivedDocument,
  context: HistoryContext,
): Promise<Comparison> {
  const scheme = getScheme(schemeName);
  const review = scheme.equals(from.edition, to.edition)
    ? undefined
    : scheme.review(from.edition, to.edition);
  const pair = pairVersions(await openPublic(before, context), await openPublic(after, context));
  const compared = await pair.compare(scheme.listShortForms(from.edition, to.edition), review === 'nothing');
  const result = compared
    ? { assessment: compared.assessment, redline: compared.redline() }
    : { obstacle: 'the words of a file cannot be read' };
  return { document: title, scheme: schemeName, path: title, from, to, review, ...result };
}

async function readTitle(version: Version): Promise<string | undefined> {
  const { paragraphs = [] } = (await version.readShown()).prose ?? {};
  const [title = paragraphs.slice(0, 2).find(({ kind }) => kind === 'heading')] = findTitles(paragraphs);
  const words = title?.words.filter(({ role }) => role !== 'declaration') ?? [];
  return formatVisibleWords(words) || undefined;
}
