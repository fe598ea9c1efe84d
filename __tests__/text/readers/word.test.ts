import { LIMITS } from '../../../src/shared/limits.js';
import { parseFile } from '../../../src/text/readers/parse.js';
import { readWord } from '../../../src/text/readers/word/word.js';
import { checkFiles } from '../../support/memory.js';
import { docx, paragraph, run } from '../../support/office.js';
import {
  field,
  floating,
  inline,
  inList,
  level,
  list,
  picture,
  png,
  withBody,
  withRelated,
  type Related,
} from '../../support/word.js';

const PATH = 'terms/1e.docx';
const parse = (bytes: Uint8Array, legacy = false) => parseFile({ path: PATH, bytes }, { legacy });
const linesOf = async (bytes: Uint8Array, legacy = false) =>
  (await parse(bytes, legacy)).source
    .split('\n')
    .slice(0, -1)
    .map((line) => line.replace(/ +/g, ' ').trim());
const found = async (setting, rule: RegExp) =>
  (await checkFiles(setting)).findings.filter((each) => rule.test(each.rule)).map(({ message }) => message);
const countFrozen = async (before: Uint8Array, after: Uint8Array) =>
  (await found({ base: { [PATH]: before }, files: { [PATH]: after } }, /frozen/)).length;

const image = (content: string | Uint8Array, from?: string): Related => [
  'p',
  'image',
  'word/media/a.png',
  content,
  from,
];
const math = (name: string, parts: Record<string, string>, properties = '') =>
  `<m:${name}><m:${name}Pr>${properties}</m:${name}Pr>${Object.entries(parts)
    .map(
      ([part, text]) =>
        `<m:${part}>${text.startsWith('<') ? text : `<m:r><m:t>${text}</m:t></m:r>`}</m:${part}>`,
    )
    .join('')}</m:${name}>`;
const cell = (text: string, span = 1) =>
  `<w:tc><w:tcPr><w:gridSpan w:val="${span}"/></w:tcPr>${paragraph(text)}</w:tc>`;
const table = (...rows: string[]) => `<w:tbl>${rows.map((row) => `<w:tr>${row}</w:tr>`).join('')}</w:tbl>`;
const box = (text: string) => `<w:txbxContent>${paragraph(text)}</w:txbxContent>`;
const note = (id: number) => `<w:r><w:footnoteReference w:id="${id}"/></w:r>`;
const notes = (...texts: string[]) => ({
  footnotes: texts.map((text, at) => `<w:footnote w:id="${at + 1}">${paragraph(text)}</w:footnote>`).join(''),
});
const link = (text: string) =>
  `<w:hyperlink r:id="l">${text.startsWith('<') ? text : run(text)}</w:hyperlink>`;
const HEADER = '<w:headerReference w:type="default" r:id="header1"/>';
const FOOTER = '<w:footerReference w:type="default" r:id="footer1"/>';
const withHeader = (content: string) =>
  docx(['Terms', `<w:sectPr>${HEADER}</w:sectPr>`], { header1: paragraph(content) });
const chart = (value: string, more = '') =>
  withBody(paragraph(inline('<c:chart r:id="c"/>')), [
    'c',
    'chart',
    'word/chart.xml',
    `<c:chartSpace>${more}<c:plotArea><c:barChart><c:ser><c:val><c:pt idx="0"><c:v>${value}</c:v></c:pt></c:val></c:ser></c:barChart></c:plotArea></c:chartSpace>`,
  ]);
const diagram = (parentOfLast: string) => {
  const point = (id: string) =>
    `<dgm:pt modelId="${id}"><dgm:t><a:p><a:r><a:t>${id}</a:t></a:r></a:p></dgm:t></dgm:pt>`;
  return withBody(paragraph(inline('<dgm:relIds r:dm="d"/>')), [
    'd',
    'diagramData',
    'word/data.xml',
    `<dgm:dataModel><dgm:ptLst><dgm:pt modelId="0" type="doc"/>${point('Staff')}${point('Board')}</dgm:ptLst><dgm:cxnLst><dgm:cxn srcId="0" destId="Board" srcOrd="0"/><dgm:cxn srcId="${parentOfLast}" destId="Staff" srcOrd="1"/></dgm:cxnLst></dgm:dataModel>`,
  ]);
};
const control = (stored: string, xpath: string, properties = '', store = '{A}') =>
  `<w:sdt><w:sdtPr><w:dataBinding w:xpath="${xpath}" w:storeItemID="${store}"/>${properties}</w:sdtPr><w:sdtContent>${run(stored)}</w:sdtContent></w:sdt>`;
