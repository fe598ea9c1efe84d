import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { PACKAGE_NAME } from '../shared/package-info.js';
import { LIMITS } from '../shared/limits.js';
import { getErrorMessage } from '../shared/errors.js';

const MAX_BYTES = LIMITS.configBytes;
const MAX_REDIRECTS = 5;
const TIMEOUT_SECONDS = 30;

export interface Integrity {
  algorithm: string;
  /** The digest, in hexadecimal. */
  digest: string;
}

/** Parses `sha256-…`, with the digest in base64 as browsers expect it, or in hex as `sha256sum` prints it. */
export function parseIntegrity(written: string): Integrity | undefined {
  const [, algorithm, bits, text = ''] = /^(sha(256|384|512))-([\w+/=-]+)$/.exec(written) ?? [];
  const digest = Buffer.from(text, text.length === Number(bits) / 4 ? 'hex' : 'base64');
  return algorithm && digest.length * 8 === Number(bits)
    ? { algorithm, digest: digest.toString('hex') }
    : undefined;
}

/**
 * Downloads an https URL and caches the result on disk. Returns the bytes if they match the integrity hash, or else a
 * clause that explains the failure.
 */
export async function download(
  address: string,
  { algorithm, digest }: Integrity,
): Promise<Uint8Array | string> {
  const matchesHash = (bytes: Uint8Array): boolean =>
    createHash(algorithm).update(bytes).digest('hex') === digest;
  const folder = process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache');
  const cacheFile = join(folder, PACKAGE_NAME, `${algorithm}-${digest}`);
  const cached = await readFile(cacheFile).catch(() => undefined);
  if (cached && matchesHash(cached)) return cached;

  const bytes = await fetchBytes(address).catch((error: unknown) =>
    (error as Error).name === 'TimeoutError'
      ? `its server did not answer within ${TIMEOUT_SECONDS} seconds`
      : `its server could not be reached (${getErrorMessage((error as Error).cause ?? error)})`,
  );
  if (typeof bytes === 'string') return bytes;
  if (!matchesHash(bytes)) {
    return 'it does not have the integrity hash that the config gives. If it was meant to change, read it and put in its new hash';
  }
  // A cache that cannot be written costs only another download.
  await writeCacheFile(cacheFile, bytes).catch(() => undefined);
  return bytes;
}

async function fetchBytes(first: string): Promise<Uint8Array | string> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  let address = new URL(first);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (address.protocol !== 'https:') return 'it leads on to an address that is not https';
    const response = await fetch(address, { redirect: 'manual', signal });
    if (response.ok) return readResponseBody(response);
    await response.body?.cancel();
    const next = response.status < 400 && response.headers.get('location');
    if (!next) return `its server answered ${response.status}`;
    address = new URL(next, address);
  }
  return `it leads on to other addresses more than ${MAX_REDIRECTS} times`;
}

async function readResponseBody({ body }: Response): Promise<Uint8Array | string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) return `it is larger than the limit of ${MAX_BYTES / 1024 / 1024} MB`;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function writeCacheFile(file: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  await writeFile(`${file}.${process.pid}`, bytes);
  await rename(`${file}.${process.pid}`, file);
}
