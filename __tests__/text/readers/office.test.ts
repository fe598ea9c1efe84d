import { zipSync } from 'fflate';
import { formatLocation } from '../../../src/shared/finding.js';
import { parseFile } from '../../../src/text/readers/parse.js';
import { checkFiles } from '../../support/memory.js';
import { docx, fixture, paragraph, pdf, run } from '../../support/office.js';

const linesOf = async (path: string, bytes: Uint8Array) =>
  (await parseFile({ path, bytes })).source.trimEnd().split('\n');
const found = async (setting, rule = /^edition-(?!div)|^file/) =>
  (await checkFiles(setting)).findings
    .filter((each) => rule.test(each.rule))
    .map(({ level, location, message }) => `${level} ${formatLocation(location)} ${message}`);

test.each(['docx', 'pdf'])(
  'a .%s that LibreOffice wrote has its paragraphs, its numbers and each margin once',
  async (ending) => {
    const lines = await linesOf(`a.${ending}`, fixture(`writer.${ending}`));
    expect(lines.filter((line) => /^The supplier .* business\.$/.test(line))).toHaveLength(16);
    expect(
      lines.filter((line) => !line.startsWith('The supplier')).map((line) => line.replace(/ \|.*/, '')),
    ).toEqual([
      ...[
        'Terms for the Supply of Goods',
        'Third Edition',
        '1. Delivery',
        '2. Payment',
        '2.1 Invoices',
        'Invoices are due within 30 days.',
      ],
      ...[
        '2.2 Methods',
        '(a) by bank transfer; or',
        '(b) by card, subject to Section 1 (Payment).',
        'Supply Terms',
        'Second Edition',
      ],
    ]);
  },
);

describe.each([
  ['docx', (...lines) => docx(lines)],
  ['pdf', (...lines) => pdf(lines.flatMap((line) => [line, '']))],
])('a .%s', (ending, make) => {
  const at = (name) => `t/${name}.${ending}`;
  const terms = (edition, days = 30) => make('Terms', edition, `Pay within ${days} days.`);

  test('declares its edition under its title and in its footer', async () => {
    expect(await found({ files: { [at('2e')]: fixture(`writer.${ending}`) } })).toEqual([
      `error ${at('2e')}:2:1 The file is named 2e, but its edition line says "Third Edition" (3e).`,
    ]);
    expect(await found({ files: { [at('3e')]: fixture(`writer.${ending}`) } })).toEqual([
      `error ${at('3e')}:27:1 The file is named 3e, but its header or footer says "Second Edition" (2e).`,
    ]);
  });

  test('cites, in a link or in its text', async () => {
    const files = {
      [at('2e1u')]: fixture(`pandoc.${ending}`),
      'privacy/2e.md': '',
      'privacy/3e.md': '',
      [`u/1e.${ending}`]: make('See https://example.com/privacy/9e.'),
    };
    expect((await found({ files }, /citation/)).map((each) => each.split(':')[0])).toEqual([
      `error ${at('2e1u')}`,
      `error u/1e.${ending}`,
    ]);
  });

  test('is frozen by its words, and not by its bytes', async () => {
    const base = { [at('1e')]: terms('First Edition') };
    expect(
      await found({ base, files: { [at('1e')]: make('Terms', 'First Edition', 'Pay within', '30 days.') } }),
    ).toEqual([]);
    expect(await found({ base, files: { [at('1e')]: terms('First Edition', 60) } })).toEqual([
      expect.stringMatching(/^error .*:3:12 .*"30 days" to "60 days"/),
    ]);
  });

  test('is judged as a correction, also of a text in another format', async () => {
    const said = [`error ${at('1e1c')}:3:12 1e1c is a correction, but it changes "30 days" to "60 days".`];
    for (const earlier of [
      { [at('1e')]: terms('First Edition') },
      { 't/1e.md': '# Terms\n\nFirst Edition\n\nPay within 30 days.' },
    ]) {
      expect(await found({ files: { ...earlier, [at('1e1c')]: terms('1e1c') } })).toEqual([]);
      expect(await found({ files: { ...earlier, [at('1e1c')]: terms('1e1c', 60) } })).toEqual(said);
    }
  });
});