const bound = (data: string, properties = '', xpath = '/n:d[1]/n:v[1]') =>
  withBody(
    paragraph(control('stored', xpath, properties)),
    ['other', 'customXml', 'customXml/other.xml', '<d><v>other</v></d>'],
    ['item', 'customXml', 'customXml/item.xml', `<d>${data}</d>`],
    ['id', 'customXmlProps', 'customXml/id.xml', '<ds:datastoreItem ds:itemID="{a}"/>', 'customXml/item.xml'],
  );
const words = (runs: string) => withBody(paragraph(runs));
const RAISED = '<w:vertAlign w:val="superscript"/>';

// Each case has the reading, and then the legacy reading, which must never change.
describe.each<[string, Uint8Array, string[], string[]]>([
  [
    'an emoji',
    words(
      '<w:r><mc:AlternateContent><mc:Choice><w16se:symEx w16se:font="Segoe UI Emoji" w16se:char="1F600"/></mc:Choice><mc:Fallback><w:t>x</w:t></mc:Fallback></mc:AlternateContent></w:r>',
    ),
    ['😀'],
    [],
  ],
  [
    'the fallback of an unknown choice',
    words(
      '<w:r><mc:AlternateContent><mc:Choice><x:new/></mc:Choice><mc:Fallback><w:t>No</w:t></mc:Fallback></mc:AlternateContent></w:r>',
    ),
    ['No'],
    [],
  ],
  ['a fraction', words(math('f', { num: 'a+b', den: 'c' })), ['(a+b)/c'], ['a+bc']],
  ['a power', words(math('sSup', { e: 'x', sup: '2' }) + run('3')), ['x^2 3'], ['x23']],
  ['a root', words(math('rad', { deg: '3', e: 'x+1' })), ['√^3 (x+1)'], ['3x+1']],
  [
    'a sum',
    words(math('nary', { sub: 'i=1', sup: 'n', e: 'i' }, '<m:chr m:val="∑"/>')),
    ['∑_(i=1)^n i'],
    ['i=1ni'],
  ],
  ['brackets', words(math('d', { e: 'x' }, '<m:begChr m:val="⌊"/><m:endChr m:val="⌋"/>')), ['⌊x⌋'], ['x']],
  ['a raised digit', words(run('10') + run('-2', RAISED) + run('th', RAISED)), ['10⁻²th'], ['10-2th']],
  ['a lowered digit', words(run('CO') + run('2', '<w:position w:val="-8"/>')), ['CO₂'], ['CO2']],
  ['text in a symbol font', words(run('£ 5 m', '<w:rFonts w:ascii="Symbol"/>')), ['≤ 5 μ'], ['£ 5 m']],
  ['a ticked box', words('<w:r><w:sym w:font="Wingdings" w:char="F0FE"/></w:r>'), ['☑'], ['☒']],
  ['a symbol field', words(field('SYMBOL 179 \\f "Symbol"')), ['≥'], []],
  ['a button', words(field('MACROBUTTON NoMacro Sign here')), ['Sign here'], []],
  ['a refreshed date', words(run('On ') + field('date \\@ "yyyy"', '2030')), ['On'], ['On 2030']],
  ['a locked date', words(field('DATE', '2030', 'w:fldLock="1"')), ['2030'], ['2030']],
  ['a date that is not refreshed', words(field('CREATEDATE', '2030')), ['2030'], ['2030']],
  ['a page number', words(run('Page ') + field('Page', '3')), ['Page'], ['Page 3']],
  [
    'a drop cap',
    withBody(paragraph('D', '<w:framePr w:dropCap="drop"/>') + paragraph('rop')),
    ['Drop'],
    ['D', 'rop'],
  ],
  [
    'a watermark',
    withHeader('<w:r><w:pict><v:shape><v:textpath string="VOID"/></v:shape></w:pict></w:r>'),
    ['VOID'],
    [],
  ],
  ['a diagram', diagram('0'), ['Board', 'Staff'], []],
  ['a bound value', bound('<v>$900</v>'), ['$900'], ['stored']],
  ['a bound attribute', bound('<v/><v a="60"/>', '', '/d/v[2]/@a'), ['60'], ['stored']],
  ['a binding that leads nowhere', bound(''), ['stored'], ['stored']],
  [
    'a bound choice',
    bound('<v>u</v>', '<w:dropDownList><w:listItem w:displayText="Utah" w:value="u"/></w:dropDownList>'),
    ['Utah'],
    ['stored'],
  ],
  [
    'a bound date',
    bound('<v>2030-01-02T00:00:00</v>', '<w:date w:fullDate="2030-01-02T00:00:00Z"/>'),
    ['stored'],
    ['stored'],
  ],
  [
    'a changed bound date',
    bound('<v>2031-01-02</v>', '<w:date w:fullDate="2030-01-02T00:00:00Z"/>'),
    ['2031-01-02'],
    ['stored'],
  ],
  ['a bound box', bound('<v>true</v>', '<w14:checkbox/>'), ['☒'], ['stored']],
  [
    'a bound property',
    withBody(
      paragraph(
        control('Old', '/a:coreProperties[1]/b:title[1]', '', '{6C3C8BC8-F283-45AE-878A-BAB7291924A1}'),
      ),
      [
        'core',
        'core-properties',
        'docProps/core.xml',
        '<cp:coreProperties><dc:title>New</dc:title></cp:coreProperties>',
        '',
      ],
    ),
    ['New'],
    ['Old'],
  ],
  [
    'a hidden paragraph',
    docx(
      ['Terms', paragraph('', `${inList()}<w:rPr><w:vanish/></w:rPr>`), paragraph('Fees', inList())],
      list(level(0, 'decimal', '%1.')),
    ),
    ['2. Fees'],
    ['1.', '2. Fees'],
  ],
  [
    'LISTNUM in a list',
    docx(
      [
        'Terms',
        paragraph(field('LISTNUM') + run(' a ') + field('LISTNUM') + run(' b'), inList()),
        paragraph('c', inList(1)),
        paragraph(field('listnum \\l 1 \\s 7')),
      ],
      list(level(0, 'decimal', '%1.'), level(1, 'lowerRoman', '(%2)')),
    ),
    ['1. (i) a (ii) b', '(iii) c', '7.'],
    ['1. a b', '(i) c'],
  ],
  [
    "LISTNUM in Word's own lists",
    words(
      ['', 'LegalDefault', 'LegalDefault \\l 2', 'OutlineDefault', 'NumberDefault \\l 6']
        .map((code) => field(`LISTNUM ${code}`))
        .join(run(' ')),
    ),
    ['1) 1. 1.1. I. (i)'],
    [],
  ],
  [
    'AUTONUM',
    words(
      ['', '\\* Arabic \\s :', '\\* alphabetic', '\\* ROMAN \\* MERGEFORMAT']
        .map((code) => field(`AUTONUM ${code}`))
        .join(run(' ')),
    ),
    ['1. 2: c. IV.'],
    [],
  ],
  ...[
    ['AUTONUMLGL', ['1.', '1.1.', '1.2.', '2.']],
    ['AUTONUMOUT', ['I.', 'A.', 'B.', 'II.']],
  ].map(([code, numbers]) => [
    code,
    withBody([0, 1, 1, 0].map((at) => paragraph(field(code), `<w:outlineLvl w:val="${at}"/>`)).join('')),
    numbers,
    [],
  ]),
  [
    'notes',
    docx(['Terms', paragraph(note(2) + note(1))], notes('Later', 'Earlier')),
    ['Earlier', 'Later'],
    ['Later', 'Earlier'],
  ],
])('%s', (_, file, lines, legacyLines) => {
  test('is read as Word shows it', async () => {
    expect((await linesOf(file)).slice(1)).toEqual(lines);
  });
  test('is read as before for stored exceptions', async () => {
    expect((await linesOf(file, true)).slice(1)).toEqual(legacyLines);
    expect((await parse(file, true)).content.blocks.filter((block) => 'objects' in block)).toEqual([]);
  });
});

