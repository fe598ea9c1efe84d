import { isCurrent } from '../documents/edition-status.js';
import type { DocumentCopy } from '../documents/model.js';
import { isRedline } from '../documents/names.js';
import type { Rule } from '../rules/api/rule.js';
import type { Notice } from '../shared/finding.js';
import { joinShortenedList } from '../shared/strings/phrases.js';
import { getFormat, isWordLock } from '../text/formats/lookup.js';
import type { Run } from './run.js';

/** A file that is to be proofread, with the rules whose `checkText` is to see it. */
export interface TextTarget {
  path: string;
  rules: Rule[];
  held?: DocumentCopy;
}

/** Selects the current copies, and the files that a rule's `paths` bring in. The notices name those that are passed over. */
export function selectTexts({ repository, config, context }: Run): {
  targets: TextTarget[];
  notices: Notice[];
} {
  const active = config.rules.filter(({ rule }) => rule.checkText !== undefined);
  const copies = new Map(
    context.documents.flatMap((document) => document.copies.map((copy) => [copy.path, { document, copy }])),
  );
  const paths = active.some(({ brings }) => brings) ? repository.paths : [...copies.keys()];
  const asked = paths.flatMap((path): TextTarget[] => {
    const held = copies.get(path);
    const { kind, commonForm, isPlain } = getFormat(path);
    const isText = kind === 'prose' || commonForm !== undefined || (isPlain === true && held !== undefined);
    const matters = held
      ? isCurrent(held.document, held.copy, repository.change?.files, context.release) &&
        !isRedline(held.copy)
      : !config.ignores(path) && !isWordLock(path);
    const rules = (isText && matters ? active : []).flatMap(({ rule, appliesTo, brings }) =>
      (held ? appliesTo : brings)?.(path) ? rule : [],
    );
    return rules.length > 0 ? [{ path, rules, held }] : [];
  });

  const targets = asked
    .map((target) => ({ ...target, rules: target.rules.filter((rule) => canRead(rule, target.path)) }))
    .filter(({ rules }) => rules.length > 0);
  const brought = asked.filter(({ held }) => !held);
  const unread = brought.filter(({ path }) => !getFormat(path).hasReader);
  const guessed = brought.filter(
    ({ path, rules }) => getFormat(path).hasGuessedStructure && rules.some(({ readsFormat }) => !readsFormat),
  );
  return {
    targets,
    notices: [
      ...noteOn(
        unread,
        (names, them) => `editionlint has no reader for ${names}, so it did not proofread ${them}.`,
      ),
      ...noteOn(
        guessed,
        (names) =>
          `Sections and terms cannot be told from the layout of a PDF, so those of ${names} were not checked.`,
      ),
    ],
  };
}

/** The paragraphs and numbers of a PDF are guessed from its layout, which for most rules is too little to go by. */
function canRead({ readsFormat }: Rule, path: string): boolean {
  const format = getFormat(path);
  return format.hasReader && (readsFormat?.(format) ?? !format.hasGuessedStructure);
}

function noteOn(targets: readonly TextTarget[], say: (names: string, them: string) => string): Notice[] {
  const names = joinShortenedList(
    targets.map(({ path }) => path),
    'more file',
  );
  return targets.length > 0
    ? [{ level: 'note', message: say(names, targets.length > 1 ? 'them' : 'it') }]
    : [];
}
