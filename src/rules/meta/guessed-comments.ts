import { indexCopiesByPath } from '../../documents/edition-status.js';
import type { Document } from '../../documents/model.js';
import type { Config } from '../api/config.js';

/** Tells whether a comment that disables some rules, or all if it names none, matters only because of a guess. */
export type IsGuessedComment = (path: string, rules: readonly string[]) => boolean;

export function createGuessedCommentTest(documents: readonly Document[], config: Config): IsGuessedComment {
  const copies = indexCopiesByPath(documents);
  const areAllGuessed = documents.length > 0 && documents.every(({ evidence }) => evidence === 'guess');
  const configured = config.rules.flatMap(({ rule, entry }) => (entry ? rule.id : []));
  return (path, rules) =>
    (areAllGuessed || copies.get(path)?.document.evidence === 'guess') &&
    !configured.some((id) => rules.length === 0 || rules.includes(id));
}
