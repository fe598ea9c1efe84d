import type { Repository } from '../repository/repository.js';
import { hasPackageConfig, isConfigName, isOwnFile, type Root } from '../repository/root.js';
import type { Config } from '../rules/api/config.js';
import { SetupError } from '../shared/errors.js';
import { createDefaultConfig } from './resolve.js';
import { loadConfig, type ConfigChoice } from './load.js';

/** Loads the config as it was at the base. Returns undefined if the change cannot have edited it. */
export async function loadBaseConfig(
  root: Root,
  choice: ConfigChoice,
  config: Config,
  { change, paths }: Repository,
): Promise<Config | 'unreadable' | undefined> {
  if (!change || choice.config === false) return undefined;
  const isDiscoverable = (path: string): boolean =>
    choice.config === undefined && (isConfigName(path) || path === 'package.json');
  const changed = [...change.files].filter(
    ([path]) => config.files.includes(path) || isDiscoverable(path) || isOwnFile(path),
  );
  if (changed.length === 0) return undefined;

  const hasConfig = config.files.length > 0 || changed.some(([path]) => isConfigName(path));
  // A file that the config used to extend may have been deleted.
  const toRead = [...change.files].filter(
    ([path, status]) =>
      status !== 'added' &&
      (changed.some(([each]) => each === path) ||
        (status === 'deleted' && /\.(?:ya?ml|json)$/.test(path) && hasConfig)),
  );
  const before = new Map<string, Uint8Array>();
  for await (const file of change.before.read(toRead.map(([path]) => path))) {
    if ('bytes' in file) before.set(file.path, file.bytes);
  }

  const main = config.files.at(-1);
  const wasConfigFile = ([path, status]: [string, string]): boolean =>
    status !== 'added' &&
    isDiscoverable(path) &&
    (path !== 'package.json' || hasPackageConfig(before.get(path)));
  const configFiles = [
    ...root.configFiles.filter((name) => !change.files.has(name)),
    ...changed.filter(wasConfigFile).map(([path]) => path),
  ];
  if (changed.some(([path, status]) => status !== 'added' && !before.has(path))) {
    return main === undefined ? undefined : 'unreadable';
  }
  const builtInRules = config.known.filter(({ configured }) => !configured);
  if (choice.config !== undefined && change.files.get(main ?? '') === 'added') {
    return createDefaultConfig(builtInRules);
  }
  try {
    const basePaths = [
      ...paths.filter((path) => !change.files.has(path)),
      ...[...change.files].flatMap(([path, status]) => (status === 'added' ? [] : path)),
    ];
    return await loadConfig(
      { ...root, configFiles },
      choice,
      builtInRules,
      Promise.resolve(basePaths.sort()),
      {
        bytes: before,
        scripts: config.scripts,
      },
    );
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return 'unreadable';
  }
}
