// This module lays out the sections of a text for a page, with their nesting, emphasis, tables and changes.

import type { MarkedParagraph, RedlinePosition, RedlineRun, RedlineSection } from '../../text/diff/model.js';
import { getFullLabel } from '../../text/diff/redline.js';
import { escapeHtml as escape } from '../escape.js';
import { groupIntoBlocks, listCells, splitByStyle, type RedlineBlock } from './blocks.js';
import { keepChangedBlocks, wrapInChangeTag } from './excerpts.js';
import { describeSectionStatus, formatMovedNote, formatSectionParents } from './wording.js';

const STYLE_TAGS = { bold: 'strong', italic: 'em', code: 'code' } as const;
const MAX_INDENT = 6;
const MAX_LABEL_LENGTH = 7;

export interface SectionOptions {
  /** The id of the section, with which those of its changed paragraphs begin. */
  id?: string;
  /** The paragraphs that have not changed are left out. */
  changedOnly?: boolean;
}

export function toAnchor(prefix: string, { section, paragraph }: RedlinePosition): string {
  return `${prefix}s${section + 1}${paragraph === undefined ? '' : `-${paragraph + 1}`}`;
}

/** Formats a section with a line for each paragraph or table. */
export function formatSection(section: RedlineSection, { id, changedOnly }: SectionOptions = {}): string {
  const { heading, parents, status, paragraphs } = section;
  const anchors = new Map(
    paragraphs.flatMap((each, at) => (id && each.status !== 'same' ? [[each, ` id="${id}-${at + 1}"`]] : [])),
  );
  const trail =
    parents.length > 0 ? `<span class="trail">${escape(formatSectionParents(section))}</span> ` : '';
  const label =
    status === 'same'
      ? ''
      : `<p class="place">${trail}<span class="status ${status}">${escape(describeSectionStatus(section))}</span></p>`;
  const formatBlock = (block: RedlineBlock): string =>
    Array.isArray(block)
      ? formatTable(block, anchors)
      : formatParagraph(status === 'same' ? block : withFullLabel(block), anchors.get(block));
  const blocks = groupIntoBlocks(paragraphs);
  return [
    `<section${id ? ` id="${id}"` : ''} class="${status}">${label}${heading ? formatHeading(heading, section) : ''}`,
    ...(changedOnly ? keepChangedBlocks(blocks) : blocks).map(formatBlock),
    '</section>',
  ].join('\n');
}

/** Puts a clause's full number in the place of its label, if there is room for it. */
function withFullLabel(paragraph: MarkedParagraph): MarkedParagraph {
  const label = getFullLabel(paragraph);
  return label !== undefined && label.length <= MAX_LABEL_LENGTH ? { ...paragraph, label } : paragraph;
}

function formatHeading(heading: MarkedParagraph, { parents, status }: RedlineSection): string {
  const tag = `h${Math.min(6, 2 + parents.length)}`;
  const label = status === 'same' ? heading.label : getFullLabel(heading);
  const lead = label === undefined ? '' : `${formatLabel(heading, label)} `;
  const former = status === 'same' ? '' : formatFormerNumber(heading);
  return `<${tag} class="${heading.status}" dir="auto">${lead}${formatStyledRuns(heading.runs)}${former && ` <span class="status">${former}</span>`}</${tag}>`;
}

function formatParagraph(paragraph: MarkedParagraph, anchor = ''): string {
  const { kind, status, indent, label, number, within, isListing, runs } = paragraph;
  const hangs = label !== undefined && kind !== 'field';
  const classes = [
    kind,
    status,
    isListing && 'listing',
    hangs && 'labelled',
    indent > 0 && `indent-${Math.min(indent, MAX_INDENT)}`,
  ];
  const fullNumber =
    label === undefined || getFullLabel(paragraph) !== label ? (number ?? within) : undefined;
  const place =
    status === 'same'
      ? ''
      : [fullNumber && escape(fullNumber), formatFormerNumber(paragraph)].filter(Boolean).join(' ');
  const move = formatMovedNote(paragraph);
  const note = [place, move && `<span class="status moved">${escape(move)}</span>`].filter(Boolean).join(' ');
  const lead =
    label === undefined
      ? ''
      : `<span class="label">${formatLabel(paragraph, hangs ? label : `${label}:`)}</span> `;
  return `<p class="${classes.filter(Boolean).join(' ')}"${anchor} dir="auto">${note && `<span class="note">${note}</span> `}${lead}${formatStyledRuns(runs)}</p>`;
}

function formatLabel({ status }: MarkedParagraph, label: string): string {
  return wrapInChangeTag(status === 'added' || status === 'removed' ? status : 'same', escape(label));
}

function formatFormerNumber({ formerNumber }: MarkedParagraph): string {
  return formerNumber === undefined ? '' : `(was ${escape(formerNumber)})`;
}

function formatTable(
  rows: readonly MarkedParagraph[],
  anchors: ReadonlyMap<MarkedParagraph, string>,
): string {
  const cells = listCells(rows);
  const [head = '', ...body] = rows.map((row, at) => {
    const [tag, move] = [row.isHeader ? 'th' : 'td', formatMovedNote(row)];
    const note = move && `<span class="note status moved">${escape(move)}</span> `;
    const own = (cells[at] ?? []).map((runs, column) => {
      const isChanged = runs.some(({ status }) => status !== 'same');
      return `<${tag}${isChanged ? ' class="changed"' : ''} dir="auto">${column === 0 ? note : ''}${formatStyledRuns(runs)}</${tag}>`;
    });
    return `<tr class="${row.status}"${anchors.get(row) ?? ''}>${own.join('')}</tr>`;
  });
  const isChanged = rows.some(({ status }) => status !== 'same');
  const content = (rows[0]?.isHeader ? `<thead>${head}</thead>` : head) + body.join('');
  return `<div class="table ${isChanged ? 'changed' : 'same'}"><table>${content}</table></div>`;
}

function formatStyledRuns(runs: readonly RedlineRun[]): string {
  return runs
    .map((run) => {
      const html = splitByStyle(run)
        .map(({ text, styles }) =>
          styles.reduce(
            (inner, style) => `<${STYLE_TAGS[style]}>${inner}</${STYLE_TAGS[style]}>`,
            text.split('\n').map(escape).join('<br>'),
          ),
        )
        .join('');
      // The space before a change stays outside its mark.
      const [space] = /^(?:<br>)? */.exec(html) ?? [''];
      return space + wrapInChangeTag(run.status, html.slice(space.length));
    })
    .join('')
    .trimStart();
}
