import fc from 'fast-check';
import { findDirectives } from '../../src/documents/parse-disable-comments.js';
import { buildOutline } from '../../src/text/outline/outline.js';
import { selectParts } from '../../src/text/outline/select.js';
import { decodeVerbatim, decode, rewrite } from '../../src/shared/encoding.js';
import { toSectionedText, parseFile, type Parsed } from '../../src/text/readers/parse.js';
import { getDataFormat, readValues } from '../../src/text/readers/data/values.js';
import { formatOutline, formatOutlineJson } from '../../src/report/outline.js';
import { formatRedlineMarkdown } from '../../src/report/redline/markdown.js';
import { formatRedlinePage } from '../../src/report/redline/page.js';
import { configOf } from '../support/memory.js';
import { holds } from '../support/properties.js';
import { cli, folder } from '../support/sandbox.js';
import { FORMATS, repetitionsOf, textsOf } from './arbitraries/documents.js';
import { DAMAGED_PDF, OFFICE } from './arbitraries/office.js';
import { listOf, oneOf, soup } from './arbitraries/text.js';
import { soundRun, unlessRefused } from './invariants.js';

const DEFAULTS = configOf();
const contentsOf = (ending: string) => OFFICE[ending] ?? textsOf(ending);
const outside = (spans, { length }: string) =>
  spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= length));

function expectWithinSource({ source, format, content }: Parsed) {
  const { fields, blocks, listings, examples, leftovers = [], broken } = content;
  const all = [...blocks, ...listings];
  const passages = [
    ...fields.map(({ value }) => value),
    ...all.flatMap(({ passage, links, images = [] }) => [
      passage,
      ...[...links, ...images].map(({ target }) => target),
    ]),
  ];
  const spans = [
    ...passages.flatMap(({ pieces }) => pieces.map((piece) => piece.source)),
    ...all.flatMap(({ marker }) => marker ?? []),
    ...findDirectives(source, format, examples).map(({ span }) => span),
    ...examples,
    ...leftovers,
    ...(broken ? [{ start: broken.offset, end: broken.offset }] : []),
  ];
  expect(outside(spans, source)).toEqual([]);
  expect(all.flatMap(({ passage, links, marks }) => outside([...links, ...marks], passage.text))).toEqual([]);
}

describe.each([
  ...Object.keys(FORMATS).map((ending) => [ending, 40, ending === 'md' ? 15 : 8] as const),
  ['docx', 20, 5],
  ['pdf', 8, 4],
])('any .%s', (ending, readings, checks) => {
  test('is read and outlined, with every place within it', async () => {
    let read = 0;
    const selection = oneOf('1¦1...3¦2.1,1¦Fees¦(a)¦Schedule 1¦3...1');
    const property = fc.asyncProperty(contentsOf(ending), selection, async (content, wanted) => {
      const path = `a.${ending}`;
      const parsed = await parseFile({ path, bytes: Buffer.from(content) });
      if ('cause' in parsed) return;
      expectWithinSource(parsed);
      read += Number(parsed.content.blocks.length + parsed.content.fields.length > 0);

      const document = await toSectionedText(parsed);
      if (!document) return;
      expectWithinSource(document);
      const outline = buildOutline(path, document);
      const spans = [...outline.parts.flatMap(({ at, span }) => [at, span]), ...outline.labels];
      expect(outside(spans, document.source)).toEqual([]);
      const selected = await unlessRefused('SelectionError', () => selectParts(outline, wanted));
      for (const format of [formatOutline, formatOutlineJson])
        format({ ...document, path, outline, selected });
    });
    await holds(property, readings);
    expect(read).toBeGreaterThan(readings / 4);
  });

  test('is proofread and compared, and its findings lie within it', async () => {
    const rules = new Set();
    const property = fc.asyncProperty(contentsOf(ending), contentsOf(ending), async (first, second) => {
      const base = { [`terms/1e.${ending}`]: first, 'terms/1e.odt': '' };
      const files = {
        ...base,
        [`terms/1e1c.${ending}`]: second,
        'terms/1e1c.de.md': '',
        'terms/1e1c.text': 'Pay.',
      };
      const { result, comparisons } = await soundRun(files, DEFAULTS, { base });
      for (const { rule } of result.findings) rules.add(rule);
      expect(formatRedlinePage(comparisons)).not.toContain('<script');
      formatRedlineMarkdown(comparisons);
    });
    await holds(property, checks);
    expect(rules.size).toBeGreaterThan(1);
  });
});

