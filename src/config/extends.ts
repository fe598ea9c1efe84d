// This module follows "extends" to presets, local files and URLs.

import { dirname, resolve } from 'node:path';
import { download, parseIntegrity } from '../repository/download.js';
import { decode, explainNonText } from '../shared/encoding.js';
import { SetupError } from '../shared/errors.js';
import { LIMITS } from '../shared/limits.js';
import { quote, suggest } from '../shared/strings/phrases.js';
import type { ConfigSizeBudget } from './budget.js';
import { parseConfig, type Layer } from './parse.js';
import { PRESET_NAMES, findPreset } from './presets/index.js';

export interface ConfigReader {
  ruleIds: readonly string[];
  /** Returns the path of a file relative to the root. */
  toRelativePath(file: string): string;
  /** Returns the bytes of a file, or a clause that says why it cannot be read. */
  read(file: string): Uint8Array | string;
  spend: ConfigSizeBudget;
}

interface ConfigSource {
  name: string;
  type: 'file' | 'address' | 'preset';
  /** The absolute path of the file, the URL, or the name of the preset. */
  location: string;
  bytes(): Promise<Uint8Array | string>;
}

/** Loads the layers that a config file extends, the most distant first, followed by the file's own layer. */
export function loadConfigLayers(file: string, reader: ConfigReader): Promise<Layer[]> {
  return collectLayers(createFileSource(file, reader), [], '', reader);
}

/** Decodes a config. Throws a SetupError that begins with `referrer` if it could not be read or is not text. */
export function decodeConfigText(name: string, read: Uint8Array | string, referrer = ''): string {
  // A character takes up to four bytes. The rest is cut off, since decoding a huge file could exhaust the heap.
  const text = typeof read === 'string' ? undefined : decode(read.subarray(0, 5 * LIMITS.configBytes));
  if (text !== undefined) return text;
  throw new SetupError(
    `${referrer}The config ${name} could not be read: ${typeof read === 'string' ? read : explainNonText(read)}.`,
  );
}

async function collectLayers(
  source: ConfigSource,
  chain: readonly ConfigSource[],
  referrer: string,
  reader: ConfigReader,
): Promise<Layer[]> {
  if (chain.some(({ location }) => location === source.location)) {
    throw new SetupError(
      `${referrer}These files extend each other: ${[...chain, source].map(({ name }) => name).join(' → ')}.`,
    );
  }
  if (chain.length > LIMITS.extendsDepth) {
    throw new SetupError(`${referrer}Configs extend each other more than ${LIMITS.extendsDepth} deep.`);
  }

  const text = decodeConfigText(source.name, await source.bytes(), referrer);
  const layer = parseConfig(
    source.name,
    source.type === 'preset' ? text : reader.spend(source.name, text),
    reader.ruleIds,
  );
  if (chain.length > 0 && layer.settings.nested !== undefined) {
    throw new SetupError(
      `${layer.where(['nested'], true)}: This setting belongs in the config of the top folder itself.`,
    );
  }
  const inherited: Layer[] = [];
  for (const [index, entry] of layer.settings.extends.entries()) {
    if (entry === 'recommended') continue;
    const prefix = `${layer.where(['extends', index])}: `;
    const next = resolveSource(entry, source, reader);
    if (typeof next === 'string') throw new SetupError(prefix + next);
    inherited.push(...(await collectLayers(next, [...chain, source], prefix, reader)));
    // A few files that each extend the next several times can expand to millions of layers.
    if (inherited.length > LIMITS.extendsInAll) {
      throw new SetupError(`${prefix}This extends more than ${LIMITS.extendsInAll} configs in all.`);
    }
  }
  return [...inherited, { ...layer, isPreset: source.type === 'preset', isFile: source.type === 'file' }];
}

/** Resolves an entry of "extends" to its source, or returns a sentence that says why it cannot be followed. */
function resolveSource(entry: string, from: ConfigSource, reader: ConfigReader): ConfigSource | string {
  const isPath = /^\.|\.(?:ya?ml|json)(?:#|$)/.test(entry);
  // A downloaded config must never lead to a file on this machine, so its paths are resolved as URLs.
  if (entry.includes('://') || (isPath && from.type === 'address')) return createUrlSource(entry, from);
  if (isPath) return createFileSource(resolve(dirname(from.location), entry), reader);
  const preset = findPreset(entry);
  if (!preset) {
    return `${quote(entry)} is neither a preset nor a local file. ${suggest(entry.includes('@') ? entry : `${entry}@1`, ['recommended', ...PRESET_NAMES])}`;
  }
  return {
    type: 'preset',
    name: preset.name,
    location: preset.name,
    bytes: () => Promise.resolve(Buffer.from(preset.text)),
  };
}

function createFileSource(file: string, reader: ConfigReader): ConfigSource {
  return {
    type: 'file',
    name: reader.toRelativePath(file),
    location: file,
    bytes: () => Promise.resolve(reader.read(file)),
  };
}

function createUrlSource(entry: string, from: ConfigSource): ConfigSource | string {
  const base = from.type === 'address' ? from.location : undefined;
  const url = URL.canParse(entry, base) ? new URL(entry, base) : undefined;
  if (url?.protocol !== 'https:') {
    return 'A config can be fetched only from an address that begins with "https://".';
  }
  if (url.username || url.password) return 'An address in a config cannot hold a name or a password.';
  const [integrity, location] = [parseIntegrity(url.hash.slice(1)), url.href.replace(/#.*/s, '')];
  // The name leaves out the query string, which may contain a token.
  const name = url.origin + url.pathname;
  if (!integrity) {
    return `${name} needs an integrity hash, so that it cannot change unnoticed. Put "#sha256-" after the address, and then what "sha256sum" prints for the file.`;
  }
  return { type: 'address', name, location, bytes: () => download(location, integrity) };
}
