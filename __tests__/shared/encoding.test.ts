import { canStore, decodeVerbatim, decode, isUnmarkedUtf16, rewrite } from '../../src/shared/encoding.js';
import { checkFiles } from '../support/memory.js';

const TEXTS = {
  'terms/2e.md': '---\ntitle: “Café” – First Edition\nedition: 1e\n---\n\nSee “[the terms](3e.md)”.\n',
  'terms/2e.html': '<title>“Café” – First Edition</title>\n<h1>Terms</h1>\n<p>Third\nEdition</p>\n',
  'terms/2e.txt': '“Café” Terms\n\nFirst Edition – 2021\n',
  'terms/2e.json': '{\n  "title": "“Café”", "edition": "1e"\n}\n',
  'terms/2e.yaml': 'title: “Café”\nedition: 1e\n',
  'terms/2e.toml': 'title = "“Café”"\nedition = "1e"\n',
  'privacy.md': '+++\nedition = "1e01u"\n+++\n',
};
const WINDOWS = { '“': '\x93', '”': '\x94', '–': '\x96' };
const SAVINGS = {
  'a byte order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'lone CR': (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'spaces at line ends': (text) => text.replaceAll('\n', ' \n'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) =>
    Buffer.from(
      text.replace(/[“”–]/g, (mark) => WINDOWS[mark]),
      'latin1',
    ),
};

test.each(Object.entries(SAVINGS))('files saved with %s give the same findings', async (_, save) => {
  const files = Object.fromEntries(Object.entries(TEXTS).map(([path, text]) => [path, save(text)]));
  const { findings } = await checkFiles({ files: TEXTS });
  expect(findings).toHaveLength(10);
  expect((await checkFiles({ files })).findings).toEqual(findings);
});

test('Windows-1252 keeps its quotation marks, and binary is no text', () => {
  expect(decode(Uint8Array.of(0x93, 0x80, 0x94))).toBe('“€”');
  expect(decode(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13))).toBeUndefined();
});

describe.each([
  ['little-endian', (text: string) => Buffer.from(text, 'utf16le')],
  ['big-endian', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('%s UTF-16 without a mark', (_, save) => {
  const refusal = (path: string) => ({
    rule: 'file-unchecked',
    level: 'error',
    message: `${path} could not be checked: it seems to be UTF-16 without a byte order mark.`,
    help: 'save it as UTF-8, or as UTF-16 with a byte order mark',
  });

  test('is refused in a copy, and in a text that declares an edition', async () => {
    const files = Object.fromEntries(Object.entries(TEXTS).map(([path, text]) => [path, save(text)]));
    expect((await checkFiles({ files })).findings).toMatchObject(Object.keys(TEXTS).sort().map(refusal));
  });

  test('is refused under a content rule, which passes over a picture', async () => {
    const files = {
      'run.ps1': save('# DRAFT\n'),
      'logo.png': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'),
    };
    const config = 'rules: { no-draft: { kind: content, paths: "**", forbid: DRAFT } }';
    expect((await checkFiles({ files, config })).findings).toMatchObject([refusal('run.ps1')]);
  });
});

test('a stray zero byte is not taken for UTF-16', () => {
  expect(isUnmarkedUtf16(Buffer.from('hello\0worlds'))).toBe(false);
});

test('a charset that a text declares is ignored', () => {
  const text = '<meta charset="koi8-r">Café';
  expect([decode(Buffer.from(text)), decode(Buffer.from(text, 'latin1'))]).toEqual([text, text]);
});

test('a PDF and a picture without a zero byte are no text', () => {
  expect(decodeVerbatim(Buffer.from('%PDF-1.4 \n'))).toBeUndefined();
  expect(decodeVerbatim(Uint8Array.of(0xff, 0xd8, 0xff, 1, 32, 10))).toBeUndefined();
});

test('every byte of a legacy encoding is written back, and only what it surely has is added', () => {
  const all = Buffer.from(Array.from({ length: 255 }, (_, at) => at + 1));
  expect(rewrite(all, (text) => `${text}!`)).toEqual(Buffer.concat([all, Buffer.from('!')]));
  const [western, cyrillic] = [Buffer.from('Café', 'latin1'), Uint8Array.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5)];
  expect([canStore('“', western), canStore('ł', western), canStore('“', cyrillic)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(rewrite(western, () => 'ł')).toBeUndefined();
});

test.each([[[0xef, 0xbb, 0xbf, 0xe9]], [[0xff, 0xfe, 65]], [[0xff, 0xfe, 1, 0xd8, 65, 0]]])(
  'a file that is not what its mark says is not rewritten (%#)',
  (bytes) => {
    expect(rewrite(Uint8Array.from(bytes), String)).toBeUndefined();
  },
);
