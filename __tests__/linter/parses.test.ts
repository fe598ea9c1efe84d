// A content is parsed once for discovery, and at most once more for all the rules and the report.
import { jest } from '@jest/globals';
import { MarkdownParser } from '@lezer/markdown';
import { Parser as XmlParser } from 'htmlparser2';
import { lint } from '../../src/linter/lint.js';
import { readExcerpts } from '../../src/linter/source-excerpts.js';
import { countOccurrences } from '../../src/shared/collections.js';
import { configOf, matter } from '../support/memory.js';
import { docx, paragraph, run } from '../support/office.js';
import { memoryRepository } from '../support/repository.js';

afterEach(() => jest.restoreAllMocks());

/** The libraries' parsers are watched, and not our cache, so that a parse which goes around the cache counts too. */
async function countParses({ files, config, release, ...past }) {
  const spies = [jest.spyOn(MarkdownParser.prototype, 'parse'), jest.spyOn(XmlParser.prototype, 'write')];
  const scope = {
    changed: false,
    paths: [],
    redlines: true,
    baseline: true,
    release: release && { tag: release },
  };
  const linted = await lint(memoryRepository(files, past), configOf(config), scope);
  await readExcerpts(linted.result, linted);
  // Each text names itself, since the parsers get it with its front matter blanked out.
  const names = spies.flatMap((spy) => spy.mock.calls.flatMap(([text]) => /Text [\w.]+/.exec(text) ?? []));
  return { rules: new Set(linted.result.findings.map(({ rule }) => rule)), counts: countOccurrences(names) };
}

const terms = (name: string, days: number, filler = '') =>
  `# Terms\n\nText ${name}\n\n## 1. Fees\n\nPay within ${days} days. See Section 9.\n\n## 3. Law\n\n${filler}`;
const declaring = (edition: string, text: string) => matter(`edition: ${edition}`) + text;

test('an edited copy that is tagged, and a correction of it with a Word file', async () => {
  const published = { 'terms/1e.md': terms('published', 30) };
  const { rules, counts } = await countParses({
    base: published,
    tagged: { '1e': published },
    files: {
      'terms/1e.md': terms('edited', 45),
      'terms/1e1c.md': terms('corrected', 60),
      'terms/1e1c.docx': docx([paragraph(run('Text word')), paragraph(run('Pay within 90 days. TBD'))]),
    },
    release: '1e1c',
    config: 'rules: { words: { kind: content, paths: ["terms/*"], forbid: days } }',
  });
  expect([...rules]).toEqual(
    expect.arrayContaining([
      'edition-frozen',
      'edition-understated',
      'edition-divergence',
      'section-number',
      'words',
    ]),
  );
  expect([...counts.keys()].sort()).toEqual(['Text corrected', 'Text edited', 'Text published', 'Text word']);
  expect(Math.max(...counts.values())).toBeLessThanOrEqual(2);
});

test('a copy that the rules of policy parse too', async () => {
  const { rules, counts } = await countParses({
    files: { 'terms/1e.md': `${terms('only', 30)}See \`terms/gone.md\`.  \n \n` },
    config: `rules:
      links: { kind: markdown-paths, paths: ["**/*.md"], prefixes: [terms/] }
      spaces: { kind: hygiene, forbid: [trailing-space] }
      numbers: { kind: sequence, pattern: "terms/{number:d}e.md" }`,
  });
  expect([...rules]).toEqual(expect.arrayContaining(['links', 'spaces', 'section-number']));
  expect(counts.get('Text only')).toBeLessThanOrEqual(2);
});

test('more documents than the cache holds', async () => {
  const filler = `${'The parties agree to all that is written here. '.repeat(40)}\n\n`.repeat(20);
  const documents = (name: string, edition: string, days: number) =>
    Object.fromEntries(
      Array.from({ length: 40 }, (_, at) => [
        `${at}/terms.md`,
        declaring(edition, terms(`${name}.${at}`, days, filler)),
      ]),
    );
  const published = documents('published', '1e', 30);
  const { rules, counts } = await countParses({
    base: published,
    tagged: { '1e': published },
    files: documents('corrected', '1e1c', 60),
  });
  expect([...rules]).toEqual(expect.arrayContaining(['edition-understated', 'section-reference']));
  expect(counts.size).toBe(80);
  // A count of 1 for all would mean that this case no longer overflows the cache.
  expect(Math.max(...counts.values())).toBe(2);
});

test('documents that link to the headings of others', async () => {
  const filler = `${'The parties agree to all that is written here. '.repeat(40)}\n\n`.repeat(9);
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [
      [`${at}x/1e.md`, terms(`first.${at}`, 30, filler)],
      [
        `${at}x/1e1c.md`,
        terms(`corrected.${at}`, 30, `${filler}See [there](../${(at + 20) % 40}x/1e1c.md#gone).`),
      ],
    ]).flat(),
  );
  const { rules, counts } = await countParses({ files });
  expect([...rules]).toContain('section-reference');
  expect(counts.size).toBe(80);
  expect(Math.max(...counts.values())).toBeLessThanOrEqual(2);
});
