import type { Comparison } from '../../documents/versions/comparison-model.js';
import { capitalise, formatCount, toOneLine } from '../../shared/strings/phrases.js';
import type { Highlight, Redline, RedlineSection } from '../../text/diff/model.js';
import { escapeHtml as escape } from '../escape.js';
import { createTagWriter, formatRuns } from './excerpts.js';
import {
  describeHighlight,
  HIGHLIGHTS_HEADING,
  listPlaces,
  quoteInContext,
  shortlistHighlights,
} from './highlights.js';
import { formatHtmlDocument } from './html-document.js';
import { formatSection, toAnchor } from './html-section.js';
import {
  buildMeaningCaution,
  describeChangeExtent,
  formatRedlineTitle,
  formatReviewAdvice,
  getRedlineSectionName,
  NOTHING_CHANGED,
} from './wording.js';

const MAX_NAMED_SECTIONS = 4;
const MAX_LINKED_PLACES = 3;
/** A longer list of changed sections is folded, so that it does not bury the text. */
const MAX_OPEN_CONTENTS = 16;
const MAX_QUOTED_LENGTH = 110;

export interface ArticleOptions {
  /** The start of each id, which tells the articles of one page apart. */
  prefix?: string;
  /** Only the changed paragraphs are shown. */
  changedOnly?: boolean;
}

export function formatRedlinePage(comparisons: readonly Comparison[]): string {
  const [first, second] = comparisons;
  const title = first && !second ? formatRedlineTitle(first) : formatCount(comparisons.length, 'document');
  const documents = comparisons.map(
    (each, at) => `<li><a href="#d${at + 1}-top">${escape(formatRedlineTitle(each))}</a></li>`,
  );
  return formatHtmlDocument(`Redline of ${title}`, [
    second ? `<nav aria-label="Documents"><ul>${documents.join('')}</ul></nav>` : '',
    ...comparisons.flatMap((each, at) => formatRedlineArticle(each, { prefix: `d${at + 1}-` })),
    ...(first ? [] : ['<article>', `<p class="advice">${NOTHING_CHANGED}</p>`, '</article>']),
  ]);
}

export function formatRedlineArticle(
  comparison: Comparison,
  { prefix = '', changedOnly }: ArticleOptions,
): string[] {
  const { redline, review } = comparison;
  const sections = redline?.sections ?? [];
  const getId = (section: number): string => toAnchor(prefix, { section });
  const contents = sections.flatMap((section, index) =>
    section.status === 'same'
      ? []
      : [
          `<li><a href="#${getId(index)}">${escape(getRedlineSectionName(section))}</a> <span class="status ${section.status}">${section.status}</span></li>`,
        ],
  );
  const caution = buildMeaningCaution(comparison);
  return [
    '<article>',
    `<header id="${prefix}top"><p class="kicker">Redline</p><h1>${escape(formatRedlineTitle(comparison))}</h1>`,
    `<p class="advice">${escape(formatReviewAdvice(comparison))}</p>`,
    `<p>${escape(describeChangeExtent(comparison))}</p>`,
    caution
      ? `<div class="caution"><p>${escape(caution.lead)}</p><ul>${caution.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul></div>`
      : '',
    contents.length > 0
      ? '<p class="key">Words that were <del>taken out</del> are struck through, and words that were <ins>put in</ins> are underlined.</p>'
      : '',
    '</header>',
    redline ? formatHighlights(redline, prefix) : '',
    contents.length > 1
      ? `<nav aria-label="Changed sections"><details${contents.length > MAX_OPEN_CONTENTS ? '' : ' open'}><summary>${formatCount(contents.length, 'section')} to review</summary><ul>${contents.join('')}</ul></details></nav>`
      : '',
    ...(changedOnly
      ? sections.map((section, at) =>
          section.status === 'same' ? '' : formatSection(section, { id: getId(at), changedOnly }),
        )
      : formatBody(sections, getId, review === 'everything')),
    '</article>',
  ];
}

function formatHighlights(redline: Redline, prefix: string): string {
  const { shown, rest } = shortlistHighlights(redline);
  const items = shown.map((highlight) => {
    const places = listPlaces(redline, highlight);
    const links = places
      .slice(0, MAX_LINKED_PLACES)
      .map(({ name, position }) => `<a href="#${toAnchor(prefix, position)}">${escape(name)}</a>`);
    const more = places.length > links.length ? ` and ${places.length - links.length} more` : '';
    return `<li><span class="topic">${capitalise(highlight.topic)}</span> <span><span dir="auto">${formatHighlightWords(redline, highlight)}</span> <span class="where">${links.join(', ')}${more}</span></span></li>`;
  });
  return items.length > 0
    ? `<nav class="highlights" aria-label="${HIGHLIGHTS_HEADING}"><h2>${HIGHLIGHTS_HEADING}</h2><ul>${items.join('')}</ul>${rest && `<p class="key">${rest}</p>`}</nav>`
    : '';
}

function formatHighlightWords(redline: Redline, highlight: Highlight): string {
  const inContext = quoteInContext(redline, highlight);
  if (inContext) return formatRuns(inContext, createTagWriter(escape));
  const { kind, removed, added } = highlight;
  if (kind === 'section' || removed === added) return escape(describeHighlight(highlight));
  const shorten = (text: string): string => escape(toOneLine(text, MAX_QUOTED_LENGTH));
  return [removed && `<del>${shorten(removed)}</del>`, added && `<ins>${shorten(added)}</ins>`]
    .filter(Boolean)
    .join(' ');
}

/** Formats the sections, and collapses the unchanged ones unless the whole text needs review. */
function formatBody(
  sections: readonly RedlineSection[],
  getId: (index: number) => string,
  showAll: boolean,
): string[] {
  const parts: string[] = [];
  let folded: RedlineSection[] = [];
  const fold = (): void => {
    if (folded.length === 0) return;
    const names =
      folded.slice(0, MAX_NAMED_SECTIONS).map(getRedlineSectionName).join('; ') +
      (folded.length > MAX_NAMED_SECTIONS ? '; \u2026' : '');
    const summary = `<summary>${formatCount(folded.length, 'unchanged section')}: ${escape(names)}</summary>`;
    parts.push(
      `<details>${summary}\n${folded.map((section) => formatSection(section)).join('\n')}\n</details>`,
    );
    folded = [];
  };
  for (const [index, section] of sections.entries()) {
    if (section.status === 'same' && !showAll) folded.push(section);
    else {
      fold();
      parts.push(formatSection(section, { id: getId(index) }));
    }
  }
  fold();
  return parts;
}
