import { posix } from 'node:path';
import type { Change } from '../../repository/repository.js';
import type { DocumentCopy } from '../model.js';
import type { VersionContext } from './context.js';
import { findEditionText } from './predecessor.js';
import type { Version } from './version.js';

/** Finds a file as it was at the base or, for a new or released edition, the text of the edition before. */
export async function findPreviousVersion(
  path: string,
  documentCopy: DocumentCopy | undefined,
  released: boolean,
  { repository, versions }: VersionContext,
): Promise<Version | undefined> {
  const change = repository.change?.files.get(path);
  const { document, copy } = documentCopy ?? {};
  const renamed =
    change === 'added' && !documentCopy && repository.change
      ? findFormerPath(path, repository.change)
      : undefined;
  const basePath = change === 'modified' && !released ? path : renamed;
  let version = basePath === undefined ? undefined : await versions.atBase({ path: basePath, working: true });
  if (!version && document && copy && (change ?? released)) {
    const editions = document.scheme.distinct([
      ...document.editions,
      ...document.former.map(({ edition }) => edition),
    ]);
    const { edition } = copy;
    const previous = editions
      .filter((each) => !edition || document.scheme.compare(each, edition) < 0)
      .at(edition || !released ? -1 : -2);
    version =
      previous &&
      (await findEditionText(document, previous, copy, versions, { tagFirst: copy.working, exact: true }));
  }
  return version;
}

/**
 * Guesses an added file's old path: a deleted file of the same name, or else the only one of its type in its folder.
 */
function findFormerPath(path: string, { files }: Change): string | undefined {
  const { dir, base, ext } = posix.parse(path);
  const deleted = [...files].flatMap(([each, change]) =>
    change === 'deleted' && each.endsWith(ext) ? each : [],
  );
  const [sibling, otherSibling] = deleted.filter((each) => posix.parse(each).dir === dir);
  return deleted.find((each) => posix.basename(each) === base) ?? (otherSibling ? undefined : sibling);
}
