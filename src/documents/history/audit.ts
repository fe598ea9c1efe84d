import type { Document } from '../model.js';
import { toDocumentKey } from '../names.js';
import type { CopyRef } from '../versions/version.js';
import { findDeletedDocuments } from './deleted-documents.js';
import type { DocumentHistory, HistoryContext } from './model.js';
import { readDocumentHistory } from './read-history.js';
import { summariseHistory, type HistorySummary } from './summary.js';

export interface AuditedDocument {
  document: Document;
  history: DocumentHistory;
  summary: HistorySummary;
}

/** Lists a document's editions and its unmarked changes. `like` is a copy in the language and format to follow. */
export async function auditDocument(
  document: Document,
  context: HistoryContext,
  like?: CopyRef,
): Promise<AuditedDocument> {
  const history = await readDocumentHistory(document, context, { like, audit: true });
  return { document, history, summary: await summariseHistory(document, history, context) };
}

/** Audits the documents that a repository has, and then those that it had under paths which none of them accounts for. */
export async function auditRepository(
  documents: readonly Document[],
  context: HistoryContext,
): Promise<AuditedDocument[]> {
  const audited: AuditedDocument[] = [];
  const listFollowed = (): Set<string> => new Set(audited.flatMap(({ history }) => history.paths));
  for (const document of documents) audited.push(await auditDocument(document, context));
  for (const document of await findDeletedDocuments(context, listFollowed())) {
    // A document that is still there has lost only a translation or a format.
    const isKnown = audited.some(
      (each) => toDocumentKey(each.document.name) === toDocumentKey(document.name),
    );
    const followed = listFollowed();
    if (isKnown || document.copies.some(({ path }) => followed.has(path))) continue;
    const deleted = await auditDocument(document, context);
    const same = audited.find((each) => haveCommonText(each.history, deleted.history));
    if (same) {
      // Git follows no rename back to a name that the file has had before.
      const copies = [...document.copies, ...same.document.copies];
      audited[audited.indexOf(same)] = await auditDocument({ ...same.document, copies }, context);
    } else if (deleted.history.editions.length > 0) audited.push(deleted);
  }
  return audited;
}

function haveCommonText(a: DocumentHistory, b: DocumentHistory): boolean {
  return a.editions.some(({ text }) =>
    b.editions.some((other) => other.text.commit.id === text.commit.id && other.text.path === text.path),
  );
}
