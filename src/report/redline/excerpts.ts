// The redlines for the terminal, Markdown and GitHub show only what has changed, each paragraph on one line.

import type { MarkedParagraph, RedlineRun, RedlineSection } from '../../text/diff/model.js';
import { getFullLabel } from '../../text/diff/redline.js';
import { groupIntoBlocks, type RedlineBlock } from './blocks.js';

type RunWriter = (run: RedlineRun) => string;

const CONTEXT_WORDS = 14;

/** Returns a section's changed paragraphs, cut down to the words near each change. A table keeps its first row. */
export function listSectionExcerpts({ heading, paragraphs }: RedlineSection): RedlineBlock[] {
  const renamed = heading?.status === 'changed' ? [heading] : [];
  return [...renamed, ...keepChangedBlocks(groupIntoBlocks(paragraphs))].map((block) =>
    Array.isArray(block) ? block.map(shortenParagraph) : shortenParagraph(block),
  );
}

/** Drops the paragraphs and rows that have not changed, except for the first row of a table that has. */
export function keepChangedBlocks(blocks: readonly RedlineBlock[]): RedlineBlock[] {
  const isChanged = ({ status }: MarkedParagraph): boolean => status !== 'same';
  return blocks
    .filter((block) => [block].flat().some(isChanged))
    .map((block) => (Array.isArray(block) ? block.filter((row, at) => at === 0 || isChanged(row)) : block));
}

function shortenParagraph(paragraph: MarkedParagraph): MarkedParagraph {
  const runs = paragraph.runs.map((run, index, all) => {
    const words = run.text.replace(/\n */g, ' ').split(/(?= )/);
    const [isFirst, isLast] = [index - 1, index + 1].map(
      (near) => !all[near] || all[near].column !== run.column,
    );
    const [head, tail] = [isFirst && !isLast ? 0 : CONTEXT_WORDS, isLast ? 0 : CONTEXT_WORDS];
    const isLong = run.status === 'same' && words.length > head + tail + CONTEXT_WORDS;
    const kept = isLong ? [...words.slice(0, head), ' \u2026', ...words.slice(words.length - tail)] : words;
    return { status: run.status, column: run.column, text: kept.join('') };
  });
  return { ...paragraph, runs };
}

/** Formats a paragraph with its full number. */
export function formatExcerpt(paragraph: MarkedParagraph, write: RunWriter): string {
  const label = getFullLabel(paragraph);
  const lead =
    label === undefined
      ? ''
      : write({ status: 'same', text: paragraph.kind === 'field' ? `${label}:` : label });
  return `${lead} ${formatRuns(paragraph.runs, write)}`.trim();
}

/** Joins runs. `write` gets each without its leading space, which stays outside the mark. */
export function formatRuns(runs: readonly RedlineRun[], write: RunWriter): string {
  return runs
    .map(({ status, text }) => (/^\s/.test(text) ? ' ' : '') + write({ status, text: text.trimStart() }))
    .join('')
    .trimStart();
}

/** Returns a function that writes a run with its change in <ins> or <del>. */
export function createTagWriter(escape: (text: string) => string): RunWriter {
  return ({ status, text }) => wrapInChangeTag(status, escape(text));
}

export function wrapInChangeTag(status: RedlineRun['status'], html: string): string {
  const tag = status === 'added' ? 'ins' : 'del';
  return status === 'same' ? html : `<${tag}>${html}</${tag}>`;
}
