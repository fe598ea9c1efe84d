import { groupBy } from '../../../shared/collections.js';
import { flatMapConcurrently } from '../../../shared/concurrency.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { Files } from '../../api/files.js';
import type { KindProblem } from '../../api/kind/kind.js';

const DAY_MS = 24 * 60 * 60 * 1000;
const CONCURRENCY = 4;
const SHALLOW_AGE_NOTICE =
  'This clone is shallow, so lines may be older than they seem. Fetch all of its history, as "fetch-depth: 0" does.';

/** Keeps the problems whose line git dates more than `days` back, and those that have no line. */
export async function filterByLineAge(
  problems: readonly KindProblem[],
  days: number,
  files: Files,
): Promise<KindProblem[]> {
  const unplaced = problems.filter(({ at }) => !at.region);
  const placed = [
    ...groupBy(
      problems.filter(({ at }) => at.region),
      ({ at }) => at.path,
    ),
  ];
  const shallow =
    placed.length > 0 && (await files.recall('The age of lines was not checked', (log) => log.isShallow()));
  if (shallow) files.leaveUnchecked(SHALLOW_AGE_NOTICE);

  const now = Date.now();
  const old = await flatMapConcurrently(
    placed.filter(([path]) => files.isTracked(path)),
    CONCURRENCY,
    async ([path, own]) => {
      const notice = `The age of the lines in ${path} was not checked`;
      if (getFormat(path).isTranscribed) {
        files.note(`${notice}: git does not see the lines of a Word or PDF file.`);
        return [];
      }
      // Git has no dates for a file that is staged before the first commit.
      const dates = await files.recall(notice, async (log) =>
        (await log.commits('last')).length > 0 ? log.lineDates(path) : [],
      );
      return own.flatMap((problem) => {
        const age = now - (dates?.[(problem.at.region?.line ?? 0) - 1] ?? now);
        const wholeDays = Math.floor(age / DAY_MS);
        const words = problem.fields?.match?.trim();
        const message = `${words ? quote(words) : 'This line'} has been here for ${formatCount(wholeDays, 'day')}, and may stay for ${formatCount(days, 'day')}.`;
        return age > days * DAY_MS
          ? [
              {
                ...problem,
                message,
                help: 'deal with it, and take it out',
                fields: { ...problem.fields, days: String(wholeDays) },
              },
            ]
          : [];
      });
    },
  );
  return [...unplaced, ...old];
}
