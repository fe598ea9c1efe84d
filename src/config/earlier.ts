import type { Repository } from '../repository/repository.js';
import { holdsConfig, isConfigName, isOwnFile, type Root } from '../repository/root.js';
import type { Config } from '../rules/api/config.js';
import { SetupError } from '../shared/errors.js';
import { defaultConfig } from './config.js';
import { loadConfig, type ConfigChoice } from './load.js';

/** The config as it was at the base, if the change may have edited it. */
export async function earlierConfig(
  root: Root,
  choice: ConfigChoice,
  config: Config,
  { change, paths }: Repository,
): Promise<Config | 'unreadable' | undefined> {
  if (!change || choice.config === false) return undefined;
  const found = (path: string): boolean =>
    choice.config === undefined && (isConfigName(path) || path === 'package.json');
  const changed = [...change.files].filter(
    ([path]) => config.files.includes(path) || found(path) || isOwnFile(path),
  );
  if (changed.length === 0) return undefined;

  // A file that it used to extend may have been deleted.
  const wanted = [...change.files].filter(
    ([path, how]) =>
      how !== 'added' &&
      (changed.some(([each]) => each === path) ||
        (how === 'deleted' && /\.(?:ya?ml|json)$/.test(path) && config.files.length > 0)),
  );
  const before = new Map<string, Uint8Array>();
  for await (const file of change.before.read(wanted.map(([path]) => path))) {
    if ('bytes' in file) before.set(file.path, file.bytes);
  }

  const main = config.files.at(-1);
  const held = ([path, how]: [string, string]): boolean =>
    how !== 'added' && found(path) && (path !== 'package.json' || holdsConfig(before.get(path)));
  const configFiles = [
    ...root.configFiles.filter((name) => !change.files.has(name)),
    ...changed.filter(held).map(([path]) => path),
  ];
  if (changed.some(([path, how]) => how !== 'added' && !before.has(path))) {
    return main === undefined ? undefined : 'unreadable';
  }
  const given = config.known.filter(({ configured }) => !configured);
  if (choice.config !== undefined && change.files.get(main ?? '') === 'added') {
    return defaultConfig(given);
  }
  try {
    const earlier = [
      ...paths.filter((path) => !change.files.has(path)),
      ...[...change.files].flatMap(([path, how]) => (how === 'added' ? [] : path)),
    ];
    return await loadConfig({ ...root, configFiles }, choice, given, Promise.resolve(earlier.sort()), {
      bytes: before,
      scripts: config.scripts,
    });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return 'unreadable';
  }
}