test.each([
  ['cardinalText', 21, 'Twenty-one'],
  ['ordinalText', 12, 'Twelfth'],
  ['ordinal', 22, '22nd'],
  ['ordinal', 112, '112th'],
  ['chineseCounting', 21, '二十一'],
  ['chineseLegalSimplified', 101, '壹佰零壹'],
  ['japaneseCounting', 110, '百十'],
  ['ideographDigital', 10, '一〇'],
  ['aiueoFullWidth', 6, 'カ'],
  ['ganada', 3, '다'],
  ['russianLower', 10, 'к'],
  ['hebrew1', 15, 'טו'],
  ['thaiNumbers', 12, '๑๒'],
  ['decimalEnclosedCircle', 3, '③'],
  ['cardinalText', 1e9, '1000000000'],
])('the format %s writes %d as %s', async (format, start, label) => {
  const file = docx([paragraph('x', inList())], list(level(0, format, '%1', start)));
  expect([await linesOf(file), await linesOf(file, true)]).toEqual([[`${label} x`], [`${start} x`]]);
});

test('a number is not spelled in English in a text of another language', async () => {
  const styles =
    '<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val="de-DE"/></w:rPr></w:rPrDefault></w:docDefaults>';
  const file = docx([paragraph('x', inList())], { ...list(level(0, 'cardinalText', '%1')), styles });
  expect(await linesOf(file)).toEqual(['1 x']);
});

