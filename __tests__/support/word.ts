import { crc32, deflateSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync, strFromU8 } from 'fflate';
import { docx, run } from './office.js';

/** A related file. Without content, its path is an address outside the archive. */
export type Related = [id: string, type: string, path: string, content?: string | Uint8Array, from?: string];

/** Adds files to a Word file. `from` is the part that refers to one, and is the main part unless it is given. */
export function withRelated(file: Uint8Array, ...related: Related[]) {
  const files = unzipSync(file);
  for (const [id, type, path, content, from = 'word/document.xml'] of related) {
    const listing = from.replace(/[^/]*$/, '_rels/$&.rels');
    const target = content === undefined ? path : `/${path}`;
    files[listing] = strToU8(
      (files[listing] ? strFromU8(files[listing]) : '<Relationships></Relationships>').replace(
        '</',
        () => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/></`,
      ),
    );
    if (content !== undefined) files[path] = typeof content === 'string' ? strToU8(content) : content;
  }
  return zipSync(files);
}

export const withBody = (body: string, ...related: Related[]) =>
  withRelated(docx(['Terms', body]), ...related);

export function field(code: string, result?: string, attributes = '') {
  const mark = (type: string, more = '') => `<w:r><w:fldChar w:fldCharType="${type}" ${more}/></w:r>`;
  const shown = result === undefined ? '' : mark('separate') + run(result);
  return `${mark('begin', attributes)}<w:r><w:instrText>${code}</w:instrText></w:r>${shown}${mark('end')}`;
}

export const inline = (graphic: string) =>
  `<w:r><w:drawing><wp:inline>${graphic}</wp:inline></w:drawing></w:r>`;

export const floating = (graphic: string, top = 0) =>
  `<w:r><w:drawing><wp:anchor><wp:positionV><wp:posOffset>${top * 12_700}</wp:posOffset></wp:positionV>${graphic}</wp:anchor></w:drawing></w:r>`;

export const picture = (reference = 'r:embed="p"', more = '') =>
  `<pic:blipFill><a:blip ${reference}/>${more}</pic:blipFill>`;

/** A PNG of 2 by 2 pixels. Each row is its filter and its bytes, and further chunks are given in hexadecimal. */
export function png(colourType: number, depth: number, rows: number[][], more: Record<string, string> = {}) {
  const chunks: [string, Buffer][] = [
    ['IHDR', Buffer.from([0, 0, 0, 2, 0, 0, 0, 2, depth, colourType, 0, 0, 0])],
    ...Object.entries(more).map(([type, data]): [string, Buffer] => [type, Buffer.from(data, 'hex')]),
    ['IDAT', deflateSync(Buffer.from(rows.flat()))],
    ['IEND', Buffer.alloc(0)],
  ];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunks.flatMap(([type, data]) => [
      Buffer.from([0, 0, 0, data.length]),
      Buffer.from(type),
      data,
      Buffer.from(
        crc32(Buffer.concat([Buffer.from(type), data]))
          .toString(16)
          .padStart(8, '0'),
        'hex',
      ),
    ]),
  ]);
}

export const level = (at: number, format: string, text: string, start = 1, more = '') =>
  `<w:lvl w:ilvl="${at}"><w:start w:val="${start}"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>${more}</w:lvl>`;

export const list = (...levels: string[]) => ({
  numbering: `<w:abstractNum w:abstractNumId="0">${levels.join('')}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
});

export const inList = (at = 0) => `<w:numPr><w:ilvl w:val="${at}"/><w:numId w:val="1"/></w:numPr>`;
