import { decode } from '../../src/shared/encoding.js';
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
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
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