test.each(['cardinalText', 'ordinalText', 'chineseCounting'])(
  'sections under articles in %s are proofread',
  async (format) => {
    const body = ['Fees', 'Term', 'Law'].flatMap((title) => [
      paragraph(title, `${inList()}<w:outlineLvl w:val="0"/>`),
      paragraph('You pay monthly.', inList(1)),
      paragraph('We deliver weekly.', inList(1)),
    ]);
    const levels = list(level(0, format, 'Article %1'), level(1, 'decimal', '%1.%2', 1, '<w:isLgl/>'));
    const file = docx(['Terms', ...body, 'Section 2.1 survives. Section 2.7 does not.'], levels);
    expect(await found({ files: { [PATH]: file } }, /^section/)).toEqual([expect.stringContaining('2.7')]);
  },
);

test.each<[string, (changed: boolean) => Uint8Array]>([
  ['a picture', (on) => withBody(paragraph(inline(picture())), image(`${on}`))],
  [
    'a picture in VML',
    (on) => withBody(paragraph('<w:r><w:pict><v:imagedata r:id="p"/></w:pict></w:r>'), image(`${on}`)),
  ],
  [
    'a picture that is a link',
    (on) =>
      withBody(paragraph(link(inline(picture()))), image(`${on}`), ['l', 'hyperlink', 'https://example.com']),
  ],
  [
    'a picture beside the edition',
    (on) => withBody(paragraph(inline(picture()) + run('First Edition')), image(`${on}`)),
  ],
  [
    'a picture in a header',
    (on) => withRelated(withHeader(inline(picture())), image(`${on}`, 'word/header1.xml')),
  ],
  [
    'the address of a picture',
    (on) => withBody(paragraph(inline(picture('r:link="p"'))), ['p', 'image', `https://example.com/${on}`]),
  ],
  [
    'the crop of a picture',
    (on) =>
      withBody(paragraph(inline(picture(undefined, `<a:srcRect b="${on ? 30_000 : 0}"/>`))), image('a')),
  ],
  [
    'an embedded object',
    (on) => withBody(paragraph('<w:r><w:object><o:OLEObject r:id="p"/></w:object></w:r>'), image(`${on}`)),
  ],
  ['a shape over the text', (on) => words(run('Pay.') + (on ? floating('<wps:wsp/>') : ''))],
  ['the value of a chart', (on) => chart(on ? '60' : '30')],
  ['the title of a chart', (on) => chart('30', `<c:title><a:t>${on ? 'Gross' : 'Net'}</a:t></c:title>`)],
  ['the shape of a diagram', (on) => diagram(on ? 'Board' : '0')],
  ['an equation field', (on) => words(field(`EQ \\f(1,${on ? 2 : 3})`))],
  ['a value at a path that is not simple', (on) => bound(`<v a="1">${on}</v>`, '', "//v[@a='1']")],
  [
    'the place of a note',
    (on) =>
      docx(
        [paragraph(on ? run('Fees') + note(1) + run(' and taxes') : run('Fees and taxes') + note(1))],
        notes('Waived.'),
      ),
  ],
  [
    'a merged cell',
    (on) =>
      withBody(
        table(
          cell('Data') + cell('Kept') + cell('Sold'),
          cell('Email', on ? 2 : 1) + cell('Yes', on ? 1 : 2),
        ),
      ),
  ],
  [
    'a bullet that is a tick',
    (on) => docx([paragraph('We sell data', inList())], list(level(0, 'bullet', on ? '✓' : '✗'))),
  ],
  [
    'a link over two paragraphs',
    (on) =>
      withBody(
        paragraph(field(`HYPERLINK "https://example.com/${on}"`, 'Our</w:t></w:r></w:p><w:p><w:r><w:t>fees')),
      ),
  ],
])('a published file is frozen in %s', async (_, make) => {
  expect(await countFrozen(make(false), make(true))).toBe(1);
});

