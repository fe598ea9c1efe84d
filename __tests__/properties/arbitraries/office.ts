// Word and PDF files: written from their own vocabulary, or real ones that are spoilt.
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { docx, fixture, pdf } from '../../support/office.js';
import { CLAUSE, HEADING, SENTENCE } from './documents.js';
import { joined, listOf, mostly, oneOf, row, spoilt } from './text.js';

const SMALL = mostly(oneOf('0¦1¦1¦2'), oneOf('9¦-1¦1.5¦4000¦2147483647¦1e99¦x¦¦__proto__'));
const STYLE = oneOf('Heading1¦Heading2¦Title¦TOC1¦List¦constructor');

const setting = (names: string, value = SMALL) => row('<w:', oneOf(names), ' w:val="', value, '"/>');
const element = (
  names: string,
  inside: fc.Arbitrary<string>,
  attributes: fc.Arbitrary<string> | string = '',
) =>
  fc
    .tuple(oneOf(names), row(attributes), inside)
    .map(([name, more, text]) => `<w:${name}${more}>${text}</w:${name}>`);
const some = (...parts: fc.Arbitrary<string>[]) => listOf(fc.oneof(...parts), 3).map((all) => all.join(''));

const numbered = element('numPr', row(setting('ilvl'), setting('numId')));
const paragraphSettings = element(
  'pPr',
  some(
    numbered,
    numbered,
    setting('pStyle', STYLE),
    setting('outlineLvl¦pPrChange'),
    oneOf('<w:rPr><w:del/></w:rPr>'),
  ),
);
const FIELD = oneOf(' REF a \\r \\h¦ PAGE¦ TOC \\o¦ HYPERLINK \\l &quot;a&quot;¦ FORMTEXT¦ MERGEFIELD x');
const run = element(
  'r',
  row(
    element('rPr', some(setting('b¦i¦strike¦vanish¦rPrChange'), setting('rStyle', STYLE))),
    fc.oneof(
      { arbitrary: element('t¦t¦t¦delText', fc.oneof(HEADING, CLAUSE)), weight: 5 },
      row('<w:fldChar w:fldCharType="', oneOf('begin¦separate¦end'), '"/>'),
      element('instrText', FIELD),
      row('<w:', oneOf('tab¦br¦noBreakHyphen¦footnoteReference¦commentReference'), ' w:id="', SMALL, '"/>'),
      row('<w:sym w:char="', fc.oneof(SMALL, oneOf('F0A7¦D800¦FFFFFFFF')), '"/>'),
    ),
  ),
);
const inline = fc.oneof(
  { arbitrary: run, weight: 4 },
  element('ins¦del¦moveFrom¦moveTo¦sdt', run),
  element('hyperlink', run, oneOf(' w:anchor="a"¦ w:anchor="gone"¦ r:id="header1"')),
  element('fldSimple', run, row(' w:instr="', FIELD, '"')),
  oneOf('<w:bookmarkStart w:name="a"/>¦<w:altChunk/>'),
);
const paragraph = element('p', row(paragraphSettings, joined(inline, 4)));
const block = mostly(
  paragraph,
  fc.oneof(
    element('tbl', element('tr', joined(element('tc', paragraph), 2))),
    element('p', element('r', element('txbxContent', paragraph))),
    oneOf('<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>'),
  ),
);

const level = element(
  'lvl',
  row(
    setting('start'),
    setting('numFmt', oneOf('decimal¦lowerLetter¦upperRoman¦lowerRoman¦decimalZero¦bullet¦none¦ordinalText')),
    setting('lvlText', oneOf('%1.¦%1.%2¦(%2)¦Article %1¦%9%0¦')),
    some(setting('isLgl¦lvlRestart'), setting('pStyle', STYLE)),
  ),
  row(' w:ilvl="', SMALL, '"'),
);
const override = element('lvlOverride', some(setting('startOverride'), level), row(' w:ilvl="', SMALL, '"'));
const numbering = row(
  element(
    'abstractNum',
    row(joined(level, 3), some(setting('numStyleLink¦styleLink', STYLE))),
    ' w:abstractNumId="1"',
  ),
  element('num', row('<w:abstractNumId w:val="1"/>', some(override)), ' w:numId="1"'),
  element('num', row(setting('abstractNumId'), some(override)), ' w:numId="2"'),
);
const style = element(
  'style',
  some(
    setting('name', oneOf('heading 1¦heading 2¦Title¦toc 1')),
    setting('basedOn', STYLE),
    paragraphSettings,
  ),
  row(' w:styleId="', STYLE, '"'),
);
const parts = fc.record(
  {
    numbering,
    styles: joined(style, 4),
    header1: paragraph,
    footnotes: element('footnote', paragraph, ' w:id="1"'),
    comments: element('comment', paragraph, ' w:id="1"'),
  },
  { requiredKeys: ['numbering'] },
);

/** Cut short, or with some bytes changed. */
const damaged = (whole: fc.Arbitrary<Uint8Array>) =>
  fc
    .tuple(
      whole,
      listOf(fc.tuple(fc.nat(), fc.nat(255)), 6, 1),
      mostly(fc.constant(false), fc.constant(true)),
    )
    .map(([bytes, changes, cut]) => {
      const copy = Buffer.from(bytes);
      for (const [place, byte] of changes) copy[place % copy.length] = byte;
      return cut ? copy.subarray(0, changes[0][0] % copy.length) : copy;
    });

/** The archive is sound, so the damage reaches the reader of its XML. */
function withSpoiltPart(name: string) {
  const files = unzipSync(fixture(name));
  const filler = fc.oneof(SMALL, inline, oneOf('<¦>¦"¦</w:p>¦<w:p>¦&#0;¦&#xD800;¦<![CDATA[¦../'));
  return fc
    .constantFrom(...Object.keys(files).filter((path) => /document|numbering|styles|\.rels/.test(path)))
    .chain((path) => fc.tuple(fc.constant(path), spoilt(fc.constant(strFromU8(files[path])), filler)))
    .map(([path, xml]) =>
      zipSync({ ...files, [path]: strToU8(xml) }, { level: 0, mtime: new Date(2020, 0) }),
    );
}

const writtenWord = fc.tuple(listOf(block, 8, 1), parts).map(([body, more]) => docx(body, more));
const writtenPdf = listOf(listOf(fc.oneof(HEADING, CLAUSE, SENTENCE, oneOf('¦Page 1¦2¦pay-')), 10), 3, 1).map(
  (pages) => pdf(...pages),
);
const OPERATORS = oneOf(
  ') Tj 0 0 0 0 0 0 Tm (¦) Tj /F 0 Tf (¦) Tj /F -9 Tf (¦) Tj 0 1 -1 0 9 9 Tm (¦) Tj 99999999 0 Td (¦) Tj /G 9 Tf (',
  ' 2 0 R¦ 99 0 R¦/Rotate 90¦<<¦>>¦[¦null¦-1',
);
const real = (ending: string) => oneOf('pandoc¦writer').map((name) => fixture(`${name}.${ending}`));

export const OFFICE = {
  docx: fc.oneof(
    { arbitrary: writtenWord, weight: 6 },
    damaged(fc.oneof(writtenWord, real('docx'))),
    fc.oneof(withSpoiltPart('writer.docx'), withSpoiltPart('pandoc.docx')),
  ),
  pdf: writtenPdf,
};

export const DAMAGED_PDF = fc.oneof(
  spoilt(writtenPdf.map(String), OPERATORS).map((text) => Buffer.from(text)),
  damaged(real('pdf')),
);