describe('a published file is frozen also in', () => {
  const field = (data) =>
    `<w:r><w:fldChar w:fldCharType="begin"><w:ffData>${data}</w:ffData></w:fldChar></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>`;
  const word = (make) => ['docx', (on) => docx(['Terms of sale', make(on)])];
  const annotated = (make) => [
    'pdf',
    (on) =>
      Buffer.from(
        pdf(['Pay this:'])
          .toString()
          .replace('/MediaBox', `/Annots[<</Rect[140 685 200 700]${make(on)}>>]/MediaBox`),
      ),
  ];
  const cases = {
    'a symbol': word((on) =>
      paragraph(`<w:r><w:sym w:char="${on ? 'F0FE' : 'F0A8'}"/></w:r>${run(' I agree')}`),
    ),
    'a box to tick': word((on) =>
      paragraph(field(`<w:checkBox><w:checked w:val="${Number(on)}"/></w:checkBox>`)),
    ),
    'a drop-down list': word((on) =>
      paragraph(
        field(
          `<w:ddList><w:result w:val="${Number(on)}"/><w:listEntry w:val="Ohio"/><w:listEntry w:val="Utah"/></w:ddList>`,
        ),
      ),
    ),
    'a wrapped cell': word(
      (on) =>
        `<w:tbl><w:tr><w:customXml><w:tc>${paragraph(on ? '60' : '30')}</w:tc></w:customXml></w:tr></w:tbl>`,
    ),
    'a text in another format': word((on) => `<w:altChunk r:id="${on}"/>`),
    'a file of pictures alone': ['docx', (on) => docx([paragraph(`<w:r><w:drawing id="${on}"/></w:r>`)])],
    'a field of a form': annotated((on) => `/Subtype/Widget/FT/Tx/T(fee)/V(${on ? 60 : 30})`),
    'a text box': annotated((on) => `/Subtype/FreeText/Contents(${on ? 60 : 30})`),
    'a page without text': ['pdf', (on) => pdf(['Pay.'], ['Sign.'], ...(on ? [[]] : []))],
    'a figure that is no page number': [
      'pdf',
      (on) => pdf(['Pay this:', ...Array(50).fill(''), on ? '900' : '300']),
    ],
  };
  test.each(Object.keys(cases))('%s', async (name) => {
    const [ending, make] = cases[name];
    const path = `t/1e.${ending}`;
    expect(
      await found({ base: { [path]: make(false) }, files: { [path]: make(true) } }, /frozen/),
    ).toHaveLength(1);
  });
});

test('a PDF with a scanned page gets a note, and is read all the same', async () => {
  expect(await found({ files: { 't/1e.pdf': pdf(['Terms', '', 'Second Edition'], []) } })).toEqual([
    'note t/1e.pdf t/1e.pdf was checked only in part: page 2 holds no text, as with a scan.',
    expect.stringContaining('says "Second Edition"'),
  ]);
});

test.each([
  ['Acme Cloud v4.2.0', 0],
  ['Terms v4.2.0', 1],
  ['Acme | Version 4.2.0', 1],
])('the footer "%s" gives %d findings', async (footer, count) => {
  const file = docx(
    ['Terms', 'Pay.', '<w:sectPr><w:footerReference w:type="default" r:id="footer1"/></w:sectPr>'],
    { footer1: paragraph(footer) },
  );
  expect(await found({ files: { 't/2e.docx': file } })).toHaveLength(count);
});

const OLE = Buffer.from('d0cf11e0a1b11ae1', 'hex');
test.each(
  [
    ['pdf', fixture('encrypted.pdf'), 'it is encrypted'],
    ['pdf', pdf([]), 'its pages hold no text, as with a scan'],
    ['pdf', 'version https://git-lfs.github.com/spec/v1\n', 'it is a Git LFS pointer, not the text'],
    ['docx', 'version https://git-lfs.github.com/spec/v1\n', 'it is a Git LFS pointer, not the text'],
    ['docx', Buffer.concat([OLE, Buffer.from('EncryptedPackage', 'utf16le')]), 'it is encrypted'],
    ['docx', OLE, 'it is in the old format of Word'],
  ].map(([ending, bytes, reason]) => ({ ending, bytes, reason })),
)('a .$ending gets a note that $reason', async ({ ending, bytes, reason }) => {
  expect(await found({ files: { [`t/1e.${ending}`]: bytes } }, /./)).toEqual([
    `note t/1e.${ending} t/1e.${ending} was checked by name only: ${reason}.`,
  ]);
});