test.each<[string, (saved: boolean) => Uint8Array]>([
  [
    'renames a picture',
    (on) => withBody(paragraph(inline(picture())), ['p', 'image', `word/${on}.png`, 'a']),
  ],
  [
    'converts a picture from VML',
    (on) =>
      withBody(
        paragraph(on ? inline(picture()) : '<w:r><w:pict><v:imagedata r:id="p"/></w:pict></w:r>'),
        image('a'),
      ),
  ],
  [
    'moves the anchor of a picture',
    (on) =>
      withBody(
        paragraph(on ? floating(picture()) + run('Pay.') : run('Pay.') + floating(picture())),
        image('a'),
      ),
  ],
  [
    'reorders text boxes',
    (on) =>
      words([floating(box('Top'), 10), floating(box('Bottom'), 90)][on ? 'toReversed' : 'slice']().join('')),
  ],
  ['rounds the value of a chart', (on) => chart(on ? '4.4' : '4.4000000000000004', on ? '<c:style/>' : '')],
  ['refreshes a date', (on) => words(field('SAVEDATE', on ? '2031' : '2030'))],
  [
    'redraws the grid of a table',
    (on) =>
      withBody(
        table(cell('a', on ? 3 : 1) + cell('b') + (on ? cell('') : ''), cell('c', on ? 2 : 1) + cell('d', 2)),
      ),
  ],
  [
    'splits and escapes a link',
    (on) =>
      withBody(paragraph(on ? link('Our ') + link('fees') : link('Our fees')), [
        'l',
        'hyperlink',
        on ? 'https://example.com/?a%20%C3%A9' : 'https://example.com?a é',
      ]),
  ],
  [
    'reorders a header and a footer',
    (on) =>
      docx(['Terms', `<w:sectPr>${on ? HEADER + FOOTER : FOOTER + HEADER}</w:sectPr>`], {
        header1: paragraph('Above'),
        footer1: paragraph('Below'),
      }),
  ],
])('nothing changes when a program %s', async (_, make) => {
  expect(await countFrozen(make(false), make(true))).toBe(0);
});

const CHEQUERED = png(0, 1, [
  [0, 0x40],
  [0, 0x80],
]);
const CLEAR_WHITE =
  '<a:clrChange><a:clrFrom><a:srgbClr val="FFFFFF"/></a:clrFrom><a:clrTo><a:srgbClr val="FFFFFF"><a:alpha val="0"/></a:srgbClr></a:clrTo></a:clrChange>';
const pictured = (content: string | Uint8Array, effect = '') =>
  withBody(paragraph(inline(`<a:blip r:embed="p">${effect}</a:blip>`)), image(content));

test.each<[string, Uint8Array, number]>([
  [
    'in a palette',
    png(
      3,
      2,
      [
        [0, 0x40],
        [0, 0x10],
      ],
      { PLTE: 'ffffff000000', tEXt: '41' },
    ),
    0,
  ],
  [
    'in colour',
    png(2, 8, [
      [0, 0, 0, 0, 255, 255, 255],
      [1, 255, 255, 255, 1, 1, 1],
    ]),
    0,
  ],
  [
    'with opacity',
    png(4, 8, [
      [0, 0, 255, 255, 255],
      [2, 255, 0, 1, 0],
    ]),
    0,
  ],
  [
    'with the last two filters',
    png(0, 8, [
      [3, 0, 255],
      [4, 255, 1],
    ]),
    0,
  ],
  [
    'with another pixel',
    png(0, 8, [
      [0, 0, 255],
      [0, 255, 1],
    ]),
    1,
  ],
  [
    'with another palette',
    png(
      3,
      1,
      [
        [0, 0x40],
        [0, 0x80],
      ],
      { PLTE: 'ff0000ffffff' },
    ),
    1,
  ],
  [
    'with a transparent colour',
    png(
      0,
      1,
      [
        [0, 0x40],
        [0, 0x80],
      ],
      { tRNS: '0000' },
    ),
    1,
  ],
  ['with a row missing', png(0, 1, [[0, 0x40]]), 1],
  ['without its end', CHEQUERED.subarray(0, -20), 1],
])('a PNG that is encoded anew %s is compared by its pixels', async (_, after, count) => {
  expect(await countFrozen(pictured(CHEQUERED), pictured(after))).toBe(count);
});

