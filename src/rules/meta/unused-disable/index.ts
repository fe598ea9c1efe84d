import { joinList } from '../../../shared/strings/phrases.js';
import type { MetaRule } from '../../api/meta-rule.js';
import type { Problem } from '../../api/rule.js';
import { createGuessedCommentTest } from '../guessed-comments.js';
import { findUnusedSuppressions, type RawOutcome, type UnusedSuppression } from './find.js';

export const unusedDisable: MetaRule<RawOutcome> = {
  id: 'unused-disable',
  level: 'note',
  summary: 'A disable comment or an exception silences nothing.',
  description:
    'One that has outlived its cause would hide the next real finding. The rule keeps silent where the run cannot be ' +
    'sure, as for a rule that looks only at a change, and for an exception whose text is still the one in the file.',
  remedy: 'Take the comment or the exception out.',
  // A disable comment for all rules would otherwise suppress the finding that it is unused.
  mustBeNamed: true,
  async checkRun(run, outcome) {
    const isGuessed = createGuessedCommentTest(run.context.documents, run.config);
    return (await findUnusedSuppressions(run, outcome)).map((unused) => ({
      ...toProblem(unused),
      guessed: !('exception' in unused) && isGuessed(unused.at.path, unused.rules),
    }));
  },
};

function toProblem(unused: UnusedSuppression): Problem {
  const { at, rules } = unused;
  if ('exception' in unused) {
    const { path, text } = unused.exception;
    return {
      at,
      message: `This exception allows nothing: ${joinList(rules)} has no finding for ${text ? 'that text of ' : ''}${path}.`,
      help: 'take it out of the config, or correct it',
      related: [{ location: { path }, message: 'the file that it names' }],
    };
  }
  const place = unused.covers === 'line' ? 'on the next line' : 'in this file';
  const reason =
    rules.length > 0
      ? `${joinList(rules)} ${rules.length > 1 ? 'find' : 'finds'} nothing`
      : 'no rule finds anything';
  return {
    at,
    message: `${unused.isWhollyUnused ? 'This comment' : 'Part of this comment'} is not needed: ${reason} ${place}.`,
    help: unused.isWhollyUnused ? 'take the comment out' : `take ${joinList(rules)} out of it`,
  };
}
