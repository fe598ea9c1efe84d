import { fixCases } from '../../support/fixing.js';
import { kindCases, refusals } from '../../support/memory.js';

const forbidding = (forbid, name, files, finds) => ({ name, rule: { forbid }, files, finds });
const SPACES = 'This line has spaces or tabs at its end.';

kindCases('hygiene', [
  {
    name: 'with no settings',
    rule: {},
    files: { a: 'x \ny', b: 'x\n', c: '' },
    finds: [`a:1:2 ${SPACES}`, 'a:2:2 The last line has no line end.'],
  },
  {
    ...forbidding('trailing-space', 'one finding for a file', { a: 'x\r\ny\t\r\n \r\nz ' }, [
      `a:2:2 ${SPACES}`,
    ]),
    help: ['delete them, here and in 2 other places'],
  },
  forbidding(
    'trailing-space',
    "Markdown's line break",
    { 'a.md': '1 Main St  \nLondon\n', 'b.md': 'End  \n\nx\n', 'c.txt': 'a  \nb\n' },
    [`b.md:1:4 ${SPACES}`, `c.txt:1:2 ${SPACES}`],
  ),
  {
    name: 'unless it is told',
    rule: { forbid: 'trailing-space', hardBreaks: false },
    files: { 'a.md': 'a  \nb\n' },
    finds: [`a.md:1:2 ${SPACES}`],
  },
  forbidding(
    'merge-markers',
    'an underlined heading is no conflict',
    { a: 'Heading\n=======\n', b: 'x\n>>>>>>> topic\n' },
    ['b:2:1 This is a mark of a merge conflict that was never resolved.'],
  ),
  forbidding('bidi', 'reordering', { a: 'ab\u202ec' }, [
    'a:1:3 A hidden character, U+202E, changes the order in which this text is shown.',
  ]),
  forbidding(
    'zero-width',
    'joiners that are needed pass',
    { a: '\ufeff👩🏽\u200d💻 🏳️\u200d🌈 می\u200cخواهم', b: 'a\u200db' },
    ['b:1:2 There is a hidden character here, U+200D, which has no width.'],
  ),
  forbidding('bom', 'a mark', { a: '\ufeffx', b: 'x' }, [
    'a:1:1 The file begins with a byte order mark, a hidden sign of its encoding.',
  ]),
  forbidding('non-ascii', 'beyond ASCII', { a: 'a\u00a0b', b: 'plain' }, [
    'a:1:2 The character "\u00a0", U+00A0, is not ASCII.',
  ]),
  forbidding(
    'binary',
    'one zero byte is not UTF-16',
    { a: 'hello\0worlds', b: Buffer.from('some text\n', 'utf16le'), c: '%PDF-1.4 \n' },
    ['a a is not a text file.', 'c c is not a text file.'],
  ),
  forbidding(
    'trailing-space',
    'a binary file has no lines',
    { 'a.pdf': '%PDF-1.4 \n', 'b.bin': Buffer.from([0x89, 1, 32, 10]) },
    [],
  ),
  {
    name: 'line ends',
    rule: { lineEnds: 'lf' },
    files: { a: 'x\ny\r\n', b: 'x\ry' },
    finds: [
      'a:2:2 This line has a Windows (CRLF) line end.',
      'b:1:2 This line has an old Mac (CR) line end.',
    ],
  },
  {
    name: 'Windows line ends',
    rule: { lineEnds: 'crlf' },
    files: { a: '\ufeffx\r\ny\n', b: 'x\r\n' },
    finds: ['a:2:2 This line has a Unix (LF) line end.'],
  },
  {
    name: 'spaces in steps',
    rule: { indent: 'spaces', indentSize: 2 },
    files: { a: '  x\n   \n/*\n * y\n */\n', b: '   x', c: '\tx' },
    finds: ['b:1:1 This line is indented by 3 spaces.', 'c:1:1 This line is indented with tabs.'],
  },
  {
    name: 'tabs',
    rule: { indent: 'tabs' },
    files: { a: '\tx\n\t * y\n', b: '\t x' },
    finds: ['b:1:1 This line is indented with spaces.'],
  },
  {
    name: 'width is in characters',
    rule: { maxWidth: 3 },
    files: { a: '😀😀😀\r\n', b: 'abcde' },
    finds: ['b:1:4 This line has 5 characters, and may have at most 3.'],
  },
  {
    name: 'blank lines',
    rule: { maxBlankLines: 1 },
    files: { a: 'x\n\ny\n', b: 'x\n\n \ny\n' },
    finds: ['b:3:1 There are more blank lines in a row here than the 1 that may be.'],
  },
]);

refusals('hygiene', [
  [{ forbid: 'trailing-spaces' }, 'Did you mean "trailing-space"?'],
  [{ indent: 'tabs', indentSize: 2 }, 'needs "indent: spaces"'],
  [{ finalNewline: false }, 'asks for nothing'],
]);

const all = { forbid: ['trailing-space', 'bom', 'bidi', 'zero-width'], finalNewline: true, maxBlankLines: 1 };

fixCases([
  {
    name: 'leaves spaces that mean something',
    rules: { hygiene: {} },
    files: { 'a.rtf': '{\\rtf1 shall \r\npay}\r\n', 'a.tsv': 'a\t\t\n' },
  },
  {
    name: 'leaves a file that is not what its mark says',
    rules: { hygiene: {} },
    files: { a: Buffer.concat([Buffer.from('\ufeff'), Buffer.from([0xff]), Buffer.from('\nnaïve €100')]) },
    says: 'a cannot be rewritten safely',
  },
  {
    name: 'mends all at once',
    rules: { hygiene: { ...all, lineEnds: 'lf' } },
    files: { a: '\ufeffa\u202e \u200b \r\n\r\n \r\n\t\r\nb ' },
    gives: { a: 'a\n\nb\n' },
  },
  {
    name: 'keeps the line ends that it is not asked about',
    rules: { hygiene: all },
    files: { a: 'a \r\nb' },
    gives: { a: 'a\r\nb\r\n' },
  },
  {
    name: 'leaves UTF-16 its mark',
    rules: { hygiene: { ...all, lineEnds: 'crlf' } },
    files: { a: Buffer.from('\ufeffa \n', 'utf16le') },
    gives: { a: Buffer.from('\ufeffa\r\n', 'utf16le') },
  },
  { name: 'does nothing with "fix: false"', rules: { hygiene: { fix: false } }, files: { a: 'a ' } },
  {
    name: 'leaves what is over the limit',
    config: { maxFixSize: 4 },
    rules: { hygiene: {} },
    files: { a: 'a \n', b: 'long \n' },
    gives: { a: 'a\n', b: 'long \n' },
    says: 'b was not edited: b is larger than "maxFixSize", 4 bytes.',
  },
]);
