import { editionsAtBase, isPublished, tagOf } from '../../documents/edition-status.js';
import { findEditionFolders } from '../../documents/folders.js';
import type { Repository } from '../../repository/repository.js';
import type { Config } from '../../rules/api/config.js';
import type { RuleContext } from '../../rules/api/context.js';
import { getBaseName, getFolderPrefix, collectAncestorFolders } from '../../shared/paths.js';
import { hasNonUtf8Bytes } from '../../shared/strings/file-names.js';

/** Why a file or folder must stay as it is, as a clause; undefined if it may change. */
export type Guard = (path: string) => string | undefined;

/** Settings, the files that Word and the desktop leave about, and what build tools look for. */
const FIXED_NAMES = [
  /(?:^|\/)(?:\.|~\$)[^/]*$/,
  /(?:^|\/)\.github\/(?:[^/]*|ISSUE_TEMPLATE\/config\.yml)$/,
  /(?:^|\/)(?:package\.json|CODEOWNERS|CNAME|(?:Make|Docker|Gem)file|Thumbs\.db|desktop\.ini|__\w+__\.py)$/,
  /(?:^|\/)(?:Cargo\.(?:toml|lock)|Gemfile\.lock|CMakeLists\.txt|MANIFEST\.in|pyproject\.toml|package-lock\.json|robots\.txt|(?:Jenkins|Proc|Rake|Vagrant)file)$/,
  /(?:^|\/)_(?:config\.yml|index\.md|data|drafts|includes|layouts|plugins|posts|sass|default|redirects|headers)$/,
];

/** For a rename, which other programs may mind where they do not mind an edit. */
export function fixedName(path: string): string | undefined {
  if (hasNonUtf8Bytes(getBaseName(path))) return 'the name is not UTF-8, so its letters are not known';
  return FIXED_NAMES.some((name) => name.test(path)) ? 'other programs look for it by that name' : undefined;
}

function publishedCopies({ documents, changeOf }: RuleContext, { change }: Repository): string[] {
  return documents.flatMap((document) => {
    const merged = editionsAtBase(document, changeOf);
    return document.copies.flatMap(({ path, edition }) => {
      // With no history, any edition may be out.
      const out =
        edition &&
        (tagOf(document, edition) ??
          (!change || (document.scheme.isAmong(edition, merged) && changeOf(path) !== 'added')));
      return out && isPublished(document, edition) ? path : [];
    });
  });
}

/** The published copies, and the attachments in their folders. */
export function publishedFiles(context: RuleContext, repository: Repository): string[] {
  const copies = publishedCopies(context, repository);
  return [...new Set([...copies, ...repository.paths.filter(folderGuard(context, copies))])];
}

/** Guards all that lies in a published edition's folder, and all that might be put there. */
function folderGuard({ documents }: RuleContext, copies: readonly string[]): Guard {
  const published = new Set(copies);
  const folders = new Map(
    findEditionFolders(documents).map(({ path, members }) => [
      path,
      members.some(({ copy }) => published.has(copy.path)),
    ]),
  );
  if (![...folders.values()].includes(true)) return () => undefined;
  // The folder `2e/` may also be where the draft of 2e1u is filed, as a file or as a folder of its own.
  const ownStanding = new Set(documents.flatMap((document) => document.copies.map(({ path }) => path)));
  return (path) => {
    if (ownStanding.has(path)) return undefined;
    for (let folder = `${path}/`; folder !== ''; folder = getFolderPrefix(folder.slice(0, -1))) {
      const isOut = folders.get(folder);
      if (isOut !== undefined) return isOut ? `${folder} is the folder of a published edition` : undefined;
    }
    return undefined;
  };
}

/** A folder must stay with any file in it that is published or frozen. */
export function guardOf(context: RuleContext, config: Config, repository: Repository): Guard {
  const [{ files }, { paths }] = [context, repository];
  const reasons = new Map(config.files.map((path) => [path, `${path} is the config`]));
  const copies = publishedCopies(context, repository);
  for (const path of copies) reasons.set(path, `${path} is a published edition`);
  const why = files.hasBase ? '' : ', as all that is committed is without --base';
  for (const { rule } of config.rules) {
    const isFrozen = rule.configured?.freezes?.(files);
    for (const path of isFrozen ? paths.filter(isFrozen) : []) reasons.set(path, `${path} is frozen${why}`);
  }
  for (const [path, reason] of [...reasons]) {
    for (const folder of collectAncestorFolders([path])) reasons.set(folder, reason);
  }
  const inFolder = folderGuard(context, copies);
  return (path) => reasons.get(path) ?? inFolder(path);
}
