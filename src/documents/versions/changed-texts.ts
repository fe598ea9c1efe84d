// This module finds the texts that a change touches, each with the file that it was at the base.

import { groupBy } from '../../shared/collections.js';
import { getFormat } from '../../text/formats/lookup.js';
import { isChangedCopy } from '../edition-status.js';
import type { Copy, Document } from '../model.js';
import { isRedline } from '../names.js';
import type { VersionContext } from './context.js';
import { compareByLegibility, getCopyVariant } from './copies-at-tag.js';
import { createRenameFinder } from './renames.js';
import type { CopyRef } from './version.js';

type TextFile = CopyRef & Pick<Copy, 'language' | 'isTranslation'>;

/** A file at the base and now. One of the two is absent if the text was added or deleted. */
export interface ChangedFile {
  before?: TextFile;
  after?: TextFile;
}

/** One edition of a document in one language, or a file that is not a document. */
export interface ChangedText {
  document?: Document;
  /** Its changed files in different formats, the most legible first. */
  files: ChangedFile[];
}

/** Lists what the change touches of some documents, and of `others`, which are the paths of further texts. */
export async function listChangedTexts(
  documents: readonly Document[],
  others: readonly string[],
  context: VersionContext,
): Promise<ChangedText[]> {
  const changes = context.repository.change?.files ?? new Map<string, undefined>();
  const texts: ChangedText[] = [
    ...documents.flatMap((document) => listChangedCopies(document, changes)),
    ...others.map((path) => {
      const [file, change] = [{ path, format: '', working: true }, changes.get(path)];
      return {
        files: [
          { before: change === 'added' ? undefined : file, after: change === 'deleted' ? undefined : file },
        ],
      };
    }),
  ];
  const files = texts.flatMap((text) => text.files);
  const continued = new Set(files.flatMap(({ before, after }) => (after && before ? before.path : [])));
  const findFormerPath = createRenameFinder(context);
  for (const file of files) {
    const path = file.after && !file.before ? await findFormerPath(file.after.path, continued) : undefined;
    if (path === undefined) continue;
    file.before = files.find(({ before }) => before?.path === path)?.before ?? {
      path,
      format: '',
      working: true,
    };
    continued.add(path);
  }
  return texts.filter((text) =>
    text.files.every(({ before, after }) => after ?? !continued.has(before?.path ?? '')),
  );
}

function listChangedCopies(
  document: Document,
  changes: ReadonlyMap<string, string | undefined>,
): ChangedText[] {
  const { scheme, copies, former } = document;
  const isText = (copy: Copy): boolean => getFormat(copy.path).kind !== 'other' && !isRedline(copy);
  const toKey = (copy: Copy): string =>
    `${getCopyVariant(copy)} ${copy.working || !copy.edition ? '' : scheme.write(copy.edition)}`;
  const atBase = [...former, ...copies.filter(({ path }) => !changes.has(path))].filter(isText);
  const findEarlier = (copy: Copy): TextFile | undefined => {
    if (changes.get(copy.path) !== 'added') return former.find(({ path }) => path === copy.path) ?? copy;
    // A new file is a later edition, or the same text under another name or in another format.
    const [earlier] = atBase
      .filter((each) => getCopyVariant(each) === getCopyVariant(copy) && compareEditions(each, copy) <= 0)
      .sort(
        (a, b) =>
          compareEditions(b, a) ||
          Number(b.format === copy.format) - Number(a.format === copy.format) ||
          compareByLegibility(a, b),
      );
    return earlier;
  };
  const compareEditions = (a: Copy, b: Copy): number =>
    a.edition && b.edition ? scheme.compare(a.edition, b.edition) : 0;

  const present = new Set(copies.map(toKey));
  const changed = copies.filter((copy) => isText(copy) && isChangedCopy(copy, changes));
  // A text that is still there in another format has not been deleted.
  const deleted = former.filter(
    (copy) => isText(copy) && changes.get(copy.path) === 'deleted' && !present.has(toKey(copy)),
  );
  const group = (all: Copy[], toFile: (copy: Copy) => ChangedFile): ChangedText[] =>
    [...groupBy(all.sort(compareByLegibility), toKey).values()].map((alike) => ({
      document,
      files: alike.map(toFile),
    }));
  return [
    ...group(changed, (after) => ({ before: findEarlier(after), after })),
    ...group(deleted, (before) => ({ before })),
  ];
}