// Jest takes stray rejections for failures before the reader can see them, so these go through the built program.
test('any damaged PDF is read, or is reported', async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(listOf(DAMAGED_PDF, 5, 1), async (all) => {
    const root = folder(Object.fromEntries(all.map((bytes, index) => [`${index}/terms-1e1u.pdf`, bytes])));
    const { status, stdout, stderr } = await cli(root, '--format', 'json', '--fail-on', 'never');
    expect({ status, stderr }).toMatchObject({ status: 0 });
    const { findings, documents } = JSON.parse(stdout);
    for (const { path, read } of documents.flatMap(({ copies }) => copies)) {
      outcomes.add(read);
      const finding = { rule: 'file-unchecked', location: { path } };
      if (!read) expect(findings).toContainEqual(expect.objectContaining(finding));
    }
  });
  await holds(property, 3);
  expect(outcomes.size).toBe(2);
});

test('a text that says one thing over and over is checked too', () => {
  const cases = fc.oneof(
    ...Object.keys(FORMATS).map((ending) => fc.tuple(fc.constant(ending), repetitionsOf(ending))),
  );
  const property = fc.asyncProperty(cases, async ([ending, { before, repeated, after }]) => {
    const text = before + repeated.repeat(Math.ceil(3000 / (repeated.length || 1))) + after;
    const base = { [`terms/1e.${ending}`]: before, 'terms/1e.odt': '' };
    await soundRun({ ...base, [`terms/1e1c.${ending}`]: text }, DEFAULTS, { base });
  });
  return holds(property, 5);
});

test.each(['json', 'yaml', 'toml', 'md'])('the values of any .%s have places within it', async (ending) => {
  let placed = 0;
  const trailsIn = (value, trail = []) => [
    trail,
    ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) =>
      trailsIn(inner, [...trail, Array.isArray(value) ? Number(key) : key]),
    ),
  ];
  const property = fc.property(textsOf(ending), (text) => {
    const [path, source] = [`a.${ending}`, decode(Buffer.from(text))];
    const read = readValues(source, getDataFormat(path), path);
    const spans = Array.isArray(read)
      ? read.flatMap(({ value, findSpan: spanOf }) => trailsIn(value).flatMap((trail) => spanOf(trail) ?? []))
      : [{ start: read.offset ?? 0, end: read.offset ?? 0 }];
    expect(outside(spans, source)).toEqual([]);
    placed += Number(Array.isArray(read) && spans.length > 0);
  });
  await holds(property, 100);
  expect(placed).toBeGreaterThan(10);
});

describe('decoding', () => {
  test('gives plain lines or nothing for any bytes, and an edit of nothing keeps them', () => {
    const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    const bytes = fc.array(fc.oneof(fc.constantFrom(0, 10, 13, 32, 65, 0xa0, 0xc3, 0xd8), fc.nat(255)));
    const property = fc.property(marks, bytes, (mark, rest) => {
      const file = Buffer.from([...mark, ...rest]);
      expect(decode(file) ?? '').not.toMatch(/^\ufeff|[\0\r\u00a0]/);
      const rewritten = rewrite(file, String);
      if (rewritten) expect(file.equals(rewritten)).toBe(true);
      // Only a wrong mark keeps a text from being written back.
      else if (decodeVerbatim(file) !== undefined) expect(decodeVerbatim(file)).toMatch(/^\ufeff.*\ufffd/s);
    });
    return holds(property, 500);
  });

  test('gives one text for every encoding and line end', () => {
    const property = fc.property(soup(oneOf('Pay¦ ¦“now”¦\n'), 12), (typed) => {
      const text = typed.replaceAll('\r', '');
      const wide = Buffer.from(`\ufeff${text}`, 'utf16le');
      const saved = [`\ufeff${text}`, text.replaceAll('\n', '\r\n'), wide, Buffer.from(wide).swap16()];
      for (const each of saved) expect(decode(Buffer.from(each))).toBe(decode(Buffer.from(text)));
    });
    return holds(property, 200);
  });
});