test.each(
  [
    ['pdf', 'Words.', 'it is damaged, or is no PDF file'],
    ['docx', fixture('writer.docx').subarray(0, 3000), 'it is damaged, or is no Word file'],
    ['docx', zipSync({ 'a.xml': new Uint8Array(1) }), 'it holds no Word document'],
    ['docx', docx([paragraph('<w:r><w:fldChar w:fldCharType="begin"/></w:r>'), 'Pay.']), 'it is damaged'],
    ['docx', '', 'it is empty'],
  ].map(([ending, bytes, reason]) => ({ ending, bytes, reason })),
)('a .$ending gets an error that $reason', async ({ ending, bytes, reason }) => {
  expect(await found({ files: { [`t/1e.${ending}`]: bytes } }, /./)).toEqual([
    `error t/1e.${ending} t/1e.${ending} could not be checked: ${reason}.`,
  ]);
});

test('a file that is too large to open gets a note too', async () => {
  const unread = { cause: 'size', reason: 'it is large' };
  expect(await parseFile({ path: 'a.pdf', unread })).toMatchObject({
    cause: 'illegible',
    reason: 'it is large',
  });
});

describe('Word', () => {
  const level = (at, format, text, more = '') =>
    `<w:lvl w:ilvl="${at}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/>${more}</w:lvl>`;
  const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 'upperRoman', 'Article %1', '<w:pStyle w:val="A"/>')}${level(1, 'decimalZero', '%1.%2', '<w:isLgl/>')}${level(2, 'lowerLetter', '(%3)', '<w:pStyle w:val="C"/>')}</w:abstractNum>
    <w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="0"/></w:num>
    <w:num w:numId="3"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>`;
  const styles =
    '<w:style w:styleId="A"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>' +
    '<w:style w:styleId="C"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style><w:style w:styleId="D"><w:basedOn w:val="C"/></w:style>';
  const item = (list, at) =>
    paragraph('x', `<w:numPr><w:ilvl w:val="${at}"/><w:numId w:val="${list}"/></w:numPr>`);

  test('counts through styles, levels and lists, and starts again where it is told to', async () => {
    const body = [
      paragraph('x', '<w:pStyle w:val="B"/>'),
      item(1, 1),
      item(1, 2),
      paragraph('x', '<w:pStyle w:val="D"/>'),
      item(2, 1),
      item(1, 2),
      item(0, 0),
      item(2, 0),
      item(1, 1),
      item(3, 0),
      item(3, 0),
    ];
    expect((await linesOf('a.docx', docx(body, { numbering, styles }))).join('|').replaceAll(' x', '')).toBe(
      'Article I|1.01|(a)|(b)|1.02|(a)|x|Article II|2.01|Article I|Article II',
    );
  });

  test('shows what a reader sees', async () => {
    const field = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
    const box = `<w:txbxContent>${paragraph('Boxed')}</w:txbxContent>`;
    const body = [
      paragraph(
        `${run('A &amp; ')}${run('secret ', '<w:vanish/>')}${field('begin')}<w:r><w:instrText>REF x</w:instrText></w:r>${field('separate')}${run('B')}${field('end')}`,
      ),
      paragraph('Joined ', '<w:rPr><w:del/></w:rPr>'),
      paragraph(
        `<w:sdt><w:sdtContent>${run('up')}</w:sdtContent></w:sdt><w:r><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></w:r>`,
      ),
      '<w:sectPr><w:headerReference w:type="default" r:id="header1"/><w:headerReference w:type="first" r:id="header2"/></w:sectPr>',
    ];
    const headers = { header1: paragraph('Shown'), header2: paragraph('Kept, but not shown') };
    expect(await linesOf('a.docx', docx(body, headers))).toEqual(['A & B', 'Joined up', 'Boxed', 'Shown']);
  });

  test('that is no copy is searched for citations, but not the file that marks it as open', async () => {
    const result = await checkFiles({
      files: {
        'terms/1e.md': 'Text.',
        'letter.docx': docx(['See https://example.com/terms/9e.']),
        '~$letter.docx': 'x',
      },
    });
    expect([result.findings.map(({ rule }) => rule), result.notices]).toEqual([['edition-citation'], []]);
  });
});
