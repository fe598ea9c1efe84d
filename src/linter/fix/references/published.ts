// The files without which a published edition would read otherwise.

import { isWithin, type Repository } from '../../../repository/repository.js';
import { collectAncestorFolders } from '../../../shared/paths.js';
import { getFormat } from '../../../text/formats/lookup.js';
import { referenceFinder } from './find.js';
import { searchable } from './searchable.js';

/** Each gives a clause that says why, by the path of a file or folder. */
export interface Dependencies {
  /** What an edition shows, includes or mentions outside a link, itself or through another such file. */
  included: ReadonlyMap<string, string>;
  /** Those, what it links to, and the folders of both. Their text may change, but they must stay where they are. */
  needed: ReadonlyMap<string, string>;
}

const DATA_FOLDER = /(?:^|\/)_?data\//;
/** Jekyll and Hugo fill such a tag from the settings of the site. */
const SITE_SETTING = /\{[{%][^{}]{0,200}\bsite\.(?!data\b)/i;
const SITE_CONFIG = /(?:^|\/)(?:_config|hugo)\.(?:ya?ml|toml|json)$/;

export async function dependenciesOf(
  editions: readonly string[],
  repository: Repository,
  prefix: string,
): Promise<Dependencies> {
  const [included, needed] = [new Map<string, string>(), new Map<string, string>()];
  if (editions.length === 0) return { included, needed };
  const find = referenceFinder(repository.paths, { prefix });
  const files = new Set(repository.paths);
  const configs = repository.paths.filter((path) => SITE_CONFIG.test(path));
  const editionOf = new Map(editions.map((path) => [path, path]));

  for (let wave = editions; wave.length > 0;) {
    const next: string[] = [];
    for await (const read of repository.read(wave)) {
      const edition = editionOf.get(read.path) ?? read.path;
      const include = (path: string, place: string, how = 'shows or includes'): void => {
        if (editionOf.has(path)) return;
        editionOf.set(path, edition);
        included.set(path, `the published edition ${edition} ${how} ${path} (${place})`);
        // The settings name many files that no page shows.
        if (!configs.includes(path)) next.push(path);
      };
      const { target: linked } = 'unread' in read ? repository.attributes(read.path) : {};
      if (linked !== undefined && files.has(linked)) include(linked, read.path);
      const file = 'bytes' in read && searchable(read.path, read.bytes);
      if (!file) continue;
      for (const path of SITE_SETTING.test(file.text) ? configs : []) include(path, read.path);
      for (const { target, place, use } of find(read.path, file)) {
        if (!needed.has(target)) {
          needed.set(target, `the published edition ${edition} needs ${target} (${place})`);
        }
        // The data of a site's menus names every page, and includes none.
        const isMenu = use === 'mention' && edition !== read.path && getFormat(read.path).kind !== 'prose';
        if (use === 'link' || isMenu) continue;
        if (files.has(target)) include(target, place, use === 'mention' ? 'may include' : undefined);
        else if (DATA_FOLDER.test(target)) {
          for (const path of repository.paths) if (isWithin(path, target)) include(path, place);
        }
      }
    }
    wave = next;
  }
  for (const [path, reason] of [...needed, ...included]) {
    for (const each of [path, ...collectAncestorFolders([path])]) needed.set(each, reason);
  }
  return { included, needed };
}
