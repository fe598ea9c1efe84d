import type { Comparison } from '../../documents/versions/comparison-model.js';
import { formatCount } from '../../shared/strings/phrases.js';
import type { MarkedParagraph, RedlineSection } from '../../text/diff/redline.js';
import { escapeHtml as escape } from '../escape.js';
import { REDLINE_CSS } from './style.js';
import {
  buildMeaningCaution,
  describeChangeExtent,
  describeSectionStatus,
  formatMovedNote,
  formatRedlineTitle,
  formatReviewAdvice,
  formatWithChangeTags,
  getRedlineSectionName,
} from './wording.js';

const MAX_NAMED_SECTIONS = 4;

/** Formats a self-contained HTML page. It has no script, and its content security policy lets it load nothing. */
export function formatRedlinePage(comparisons: readonly Comparison[]): string {
  const [first] = comparisons;
  const title =
    first && comparisons.length === 1
      ? formatRedlineTitle(first)
      : formatCount(comparisons.length, 'document');
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<title>Redline of ${escape(title)}</title>`,
    `<style>${REDLINE_CSS}</style>`,
    '</head>',
    '<body>',
    ...comparisons.flatMap(formatArticle),
    '</body>',
    '</html>\n',
  ].join('\n');
}

function formatArticle(comparison: Comparison, number: number): string[] {
  const sections = comparison.redline?.sections ?? [];
  const anchor = (index: number): string => `d${number + 1}-s${index + 1}`;
  const contents = sections.flatMap((section, index) =>
    section.status === 'same'
      ? []
      : [
          `<li><a href="#${anchor(index)}">${escape(getRedlineSectionName(section))}</a> <span class="status ${section.status}">${section.status}</span></li>`,
        ],
  );
  const caution = buildMeaningCaution(comparison);
  return [
    '<article>',
    `<header><p class="kicker">Redline</p><h1>${escape(formatRedlineTitle(comparison))}</h1>`,
    `<p class="advice">${escape(formatReviewAdvice(comparison))}</p>`,
    `<p>${escape(describeChangeExtent(comparison))}</p>`,
    caution
      ? `<div class="caution"><p>${escape(caution.lead)}</p><ul>${caution.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul></div>`
      : '',
    contents.length > 0
      ? '<p class="key">Words that were <del>taken out</del> are struck through, and words that were <ins>put in</ins> are underlined.</p>'
      : '',
    '</header>',
    contents.length > 1 ? `<nav aria-label="Changed sections"><ul>${contents.join('')}</ul></nav>` : '',
    ...formatBody(sections, anchor, comparison.review === 'everything'),
    '</article>',
  ].filter(Boolean);
}

/** Formats the sections, and collapses the unchanged ones unless the whole text needs review. */
function formatBody(
  sections: readonly RedlineSection[],
  anchor: (index: number) => string,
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
      parts.push(formatSection(section, anchor(index)));
    }
  }
  fold();
  return parts;
}

function formatSection(section: RedlineSection, id?: string): string {
  const { heading, status, paragraphs } = section;
  const label =
    status === 'same' ? '' : `<p class="status ${status}">${escape(describeSectionStatus(section))}</p>`;
  const title = heading
    ? `<h2 class="level-${Math.min(heading.depth, 3)}" dir="auto">${formatWithChangeTags(heading, escape)}</h2>`
    : '';
  return [
    `<section${id ? ` id="${id}"` : ''} class="${status}">${label}${title}`,
    ...paragraphs.map(formatParagraph),
    '</section>',
  ].join('\n');
}

function formatParagraph(paragraph: MarkedParagraph): string {
  const { kind, status, depth } = paragraph;
  const note = formatMovedNote(paragraph);
  const classes = `${kind} ${status}${depth > 0 && kind !== 'heading' ? ` depth-${Math.min(depth, 3)}` : ''}`;
  return `<p class="${classes}" dir="auto">${note && `<span class="status moved">${escape(note)}</span> `}${formatWithChangeTags(paragraph, escape)}</p>`;
}
