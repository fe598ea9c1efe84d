import { dirname, join, resolve } from 'node:path';
import { SetupError } from '../errors.js';
import { decode } from '../readers/decode.js';
import { pathWithin, readSettingsFile } from '../repository/disk.js';
import type { Root } from '../repository/root.js';
import type { Rule } from '../rules/rule.js';
import { list, quote } from '../text/phrases.js';
import { resolveConfig, type Config } from './config.js';
import type { ParsedConfig } from './parse.js';

/** The config that the user named, from `cwd`; or else the root's own. `false` asks for none at all. */
export interface ConfigChoice {
  cwd: string;
  config?: string | false;
}

/** Loads a config. `replaced` has other bytes for some of its files, by their paths from the root. */
export async function loadConfig(
  root: Root,
  { cwd, config }: ConfigChoice,
  rules: readonly Rule[],
  replaced?: ReadonlyMap<string, Uint8Array>,
): Promise<Config> {
  const file = typeof config === 'string' ? resolve(cwd, config) : config;
  const chosen = file ?? configOf(root);
  if (chosen === false) return resolveConfig([], rules);

  const { configure, parseConfig } = await import('./reading.js');
  const ids = rules.map(({ id }) => id);
  const nameOf = (path: string): string => pathWithin(root.folder, path) ?? path;
  // A file that a fork's pull request controls must not be able to pull in others from the machine.
  const bounds = [root.gitTop ?? root.folder, dirname(chosen)];

  const files: string[] = [];
  const layersOf = (path: string, chain: readonly string[], referrer: string): ParsedConfig[] => {
    const name = nameOf(path);
    if (chain.includes(path)) {
      throw new SetupError(
        `${referrer}These files extend each other: ${[...chain, path].map(nameOf).join(' → ')}.`,
      );
    }
    const read = replaced?.get(name) ?? readSettingsFile(path, path === file ? undefined : bounds);
    const source = typeof read === 'string' ? undefined : decode(read);
    if (source === undefined) {
      const reason = typeof read === 'string' ? read : 'it is not text';
      throw new SetupError(`${referrer}The config ${name} could not be read: ${reason}.`);
    }

    const { settings, where } = parseConfig(name, source, ids);
    const inherited = settings.extends.flatMap((entry, index) => {
      if (entry === 'recommended') return [];
      const place = `${where(['extends', index])}: `;
      if (/^\.|\.(?:ya?ml|json)$/.test(entry) && !entry.includes('://')) {
        return layersOf(resolve(dirname(path), entry), [...chain, path], place);
      }
      throw new SetupError(`${place}${quote(entry)} is neither the preset "recommended" nor a local file.`);
    });
    files.push(name);
    return [...inherited, { settings, where }];
  };
  return configure(layersOf(chosen, [], ''), rules, files);
}

function configOf({ folder, configFiles }: Root): string | false {
  const [name, rival] = configFiles;
  if (rival) throw new SetupError(`There is more than one config: ${list(configFiles)}. Keep one of them.`);
  return name !== undefined && join(folder, name);
}
