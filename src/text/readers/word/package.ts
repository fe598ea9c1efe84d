// A Word file is a zip archive of XML parts, which refer to each other through relationships.

import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { memoised } from '../../../shared/collections.js';
import { decode } from '../../../shared/encoding.js';
import { sha256 } from '../../../shared/hash.js';
import { LIMITS } from '../../../shared/limits.js';
import { createLimitCounter, LimitError } from '../bounds.js';
import { UnreadableError } from '../transcript.js';
import { createPixelHasher, type ColourChange } from './png.js';
import { parseXml, type XmlElement } from './xml.js';
import { openZip, type ZipFile } from './zip.js';

const OLE = 'd0cf11e0';

export interface WordPart {
  parse(inBody?: (element: XmlElement) => boolean): XmlElement;
  /** Parses a part that Word can do without. Returns undefined if it is damaged. */
  parseIfIntact(): XmlElement | undefined;
  /** Returns the related part of a type, such as "styles". */
  ofType(type: string): WordPart | undefined;
  listOfType(type: string): WordPart[];
  byId(id: string | undefined): WordPart | undefined;
  /** Returns the target of a link. */
  address(id: string | undefined): string | undefined;
  /** Returns the hash of a related file, or its address if it is not in the archive. */
  digest(id: string | undefined): string | undefined;
  /** Does the same for a picture, whose pixels are hashed if they can be decoded. */
  digestPicture(id: string | undefined, change?: ColourChange): string | undefined;
}

/** Opens a Word file, and returns the archive as a whole and the part that holds the text. */
export function openPackage(bytes: Uint8Array): { root: WordPart; main: WordPart } {
  const files = listFiles(bytes);
  const findXmlFile = (path: string): ZipFile | undefined =>
    /\.(?:xml|rels)$/i.test(path) ? files.get(path.toLowerCase()) : undefined;
  const readMedia = memoised((file: ZipFile) => {
    const content = translateZipErrors(() => file.unpackMedia());
    return { content, hash: sha256(content) };
  });
  const hashPixels = createPixelHasher();
  const pictureHashes = new Map<string, string>();
  const hashPicture = (file: ZipFile, change: ColourChange | undefined): string => {
    const { content, hash } = readMedia(file);
    // One program stores a repeated picture once, and another each time. Both must reach the limit on pixels alike.
    const key = JSON.stringify([hash, change]);
    const found = pictureHashes.get(key) ?? hashPixels(content, change) ?? key;
    pictureHashes.set(key, found);
    return found;
  };
  const countElements = createLimitCounter(LIMITS.wordElements, () =>
    LimitError.fromAmount(LIMITS.wordElements, 'elements in one table or part'),
  );
  const readXml = (path: string): string | undefined => {
    const file = findXmlFile(path);
    return file && decode(translateZipErrors(() => file.unpack()));
  };

  const openPart = (path: string): WordPart => {
    const folder = posix.dirname(path);
    const listing = readXml(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
    const relationships = (listing ? parseXml(listing, countElements).children : []).map(
      ({ attributes }) => attributes,
    );
    const byId = new Map(relationships.map((each) => [each.Id, each.Target]));
    const resolve = (target: string): string => posix.resolve('/', folder, target).slice(1);
    const follow = (target: string | undefined): WordPart | undefined => {
      const found = target && resolve(target);
      return found && findXmlFile(found) ? openPart(found) : undefined;
    };
    const digestRelated = (id: string | undefined, hash: (file: ZipFile) => string): string | undefined => {
      const target = id && byId.get(id);
      if (!target) return undefined;
      const name = resolve(target).toLowerCase();
      const file = files.get(name) ?? files.get(unescape(name).toLowerCase());
      return file ? hash(file) : target;
    };
    const parse: WordPart['parse'] = (inBody) => parseXml(readXml(path) ?? '', countElements, inBody);
    return {
      parse,
      parseIfIntact() {
        try {
          return parse();
        } catch (error) {
          if (error instanceof UnreadableError) return undefined;
          throw error;
        }
      },
      listOfType: (type) =>
        relationships.flatMap(({ Type, Target }) =>
          Type?.endsWith(`/${type}`) ? (follow(Target) ?? []) : [],
        ),
      digest: (id) => digestRelated(id, (file) => readMedia(file).hash),
      digestPicture: (id, change) => digestRelated(id, (file) => hashPicture(file, change)),
      ofType: (type) => follow(relationships.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target),
      byId: (id) => follow(byId.get(id)),
      address: (id) => byId.get(id),
    };
  };

  const root = openPart('');
  const main = root.ofType('officeDocument');
  if (!main) throw UnreadableError.fromDamage('it holds no Word document');
  return { root, main };
}

function listFiles(bytes: Uint8Array): Map<string, ZipFile> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.toString('hex', 0, 4) === OLE) {
    if (buffer.includes('EncryptedPackage', 0, 'utf16le')) throw UnreadableError.fromEncryption();
    throw new UnreadableError('it is in the old format of Word', 'save it as a Word Document (.docx)');
  }
  const files = [...translateZipErrors(() => openZip(buffer))];
  return new Map(files.map(([name, file]) => [name.replaceAll('\\', '/').toLowerCase(), file]));
}

function translateZipErrors<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof LimitError
      ? error
      : UnreadableError.fromDamage('it is damaged, or is no Word file');
  }
}
