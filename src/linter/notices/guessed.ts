import type { Catalog } from '../../documents/model.js';
import type { Finding, Notice } from '../../shared/finding.js';
import { formatCount, joinShortenedList } from '../../shared/strings/phrases.js';

/** Says how to make the findings about guessed documents binding, if there are any or a release passes them by. */
export function describeGuessedDocuments(
  { documents, release }: Catalog,
  findings: readonly Finding[],
  tag: string | undefined,
): Notice[] {
  const guessed = documents.filter(({ evidence, copies }) => evidence === 'guess' && copies.length > 0);
  const mayBeReleased = guessed.some(
    ({ scheme, copies }) =>
      !release && copies.some(({ edition }) => edition && tag?.endsWith(scheme.write(edition))),
  );
  if (guessed.length === 0 || !(mayBeReleased || findings.some((finding) => finding.guessed))) return [];
  const names = joinShortenedList(
    guessed.map(({ copies }) => copies.findLast((copy) => !copy.isTranslation)?.path ?? ''),
    'other',
  );
  const [they, their] = guessed.length > 1 ? ['them', 'their'] : ['it', 'its'];
  return [
    {
      level: 'note',
      message:
        `${formatCount(guessed.length, 'document was', 'documents were')} recognised by ${their} version or date alone (${names}), so nothing about ${they} fails a run or a release. ` +
        `"editionlint init" records ${they} in the config, which makes the findings binding.`,
    },
  ];
}
