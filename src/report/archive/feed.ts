import { getScheme } from '../../notation/schemes.js';
import { sha256 } from '../../shared/hash.js';
import { PACKAGE_NAME } from '../../shared/package-info.js';
import { capitalise } from '../../shared/strings/phrases.js';
import { escapeXml as escape } from '../escape.js';
import { describeSize } from '../history.js';
import { FEED_FILE, INDEX_FILE, type ArchivedDocument } from './model.js';
import { formatArchiveTitle, formatEditionName } from './pages.js';

interface FeedEntry {
  title: string;
  time: string;
  address: string;
  /** The address of the redline, if the entry's own is that of a text. */
  redline?: string;
  summary: string;
}

/**
 * Formats an Atom feed with an entry for each edition and each later change, newest first. `origin` tells this archive
 * from any other for ever. Without `url`, which ends in a slash, the links are relative.
 */
export function formatFeed(documents: readonly ArchivedDocument[], origin: string, url = ''): string {
  const entries = documents
    .flatMap(listEntries)
    .reverse()
    .sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
  const formatLink = (rel: string, address: string): string =>
    `<link rel="${rel}" href="${escape(url + address)}"/>`;
  const title = escape(formatArchiveTitle(documents));
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    `  <generator>${PACKAGE_NAME}</generator>`,
    `  <id>${toId(origin)}</id>`,
    `  <title>${title}</title>`,
    `  <updated>${entries[0]?.time ?? ''}</updated>`,
    // Atom requires an author, and those of the commits are not ours to publish.
    '  <author><name>The publisher</name></author>',
    `  ${formatLink('self', FEED_FILE)}`,
    `  ${formatLink('alternate', INDEX_FILE)}`,
    ...entries.flatMap(({ title: own, time, address, redline, summary }) => [
      '  <entry>',
      `    <id>${toId(`${origin} ${address}`)}</id>`,
      `    <title>${escape(own)}</title>`,
      `    <updated>${time}</updated>`,
      `    ${formatLink('alternate', address)}`,
      ...(redline === undefined ? [] : [`    ${formatLink('related', redline)}`]),
      `    <summary>${escape(`${capitalise(summary)}.`)}</summary>`,
      '  </entry>',
    ]),
    '</feed>\n',
  ].join('\n');
}

function listEntries(document: ArchivedDocument): FeedEntry[] {
  return document.editions.flatMap((edition, at) => {
    const title = `${document.title}, ${formatEditionName(document, edition)}`;
    return [
      { ...edition, title, summary: describeSize(edition, at === 0) },
      ...edition.changes.map((change) => ({
        ...change,
        title: `${title}: changed under the same ${getScheme(document.scheme).noun}`,
        summary: describeSize(change, false),
      })),
    ];
  });
}

/** Derives a UUID from a text. Version 8 is the one for such a use. */
function toId(text: string): string {
  return `urn:uuid:${sha256(text).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5')}`;
}
