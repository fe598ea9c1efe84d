// This module finds the files that a published edition depends on.

import { isWithin, type Repository } from '../../../repository/repository.js';
import { collectAncestorFolders } from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { createReferenceFinder } from './find.js';
import { extractSearchableText } from './searchable.js';

/** Each map leads from the path of a file or folder to a clause that explains the dependency. */
export interface PublishedDependencies {
  /** The files that an edition shows, includes or mentions outside a link, directly or through another such file. */
  included: ReadonlyMap<string, string>;
  /**
   * The included files, the linked files, and the folders of both. None may move, but a file that is only linked to may
   * be edited.
   */
  needed: ReadonlyMap<string, string>;
}

const DATA_FOLDER = /(?:^|\/)_?data\//;
/** Jekyll and Hugo fill such a tag from the settings of the site. */
const SITE_SETTING = /\{[{%][^{}]{0,200}\bsite\.(?!data\b)/i;
const SITE_CONFIG = /(?:^|\/)(?:_config|hugo)\.(?:ya?ml|toml|json)$/;

export async function findPublishedDependencies(
  editions: readonly string[],
  repository: Repository,
  prefix: string,
): Promise<PublishedDependencies> {
  const [included, needed] = [new Map<string, string>(), new Map<string, string>()];
  if (editions.length === 0) return { included, needed };
  const find = createReferenceFinder(repository.paths, { prefix });
  const files = new Set(repository.paths);
  const configs = repository.paths.filter((path) => SITE_CONFIG.test(path));
  const editionByPath = new Map(editions.map((path) => [path, path]));

  for (let pending = editions; pending.length > 0;) {
    const next: string[] = [];
    for await (const read of repository.read(pending)) {
      const edition = editionByPath.get(read.path) ?? read.path;
      const include = (path: string, place: string, how = 'shows or includes'): void => {
        if (editionByPath.has(path)) return;
        editionByPath.set(path, edition);
        included.set(path, `the published edition ${edition} ${how} ${path} (${place})`);
        // The settings name many files that no page shows.
        if (!configs.includes(path)) next.push(path);
      };
      const { target: linked } = 'unread' in read ? repository.attributes(read.path) : {};
      if (linked !== undefined && files.has(linked)) include(linked, read.path);
      const file = 'bytes' in read && extractSearchableText(read.path, read.bytes);
      if (!file) continue;
      for (const path of SITE_SETTING.test(file.text) ? configs : []) include(path, read.path);
      for (const { target, place, use } of find(read.path, file)) {
        if (!needed.has(target)) {
          needed.set(target, `the published edition ${edition} needs ${target} (${place})`);
        }
        // The data file for a site's menus names every page, but includes none.
        const isMenu = use === 'mention' && edition !== read.path && getFormat(read.path).kind !== 'prose';
        if (use === 'link' || isMenu) continue;
        if (files.has(target)) include(target, place, use === 'mention' ? 'may include' : undefined);
        else if (DATA_FOLDER.test(target)) {
          for (const path of repository.paths) if (isWithin(path, target)) include(path, place);
        }
      }
    }
    pending = next;
  }
  for (const [path, reason] of [...needed, ...included]) {
    for (const each of [path, ...collectAncestorFolders([path])]) needed.set(each, reason);
  }
  return { included, needed };
}