test('a colour that is made transparent counts, whether or not it is applied to the pixels', async () => {
  const applied = png(6, 8, [
    [0, 0, 0, 0, 255, 9, 9, 9, 0],
    [0, 9, 9, 9, 0, 0, 0, 0, 255],
  ]);
  expect([
    await countFrozen(pictured(CHEQUERED), pictured(CHEQUERED, CLEAR_WHITE)),
    await countFrozen(pictured('JPEG'), pictured('JPEG', CLEAR_WHITE)),
    await countFrozen(pictured(CHEQUERED, CLEAR_WHITE), pictured(applied)),
  ]).toEqual([1, 1, 0]);
});

test.each([
  ['tel:+15550100# ', 'tel:+15550100', 0],
  ['HTTPS://Example.com/Fees', 'https://example.com/Fees', 0],
  ['file:///D:\\terms\\fees.html', 'file:///D:/terms/fees.html', 0],
  ['https://example.com/Fees', 'https://example.com/fees', 1],
  ['https://example.com/#fees', 'https://example.com/#', 1],
])('a link to %s that becomes %s is %d changes', async (before, after, count) => {
  const linked = (address: string) => withBody(paragraph(link('Fees')), ['l', 'hyperlink', address]);
  expect(await countFrozen(linked(before), linked(after))).toBe(count);
});

test('a file without text is compared by its pictures, unless it has shapes', async () => {
  const scan = (content: string, graphic = picture(), rest = '') =>
    withRelated(docx([paragraph(inline(graphic)) + rest]), image(content));
  expect([
    await countFrozen(scan('a'), scan('a', picture(), '<w:sectPr/>')),
    await countFrozen(scan('a'), scan('b')),
    await countFrozen(
      scan('a', '<wps:wsp><a:pt x="1"/></wps:wsp>'),
      scan('a', '<wps:wsp><a:pt x="9"/></wps:wsp>'),
    ),
  ]).toEqual([0, 1, 1]);
});

test('a double strike counts where the single one is turned off', () => {
  const file = words(run('not', '<w:strike w:val="0"/><w:dstrike/>'));
  const listMarks = (legacy: boolean) =>
    readWord(file, { legacy }).content.blocks.flatMap(({ marks }) => marks.map(({ name }) => name));
  expect([listMarks(false), listMarks(true)]).toEqual([['struck'], []]);
});

test('a picture alone takes no line, and keeps the edition under the title', async () => {
  const alone = paragraph(inline(picture()));
  const file = withRelated(
    docx([alone, alone, alone, 'Terms', alone, 'Second Edition', 'Pay.', alone]),
    image('a'),
  );
  const { findings } = await checkFiles({ files: { [PATH]: file } });
  expect(await linesOf(file)).toEqual(['Terms', 'Second Edition', 'Pay.']);
  expect(findings.map(({ rule, location }) => [rule, location.region.line])).toEqual([
    ['edition-mismatch', 2],
  ]);
});

test('a copy does not diverge from its source by its pictures, notes and raised digits', async () => {
  const body = [
    'Terms',
    paragraph(
      run('You pay 30') +
        note(1) +
        run(' euros for each m') +
        run('2', RAISED) +
        run(' that you rent, up to 10') +
        run('3', RAISED) +
        run(' euros.'),
    ),
    paragraph(inline(picture())),
    'We may not end this agreement early.',
  ];
  const files = {
    [PATH]: withRelated(docx(body, notes('Tax is added.')), image('a')),
    'terms/1e.md':
      '# Terms\n\nYou pay 30[^1] euros for each m<sup>2</sup> that you rent, up to 10<sup>3</sup> euros.\n\n![](a.png)\n\nWe may not end this agreement early.\n\n[^1]: Tax is added.\n',
  };
  expect(await found({ files }, /divergence/)).toEqual([]);
});

test('a long value that is shown very often is past the limit on text', async () => {
  const file = withBody(paragraph(control('x', '/d').repeat(1000)), [
    'item',
    'customXml',
    'item.xml',
    `<d>${'a'.repeat(1e6)}</d>`,
  ]);
  expect(await parse(file)).toMatchObject({
    cause: 'illegible',
    reason: expect.stringContaining('more text than the limit'),
  });
});

test('a picture that is too large to unpack leaves the text readable, and still counts', async () => {
  const make = (byte: number) =>
    withBody(paragraph(inline(picture())), [
      'p',
      'image',
      'word/a.bmp',
      new Uint8Array(LIMITS.unpackedBytes + 1).fill(byte),
    ]);
  const [before, after] = [make(0), make(1)];
  expect([await linesOf(before), await countFrozen(before, after)]).toEqual([['Terms'], 1]);
}, 60_000);
