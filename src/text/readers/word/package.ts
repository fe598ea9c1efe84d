// A Word file is a zip archive of XML parts, which refer to each other through relationships.

import { posix } from 'node:path';
import { decode } from '../../../shared/encoding.js';
import { LIMITS } from '../../../shared/limits.js';
import { createLimitCounter, LimitError } from '../bounds.js';
import { UnreadableError } from '../transcript.js';
import { parseXml, type XmlElement } from './xml.js';
import { openZip } from './zip.js';

const OLE = 'd0cf11e0';

export interface WordPart {
  parse(inBody?: (element: XmlElement) => boolean): XmlElement;
  /** Returns the related part of a type, such as "styles". */
  ofType(type: string): WordPart | undefined;
  byId(id: string | undefined): WordPart | undefined;
  /** Returns the target of a link. */
  address(id: string | undefined): string | undefined;
}

/** Opens a Word file, and returns the part that holds the text. */
export function openPackage(bytes: Uint8Array): WordPart {
  const files = listXmlFiles(bytes);
  const countElements = createLimitCounter(LIMITS.wordElements, () =>
    LimitError.fromAmount(LIMITS.wordElements, 'elements in one table or part'),
  );
  const readXml = (path: string): string | undefined => {
    const file = files.get(path.toLowerCase());
    return file && decode(translateZipErrors(file));
  };

  const openPart = (path: string): WordPart => {
    const folder = posix.dirname(path);
    const listing = readXml(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
    const relationships = (listing ? parseXml(listing, countElements).children : []).map(
      ({ attributes }) => attributes,
    );
    const byId = new Map(relationships.map((each) => [each.Id, each.Target]));
    const follow = (target: string | undefined): WordPart | undefined => {
      const found = target && posix.resolve('/', folder, target).slice(1);
      return found && files.has(found.toLowerCase()) ? openPart(found) : undefined;
    };
    return {
      parse: (inBody) => parseXml(readXml(path) ?? '', countElements, inBody),
      ofType: (type) => follow(relationships.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target),
      byId: (id) => follow(byId.get(id)),
      address: (id) => byId.get(id),
    };
  };

  const main = openPart('').ofType('officeDocument');
  if (!main) throw UnreadableError.fromDamage('it holds no Word document');
  return main;
}

function listXmlFiles(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.toString('hex', 0, 4) === OLE) {
    if (buffer.includes('EncryptedPackage', 0, 'utf16le')) throw UnreadableError.fromEncryption();
    throw new UnreadableError('it is in the old format of Word', 'save it as a Word Document (.docx)');
  }
  const files = [...translateZipErrors(() => openZip(buffer))].filter(([name]) =>
    /\.(?:xml|rels)$/i.test(name),
  );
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
