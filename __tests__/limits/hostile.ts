// Files that are made to exhaust a reader, each with the limit that it must meet.
import { constants, deflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { docx, pdf } from '../support/office.js';

const MB = 2 ** 20;

export const lines = (amount: number, line: (at: number) => string) =>
  Array.from({ length: amount }, (_, at) => `${line(at)}\n`).join('');

export const nested = (open: string, close: string, depth: number, inside = 'a') =>
  open.repeat(depth) + inside + close.repeat(depth);

/** Nine aliases of nine aliases, and so on. */
export const laughs = (first = 'lol', levels = 9) =>
  `a0: &a0 ${first}\n${lines(levels, (at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`)}`;

/** A gigabyte of spaces, packed with Deflate. */
function bomb() {
  const block = deflateRawSync(Buffer.alloc(MB, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(1024).fill(block), deflateRawSync('')]);
}

/** A Word file whose one part says that it unpacks to no more than it takes up. */
function lyingDocx() {
  const zip = Buffer.from(zipSync({ '_rels/.rels': bomb() }, { level: 0 }));
  zip.writeUInt16LE(8, 8);
  zip.writeUInt16LE(8, zip.lastIndexOf('PK\x01\x02') + 10);
  return zip;
}

const withStream = (data: Buffer) =>
  Buffer.concat([
    pdf(['Terms']),
    Buffer.from('9 0 obj\n<</Filter/FlateDecode>>\nstream\n\x78\x01', 'latin1'),
    data,
  ]);

const DEEP = 'it is nested deeper than the limit of 100 levels';
const UNPACKS = 'it unpacks to more than the limit of 64 MB';
const EXPANDS = 'it comes to more than the limit of 32 MB once its keys and aliases are written out';
const many = (what: string) => `it has more than the limit of ${what}`;
const MARKS = many('500,000 lines and marks of formatting');

export const HOSTILE: Record<string, [make: () => string | Uint8Array, reason: string]> = {
  'size/1e.md': [() => Buffer.alloc(33 * MB, 'a'), 'it is larger than the limit of 32 MB'],
  'text/1e.html': [() => Buffer.alloc(13 * MB, 'a'), 'it has more text than the limit of 12 MB'],
  'quotes/1e.md': [() => '>'.repeat(100_000), DEEP],
  'lists/1e.md': [() => '1. - '.repeat(20_000), DEEP],
  'emphasis/1e.md': [() => nested('*a ', ' a*', 101), DEEP],
  'brackets/1e.md': [
    () => '[a]('.repeat(100_000),
    'it has a paragraph with more than the limit of 10,000 brackets and marks of emphasis',
  ],
  'marks/1e.md': [() => '- a\n'.repeat(300_000), MARKS],
  'numbers/1e.txt': [() => 'Section 1 '.repeat(200_001), many('200,000 numbers, quotations and blanks')],
  'paragraphs/1e.txt': [() => 'a\n\n'.repeat(150_001), many('150,000 paragraphs')],
  'parts/1e.cform': [() => `${'    '.repeat(101)}\\\\a`, DEEP],
  'tags/1e.html': [() => '<div>'.repeat(100_000), 'it is nested deeper than the limit of 10,000 levels'],
  'matter/1e.md': [() => `---\nedition: ${'['.repeat(100_000)}\n---\n`, DEEP],
  'laughs/1e.md': [() => `---\n${laughs()}---\n`, many('500,000 values once its aliases are written out')],
  'arrays/1e.json': [() => '['.repeat(100_000), DEEP],
  'values/1e.json': [() => `[${'1,'.repeat(500_000)}1]`, many('500,000 values')],
  'keys/1e.json': [() => `{"${'a'.repeat(MB)}": [${'1,'.repeat(40)}1]}`, EXPANDS],
  'dashes/1e.yaml': [() => '- '.repeat(100_000), DEEP],
  'aliases/1e.yaml': [() => `[&a a${',*a'.repeat(10_001)}]`, many('10,000 aliases')],
  'echoes/1e.yaml': [() => laughs('a'.repeat(10_000), 4), EXPANDS],
  'chain/1e.yaml': [() => `- &a0 a\n${lines(101, (at) => `- &a${at + 1} [*a${at}]`)}`, DEEP],
  'inline/1e.toml': [() => `a = ${nested('[{a=', '}]', 51, '1')}`, DEEP],
  'dotted/1e.toml': [() => `${'a.'.repeat(101)}a = 1`, DEEP],
  'pairs/1e.toml': [() => 'a=1\n'.repeat(150_001), many('150,000 values and signs')],
  'bomb/1e.docx': [lyingDocx, UNPACKS],
  'xml/1e.docx': [() => docx([nested('<w:ins>', '</w:ins>', 10_000)]), DEEP],
  'bomb/1e.pdf': [() => withStream(bomb()), UNPACKS],
  'twice/1e.pdf': [() => withStream(deflateRawSync(Buffer.concat([Buffer.of(0x78, 1), bomb()]))), UNPACKS],
  'page/1e.pdf': [() => pdf(['a'.repeat(9 * MB)]), 'it has a page or drawing of more than the limit of 8 MB'],
  'pages/1e.pdf': [() => pdf(...Array(2001).fill([])), many('2,000 pages')],
};
