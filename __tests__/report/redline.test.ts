import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { compareVersions } from '../../src/documents/versions/comparison.js';
import { detectReportAuthorship } from '../../src/linter/report-authorship.js';
import { formatRedlineDocx } from '../../src/report/redline/docx.js';
import { formatRedlineMarkdown } from '../../src/report/redline/markdown.js';
import { formatRedlinePage } from '../../src/report/redline/page.js';
import { formatRedlineText } from '../../src/report/redline/terminal.js';
import { editedTexts } from '../properties/arbitraries/edited-texts.js';
import { versionOf as version } from '../support/memory.js';
import { holds } from '../support/properties.js';

async function compare(before, after) {
  const { redline, tracked } = await compareVersions(version(before), version(after), []);
  const sides = { from: { name: 'old' }, to: { name: 'new' } };
  return [{ scheme: 'reviewers', document: '', path: '', ...sides, redline: redline(), tracked: tracked() }];
}

const partsOf = async (before, after) => {
  const parts = unzipSync(await formatRedlineDocx(await compare(before, after)));
  return Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [name, strFromU8(bytes)]));
};

/** The lines of a Word file once all changes of one kind are dropped, and those of the other are kept. */
function resolve(xml: string, dropped: 'ins' | 'del') {
  return xml
    .replace(/<w:tr>.*?<\/w:tr>/g, (row) =>
      new RegExp(`<w:trPr>(?:<w:tblHeader/>)?<w:${dropped} `).test(row) ? '' : row,
    )
    .replace(new RegExp(`<w:${dropped} [^>]*[^/]>.*?</w:${dropped}>`, 'g'), '')
    .replace(
      /<w:p>.*?<\/w:p>/g,
      (paragraph) => paragraph + (paragraph.includes(`<w:${dropped} `) ? '' : '\n'),
    )
    .replaceAll('<w:tab/>', '\t')
    .replace(/<[^>]*>/g, '')
    .split('\n')
    .filter(Boolean);
}

test('in Word, accepting all gives the new paragraphs and rejecting all the old', async () => {
  const read = async (before, after) => (await partsOf(before, after))['word/document.xml'];
  const property = fc.asyncProperty(editedTexts, async ([before, after]) => {
    const xml = await read(before, after);
    expect(resolve(xml, 'del')).toEqual(resolve(await read(after, after), 'del'));
    expect(resolve(xml, 'ins')).toEqual(resolve(await read(before, before), 'ins'));
  });
  await holds(property, 40);
  const xml = await read('1. Pay "now".\n2. Go. Stay.', '1. Ask.\n2. Pay “now”.\n3. Go.\n\n   Stay.');
  expect(resolve(xml, 'ins')).toEqual(['1.\tPay &quot;now&quot;.', '2.\tGo. Stay.']);
  expect(resolve(xml, 'del')).toEqual(['1.\tAsk.', '2.\tPay “now”.', '3.\tGo.', 'Stay.']);
});

test("in Word, a user's text stays text, and links and moves are told in comments", async () => {
  const stray = 'Late fees bear interest at 1% a month.\n\n';
  const parts = await partsOf(
    `# Fees\n\n${stray}# Law\n\nSee [this](a.md).`,
    `# Fees\n\n# Law\n\nSee [this](b.md).\n\n${stray.replace('1', '2')}CURRENT\n\n\\</w:t> \x01 \uffff`,
  );
  expect(resolve(parts['word/document.xml'], 'del').slice(-2)).toEqual([
    'CURRENT',
    '&lt;/w:t&gt; \\u0001 \ufffd',
  ]);
  expect(parts['word/document.xml']).not.toContain('fldChar');
  expect(resolve(parts['word/comments.xml'], 'del')).toEqual([
    'A link led to a.md and now leads to b.md',
    'Moved here from &quot;Fees&quot;. On the way, &quot;1&quot; became &quot;2&quot;.',
  ]);
});

test('the page shows emphasis, nesting, tables and code, and links each change of substance to its place', async () => {
  const text = (n) =>
    `1. **Fees.** You pay *in full*.\n   1. Pay in ${n} days.\n\n| Plan | Fee |\n|-|-|\n| Basic | $${n} |\n\n\`\`\`\na\n  b\n\`\`\``;
  const page = formatRedlinePage(await compare(text(30), text(60)));
  expect(page).toContain('<strong>Fees.</strong> You pay <em>in full</em>.');
  expect(page).toContain(
    'indent-2" id="d1-s1-2" dir="auto"><span class="label">1.1</span> Pay in <del>30</del> <ins>60</ins>',
  );
  expect(page).toMatch(/<thead><tr class="same"><th dir="auto">Plan<\/th>/);
  expect(page).toContain(
    '<tr class="changed" id="d1-s1-4"><td dir="auto">Basic</td><td class="changed" dir="auto">$<del>30</del><ins>60</ins></td>',
  );
  expect(page).toContain('a<br>  b');
  const [list] = /<nav class="highlights".*/.exec(page);
  expect([...list.matchAll(/"topic">(\w+).*?href="#(.*?)"/g)].map((match) => match.slice(1))).toEqual([
    ['Period', 'd1-s1-2'],
    ['Amount', 'd1-s1-4'],
  ]);
});

test('a name with a digit is no figure, and a section is linked once', async () => {
  const text = (name) =>
    `# Terms\n\nWe at ${name} thank you for it.\n\nYou may write to ${name} at any time.`;
  const [list] = /<nav class="highlights".*/.exec(
    formatRedlinePage(await compare(text('Acme'), text('99bottles'))),
  );
  expect(list.match(/"topic">\w+|<a /g)).toEqual(['"topic">Name', '<a ']);
});

test('a long list of changes is cut to twelve, among which is each topic', async () => {
  const text = (n, verb) =>
    `${Array.from({ length: 20 }, (_, at) => `# Part ${at}\n\nThe fee for lot ${at} is $${100 * n + at}.`).join('\n\n')}\n\nWe ${verb} tell you.`;
  const items = formatRedlineText(await compare(text(1, 'may'), text(2, 'must')), false).match(/^ {2}- .*/gm);
  expect(items).toHaveLength(13);
  expect(items.slice(-2)).toEqual([
    '  - Duty, in Part 19: It changes "may" to "must", so that it reads "We must tell you.".',
    '  - 9 more are marked below.',
  ]);
});

test('every link of a page leads to a place in it, and a redline that the shell has saved is known as ours', async () => {
  const property = fc.asyncProperty(editedTexts, async ([before, after]) => {
    const comparisons = await compare(before, after);
    const page = formatRedlinePage(comparisons);
    for (const [, id] of page.matchAll(/href="#(.*?)"/g)) expect(page).toContain(`id="${id}"`);
    for (const saved of [page, formatRedlineMarkdown(comparisons), formatRedlineText(comparisons, false)]) {
      expect([saved, detectReportAuthorship(saved)]).toEqual([saved, 'ours']);
    }
  });
  await holds(property, 100);
});
