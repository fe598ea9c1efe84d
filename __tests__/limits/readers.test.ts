import { getHeapStatistics } from 'node:v8';
import { createParseQueue } from '../../src/text/parse-queue.js';
import { LIMITS } from '../../src/shared/limits.js';
import { runWithParseTimeout } from '../../src/text/readers/bounds.js';
import { parseFile } from '../../src/text/readers/parse.js';
import { openZip } from '../../src/text/readers/word/zip.js';
import { parseSingleYamlDocument } from '../../src/text/readers/data/yaml-documents.js';
import { docx, paragraph, pdf } from '../support/office.js';
import { lines, nested } from './hostile.js';

const USUAL = { ...LIMITS };
afterEach(() => void Object.assign(LIMITS, USUAL));

const read = (path: string, text: string) => parseFile({ path, bytes: Buffer.from(text) });

test.each<[string, (depth: number) => string]>([
  ['md', (depth) => `${'> '.repeat(depth)}a`],
  ['md', (depth) => `${'- '.repeat(depth)}a`],
  ['md', (depth) => nested('*a ', ' a*', depth)],
  ['json', (depth) => nested('[', ']', depth, '1')],
  ['yaml', (depth) => nested('[', ']', depth)],
  ['yaml', (depth) => `${'- '.repeat(depth)}a`],
  ['toml', (depth) => `${'a.'.repeat(depth - 1)}a = 1`],
])('.%s is read to a depth of 100, and no further (%#)', async (ending, make) => {
  expect(await read(`a.${ending}`, make(100))).toMatchObject({ format: expect.any(Object) });
  expect(await read(`a.${ending}`, make(101))).toMatchObject({ cause: 'size' });
});

test.each<[string, (line: number) => string, object]>([
  ['toml', (line) => `key${line} = 1`, { tomlTokens: 10 }],
  ['yaml', () => '- a', { yamlTokens: 41 }],
])('a larger heap takes more .%s, up to four times as much', async (ending, line, lowered) => {
  const most = 10 * Math.min(4, Math.floor(getHeapStatistics().heap_size_limit / 2 ** 29));
  Object.assign(LIMITS, lowered);
  const [within, past] = [
    await read(`a.${ending}`, lines(most, line)),
    await read(`a.${ending}`, lines(most + 2, line)),
  ];
  expect(within).toHaveProperty('content.fields.length', most);
  expect(past).toHaveProperty('cause', 'size');
});

test('brackets in the texts and comments of JSON are no nesting, and hide none', async () => {
  const open = '['.repeat(200);
  expect(await read('a.jsonc', `// ${open}\n/* ${open} */ ["\\"${open}"]`)).toHaveProperty('content');
  expect(await read('a.jsonc', `/* " */ ["\\\\", ${open}`)).toHaveProperty('cause', 'size');
});

test('a long run of spaces in Markdown keeps its text and its line break', async () => {
  const gap = ' '.repeat(2000);
  expect(await read('a.md', `a${gap}*b*${gap}\nc`)).toHaveProperty(
    'content.blocks.0.passage.text',
    `a${gap}b\nc`,
  );
});

test('a page of a PDF is left as soon as it has too many pieces of text', async () => {
  Object.assign(LIMITS, { pagePieces: 20 });
  expect(await parseFile({ path: 'a.pdf', bytes: pdf(Array(30).fill('Pay.')) })).toHaveProperty(
    'reason',
    'it has more than the limit of 20 pieces of text on one page',
  );
});

test('a PDF is left once its time is up', async () => {
  Object.assign(LIMITS, { pdfSeconds: -1 });
  expect(await parseFile({ path: 'a.pdf', bytes: pdf(['Pay.']) })).toHaveProperty(
    'reason',
    'it takes longer to read than the limit of -1 seconds',
  );
});

test('the elements of a Word file count for as long as they are held, as in a table', async () => {
  Object.assign(LIMITS, { wordElements: 100 });
  const paragraphs = Array(50).fill(paragraph('Pay.'));
  const table = `<w:tbl><w:tr><w:tc>${paragraphs.join('')}</w:tc></w:tr></w:tbl>`;
  const [loose, held] = await Promise.all(
    [paragraphs, [table]].map((body) => parseFile({ path: 'a.docx', bytes: docx(body) })),
  );
  expect(loose).toHaveProperty('content.blocks.length', 50);
  expect(held).toHaveProperty('reason', 'it has more than the limit of 100 elements in one table or part');
});

test('of many like errors in YAML, only the first is kept', () => {
  expect(parseSingleYamlDocument(`[${','.repeat(1000)}]`, {}).errors).toHaveLength(1);
});

test('a parser that takes too long is stopped', () => {
  expect(() => runWithParseTimeout(Infinity, () => /(a+)+b/.test('a'.repeat(60)), 0.02)).toThrow(
    'it takes longer to read than the limit of 0.02 seconds',
  );
});

test('of two who each need two long texts, one is done before the other starts', async () => {
  const takeTurn = createParseQueue();
  const turns = [];
  const work = async (name) => {
    for (const text of [1, 2]) await takeTurn().then(() => turns.push(name + text));
  };
  await Promise.all([work('a'), work('b')]);
  expect(turns).toEqual(['b1', 'b2', 'a1', 'a2']);
});

test('an archive with the large numbers of zip64 is read', () => {
  // Python's zipfile, with ZIP64_LIMIT set to 0.
  const zip = Buffer.from(
    'UEsDBC0AAAAIAAAAIQDxhmx6//////////8BABQAYQEAEAADAAAAAAAAAAUAAAAAAAAAy89LBQBQSwMELQAAAAAAAAAhAGaKyhH//////////wEAFABiAQAQAAMAAAAAAAAAAwAAAAAAAAB0d29QSwECLQMtAAAACAAAACEA8YZsev//////////AQAUAAAAAAAAAAAAgAEAAAAAYQEAEAADAAAAAAAAAAUAAAAAAAAAUEsBAi0DLQAAAAAAAAAhAGaKyhH//////////wEAHAAAAAAAAAAAAIAB/////2IBABgAAwAAAAAAAAADAAAAAAAAADgAAAAAAAAAUEsGBiwAAAAAAAAALQAtAAAAAAAAAAAAAgAAAAAAAAACAAAAAAAAAI4AAAAAAAAAbgAAAAAAAABQSwYHAAAAAPwAAAAAAAAAAQAAAFBLBQYAAAAAAgACAI4AAABuAAAAAAA=',
    'base64',
  );
  expect([...openZip(zip)].map(([name, file]) => `${name} ${file.unpack()}`)).toEqual(['a one', 'b two']);
});
