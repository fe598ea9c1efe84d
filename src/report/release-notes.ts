import type { Report } from '../linter/report-model.js';
import { GITHUB_LIMITS } from '../shared/limits.js';
import { capitalise } from '../shared/strings/phrases.js';
import { escapeMarkdown } from './escape.js';
import { formatRedlineMarkdownBlocks } from './redline/markdown.js';
import { takeWithinBytes } from './truncate.js';

export function formatReleaseNotes({ result: { release, exceptions }, comparisons }: Report): string {
  const exceptionItems = exceptions.map(
    ({ rule, path, reason }) => `- ${escapeMarkdown(`${path} (${rule}): ${reason}`)}`,
  );
  const blocks = [
    `# ${escapeMarkdown(`${capitalise(release?.spelled ?? '')} (${release?.tag ?? ''})`)}`,
    ...(exceptionItems.length > 0 ? ['## Exceptions on record', exceptionItems.join('\n')] : []),
    ...comparisons.flatMap(formatRedlineMarkdownBlocks),
  ];
  const kept = takeWithinBytes(blocks, GITHUB_LIMITS.releaseNotesBytes);
  const rest = kept.length < blocks.length ? ['The rest of the redline does not fit in these notes.'] : [];
  return `${[...kept, ...rest].join('\n\n')}\n`;
}
