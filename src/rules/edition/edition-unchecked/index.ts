import { defineRule, type Problem } from '../../api/rule.js';
import type { UncheckedCopy } from './model.js';
import { findUndeclared } from './undeclared.js';
import { findUncomparedCorrections, findUnreadable } from './unreadable.js';

export const editionUnchecked = defineRule({
  id: 'edition-unchecked',
  level: 'error',
  summary: 'A text that is about to be published could not be checked.',
  description:
    'A release passes only if every check has run on all of it, and a correction only if it was compared with the ' +
    'edition that it corrects. The rule reports a file of a release whose words cannot be read, or cannot be ' +
    'compared with its other copies, and a new or released correction whose earlier text cannot be found or read.',
  remedy: 'Let the check run, or check the file yourself and record an exception in the config.',
  aboutChange: true,
  binding: true,
  exceptions: true,
  async *checkDocument(document, context) {
    for (const each of await findUnreadable(document, context)) {
      context.cached(trackReportedPaths).add(each.path);
      yield toProblem(each);
    }
  },
  async *check(context) {
    const reported = context.cached(trackReportedPaths);
    yield* (await findUncomparedCorrections(context))
      .filter(({ path }) => !reported.has(path))
      .map(toProblem);
    yield* (await findUndeclared(context.documents, context)).map(toProblem);
  },
});

function trackReportedPaths(): Set<string> {
  return new Set();
}

function toProblem(unchecked: UncheckedCopy): Problem {
  const { path, check, reason, remedy, fingerprint, isReleased } = unchecked;
  return {
    at: { path },
    message: `${describeFailedCheck(unchecked)}: ${reason}.`,
    help: remedy,
    text: fingerprint,
    ofRelease: isReleased,
    // The rule file-unchecked would report the same problem, and it allows no exceptions.
    supersedes: check === 'words' ? 'file-unchecked' : undefined,
  };
}

function describeFailedCheck({ path, name, check }: UncheckedCopy): string {
  switch (check) {
    case 'words':
      return `${path} is being released, but its words could not be checked`;
    case 'declaration':
      return `${path} no longer says which edition it is, so the release ${name} could not judge it`;
    case 'copies':
      return `${path} is being released, but could not be compared with its other copies`;
    case 'correction':
      return `${name} is a correction, but ${path} could not be compared with the text that it corrects`;
  }
}
