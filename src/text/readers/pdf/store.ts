// PDF.js shows neither the objects of a file nor a picture that it has not decoded, so they are read with LibPDF.

import { createHash } from 'node:crypto';
import { constants } from 'node:zlib';
import { PdfArray, PdfDict, PdfName, PdfRef, PdfStream, type PDF, type PdfObject } from '@libpdf/core';
import { sha256 } from '../../../shared/hash.js';
import { LIMITS } from '../../../shared/limits.js';
import { createLimitCounter, LimitError } from '../bounds.js';
import { inflateWithLimit } from '../inflate.js';

type Value = PdfObject | undefined;

/** These keys say how an object is stored, when it was made or what it belongs to. None changes what it shows. */
const HOUSEKEEPING = new Set(
  `Length DL Filter DecodeParms Type Name ProcSet Metadata PieceInfo LastModified StructParent StructParents
   Interpolate M NM CreationDate P Parent Popup IRT Params Dest A AA V`.split(/\s+/),
);
/** The keys in these dictionaries are names that the file has chosen, so none of them is housekeeping. */
const NAME_TABLES = ['XObject', 'Font', 'ExtGState', 'Pattern', 'Shading', 'ColorSpace', 'CharProcs'];
/** Programs that compress a file again exchange these filters. They leave those for pictures, such as JPEG, alone. */
const GENERAL_FILTER = /^(?:Flate|LZW|ASCII85|ASCIIHex|RunLength)Decode$/;
/** The library unpacks these without a limit, so their input is limited by the most that it can grow. */
const MAX_GROWTH: Partial<Record<string, number>> = { LZWDecode: 1400, RunLengthDecode: 64 };

/** Reads the objects of one file. Each method follows references, and takes a value of the wrong type as absent. */
export class ObjectStore {
  readonly #digests = new Map<PdfObject, string>();

  constructor(private readonly pdf: PDF) {}

  resolve(value: Value): Value {
    return value instanceof PdfRef ? (this.pdf.getObject(value) ?? undefined) : value;
  }

  /** Returns the value at a path of keys. */
  get(from: Value, ...keys: string[]): Value {
    return keys.reduce<Value>(
      (value, key) => (value instanceof PdfDict ? this.resolve(value.get(key)) : undefined),
      this.resolve(from),
    );
  }

  /** Returns the items of an array, or a single value as the only item. */
  list(from: Value, ...keys: string[]): Value[] {
    const value = this.get(from, ...keys);
    return value instanceof PdfArray ? [...value].map((item) => this.resolve(item)) : value ? [value] : [];
  }

  numbers(from: Value, ...keys: string[]): number[] {
    return this.list(from, ...keys).flatMap((item) => (item?.type === 'number' ? item.value : []));
  }

  /** Returns a name or a string, or the first in an array. */
  text(from: Value, ...keys: string[]): string {
    const [value] = this.list(from, ...keys);
    return value?.type === 'name' ? value.value : value?.type === 'string' ? value.asString() : '';
  }

  /** Returns the content of a stream, and throws if it cannot be unpacked. */
  read(stream: Value): Buffer {
    if (!(stream instanceof PdfStream)) return Buffer.alloc(0);
    const { data, remaining } = this.#unpack(stream);
    if (remaining.length > 0) throw new Error(`A stream is packed with ${remaining.join(' and ')}.`);
    return Buffer.from(data.buffer, data.byteOffset, data.length);
  }

  /** Returns the contents of the parts of a whole, within one limit, since a list may repeat a large stream. */
  readAll(streams: readonly Value[]): Buffer[] {
    const count = createLimitCounter(LIMITS.unpackedBytes, () =>
      LimitError.fromSize('unpacks to', LIMITS.unpackedBytes),
    );
    return streams.map((stream) => {
      const content = this.read(stream);
      count(content.length);
      return content;
    });
  }

  /** Hashes an object and all that it refers to, in a way that does not depend on how the file is stored. */
  digest(from: Value, depth = 0, isNameTable = false): string {
    const value = this.resolve(from);
    if (!value || value.type === 'null') return '';
    if (value.type === 'number') return String(Math.round(value.value * 100) / 100);
    if (value.type === 'name' || value.type === 'bool') return `/${value.value}`;
    if (value.type === 'string') return sha256(value.bytes);
    if (depth > LIMITS.depth) throw LimitError.fromDepth();
    let digest = this.#digests.get(value);
    if (digest === undefined) {
      // An object may refer to itself.
      this.#digests.set(value, 'cycle');
      digest =
        value instanceof PdfDict
          ? this.#digestDict(value, depth, isNameTable)
          : this.#digestArray(value, depth);
      this.#digests.set(value, digest);
    }
    return digest;
  }

  #digestArray(array: Value, depth: number): string {
    // A colour profile holds the time at which it was made.
    if (this.text(array) === 'ICCBased') return 'ICCBased';
    const items = this.list(array).map((item) => this.digest(item, depth + 1));
    return sha256(items.join());
  }

  #digestDict(dict: PdfDict, depth: number, isNameTable: boolean): string {
    if (this.text(dict, 'Type') === 'Page') return 'Page';
    const keys = [...dict.keys()]
      .map(({ value }) => value)
      .filter((key) => isNameTable || !HOUSEKEEPING.has(key));
    const hash = createHash('sha256');
    for (const key of keys.sort()) {
      hash.update(`${key}=${this.digest(dict.get(key), depth + 1, NAME_TABLES.includes(key))};`);
    }
    if (dict instanceof PdfStream) {
      const { data, remaining } = this.#unpack(dict);
      // The settings of a filter that is not undone are part of the picture. Those of JBIG2 hold the shapes of letters.
      const settings = this.list(dict, 'DecodeParms').slice(
        this.list(dict, 'Filter').length - remaining.length,
      );
      for (const each of settings) hash.update(this.digest(each, depth + 1));
      hash.update(data);
    }
    return hash.digest('hex');
  }

  /** Undoes the general filters of a stream, as far as the result stays within the limit. */
  #unpack(stream: PdfStream): { data: Uint8Array; remaining: string[] } {
    const filters = this.list(stream, 'Filter').map((filter) => this.text(filter));
    const settings = this.list(stream, 'DecodeParms');
    let { data } = stream;
    for (const [at, filter] of filters.entries()) {
      const unpacked = GENERAL_FILTER.test(filter) ? undoFilter(data, filter, settings[at]) : undefined;
      if (!unpacked) return { data, remaining: filters.slice(at) };
      data = unpacked;
    }
    return { data, remaining: [] };
  }
}

function undoFilter(data: Uint8Array, filter: string, settings: Value): Uint8Array | undefined {
  if (data.length * (MAX_GROWTH[filter] ?? 1) > LIMITS.unpackedBytes) return undefined;
  const single = new PdfStream([['Filter', PdfName.of(filter)]], data);
  if (settings instanceof PdfDict) single.set('DecodeParms', settings);
  try {
    if (filter !== 'FlateDecode') return single.getDecodedData();
    const options = { finishFlush: constants.Z_SYNC_FLUSH };
    const inflated = inflateWithLimit(data.subarray(2), LIMITS.unpackedBytes, options);
    return inflated && settings instanceof PdfDict && settings.has('Predictor')
      ? single.getDecodedData()
      : inflated;
  } catch {
    // Damaged data is compared as it is stored.
    return undefined;
  }
}
