import { formatCount, formatInteger, quote } from '../../shared/strings/phrases.js';
import { findSecretsInFile } from '../../text/secrets/mask.js';
import { PROSE_PLACEHOLDER_PATH } from '../../text/secrets/passwords.js';
import { findSecretsInMatch } from '../../text/secrets/rule-matches.js';
import { OptionError } from '../api/kind/errors.js';
import { defineKind } from '../api/kind/kind.js';
import { choice, flag, optional, someOf, wholeNumber } from '../api/option-schemas.js';
import { describeSearches, describeSearchGoal } from './searching.js';

const SHALLOW_COMMITS_NOTICE =
  'This clone is shallow, so not all commit messages were checked. Fetch all of its history, as "fetch-depth: 0" does.';

export const commitMessage = defineKind({
  id: 'commit-message',
  summary: 'The message of a commit is not as agreed.',
  description:
    'Messages that follow one form can be searched, and made into release notes. The rule reads the commits of the ' +
    'pull request, or those since --base, or else the last one. It passes over merges.',
  remedy: 'Reword the commit, with "git commit --amend" or "git rebase -i".',
  targetType: 'nothing',
  options: ({ search }) => ({
    require: optional('Regular expressions that the message must match.', someOf(search(''))),
    forbid: optional('Regular expressions that it must not match.', someOf(search(''))),
    maxSubject: optional('The most characters in its first line.', wholeNumber(1)),
    body: optional('With true, there must be more than the first line.', flag()),
    commits: optional(
      'Those of the change, the last one, or the whole history.',
      choice('value of "commits"', ['change', 'last', 'all']),
      'change',
    ),
  }),
  describe: ({ maxSubject, body }, context) => ({
    subject: 'The message of each commit',
    requirements: [
      ...describeSearches(context),
      maxSubject !== undefined && `have at most ${formatCount(maxSubject, 'character')} in its first line`,
      body && 'have more than its first line',
    ],
    isAboutChanges: true,
  }),
  prepare({ require: required = [], forbid = [], maxSubject = Infinity, body, commits }, { home, timer }) {
    if (required.length + forbid.length === 0 && maxSubject === Infinity && !body) {
      throw new OptionError('This rule needs "require", "forbid", "maxSubject" or "body".');
    }
    return {
      mayMatchNothing: true,
      async check(_, files) {
        // A hook checks the files of a new commit, which the message of an earlier one must not block.
        if (files.isLimitedToFiles) return [];
        const found = await files.recall('Commit messages were not checked', async (log) => {
          if (commits === 'all' && (await log.isShallow())) files.leaveUnchecked(SHALLOW_COMMITS_NOTICE);
          return log.commits(commits);
        });
        return timer.timed(
          (found ?? []).map((commit) => ({ ...commit, path: home })),
          ({ id, message }) => {
            const [subject = '', ...rest] = message.split('\n');
            const { length } = Array.from(subject);
            const matches = forbid.flatMap((each) => {
              const match = each.exec(message.trimEnd());
              const secrets = match ? findSecretsInMatch(match, each.shown, PROSE_PLACEHOLDER_PATH) : [];
              files.conceal(
                home,
                secrets.map(({ text }) => ({ text })),
              );
              return match?.[0] ?? [];
            });
            const violations = [
              ...required
                .filter((each) => !each.test(message.trimEnd()))
                .map((each) => `does not ${describeSearchGoal(each)}`),
              ...matches.map((words) => `has ${quote(words)}, which is not allowed`),
              ...(length > maxSubject
                ? [
                    `has ${formatCount(length, 'character')} in its first line, and may have at most ${formatInteger(maxSubject)}`,
                  ]
                : []),
              ...(body && rest.join('').trim() === '' ? ['has nothing below its first line'] : []),
            ];
            if (violations.length > 0) {
              files.conceal(home, findSecretsInFile(message, PROSE_PLACEHOLDER_PATH));
            }
            const commit = id.slice(0, 7);
            return violations.map((violation) => ({
              at: { path: home },
              message: `The message of commit ${commit}, ${quote(subject)}, ${violation}.`,
              help: 'reword it with "git commit --amend" or "git rebase -i"',
              ofRun: commits !== 'all',
              fields: { commit, subject },
            }));
          },
        );
      },
    };
  },
});
