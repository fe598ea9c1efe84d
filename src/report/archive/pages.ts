// The pages of an archive name no author, commit message or path of a machine, and link only to each other.

import type { Comparison } from '../../documents/versions/comparison-model.js';
import { getScheme } from '../../notation/schemes.js';
import { capitalise } from '../../shared/strings/phrases.js';
import type { Redline } from '../../text/diff/model.js';
import { escapeHtml as escape } from '../escape.js';
import { describeSize } from '../history.js';
import { formatHtmlDocument } from '../redline/html-document.js';
import { formatSection } from '../redline/html-section.js';
import { formatRedlineArticle } from '../redline/page.js';
import { formatRedlineTitle } from '../redline/wording.js';
import { FEED_FILE, INDEX_FILE, type ArchivedDocument, type ArchivedEdition } from './model.js';

export function formatArchiveTitle([first, second]: readonly ArchivedDocument[]): string {
  return first && !second ? `${first.title}: all editions` : 'All editions of our documents';
}

/** Returns an edition's name as it follows a title: "version 2.1", "dated 2024-03-01". */
export function formatEditionName({ scheme }: ArchivedDocument, { name }: ArchivedEdition): string {
  const { noun } = getScheme(scheme);
  return `${noun === 'date' ? 'dated' : noun} ${name}`;
}

export function formatIndexPage(documents: readonly ArchivedDocument[]): string {
  const title = formatArchiveTitle(documents);
  const contents = documents.map((each, at) => `<li><a href="#d${at + 1}">${escape(each.title)}</a></li>`);
  return formatHtmlDocument(
    title,
    [
      `<header><p class="kicker">Archive</p><h1>${escape(title)}</h1>`,
      `<p>To hear of each new edition, follow the <a href="${FEED_FILE}">feed</a>.</p></header>`,
      documents.length > 1 ? `<nav aria-label="Documents"><ul>${contents.join('')}</ul></nav>` : '',
      ...documents.flatMap((document, at) => [
        `<section id="d${at + 1}" class="editions">`,
        documents.length > 1 ? `<h2 dir="auto">${escape(document.title)}</h2>` : '',
        ...formatEditionTable(document),
        '</section>',
      ]),
    ],
    [`<link rel="alternate" type="application/atom+xml" href="${FEED_FILE}">`],
  );
}

function formatEditionTable({ scheme, editions }: ArchivedDocument): string[] {
  const { noun } = getScheme(scheme);
  const isDated = noun === 'date';
  const rows = editions.map((edition, at) => {
    const { name, date, committed, address, redline, amended, changes } = edition;
    const size = describeSize(edition, at === 0);
    const later = changes.map(
      (change) => `<br><a href="${change.address}">Changed on ${change.committed}</a> under the same ${noun}`,
    );
    if (amended !== undefined) later.push(`<br><a href="${amended}">The text with these changes</a>`);
    const cells = [
      `<a href="${address}">${escape(name)}</a>${edition.isCurrent ? ' <span class="status">latest</span>' : ''}`,
      isDated ? committed : date,
      (redline === undefined ? capitalise(size) : `<a href="${redline}">${capitalise(size)}</a>`) +
        later.join(''),
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  const head = [capitalise(noun), isDated ? 'Published' : 'Date', 'Changes'].map(
    (cell) => `<th>${cell}</th>`,
  );
  return [`<table><thead><tr>${head.join('')}</tr></thead>`, ...rows.reverse(), '</table>'];
}

/** Formats the page with an edition's text as it was published or, with `isAmended`, as it was last changed. */
export function formatEditionPage(
  document: ArchivedDocument,
  edition: ArchivedEdition,
  text: Redline | undefined,
  isAmended = false,
): string {
  const { address, committed, redline, amended, changes } = edition;
  const { noun } = getScheme(document.scheme);
  const next = document.editions[document.editions.indexOf(edition) + 1];
  const link = createLinker(address);
  const name = formatEditionName(document, edition);
  const facts = [
    isAmended
      ? `This is the text as it was last changed. See it ${link(address, `as it was published on ${committed}`)}.`
      : `This is the text as it was published on ${committed}.`,
    !isAmended && redline && `See ${link(redline, 'what it changed')}.`,
    changes.length > 0 &&
      `It was changed under the same ${noun} on ${changes.map((change) => link(change.address, change.committed)).join(', ')}.`,
    !isAmended && amended && `See ${link(amended, 'the text with those changes')}.`,
    edition.isCurrent
      ? 'It is the latest edition.'
      : next
        ? `The next edition is ${link(next.address, formatEditionName(document, next))}.`
        : 'It has been withdrawn, or is now published elsewhere.',
  ];
  return formatHtmlDocument(`${document.title}, ${name}`, [
    '<article>',
    `<header><p class="kicker">${link(INDEX_FILE, 'Archive')}</p><h1 dir="auto">${escape(`${document.title}, ${name}`)}</h1>`,
    `<p>${facts.filter(Boolean).join(' ')}</p></header>`,
    ...(text?.sections.map((section) => formatSection(section)) ?? [
      '<p>Its text is in a file whose words cannot be read.</p>',
    ]),
    '</article>',
  ]);
}

/** Formats the page at `address` with a redline of the changed paragraphs, and links to the whole texts. */
export function formatChangePage(
  address: string,
  comparison: Comparison,
  document: ArchivedDocument,
  editions: readonly ArchivedEdition[],
): string {
  const link = createLinker(address);
  const texts = editions.map((each) =>
    link(
      each.address,
      `The text ${document.scheme === 'dated' ? '' : 'of '}${formatEditionName(document, each)}`,
    ),
  );
  return formatHtmlDocument(formatRedlineTitle(comparison), [
    `<nav aria-label="Archive"><p>${[link(INDEX_FILE, 'All editions'), ...texts].join(' \u00b7 ')}</p></nav>`,
    ...formatRedlineArticle(comparison, { changedOnly: true }),
  ]);
}

/** Returns a function that links from one page to another, wherever the archive is served. */
function createLinker(from: string): (to: string, text: string) => string {
  const top = '../'.repeat(from.split('/').length - 1);
  return (to, text) => `<a href="${top}${to}">${escape(text)}</a>`;
}
