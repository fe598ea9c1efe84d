import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { auditDocument, auditRepository, type AuditedDocument } from '../../../documents/history/audit.js';
import { findDeletedDocuments } from '../../../documents/history/deleted-documents.js';
import { isUnlistedDraft } from '../../../documents/history/draft-paths.js';
import type { HistoryContext } from '../../../documents/history/model.js';
import type { Document } from '../../../documents/model.js';
import { parseWorkingPath } from '../../../documents/names.js';
import { getScheme } from '../../../notation/schemes.js';
import { FEED_FILE, INDEX_FILE } from '../../../report/archive/model.js';
import { formatHistories } from '../../../report/history.js';
import { isShallow } from '../../../repository/git.js';
import { EXIT, SetupError } from '../../../shared/errors.js';
import { formatCount, joinShortenedList, quote } from '../../../shared/strings/phrases.js';
import { toPrintableJson } from '../../../shared/strings/printable.js';
import { createWorkspaceReportWriter } from '../../report-file.js';
import { showNotices, type Terminal } from '../../terminal.js';
import { describeDocumentChoices, openDocumentLookup, type DocumentLookup } from './document-lookup.js';
import { writeArchive, type PageWriter } from './history-archive.js';
import { withProgress } from './progress.js';

export interface HistoryFlags {
  config?: string | false;
  format: 'human' | 'json';
  output?: string;
  url?: string;
}

const UNSHALLOW =
  'Run "git fetch --unshallow --tags" or, in a workflow, give actions/checkout "fetch-depth: 0".';
const OTHER_FOLDER = 'Name another folder';

export async function runHistoryCommand(
  name: string | undefined,
  flags: HistoryFlags,
  terminal: Terminal,
): Promise<number> {
  const { output } = flags;
  if (output?.trim() === '') throw new SetupError('--output needs the name of a folder, such as site.');
  const url = readUrl(flags);
  // A file that must not be replaced stops the run before anything is written.
  if (output !== undefined) {
    for (const file of [INDEX_FILE, FEED_FILE]) createPageWriter(output, file, terminal);
  }
  // Each text soon becomes garbage, and V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  const lookup = await openDocumentLookup(flags, terminal);
  const context = await openHistory(lookup, output !== undefined, terminal);

  const audited = await withProgress(terminal, (onRead) =>
    auditDocuments(name, lookup, { ...context, onRead }),
  );
  const summaries = audited.map(({ summary }) => summary);
  terminal.out(flags.format === 'json' ? toPrintableJson(summaries) : formatHistories(summaries));
  if (output !== undefined) await publish(audited, context, output, url, terminal);
  return EXIT.passed;
}

/** Returns the archive's web address with a slash at its end. */
function readUrl({ url, output }: HistoryFlags): string | undefined {
  if (url === undefined) return undefined;
  if (output === undefined) throw new SetupError('--url is the address of an archive, so it needs --output.');
  if (!/^https?:\/\/[^?#]+$/i.test(url) || !URL.canParse(url)) {
    throw new SetupError(
      `--url cannot be ${quote(url)}. Give an address such as https://example.com/legal/.`,
    );
  }
  return new URL(url.replace(/\/?$/, '/')).href;
}

async function openHistory(
  lookup: DocumentLookup,
  isForArchive: boolean,
  terminal: Terminal,
): Promise<HistoryContext> {
  const { git } = lookup;
  if (!git) throw new SetupError('There is no history to read, since git has no repository here.');
  if (await isShallow(git)) {
    const problem =
      'This clone is shallow, so earlier editions and changes are missing, and its oldest commit is not the first.';
    if (isForArchive) throw new SetupError(`${problem} No archive was written. ${UNSHALLOW}`);
    showNotices([{ level: 'warning', message: `${problem} ${UNSHALLOW}` }], terminal);
  }
  return { ...lookup, git };
}

/** Follows the document that the user named, or else every one that the repository has or had. */
async function auditDocuments(
  name: string | undefined,
  lookup: DocumentLookup,
  context: HistoryContext,
): Promise<AuditedDocument[]> {
  if (name === undefined) {
    const audited = await auditRepository(lookup.documents, context);
    if (audited.length > 0) return audited;
    throw new SetupError(`${describeDocumentChoices([])} You can also name a file.`);
  }
  const [path, typed] = [lookup.findUnnumberedText(name, false), lookup.toRootPath(name)];
  const isNamed = (each: Document): boolean =>
    each.name === typed || each.name.endsWith(`/${name}`) || each.copies.some((copy) => copy.path === typed);
  const document =
    path === undefined
      ? (lookup.findDocument(name) ?? (await findDeletedDocuments(context, new Set())).find(isNamed))
      : toDatedDocument(path);
  return [
    await auditDocument(document ?? lookup.resolveDocument(name), context, lookup.findCopy(name)?.copy),
  ];
}

/** Treats a file that is no document as a dated one, since it may have stated a date in the past. */
function toDatedDocument(path: string): Document {
  const { document: name, format } = parseWorkingPath(path);
  return {
    name,
    evidence: 'guess',
    scheme: getScheme('dated'),
    entry: { files: [], scheme: 'dated', published: 'merged', states: [], bump: 'change' },
    copies: [{ path, format, working: true, read: false, declarations: [], dates: [] }],
    published: 'merged',
    ...{ tags: [], editions: [], finals: [], former: [], merged: [], addresses: [] },
  };
}

async function publish(
  audited: readonly AuditedDocument[],
  context: HistoryContext,
  folder: string,
  url: string | undefined,
  terminal: Terminal,
): Promise<void> {
  const drafts = audited.filter(({ document }) => isUnlistedDraft(document));
  const empty = audited.filter((each) => each.history.editions.length === 0 && !drafts.includes(each));
  const published = audited.filter((each) => !drafts.includes(each) && !empty.includes(each));
  const explainOmission = (left: readonly AuditedDocument[], reason: string): string =>
    left.length > 0
      ? ` It leaves out ${joinShortenedList(
          left.map(({ document }) => document.name),
          'more document',
        )}, ${reason}.`
      : '';
  const aboutDrafts = explainOmission(
    drafts,
    'since such a path is for drafts; the config can list it as a document',
  );
  if (published.length === 0) {
    throw new SetupError(`No archive was written, since no edition has been published.${aboutDrafts}`);
  }
  let files = 0;
  const write: PageWriter = async (address, text) => {
    await createPageWriter(folder, address, terminal)(text);
    files++;
  };
  await withProgress(terminal, (onRead) => writeArchive(published, { ...context, onRead }, write, url));
  const omission = explainOmission(empty, 'of which no edition has been published') + aboutDrafts;
  const message = `Wrote ${formatCount(files, 'file')}. Open ${join(folder, INDEX_FILE)} to see the archive.${omission}`;
  showNotices([{ level: 'note', message }], terminal);
}

function createPageWriter(
  folder: string,
  address: string,
  { cwd }: Terminal,
): (text: string) => Promise<void> {
  return createWorkspaceReportWriter(resolve(cwd, folder), address, OTHER_FOLDER);
}
