import type { MetaRule, Weakening } from '../../api/meta-rule.js';
import { createGuessedCommentTest } from '../guessed-comments.js';
import { findConfigEdits, type EarlierConfig } from './config-edits.js';
import { findLostDeclarations, findNewDisableComments } from './file-edits.js';

interface BaseState {
  earlierConfig: EarlierConfig;
  /** The entries that the change adds to the baseline. Only the baseline's own matching can identify them. */
  baselineAdditions: readonly Weakening[];
}

export const checksWeakened: MetaRule<BaseState> = {
  id: 'checks-weakened',
  level: 'warning',
  summary: 'A change loosens the checks that it has to pass.',
  description:
    'A pull request can edit what checks it: the config, the baseline, a disable comment, a declaration. That is ' +
    'allowed, but its reviewers must see it. The level of this rule is the one that the base gives it, so no ' +
    'change can switch it off for itself.',
  remedy: 'Take the line out, or have it approved by whoever answers for the documents.',
  aboutChange: true,
  binding: true,
  checkRun(run, { earlierConfig, baselineAdditions }) {
    const { change } = run.context.repository;
    const isGuessed = createGuessedCommentTest(run.context.documents, run.config);
    return [
      ...findConfigEdits(run, earlierConfig),
      ...(change
        ? [
            ...findNewDisableComments(change, run.discovery, isGuessed),
            ...findLostDeclarations(run.discovery),
          ]
        : []),
      ...baselineAdditions,
    ].map((weakening) => ({
      ...weakening,
      help: 'make sure that this is meant, and that a reviewer has seen it',
      ofRun: true,
    }));
  },
};
