import { indexCopiesByPath, isBinding, isCurrent } from '../documents/edition-status.js';
import type { DocumentCopy } from '../documents/model.js';
import { isRedline } from '../documents/names.js';
import type { Rule } from '../rules/api/rule.js';
import type { Notice } from '../shared/finding.js';
import { joinShortenedList } from '../shared/strings/phrases.js';
import { getFormat, isWordLock } from '../text/formats/lookup.js';
import type { Run } from './run.js';

/** A file to proofread, with the rules whose `checkText` hook runs on it. */
export interface TextTarget {
  path: string;
  rules: Rule[];
  /** The rules that check the file only because it was guessed to be a document. */
  guessedRules: Rule[];
  documentCopy?: DocumentCopy;
}

/** Selects the current copies, and the files that a rule's `paths` add. The notices name the files that are skipped. */
export function selectTexts({ repository, config, context }: Run): {
  targets: TextTarget[];
  notices: Notice[];
} {
  const active = config.rules.filter(({ rule }) => rule.checkText !== undefined);
  const copies = indexCopiesByPath(context.documents);
  const paths = active.some(({ brings }) => brings) ? repository.paths : [...copies.keys()];
  const requested = paths.flatMap((path): TextTarget[] => {
    const documentCopy = copies.get(path);
    const { kind, commonForm, isPlain } = getFormat(path);
    const isText =
      kind === 'prose' || commonForm !== undefined || (isPlain === true && documentCopy !== undefined);
    const isCurrentCopy =
      documentCopy !== undefined &&
      isCurrent(documentCopy.document, documentCopy.copy, repository.change?.files, context.release) &&
      !isRedline(documentCopy.copy) &&
      // A translation repeats the blanks and terms of its source, and edition-translation compares it with that.
      isBinding(documentCopy.document, documentCopy.copy);
    // A guess neither takes a file from the rules whose `paths` bring it, nor shows it to a user's script.
    const isGuessed = documentCopy?.document.evidence === 'guess';
    const isFree = !documentCopy || isGuessed || !isBinding(documentCopy.document, documentCopy.copy);
    const mayBeBrought = isFree && !config.ignores(path) && !isWordLock(path);
    const brought = isText && mayBeBrought ? active.filter(({ brings }) => brings?.(path)) : [];
    const asCopy = (isText && isCurrentCopy ? active : []).filter(
      (each) => each.appliesTo(path) && !brought.includes(each) && !(isGuessed && each.rule.configured),
    );
    const rules = active.flatMap((each) =>
      brought.includes(each) || asCopy.includes(each) ? each.rule : [],
    );
    const guessedRules = isGuessed ? asCopy.map(({ rule }) => rule) : [];
    return rules.length > 0 ? [{ path, rules, guessedRules, documentCopy }] : [];
  });

  const targets = requested
    .map((target) => ({ ...target, rules: target.rules.filter((rule) => canRead(rule, target.path)) }))
    .filter(({ rules }) => rules.length > 0);
  const nonCopies = requested.filter(({ documentCopy }) => !documentCopy);
  const unread = nonCopies.filter(({ path }) => !getFormat(path).hasReader);
  const guessed = nonCopies.filter(
    ({ path, rules }) => getFormat(path).hasGuessedStructure && rules.some(({ readsFormat }) => !readsFormat),
  );
  return {
    targets,
    notices: [
      ...createNote(
        unread,
        (names, them) => `editionlint has no reader for ${names}, so it did not proofread ${them}.`,
      ),
      ...createNote(
        guessed,
        (names) =>
          `Sections and terms cannot be told from the layout of a PDF, so those of ${names} were not checked.`,
      ),
    ],
  };
}

/**
 * Tells whether a rule can check a file. A PDF's paragraphs and numbers are guessed from its layout, which is too
 * unreliable for most rules.
 */
function canRead({ readsFormat }: Rule, path: string): boolean {
  const format = getFormat(path);
  return format.hasReader && (readsFormat?.(format) ?? !format.hasGuessedStructure);
}

function createNote(
  targets: readonly TextTarget[],
  formatMessage: (names: string, them: string) => string,
): Notice[] {
  const names = joinShortenedList(
    targets.map(({ path }) => path),
    'more file',
  );
  return targets.length > 0
    ? [{ level: 'note', message: formatMessage(names, targets.length > 1 ? 'them' : 'it') }]
    : [];
}
