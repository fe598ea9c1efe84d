import { compareVersions } from '../../../src/documents/versions/comparison.js';
import { describeChangeExtent } from '../../../src/report/redline/wording.js';
import { checkFiles, matter, versionOf } from '../../support/memory.js';

/** `⟦old|new⟧` marks an edit within a file. */
async function findEdits(files, rule = 'edition-frozen', setting = {}) {
  const side = (index) =>
    Object.fromEntries(
      Object.entries(files)
        .map(([path, text]) => [path, text.replace(/⟦([^|⟧]*)\|([^⟧]*)⟧/g, (...match) => match[index])])
        .filter(([, text]) => text !== ''),
    );
  const { findings } = await checkFiles({ base: side(1), files: side(2), changed: true, ...setting });
  return findings
    .filter((each) => each.rule === rule)
    .map(({ message }) => message.replace(/^.*?, but (?:this file|it) |\.$/g, ''));
}

test.each([
  [
    'md',
    '{% assign fee = ⟦10|50⟧ %}Pay {{ fee }}.',
    'changes "{% assign fee = 10 %}" to "{% assign fee = 50 %}"',
  ],
  ['md', 'Terms. ⟦|{% comment %}⟧No refunds.⟦|{% endcomment %}⟧', 'removes "No refunds."'],
  ['md', 'Pay {{<fee ⟦10|50⟧>}}.', 'changes "{{<fee 10>}}" to "{{<fee 50>}}"'],
  ['md', `${matter('params:', '  type: ⟦one|any⟧')}{{< param "type" >}}`, 'changes "one" to "any"'],
  ['md', `${matter('lead: You ⟦own|lose⟧ it')}Pay.`, 'changes "own" to "lose"'],
  ['md', '![⟦Old|New⟧ fees](https://example.com/a.png)', 'changes "Old" to "New"'],
  ['md', 'See [this](a.md "⟦Old|New⟧ fees").', 'changes "Old" to "New"'],
  ['md', 'Pay. ⟦|<span hidden>⟧No refunds.', 'changes "No refunds." to "[hidden text] No refunds."'],
  ['md', 'Pay.\n\n⟦|<div hidden>⟧\n\nNo refunds.', 'changes "No refunds." to "[hidden text] No refunds."'],
  ['md', 'Pay.\n\n⟦|<del>⟧\n\nNo refunds.', 'changes "No refunds." to "[struck out text] No refunds."'],
  ['md', 'Pay.\n⟦|{: .hidden}⟧', 'adds "{: .hidden}"'],
  ['md', 'Pay 10⟦|<sup>⟧2⟦|</sup>⟧.', 'changes "Pay 102" to "Pay 10²"'],
  ['md', '- If so:\n  - pay tax\n⟦  |⟧- waive it', 'puts "waive it" at another level of its list'],
  ['md', '1. Pay tax.\n\n⟦   |⟧This ends in May.', 'puts "This ends in May." at another level of its list'],
  ['mdx', `${matter('order: ⟦one|two⟧')}Pay {frontMatter.order}.`, 'changes "one" to "two"'],
  ['mdx', 'Pay <Price amount="⟦1|5⟧" />.', 'changes "<Price amount="1" />" to "<Price amount="5" />"'],
  ['mdx', '<Price amount="⟦1|5⟧" />\n\nPay.', 'changes "<Price amount="1" />" to "<Price amount="5" />"'],
  [
    'mdx',
    'export const fee = ⟦1|5⟧;\n\nPay {fee}.',
    'changes "export const fee = 1" to "export const fee = 5"',
  ],
  ['html', '<header><p>From ⟦May|June⟧ on.</header><main>Pay.</main>', 'changes "May" to "June"'],
  ['html', '<p>Pay.<aside>Fees ⟦rise|fall⟧</aside>', 'changes "rise" to "fall"'],
  ['html', '<div>Fees ⟦rise|fall⟧</div><main>Pay.</main>', 'changes "rise" to "fall"'],
  [
    'html',
    '<p>Pay.<p⟦| style="display: none"⟧>No refunds.</p>',
    'changes "No refunds." to "[hidden text] No refunds."',
  ],
  ['html', '<p style="display:none">Pay ⟦now|later⟧.</p>', 'changes "now" to "later"'],
  ['html', '<p><input type=checkbox ⟦|checked⟧> Sell it', 'changes "☐" to "☒"'],
  ['md', 'Type `{% comment %}`.\n\nPay ⟦now|later⟧.\n\nType `{% endcomment %}`.', 'changes "now" to "later"'],
  ['md', 'Pay ⟦now|later⟧.\n{:toc}', 'changes "now" to "later"'],
  ['md', '```yaml\nsep: "⟦;|⟧"\n```', 'removes ";"'],
  ['md', `${matter('license_type: ⟦sole|shared⟧')}Pay.`, 'changes "sole" to "shared"'],
  ['mdx', 'Pay <F id="⟦a|b⟧" />.', 'changes "<F id="a" />" to "<F id="b" />"'],
  ['html', '<p>Pay.<div class=footer>Fees ⟦rise|fall⟧</div>', 'changes "rise" to "fall"'],
  ['html', '<p>Sold: <i class="fa fa-⟦times|check⟧"></i>', 'changes "[times icon]" to "[check icon]"'],
  ['html', '<table><tr><td⟦| colspan=2⟧>a<td>b</table>', 'changes "a b" to "a ∅ b"'],
  [
    'mdx',
    'Pay <SLA plan={{ /* a */ days: ⟦1|2⟧ }} />.\n\n{/* b */}',
    expect.stringMatching(/days: 1 .* to .*days: 2 /),
  ],
  [
    'html',
    '<style>@media print{#nav{display:none}}</style><p>Pay ⟦now|later⟧. #}',
    'changes "now" to "later"',
  ],
  ['html', '<aside>Copyright in it ⟦stays|passes⟧.</aside><main>Pay.</main>', 'changes "stays" to "passes"'],
  ['mdx', '<If paid>\n\nPay.\n\n⟦</If>|⟧\n\nSign.\n\n⟦|</If>⟧', expect.stringContaining('</If>')],
  ['html', '<textarea>Pay ⟦now|later⟧.</textarea>', 'changes "now" to "later"'],
  [
    'html',
    '<p>Sold: <svg><path d="M⟦1|2⟧"/></svg>',
    expect.stringMatching(/^changes "\[drawing \w+\]" to "\[drawing/),
  ],
])('readers of a .%s file see %j', async (ending, text, change) => {
  expect(await findEdits({ [`t/1e.${ending}`]: text })).toEqual([change]);
});

test.each([
  ['md', '{%⟦ if a |- if  a -⟧%}Pay.{% endif %}⟦|{% raw %}{% endraw %}⟧'],
  ['md', 'Pay.⟦|\n\n{% comment %}a {% comment %}b{% endcomment %}\n\nc{% endcomment %}⟧'],
  ['md', '⟦|{::comment}\nWhy\n{:/}⟧\n\n⟦|{# why #} {{! why }} ⟧*Pay* now.'],
  ['md', `${matter('sidebar_position: ⟦1|2⟧', 'description: ⟦a|b⟧', 'wide: ⟦true|false⟧')}Pay.`],
  ['md', 'See [it](a⟦\\|⟧_b.md?c&⟦amp;|⟧d).\n\n```js\nf(⟦\'a\'|"a",⟧)⟦|;⟧\n```'],
  ['md', '1. Pay tax.⟦ |\n\n   ⟧This ends in May.'],
  [
    'mdx',
    'export const meta = ⟦1|2⟧\n\n⟦|<TOCInline toc={toc} />⟧\n\nPay <Price className="⟦a|b⟧" amount=⟦\'1\'|"1"⟧ />.',
  ],
  [
    'html',
    '<aside><h2>⟦See|Also⟧</h2><a href=a>⟦A|B⟧</a></aside><p>Pay.<div class=footer>© ⟦2020|2021⟧</div>',
  ],
  ['md', '```\nPay.⟦| {% comment %}Why{% endcomment %}⟧\n```'],
  ['md', '- Contents⟦\n| ⟧{:toc}\n\nSee [this](⟦|<>⟧).'],
  ['mdx', '<Note>\n  Pay.\n\nSign.⟦ |\n\n⟧</Note>'],
  ['txt', 'Pay.⟦| {% comment %}Why{% endcomment %}⟧'],
  ['md', '{% liquid\n# ⟦Why|How⟧\ncomment\n⟦a|b⟧\nendcomment\nassign a = 1 %}'],
  ['md', `${matter('internal_note: ⟦Why|How⟧')}Pay.`],
  [
    'mdx',
    'export const a = 1 // ⟦Why|How⟧\n\nPay {a}⟦ |{" "}⟧<F b={⟦[{c:1}]|[\n  { c: 1 },\n] /* Why */⟧} />.⟦|{ /* Why */ }⟧',
  ],
  ['html', '<header><a href=/><img src=⟦a|b⟧.png></a><button>⟦Menu|Open it⟧</button></header><p>Pay.'],
  ['html', '<p>Pay.⟦|<div style="display:none"></div>⟧'],
])('readers of a .%s file do not see %j', async (ending, text) => {
  expect(await findEdits({ [`t/1e.${ending}`]: text })).toEqual([]);
});

describe('what a copy takes in', () => {
  const FEES = 'Pay in ⟦30|60⟧ days.';
  test.each([
    ['t/1e.md', '{% include fees.md %}', '_includes/fees.md', FEES],
    ['site/t/1e.html', '<p>{% include "fees" plan="a" %}', 'site/_includes/fees.html', FEES],
    ['t/1e.md', '{% include_relative parts/fees.md %}', 't/parts/fees.md', FEES],
    ['content/t/1e.md', '{{% include "fees.md" %}}', 'content/fees.md', FEES],
    ['content/t/1e.md', '{{< fees >}}', 'layouts/shortcodes/fees.html', FEES],
    ['t/1e.md', 'So: {{ site.data.plans.basic.due }}', '_data/plans.yml', `basic:\n  due: ${FEES}`],
    ['t/1e.md', '{{ site.data.legal.plans.hourly_rate }}', '_data/legal/plans.yml', `hourly_rate: ${FEES}`],
    ['t/1e.md', '{% include legal/footer.md rate="5%" %}', '_includes/legal/footer.md', FEES],
    ['t/1e.mdx', 'import DPA, { toc } from "../_fees.mdx";\n\n<DPA />', '_fees.mdx', FEES],
    ['t/1e.md', 'Say `{{ site.due }}`.', '_config.yml', `due: ${FEES}`],
    ['t/1e.md', '--8<-- "fees.md"', 'snippets/fees.md', FEES],
    ['t/1e.mdx', 'import Fees from "../_fees.mdx";\n\n<Fees />', '_fees.mdx', FEES],
    ['t/1e.html', '<!--#include file="fees.html" --><p>Sign.', 't/fees.html', FEES],
    ['t/1e.adoc', 'include::../fees.adoc[]', 'fees.adoc', FEES],
    ['t/1e.tex', '\\input{fees}', 'fees.tex', FEES],
  ])('%s, with %j, is changed by an edit to %s', async (path, text, part, words) => {
    expect(await findEdits({ [path]: text, [part]: words })).toEqual([
      `changes "30 days" to "60 days" (through ${part})`,
    ]);
  });

  test.each([
    ['![](fees%201.png)', 't/fees 1.png'],
    ['{{< figure src="/img/fees.png" >}}', 'static/img/fees.png'],
    ['![](/img/fees.png?v=1)', 'static/img/fees.png'],
    ['<img src="{{ site.baseurl }}/img/fees.png">', 'img/fees.png'],
  ])('the picture %j is %s', async (text, path) => {
    expect(await findEdits({ 't/1e.md': text, [path]: '⟦a|b⟧' })).toEqual([
      `changes a picture (through ${path})`,
    ]);
  });

  test('each published edition that uses it is changed, however deep it lies', async () => {
    const files = {
      't/1e.md': '{% include a.md %}',
      't/2e.md': 'Sign. {% include a.md %}',
      't/3e.md': 'Sign.',
    };
    const parts = { '_includes/a.md': '{% include b.md %} {% include a.md %}', '_includes/b.md': FEES };
    expect(await findEdits({ ...files, ...parts })).toHaveLength(2);
  });

  test('files that all include each other are each read once', async () => {
    const names = Array.from({ length: 30 }, (_, at) => `p${at}.md`);
    const tags = names.map((name) => `{% include ${name} %}`).join('\n\n');
    const parts = Object.fromEntries(names.map((name, at) => [`_includes/${name}`, at === 29 ? FEES : tags]));
    expect(await findEdits({ 't/1e.md': tags, ...parts })).toHaveLength(1);
  });

  test('a range of a file counts, but its words are not quoted', async () => {
    expect(await findEdits({ 't/1e.md': '{{#include a.md:public}}', 't/a.md': FEES })).toEqual([
      'changes a file (through t/a.md)',
    ]);
  });

  test.each([
    ['fees', ['changes the link "/{{ a }}/1" to "/{{ a }}/2" (through _includes/links.md)']],
    ['other', []],
  ])('of a shared file of links, those count that the text names: %s', async (label, found) => {
    const files = {
      't/1e.md': `See [this][${label}].\n\n{% include links.md %}`,
      '_includes/links.md': '[fees]: /{{ a }}/⟦1|2⟧\n[other]: /b',
    };
    expect(await findEdits(files)).toEqual(found);
  });

  test('a deleted one is a change', async () => {
    expect(await findEdits({ 't/1e.md': '{% include a.md %}', '_includes/a.md': '⟦Pay.|⟧' })).toHaveLength(1);
  });

  test('without a change, it is compared with the tag', async () => {
    const [tagged, files] = ['Pay now.', 'Pay later.'].map((text) => ({
      't/1e.md': '{% include a.md %}',
      '_includes/a.md': text,
    }));
    const { findings } = await checkFiles({ files, tagged: { '1e': tagged } });
    expect(findings).toMatchObject([{ message: expect.stringContaining('changes "now" to "later"') }]);
  });

  test.each([
    { 't/1e.md': '{% include a.md %}', '_includes/a.md': 'Pay⟦ |\n⟧now.' },
    {
      't/1e.md': '{% include a⟦|-1⟧.md %}',
      '_includes/a.md': FEES,
      '_includes/a-1.md': '⟦|Pay in 30 days.⟧',
    },
    { 't/1e.md': '⟦Pay now.|{% include a.md %}⟧', '_includes/a.md': '⟦|Pay now.⟧' },
    { 't/1e.md': '![](⟦a|b⟧.png)', 't/a.png': '⟦x|⟧', 't/b.png': '⟦|x⟧' },
    {
      't/1e.md': 'Pay. <!-- {% include a.md %} --> {% include footer.html %}',
      '_includes/a.md': FEES,
      '_includes/footer.html': FEES,
    },
    {
      't/1e.md':
        '{% raw %}{% include a.md %}{% endraw %}{% comment %}<!-- @include: a.md -->{% endcomment %}',
      '_includes/a.md': FEES,
      't/a.md': FEES,
    },
    { 't/1e.tex': 'Pay. % \\input{a}', 't/a.tex': FEES },
    { 't/1e.md': '{{ site.data.plans.due }}', '_data/plans.yml': `due: now\nother: ${FEES}` },
  ])('readers see the same in %j', async (files) => {
    expect(await findEdits(files)).toEqual([]);
  });

  test('a correction is judged by what it takes in', async () => {
    const files = (text) => ({
      't/1e.md': '{% include a.md %}',
      't/1e1c.md': '⟦|{% include b.md %}⟧',
      '_includes/a.md': 'We store the reciept.',
      '_includes/b.md': `⟦|${text}⟧`,
    });
    expect(await findEdits(files('We store the receipt.'), 'edition-understated')).toEqual([]);
    expect(await findEdits(files('We sell the reciept.'), 'edition-understated')).toEqual([
      'changes "store" to "sell" (through _includes/b.md), which may change the meaning',
    ]);
  });

  test.each([
    ['edition-date', 'dated', 'Last updated: March 2, 2020'],
    ['edition-frozen', 'numbered', 'Version 1.2'],
  ])('%s holds a %s text to it', async (rule, scheme, line) => {
    const files = { 'terms.md': `# Terms\n\n${line}\n\n{% include fees.md %}`, '_includes/fees.md': FEES };
    expect(
      await findEdits(files, rule, { config: `documents: [{files: terms.md, scheme: ${scheme}}]` }),
    ).toEqual(['changes "30 days" to "60 days" (through _includes/fees.md)']);
  });
});

test.each([
  ['Pay now.', 'Pay\nnow.', 'The words are the same.'],
  ['1. Pay', '2. Pay', expect.stringMatching(/^No word was put in or taken out, but the numbers/)],
  ['- a:\n  - b c', '- a:\n- b c', expect.stringMatching(/^1 section changed/)],
])('the redline from %j to %j is summed up truly', async (before, after, summary) => {
  const { redline } = await compareVersions(versionOf(before), versionOf(after), []);
  expect(describeChangeExtent({ redline: redline() })).toEqual(summary);
});

test.each([
  ['windows-1251', 'cee4e8ed', 'c4e2e0', 'changes "Один" to "Два"'],
  ['iso-8859-16', 'aa61', 'de61', 'changes "Șa" to "Ța"'],
  ['Shift_JIS', '88ea', '93f1', 'changes "一" to "二"'],
])('a page is read in %s if it says so', async (charset, before, after, change) => {
  const page = (hex) => ({
    't/1e.html': Buffer.concat([Buffer.from(`<meta charset="${charset}"><p>`), Buffer.from(hex, 'hex')]),
  });
  expect((await checkFiles({ base: page(before), files: page(after) })).findings).toMatchObject([
    { message: expect.stringContaining(change) },
  ]);
  const saved = { 't/1e.html': `<meta charset="${charset}"><p>${/"(.*?)"/.exec(change)[1]}` };
  expect((await checkFiles({ base: page(before), files: saved })).findings).toEqual([]);
});
