import { isCurrent } from '../../../documents/edition-status.js';
import type { Copy, Document } from '../../../documents/model.js';
import { isRedline } from '../../../documents/names.js';
import { compareByLegibility } from '../../../documents/versions/copies-at-tag.js';
import { getFormat } from '../../../text/formats/lookup.js';
import type { RuleContext } from '../../api/context.js';

/** A translation, with the copy of the source that it claims to translate. */
export interface Pair {
  translation: Copy;
  source: Copy;
}

/** Pairs each current translation with its source. One that states an earlier edition than its source has none. */
export function listPairs(document: Document, { repository, release }: RuleContext): Pair[] {
  const { scheme } = document;
  const readable = document.copies.filter(
    (copy) => copy.read && getFormat(copy.path).kind === 'prose' && !isRedline(copy),
  );
  const sources = readable.filter(({ isTranslation }) => !isTranslation).sort(compareByLegibility);
  return readable.flatMap((translation) => {
    const { edition, working, path, isTranslation, draftMark } = translation;
    if (!isTranslation || draftMark) return [];
    const ofEdition = sources.filter((each) => scheme.equals(each.edition, edition));
    const isAhead = (each: Copy): boolean =>
      !edition || !each.edition || scheme.compare(edition, each.edition) > 0;
    const fitting =
      ofEdition.length > 0 ? ofEdition : sources.filter((each) => working && each.working && isAhead(each));
    const source = fitting.find((each) => getFormat(each.path) === getFormat(path)) ?? fitting[0];
    const isChecked = [translation, source].some(
      (copy) => copy && isCurrent(document, copy, repository.change?.files, release),
    );
    return source && isChecked ? [{ translation, source }] : [];
  });
}
