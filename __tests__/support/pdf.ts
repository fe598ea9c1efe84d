interface Parts {
  /** Further entries of the page, its resources and the catalog. */
  page?: string;
  resources?: string;
  catalog?: string;
  /** The font /G. The font /F is Courier, whose letters are 6 points wide at a size of 10. */
  font?: string;
  /** Further objects, which are numbered from 3. */
  objects?: string[];
}

export const stream = (data: string, entries = '') =>
  `<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`;

export const text = (words: string, y = 700, x = 72, size = 10) =>
  `BT /F ${size} Tf ${x} ${y} Td (${words}) Tj ET `;

/** Builds a PDF from the drawing instructions of its pages. */
export function drawnPdf(pages: string | string[], parts: Parts = {}) {
  const { page = '', resources = '', catalog = '', font = '', objects = [] } = parts;
  const contents = [pages].flat();
  const first = 3 + objects.length;
  const fonts = `/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>${font && `/G<</Type/Font${font}>>`}>>`;
  const all = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${contents.length}/Kids[${contents.map((_, at) => `${first + 2 * at} 0 R`).join(' ')}]/Resources<<${fonts}${resources}>>>>`,
    ...objects,
    ...contents.flatMap((content, at) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents ${first + 2 * at + 1} 0 R${page}>>`,
      stream(content),
    ]),
  ];
  let file = '%PDF-1.7\n';
  const offsets = all.map((object, at) => {
    const offset = file.length;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n${offsets.join('')}`;
  return Buffer.from(
    `${file}${table}trailer\n<</Size ${all.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`,
    'latin1',
  );
}
