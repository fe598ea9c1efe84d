import { findEditionTag, isPublished, listEditionsAtBase } from '../../documents/edition-status.js';
import { findEditionFolders } from '../../documents/folders.js';
import type { Repository } from '../../repository/repository.js';
import type { Config } from '../../rules/api/config.js';
import type { RuleContext } from '../../rules/api/context.js';
import { collectAncestorFolders, getBaseName, getFolderPrefix } from '../../shared/paths.js';
import { hasNonUtf8Bytes } from '../../shared/strings/file-names.js';

/** A guard returns a clause that explains why a file or folder must not change, or undefined if it may. */
export type FixGuard = (path: string) => string | undefined;

/** These patterns match settings, the files that Word and the desktop create, and the files that build tools need. */
const RESERVED_NAMES = [
  /(?:^|\/)(?:\.|~\$)[^/]*$/,
  /(?:^|\/)\.github\/(?:[^/]*|ISSUE_TEMPLATE\/config\.yml)$/,
  /(?:^|\/)(?:package\.json|CODEOWNERS|CNAME|(?:Make|Docker|Gem)file|Thumbs\.db|desktop\.ini|__\w+__\.py)$/,
  /(?:^|\/)(?:Cargo\.(?:toml|lock)|Gemfile\.lock|CMakeLists\.txt|MANIFEST\.in|pyproject\.toml|package-lock\.json|robots\.txt|(?:Jenkins|Proc|Rake|Vagrant)file)$/,
  /(?:^|\/)_(?:config\.yml|index\.md|data|drafts|includes|layouts|plugins|posts|sass|default|redirects|headers)$/,
];

/** Returns why a file must keep its name, if it must. A rename may break other programs where an edit would not. */
export function explainReservedName(path: string): string | undefined {
  if (hasNonUtf8Bytes(getBaseName(path))) return 'the name is not UTF-8, so its letters are not known';
  return RESERVED_NAMES.some((name) => name.test(path))
    ? 'other programs look for it by that name'
    : undefined;
}

function listPublishedCopies({ documents, changeOf }: RuleContext, { change }: Repository): string[] {
  return documents.flatMap((document) => {
    const merged = listEditionsAtBase(document, changeOf);
    return document.copies.flatMap((copy) => {
      const { path, edition, working } = copy;
      // Under a version number or a date, a working file takes harmless fixes and gets its next edition by a fix.
      if (
        document.evidence === 'guess' ||
        (!document.scheme.promisesReview && (working || copy.isTranslation))
      ) {
        return [];
      }
      // Without history, any edition may have been published.
      const isReleased =
        edition &&
        (findEditionTag(document, edition) ??
          (!change || (document.scheme.isAmong(edition, merged) && changeOf(path) !== 'added')));
      return isReleased && isPublished(document, edition) ? path : [];
    });
  });
}

/** Lists the published copies and the attachments in their folders. */
export function listPublishedFiles(context: RuleContext, repository: Repository): string[] {
  const copies = listPublishedCopies(context, repository);
  return [...new Set([...copies, ...repository.paths.filter(createFolderGuard(context, copies))])];
}

/** Creates a guard for everything in a published edition's folder, including files that might be created there. */
function createFolderGuard({ documents }: RuleContext, copies: readonly string[]): FixGuard {
  const published = new Set(copies);
  const folders = new Map(
    findEditionFolders(documents).map(({ path, members }) => [
      path,
      members.some(({ copy }) => published.has(copy.path)),
    ]),
  );
  if (![...folders.values()].includes(true)) return () => undefined;
  // The folder `2e/` may also contain the draft of 2e1u, as a file or as a folder of its own.
  const copyPaths = new Set(documents.flatMap((document) => document.copies.map(({ path }) => path)));
  return (path) => {
    if (copyPaths.has(path)) return undefined;
    for (let folder = `${path}/`; folder !== ''; folder = getFolderPrefix(folder.slice(0, -1))) {
      const isPublishedFolder = folders.get(folder);
      if (isPublishedFolder !== undefined) {
        return isPublishedFolder ? `${folder} is the folder of a published edition` : undefined;
      }
    }
    return undefined;
  };
}

/** Creates the guard for the config, published files and frozen files, and for every folder that contains one. */
export function createFixGuard(context: RuleContext, config: Config, repository: Repository): FixGuard {
  const [{ files }, { paths }] = [context, repository];
  const reasons = new Map(config.files.map((path) => [path, `${path} is the config`]));
  const copies = listPublishedCopies(context, repository);
  for (const path of copies) reasons.set(path, `${path} is a published edition`);
  const why = files.hasBase ? '' : ', as all that is committed is without --base';
  for (const { rule } of config.rules) {
    const isFrozen = rule.configured?.freezes?.(files);
    for (const path of isFrozen ? paths.filter(isFrozen) : []) reasons.set(path, `${path} is frozen${why}`);
  }
  for (const [path, reason] of [...reasons]) {
    for (const folder of collectAncestorFolders([path])) reasons.set(folder, reason);
  }
  const inFolder = createFolderGuard(context, copies);
  return (path) => reasons.get(path) ?? inFolder(path);
}
