import { deflateSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { readPdf } from '../../../src/text/readers/pdf/pdf.js';
import { drawnPdf, stream, text } from '../../support/pdf.js';

const PAY = text('You must not pay.');

/** Writes out the text, with ~struck words~ and each [object] in its place. */
async function show(bytes: Buffer, legacy = false) {
  const { blocks, unread } = (await readPdf(bytes, { legacy })).content;
  const lines = blocks.map(({ passage, marks, objects = [] }) =>
    [
      ...marks.flatMap(({ start, end }) => [start, end].map((at) => ({ at, sign: '~' }))),
      ...objects.map(({ end, noun }) => ({ at: end, sign: `[${noun}]` })),
    ]
      .sort((a, b) => a.at - b.at)
      .reduceRight((line, { at, sign }) => line.slice(0, at) + sign + line.slice(at), passage.text),
  );
  return [...lines, ...(unread ? [`(${unread})`] : [])].join(' | ');
}

const digests = async (bytes: Buffer) =>
  (await readPdf(bytes)).content.blocks.flatMap(({ objects = [] }) => objects.map(({ digest }) => digest));

const inFont = (font: string, codes: string, objects?: string[], x = 180) =>
  drawnPdf(`${PAY}BT /G 10 Tf ${x} 700 Td <${codes}> Tj ET`, { font, objects });
const cjk = (encoding: string, ordering: string, codes: string) =>
  inFont(
    `/Subtype/Type0/BaseFont/Song/Encoding/${encoding}/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/Song/CIDSystemInfo<</Registry(Adobe)/Ordering(${ordering})/Supplement 2>>/FontDescriptor<</Type/FontDescriptor/FontName/Song/Flags 6>>>>]`,
    codes,
  );
const symbolFont = (name: string, code: string) => ({
  font: `/Subtype/TrueType/BaseFont/${name}/FirstChar 65/LastChar 65/Widths[600]/ToUnicode 3 0 R`,
  objects: [
    stream(
      `begincmap 1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfchar <41> <${code}> endbfchar endcmap`,
    ),
  ],
});
const symbol = (name: string, code: string) =>
  drawnPdf(`${PAY}BT /G 10 Tf 180 700 Td (A) Tj ET`, symbolFont(name, code));
const item = (name: string, code: string) =>
  drawnPdf(`BT /G 10 Tf 60 700 Td (A) Tj ET ${PAY}`, symbolFont(name, code));
const annotated = (entries: string, objects?: string[]) =>
  drawnPdf(PAY, { page: `/Annots[<<${entries}>>]`, objects });
const stamp = (drawing: string, entries = '') =>
  annotated(`/Subtype/Stamp/Rect[72 500 172 600]/AP<</N 3 0 R>>${entries}`, [
    stream(drawing, '/Subtype/Form/BBox[0 0 9 9]'),
  ]);
const nestedStamp = (drawing: string) =>
  annotated('/Subtype/Stamp/Rect[72 500 172 600]/AP<</N 3 0 R>>', [
    stream('/A Do', '/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</A 4 0 R>>>>'),
    stream(drawing, '/Subtype/Form/BBox[0 0 9 9]'),
  ]);
const PICTURE = 'q 100 0 0 100 72 500 cm /I Do Q ';
const pictured = (pages: string | string[], data = 'abcd', entries = '') =>
  drawnPdf(pages, {
    resources: '/XObject<</I 3 0 R>>',
    objects: [
      stream(data, `/Subtype/Image/Width 2/Height 2/BitsPerComponent 8/ColorSpace/DeviceGray${entries}`),
    ],
  });
const deflate = (data: string) => deflateSync(Buffer.from(data, 'latin1')).toString('latin1');
const xfa = (fee: string, { width = '2in', saved = '1', catalog = '/NeedsRendering true' } = {}) =>
  drawnPdf(text('Please wait.'), {
    catalog: `${catalog}/AcroForm<</Fields[]/XFA 3 0 R>>`,
    objects: [
      stream(
        `<xdp:xdp timeStamp="${saved}"><template><draw w="${width}"><value><text>The fee is</text></value></draw></template>` +
          `<xfa:datasets><xfa:data><fee>${fee}</fee></xfa:data></xfa:datasets></xdp:xdp>`,
      ),
    ],
  });
const attached = (data: string) =>
  drawnPdf(PAY, {
    catalog: '/Names<</EmbeddedFiles<</Names[(a)<</F(a)/EF<</F 3 0 R>>>>]>>>>',
    objects: [stream(data, '/Type/EmbeddedFile')],
  });
const SAME = 'You must not pay.';

const CASES: [name: string, file: Buffer, read: string, legacy?: string][] = [
  ['Chinese', cjk('GBK-EUC-H', 'GB1', 'b2bbcac7'), `${SAME} 不是`],
  ['Japanese', cjk('90ms-RKSJ-H', 'Japan1', '82cd82a2'), `${SAME} はい`],
  ['Korean', cjk('UniKS-UCS2-H', 'Korea1', 'c608'), `${SAME} 예`],
  ['Symbol', symbol('SymbolMT', 'f0b3'), `${SAME} ≥`, `${SAME} •`],
  ['a Greek letter in Symbol', symbol('ABCDEF+Symbol', 'f06c'), `${SAME} λ`, `${SAME} •`],
  ['the same code in Wingdings', symbol('Wingdings-Regular', 'f06c'), `${SAME} ●`, `${SAME} •`],
  ['a font in place of Symbol', symbol('OpenSymbol', 'f0a3'), `${SAME} ≤`, `${SAME} •`],
  ['an unknown symbol', symbol('OpenSymbol', 'f061'), `${SAME} \uf061`, `${SAME} •`],
  ['a box, as in a Word file', symbol('Wingdings', 'f0a8'), `${SAME} ☐`, `${SAME} •`],
  ['Wingdings 2', symbol('Wingdings2', 'f050'), `${SAME} \u{1f5f8}`, `${SAME} •`],
  ['ZapfDingbats', inFont('/Subtype/Type1/BaseFont/ZapfDingbats', '3437'), `${SAME} ✔✗`, `${SAME} 47`],
  ['a tick before an item', item('Wingdings', 'f0fc'), `✓ ${SAME}`, `• ${SAME}`],
  ['a cross before an item', item('Wingdings', 'f0fb'), `✗ ${SAME}`, `• ${SAME}`],
  ['a round bullet', item('Symbol', 'f0b7'), `• ${SAME}`, `• ${SAME}`],
  ['a square bullet', item('Wingdings', 'f0a7'), `• ${SAME}`, `• ${SAME}`],
  ['a drawn bullet', drawnPdf(`60 703 m 60 706 64 706 64 703 c 64 701 60 701 60 703 c f ${PAY}`), SAME],
  ['a power', drawnPdf(text('Pay 10') + text('3', 704, 108, 6)), 'Pay 10³', 'Pay 10'],
  ['a negative power', drawnPdf(text('Pay 10') + text('-3', 704, 108, 6)), 'Pay 10⁻³', 'Pay 10-3'],
  ['a strike-out', annotated('/Subtype/StrikeOut/Rect[126 698 144 708]'), 'You must ~not~ pay.'],
  [
    'a strike-out with corners',
    annotated('/Subtype/StrikeOut/Rect[72 690 200 720]/QuadPoints[96 708 144 708 96 698 144 698]'),
    'You ~must not~ pay.',
  ],
  ['a strike-out over no words', annotated('/Subtype/StrikeOut/Rect[126 98 144 108]'), `${SAME}[strike-out]`],
  ['a strike-out past the end', annotated('/Subtype/StrikeOut/Rect[150 698 400 708]'), 'You must not ~pay.~'],
  [
    'a line through part of a word',
    drawnPdf(`${text('3.0.0Working')}72 703 m 102 703 l S`),
    '[strike-out]3.0.0Working',
    '3.0.0Working',
  ],
  ['a line through a word', drawnPdf(`${PAY}126 703 m 144 703 l S`), 'You must ~not~ pay.'],
  ['an underline and a border', drawnPdf(`${PAY}126 699 m 144 699 l S 60 690 300 30 re S`), SAME],
  [
    'an underlined footnote mark',
    drawnPdf(`${PAY}${text('12', 704, 174, 6)}174 703 m 181 703 l S`),
    `${SAME}¹²`,
  ],
  ['a background', drawnPdf(`0.8 g 60 690 300 30 re f 60 660 300 30 re f 0 g ${PAY}`), SAME],
  ['a white box over a word', drawnPdf(`${PAY}1 g 126 698 18 10 re f`), 'You must[shape] not pay.'],
  [
    'white text',
    drawnPdf(`${PAY}1 g ${text('Ever.', 700, 180)}`),
    `${SAME}[hidden text] Ever.`,
    `${SAME} Ever.`,
  ],
  ['white text on black', drawnPdf(`60 690 300 30 re f 1 g ${PAY}`), SAME],
  ['a drawn tick', drawnPdf(`${PAY}180 704 m 183 700 l 190 709 l S`), `${SAME}[drawing]`],
  ['a stamp', stamp('0 0 9 9 re f'), `${SAME}[stamp]`],
  ['a hidden stamp', stamp('0 0 9 9 re f', '/F 2'), SAME],
  ['ink', annotated('/Subtype/Ink/Rect[72 500 172 600]/InkList[[72 500 172 600]]'), `${SAME}[drawing]`],
  ['a redaction', annotated('/Subtype/Redact/Rect[126 698 144 708]'), 'You must[redaction] not pay.'],
  ['a picture', pictured(PAY + PICTURE + text('Sign.', 400)), `${SAME}[picture] | Sign.`, `${SAME} | Sign.`],
  [
    'an inline picture',
    drawnPdf(`${PAY}q 9 0 0 9 72 500 cm BI /W 1 /H 1 /BPC 8 /CS /G ID ( EI Q`),
    `${SAME}[picture]`,
  ],
  [
    'a logo on every page',
    pictured([PICTURE + text('Pay.', 400), PICTURE + text('Sign.', 400)]),
    'Pay. | Sign.[picture]',
    'Pay. | Sign.',
  ],
  ['a blank page', drawnPdf([PAY, '']), SAME, `${SAME} | (page 2 holds no text, as with a scan)`],
  ['a watermark', drawnPdf(`${PAY}BT /F 40 Tf 0.7 0.7 -0.7 0.7 200 300 Tm (VOID) Tj ET`), `${SAME} | VOID`],
  ['a dynamic XFA form', xfa('30'), 'Please wait.[form] | The fee is | 30', 'Please wait.'],
  ['a static XFA form', xfa('30', { catalog: '' }), 'Please wait.[form]', 'Please wait.'],
  ['an attachment', attached('Fees'), `${SAME}[attachment]`],
  [
    'a layer that is off',
    drawnPdf(PAY, {
      catalog: '/OCProperties<</OCGs[3 0 R]/D<</OFF[3 0 R]>>>>',
      objects: ['<</Type/OCG/Name(a)>>'],
    }),
    `${SAME}[hidden layer]`,
  ],
  [
    'an annotation that is nested without end',
    annotated(
      '/Subtype/Stamp/Rect[0 0 9 9]/X 3 0 R',
      Array.from({ length: 200 }, (_, at) => `[${at + 4} 0 R]`),
    ),
    `${SAME} | (its pictures and drawings cannot be read)`,
  ],
];

describe.each(CASES.map(([name, file, read, legacy = SAME]) => ({ name, file, read, legacy })))(
  '$name',
  ({ file, read, legacy }) => {
    test('is read', async () => {
      expect(await show(file)).toBe(read);
    });
    test('keeps its legacy reading', async () => {
      expect(await show(file, true)).toBe(legacy);
    });
  },
);

test.each<[string, Buffer, Buffer]>([
  ['the pixels of a picture', pictured(PAY + PICTURE), pictured(PAY + PICTURE, 'abce')],
  ['how a picture is cropped', pictured(PAY + PICTURE), pictured(`${PAY}72 500 50 100 re W n ${PICTURE}`)],
  ['what a stamp shows', stamp('0 0 9 9 re f'), stamp('0 0 9 4 re f')],
  [
    'the name of a standard stamp',
    annotated('/Subtype/Stamp/Rect[72 500 172 600]/Name/Approved'),
    annotated('/Subtype/Stamp/Rect[72 500 172 600]/Name/NotApproved'),
  ],
  [
    'a part of a stamp that has the name of a setting',
    nestedStamp('0 0 9 9 re f'),
    nestedStamp('0 0 9 4 re f'),
  ],
  [
    'the settings of a fax picture',
    pictured(PAY + PICTURE, 'abcd', '/Filter/CCITTFaxDecode/DecodeParms<</BlackIs1 false>>'),
    pictured(PAY + PICTURE, 'abcd', '/Filter/CCITTFaxDecode/DecodeParms<</BlackIs1 true>>'),
  ],
  ['the height of a bar', drawnPdf(`${PAY}72 400 20 50 re f`), drawnPdf(`${PAY}72 400 20 80 re f`)],
  ['the data of a form', xfa('30'), xfa('60')],
  ['the template of a form', xfa('30'), xfa('30', { width: '0in' })],
  ['an attachment', attached('30'), attached('60')],
])('%s counts', async (_, before, after) => {
  const [was, is] = [await digests(before), await digests(after)];
  expect([was.length, is.length]).toEqual([1, 1]);
  expect(is).not.toEqual(was);
});

test.each<[string, Buffer, Buffer]>([
  ['compression', pictured(PAY + PICTURE), pictured(PAY + PICTURE, deflate('abcd'), '/Filter/FlateDecode')],
  [
    'a predictor',
    pictured(PAY + PICTURE),
    pictured(
      PAY + PICTURE,
      deflate('\0ab\x02\x02\x02'),
      '/Filter/FlateDecode/DecodeParms<</Predictor 15/Columns 2>>',
    ),
  ],
  ['the size of a picture', pictured(PAY + PICTURE), pictured(`${PAY}50 0 0 50 90 300 cm /I Do`)],
  ['the date of a stamp', stamp('0 0 9 9 re f', '/M(D:2020)'), stamp('0 0 9 9 re f', '/M(D:2021)/NM(x)')],
  ['the time at which a form was saved', xfa('30'), xfa('30', { saved: '2' })],
])('%s does not count', async (_, before, after) => {
  const was = await digests(before);
  expect(was).toHaveLength(1);
  expect(await digests(after)).toEqual(was);
});

test('a fault that is repaired prints nothing', async () => {
  const warn = jest.spyOn(console, 'warn');
  const file = Buffer.from(drawnPdf(PAY).toString('latin1').replace('xref\n0 ', 'xref\n1 '), 'latin1');
  expect([await show(file), warn.mock.calls]).toEqual([SAME, []]);
  warn.mockRestore();
});

test('a form that repeats a large stream is not unpacked past the limit', async () => {
  const file = drawnPdf(PAY, {
    catalog: `/AcroForm<</Fields[]/XFA[${'(a) 3 0 R '.repeat(100)}]>>`,
    objects: [stream(deflate(' '.repeat(1e6)), '/Filter/FlateDecode')],
  });
  expect(await show(file)).toBe(`${SAME} | (its pictures and drawings cannot be read)`);
});

test('a scanned page is reported as unread, and is hashed', async () => {
  const scan = pictured([PAY, '612 0 0 792 0 0 cm /I Do']);
  expect(await show(scan)).toBe(`${SAME}[picture] | (page 2 holds no text, as with a scan)`);
  expect((await readPdf(scan)).content.isUnreadHashed).toBe(true);
  expect((await readPdf(scan, { legacy: true })).content).not.toHaveProperty('isUnreadHashed');
});
