// Follows "extends" to presets, local files and addresses.

import { dirname, resolve } from 'node:path';
import { download, parseIntegrity } from '../repository/download.js';
import { decode, explainNonText } from '../shared/encoding.js';
import { SetupError } from '../shared/errors.js';
import { LIMITS } from '../shared/limits.js';
import { quote, suggest } from '../shared/strings/phrases.js';
import type { Budget } from './budget.js';
import { parseConfig, type Layer } from './parse.js';
import { PRESET_NAMES, presetNamed } from './presets/index.js';

export interface ConfigReader {
  ruleIds: readonly string[];
  /** The path of a file from the root. */
  nameOf(file: string): string;
  /** Its bytes, or a clause that says why not. */
  read(file: string): Uint8Array | string;
  spend: Budget;
}

interface Source {
  name: string;
  sort: 'file' | 'address' | 'preset';
  /** An absolute path, an address, or the name of the preset. */
  place: string;
  bytes(): Promise<Uint8Array | string>;
}

/** What a file extends, the furthest first, and then the file itself. */
export function layersOfFile(file: string, reader: ConfigReader): Promise<Layer[]> {
  return layersOf(fileSource(file, reader), [], '', reader);
}

/** Throws a SetupError, which begins with `referrer`, unless the bytes were had and are text. */
export function configText(name: string, read: Uint8Array | string, referrer = ''): string {
  // Four bytes may make one character. Decoding what is surely too large could itself fill the heap.
  const text = typeof read === 'string' ? undefined : decode(read.subarray(0, 5 * LIMITS.configBytes));
  if (text !== undefined) return text;
  throw new SetupError(
    `${referrer}The config ${name} could not be read: ${typeof read === 'string' ? read : explainNonText(read)}.`,
  );
}

async function layersOf(
  source: Source,
  chain: readonly Source[],
  referrer: string,
  reader: ConfigReader,
): Promise<Layer[]> {
  if (chain.some(({ place }) => place === source.place)) {
    throw new SetupError(
      `${referrer}These files extend each other: ${[...chain, source].map(({ name }) => name).join(' → ')}.`,
    );
  }
  if (chain.length > LIMITS.extendsDepth) {
    throw new SetupError(`${referrer}Configs extend each other more than ${LIMITS.extendsDepth} deep.`);
  }

  const text = configText(source.name, await source.bytes(), referrer);
  const layer = parseConfig(
    source.name,
    source.sort === 'preset' ? text : reader.spend(source.name, text),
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
    const place = `${layer.where(['extends', index])}: `;
    const next = sourceOf(entry, source, reader);
    if (typeof next === 'string') throw new SetupError(place + next);
    inherited.push(...(await layersOf(next, [...chain, source], place, reader)));
    // A few files that each extend the next several times come to millions.
    if (inherited.length > LIMITS.extendsInAll) {
      throw new SetupError(`${place}This extends more than ${LIMITS.extendsInAll} configs in all.`);
    }
  }
  return [...inherited, { ...layer, isPreset: source.sort === 'preset', isFile: source.sort === 'file' }];
}

/** What an entry stands for, or a sentence on why it cannot be followed. */
function sourceOf(entry: string, from: Source, reader: ConfigReader): Source | string {
  const isPath = /^\.|\.(?:ya?ml|json)(?:#|$)/.test(entry);
  // What comes from an address can lead only to other addresses, and never to a file of this machine.
  if (entry.includes('://') || (isPath && from.sort === 'address')) return addressSource(entry, from);
  if (isPath) return fileSource(resolve(dirname(from.place), entry), reader);
  const preset = presetNamed(entry);
  if (!preset) {
    return `${quote(entry)} is neither a preset nor a local file. ${suggest(entry.includes('@') ? entry : `${entry}@1`, ['recommended', ...PRESET_NAMES])}`;
  }
  return {
    sort: 'preset',
    name: preset.name,
    place: preset.name,
    bytes: () => Promise.resolve(Buffer.from(preset.text)),
  };
}

function fileSource(file: string, reader: ConfigReader): Source {
  return {
    sort: 'file',
    name: reader.nameOf(file),
    place: file,
    bytes: () => Promise.resolve(reader.read(file)),
  };
}

function addressSource(entry: string, from: Source): Source | string {
  const base = from.sort === 'address' ? from.place : undefined;
  const url = URL.canParse(entry, base) ? new URL(entry, base) : undefined;
  if (url?.protocol !== 'https:') {
    return 'A config can be fetched only from an address that begins with "https://".';
  }
  if (url.username || url.password) return 'An address in a config cannot hold a name or a password.';
  const [integrity, place] = [parseIntegrity(url.hash.slice(1)), url.href.replace(/#.*/s, '')];
  // A query may hold a token.
  const name = url.origin + url.pathname;
  if (!integrity) {
    return `${name} needs an integrity hash, so that it cannot change unnoticed. Put "#sha256-" after the address, and then what "sha256sum" prints for the file.`;
  }
  return { sort: 'address', name, place, bytes: () => download(place, integrity) };
}
