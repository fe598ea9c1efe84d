import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';

/** A file that pandoc or LibreOffice wrote; see fixtures/make.sh. */
export const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

/** Takes plain text, or the XML of its runs. */
export const paragraph = (content: string, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

/** A Word file. `parts` has the inside of each further part, by a name such as "numbering" or "header1". */
export function docx(body: string[], parts: Record<string, string> = {}) {
  const xml = (root, inside) => strToU8(`<?xml version="1.0"?><w:${root} xmlns:w="w">${inside}</w:${root}>`);
  const relationships = (entries) =>
    strToU8(
      `<Relationships>${entries.map(([id, type, target]) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`).join('')}</Relationships>`,
    );
  const paragraphs = body.map((each) => (each.startsWith('<') ? each : paragraph(each)));
  return zipSync(
    {
      '_rels/.rels': relationships([['main', 'officeDocument', 'word/document.xml']]),
      'word/document.xml': xml('document', `<w:body>${paragraphs.join('')}</w:body>`),
      'word/_rels/document.xml.rels': relationships(
        Object.keys(parts).map((name) => [name, name.replace(/\d$/, ''), `${name}.xml`]),
      ),
      ...Object.fromEntries(
        Object.entries(parts).map(([name, inside]) => [`word/${name}.xml`, xml(name, inside)]),
      ),
    },
    { mtime: new Date(2020, 0) },
  );
}

/** A page without lines is covered by a picture. */
const SCAN = '612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI';

/** A PDF with these lines on each page. An empty line parts paragraphs. */
export function pdf(...pages: string[][]) {
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}]>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Courier>>',
    ...pages.flatMap((lines, at) => {
      const stream =
        lines.length === 0
          ? SCAN
          : `BT /F 10 Tf 12 TL 72 700 Td ${lines.map((line) => `(${line.replace(/[()\\]/g, '\\$&')}) '`).join(' ')} ET`;
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * at} 0 R>>`,
        `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let text = '%PDF-1.4\n';
  const offsets = objects.map((object, at) => {
    const offset = text.length;
    text += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join('')}`;
  return Buffer.from(
    `${text}${table}trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF\n`,
  );
}
