import type { ApiCaller } from '../client.js';
import type { LineRange } from './model.js';

/**
 * Returns the head's lines in each hunk of the pull request's diff, by the path from the top of the repository. A file
 * that GitHub gives no diff for, such as a large one, has no hunks.
 */
export async function fetchHunks(call: ApiCaller, number: number): Promise<Map<string, LineRange[]>> {
  const files = await call((octokit, repo) =>
    octokit.paginate(octokit.rest.pulls.listFiles, { ...repo, pull_number: number, per_page: 100 }),
  );
  return new Map(files.map(({ filename, patch = '' }) => [filename, parseHunks(patch)]));
}

function parseHunks(patch: string): LineRange[] {
  // With the flag "m", a line separator within a user's line could begin a header.
  return Array.from(
    patch.matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g),
    ([, start, count = 1]) => ({
      first: Number(start),
      last: Number(start) + Number(count) - 1,
    }),
  );
}
