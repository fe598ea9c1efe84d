import { isCurrent, listCopies } from '../../documents/edition-status.js';
import { lazy } from '../../shared/collections.js';
import { UNMARKED_UTF16 } from '../../shared/encoding.js';
import type { Unchecked } from '../../shared/finding.js';
import type { RuleContext } from '../api/context.js';
import { defineRule, type Problem } from '../api/rule.js';

const REMEDIES: Record<Unchecked['cause'], string> = {
  syntax: 'look here for a missing or stray quotation mark, bracket or comma',
  binary: 'save it as text, or give it the ending of its real format',
  encoding: UNMARKED_UTF16.remedy,
  size: 'make it smaller or simpler, or add it to "ignore" in the config',
  access: 'put a readable file in its place, or add it to "ignore" in the config',
  link: 'put a real file in its place if its text should be checked too',
  damaged: 'save or export it again',
  illegible: 'save it again if its text should be checked too',
  part: 'make it again from its source if all of its text should be checked',
  pointer: 'check it out with Git LFS if its text should be checked too',
};

/** These causes do not mean that the file is broken, so they get only a note with this outcome. */
const NOTE_OUTCOMES: Partial<Record<Unchecked['cause'], string>> = {
  link: 'was checked by name only',
  pointer: 'was checked by name only',
  illegible: 'was checked by name only',
  part: 'was checked only in part',
};

const RELEASE_HINT =
  'as it is, its release will need an exception, unless it is under "ignore" in the config';

export const fileUnchecked = defineRule({
  id: 'file-unchecked',
  level: 'error',
  summary: 'A file could not be read, so it was not fully checked.',
  description:
    'A file that was passed over must not look like one that passed. The rule reports copies, and files that a configured rule needs, that cannot be ' +
    'opened, are damaged, hold no text, or have broken front matter, broken data or the marks of a merge conflict. A symbolic link within the repository, ' +
    'a Git LFS pointer, and a Word or PDF file that is encrypted, scanned or too large get a note that ' +
    'only their names were checked. A final edition that has no words gets a note too, and an error when it is released.',
  remedy: 'Repair the file, or add it to "ignore" in the config.',
  *check(context) {
    const { unchecked, files } = context;
    const known = new Set(unchecked.map(({ at }) => at.path));
    const policyPaths = new Set(files.unchecked().map(({ at }) => at.path));
    const guessed = new Set(
      listCopies(context.documents.filter(({ evidence }) => evidence === 'guess')).map(
        ({ copy }) => copy.path,
      ),
    );
    const others = files.unchecked().filter(({ at }) => !known.has(at.path));
    for (const { at, cause, reason, remedy = REMEDIES[cause] } of [...unchecked, ...others]) {
      const outcome = NOTE_OUTCOMES[cause];
      yield {
        at,
        message: `${at.path} ${outcome ?? 'could not be checked'}: ${reason}.`,
        help:
          outcome && cause !== 'pointer' && isUnreleased(at.path, context)
            ? `${remedy}; ${RELEASE_HINT}`
            : remedy,
        atMost: outcome ? 'note' : undefined,
        guessed: guessed.has(at.path) && !policyPaths.has(at.path) && cause !== 'encoding',
        // A policy rule counts in a release wherever its files are, and so does a file that it could not read. A text
        // that cannot be decoded may be one of the released ones, since its declaration cannot be seen.
        ofRelease: policyPaths.has(at.path) || cause === 'encoding',
      };
    }
    yield* checkEmptyEditions(context);
  },
});

/** Tells whether a path is a copy of an edition that is not yet tagged, in a document whose editions get tags. */
function isUnreleased(path: string, { documents }: RuleContext): boolean {
  return documents.some(({ scheme, copies, tags }) => {
    const { edition } = copies.find((copy) => copy.path === path) ?? {};
    const lastTag = tags.at(-1);
    return edition !== undefined && lastTag !== undefined && scheme.compare(edition, lastTag.edition) > 0;
  });
}

/** Reports final or released copies that have no words, which every other rule would pass. */
function* checkEmptyEditions({ documents, files, release }: RuleContext): Generator<Problem> {
  const changed = lazy(() => new Set(files.changed()));
  for (const document of documents.filter(({ evidence }) => evidence !== 'guess')) {
    for (const copy of document.copies) {
      const { path, edition, wordless } = copy;
      const isReleased = release?.copies.includes(copy);
      const isFinal = edition !== undefined && !document.scheme.isDraft(edition);
      if (!wordless || !(isReleased || (isFinal && isCurrent(document, copy, changed(), release)))) continue;
      yield {
        at: { path },
        message: `${path} is ${isFinal ? 'a final edition' : 'being released'}, but it has no words.`,
        help: `put its text in, or ${isFinal ? 'name it as a draft until that is written' : 'add it to "ignore" in the config'}`,
        atMost: isReleased ? undefined : 'note',
      };
    }
  }
}
