import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { contents, fixed } from '../support/fixing.js';
import { docx, paragraph } from '../support/office.js';
import { cli, folder, git, repository } from '../support/sandbox.js';

const config = (rules, more = {}) => ({ '.editionlint.json': JSON.stringify({ ...more, rules }) });
const KEBAB = config({ 'name-case': { case: 'kebab', for: 'both' } });
const external = (type: string, target: string) =>
  zipSync({
    'word/_rels/document.xml.rels': strToU8(
      `<Relationships><Relationship Id="a" Type="x/${type}" Target="${target}" TargetMode="External"/></Relationships>`,
    ),
  });

describe('a rename', () => {
  test.each(
    [
      ['src/myUtil.js', 'src/main.js', "require('./myUtil.js');"],
      ['src/myUtil.js', 'test/main.js', "import util from '../src/myUtil';"],
      ['src/myUtil.ts', 'src/main.ts', "import util from './myUtil.js';"],
      ['src/Button.tsx', 'src/pages/main.tsx', "import Button from '@/Button';"],
      ['src/Parts/index.js', 'src/main.js', "import parts from './Parts';"],
      ['Data/a.json', 'main.js', "join(__dirname, 'Data', name);"],
      ['Data/a.json', 'main.js', 'read(`Data/${name}`);'],
      ['apps/Shop/a.txt', 'main.py', 'HERE / "apps" / "Shop"'],
      ['Shop/a.txt', 'main.py', 'join(dirname(__file__), "Shop")'],
      ['Fees.d.ts', 'a.d.ts', "export * from './Fees.js';"],
      ['Fees.py', 'main.py', 'import os, Fees'],
      ['app/Fees.py', 'app/main.py', 'from . import (rates, # both\n Fees)', 2],
      ['app/Fees.py', 'settings.toml', 'handler = "app.Fees"'],
      ['Shop/fees.py', 'main.py', 'from Shop.fees import rate'],
      ['src/myMod.rs', 'src/lib.rs', 'pub mod myMod;'],
      ['Fees/a.go', 'main.go', 'import "example.com/shop/Fees"'],
      ['src/Fees.java', 'src/Fees.java', 'public class Fees {}'],
      ['css/_Colours.scss', 'css/main.scss', "@use 'Colours';"],
      ['img/My Logo.png', 'css/site.css', 'a { background: url(../img/My%20Logo.png) }'],
      ['img/My Logo.png', 'a.md', '<source srcset="img/small.png 1x, img/My%20Logo.png 2x">'],
      ['static/Logo.png', 'content/a.md', '![](/Logo.png)'],
      ['Fees.md', 'index.html', '<a href="Fees.html">fees</a>'],
      ['notes/My Fees.md', 'a.md', 'See [[my fees#late|the fees]].'],
      ['Fees.md', 'mkdocs.yml', 'nav:\n  - Fees: Fees.md', 2],
      ['docs/Fees.md', 'sidebars.json', '{ "items": [\n"intro",\n"Fees"] }', 3],
      ['Fees.rst', 'index.rst', '.. toctree::\n\n   Fees', 3],
      ['Fees.tex', 'main.tex', '\\input{Fees}'],
      ['Fees.adoc', 'main.adoc', 'include::Fees.adoc[]'],
      ['_layouts/Legal.html', 'a.md', '---\nlayout: Legal\n---', 2],
      ['Site/a.txt', '.github/workflows/a.yml', 'working-directory: Site'],
      ['Site/a.txt', 'run.sh', 'cd Site && make'],
      ['bin/My Tool.sh', 'run.sh', './bin/My\\ Tool.sh'],
      ['bin/Tool.ps1', 'run.bat', 'pwsh .\\bin\\Tool.ps1'],
      ['docs/Fees.md', 'a.md', 'https://github.com/acme/legal/blob/main/docs/Fees.md'],
      ['docs/Fees.md', 'a.md', '[a](https://legal.example.com/docs/Fees.html)'],
      ['docs/Fees.md', 'a.md', '<https://acme.github.io/site/Fees>'],
      ['docs/FeeTable.md', 'a.md', 'See https://example.com/docs/FeeTable/.'],
      ['docs/Logo.png', 'a.md', '![](https://acme.github.io/site/docs/Logo.png)'],
      ['a/b/Logo.png', 'a.md', '![](https://acme.github.io/site/a/b/Logo.png)'],
      ['content/legal/Fees.md', 'a.html', '<a href="//example.com/en/legal/Fees/#late">'],
      ['Fees.md', 'a.md', 'https://example.com/Fees.md'],
      ['Img/a.png', 'a.md', '![](https://example.com/site/Img/a.png)'],
      ['snip/Fees.md', 'a.md', '<!--@include: ./snip/Fees.md-->'],
      ['Fees.md', 'a.md', 'The 2019 contract says:\n\n> See [the fees](Fees.md).', 3],
      ['Fees.md', 'a.md', '> See [the fees][1].\n>\n> [1]: Fees.md', 3],
      ['Fees.md', 'a.md', '<blockquote>\n\nSee [the fees](Fees.md).\n\n</blockquote>', 3],
      ['Fees.md', 'a.md', 'It said "you pay [the fees](Fees.md) monthly".'],
      ['Logo.png', 'a.md', '> ![](Logo.png)'],
      ['Logo.png', 'a.md', '> <img src="Logo.png">'],
      ['Fees.md', 'a.docx', external('hyperlink', 'Fees.md'), 0],
      [
        'Fees.md',
        'a.docx',
        docx([paragraph('<w:r><w:instrText>HYPERLINK "Fees.md"</w:instrText></w:r>')]),
        0,
      ],
      [
        'Fees.md',
        'a.pdf',
        Buffer.concat([Buffer.from('%PDF-1.5\n<</Type/ObjStm>>stream\n'), deflateSync('<</URI(Fees.md)>>')]),
        0,
      ],
    ].map(([target, from, text, line = 1]) => ({ target, from, text, line })),
  )('of $target is refused for the sake of $from', async ({ target, from, text, line }) => {
    const root = folder({ ...KEBAB, [target]: '', [from]: text });
    const { stderr } = await cli(root, '--fix');
    expect(Object.keys(contents(root))).toContain(target);
    expect(stderr).toContain(
      `that would break the reference in ${from}${line ? `:${line}` : ''}. Rename it by hand`,
    );
  });

  test.each(
    [
      ['a.md', '# Fees\n\nFees are due. Source: Fees\n\nWe include "Fees" and Fees/Charges.\n\n- Fees\n'],
      ['a.md', '---\ntitle: Fees\ntags: [Fees]\n---\n'],
      ['a.md', '[Fees.md](Fees.md "Fees.md") <a href="Fees.md">Fees.md</a> [Fees.md][1]\n\n[1]: Fees.md\n'],
      ['a.md', 'Late-Fees.md, Fees.md-old and Fees.mdx\n'],
      ['a.md', 'https://example.com/Fees/2024 and https://github.com/Fees\n'],
      ['a.md', '> **Note:** See [the fees](Fees.md).\n\nSee "[Fees](Fees.md)".\n'],
      ['a.md', '> See [the fees][1].\n\n[1]: Fees.md\n'],
      ['a.js', "const Fees = t('Fees'); // Fees\nimport { Fees } from 'shop';\n<Fees></Fees>;"],
      ['a.yml', 'name: Fees\nmenu:\n  - Fees\n'],
      ['CHANGELOG.md', 'Added `Fees.md`.'],
      ['other/a.html', '<a href="Fees.md">', 'other/Fees.md'],
      ['a.html', '<a href="other/Fees.md">', 'other/Fees.md'],
      ['a.html', '<a href="Late Fees.md">', 'Late Fees.md'],
      ['Fees.md', 'This is Fees.md.\n'],
    ].map(([from, text, other = 'b.md']) => ({ from, text, other })),
  )('goes ahead beside $text', async ({ from, text, other }) => {
    const root = folder({ ...KEBAB, 'Fees.md': '', [other]: '', [from]: text });
    expect((await fixed(root)).stderr).toContain('renamed: Fees.md to fees.md');
  });

  test('goes ahead beside the address of a namesake in another folder', async () => {
    const root = folder({ ...KEBAB, 'legal/Fees.md': '', 'a.md': 'https://example.com/bank/Fees.html' });
    expect((await fixed(root)).stderr).toContain('renamed: legal/Fees.md to fees.md');
  });

  test('that a quotation stops changes no other link', async () => {
    const files = { 'Fees.md': '', 'a.md': '[Fees](Fees.md)\n\n> See [the fees](Fees.md).\n' };
    expect((await fixed(folder({ ...KEBAB, ...files }))).files).toEqual(files);
  });

  test('minds ignored files and those above the config, but not reports or what is built', async () => {
    const names = ['One.md', 'Two.md', 'Three.md', 'Four.md'];
    const root = repository({
      ...Object.fromEntries(names.map((name) => [`docs/${name}`, ''])),
      'docs/.editionlint.yml': 'ignore: [old/**]\nrules: { name-case: { case: kebab } }\n',
      'docs/old/a.md': '[1](../One.md)\n',
      'index.md': '\n[2](docs/Two.md)\n',
      '.gitignore': 'private\ndist\n*.sarif\n',
      'docs/private/a.md': '[3](../Three.md)\n',
      'docs/dist/a.html': '<a href="../Four.md">',
    });
    const docs = join(root, 'docs');
    await cli(docs, '--format', 'sarif', '--output', 'report.sarif');
    const { stderr } = await cli(docs, '--fix');
    expect(stderr.match(/\S+(?=\. Rename it by hand)/g)).toEqual([
      'old/a.md:1',
      'private/a.md:1',
      '../index.md:2',
    ]);
    expect(git(root, 'status', '--short').split(/\s+/)).toEqual(['D', 'docs/Four.md', '??', 'docs/four.md']);
  });

  test('names a few references, and counts the others', async () => {
    const { stderr } = await cli(
      folder({ ...KEBAB, 'A.png': '', 'a.css': 'url(A.png)\n'.repeat(5) }),
      '--fix',
    );
    expect(stderr).toContain(
      'A.png was not renamed to a.png: that would break the references in a.css:1, a.css:2, a.css:3 and 2 other places.',
    );
  });
});

describe('what a published edition shows or includes', () => {
  const TIDY = config({ content: { paths: '**', forbid: 'typo', fix: { replace: 'word' } } });

  test.each([
    ['1e.md', '![Fees](../img/fees.svg)', 'img/fees.svg'],
    ['1e.md', '![Fees][1]\n\n[1]: /fees.svg', 'static/fees.svg'],
    ['1e.md', '[![Fees](fees.svg)](https://example.com)', 'terms/fees.svg'],
    ['1e.md', '{% include fees.md %}', '_includes/fees.md'],
    ['1e.md', 'You pay {{ site.data.fees.basic }}.', '_data/fees.yml'],
    ['1e.md', '{% for fee in site.data.fees %}', '_data/fees/basic.yml'],
    ['1e.md', 'We are {{ site.company }}.', '_config.yml'],
    ['1e.md', '---\nlayout: legal\n---\nText.', '_layouts/legal.html'],
    ['1e.md', '{{< fees >}}', 'layouts/shortcodes/fees.html'],
    ['1e.md', '![[fees]]', 'fees.md'],
    ['1e.md', '[!INCLUDE [fees](../inc/fees.md)]', 'inc/fees.md'],
    ['1e.md', 'You pay [!include[](~/inc/fees.md "Fees")].', 'inc/fees.md'],
    ['1e.md', '<a name="fees"/>\n\n{% include fees.md %}', '_includes/fees.md'],
    ['1e.md', '<a href="/x">{% include name.md %}</a>', '_includes/name.md'],
    ['1e.md', '[{% include name.md %}](https://example.com)', '_includes/name.md'],
    ['1e.md', '<!--@include: ../snip/f.md-->', 'snip/f.md'],
    ['1e.md', '@[code](../fees.txt)', 'fees.txt'],
    ['1e.md', ':[Fees](../fees.md)', 'fees.md'],
    ['1e.mdx', "import Fees from '../fees.mdx';\n\n<Fees />", 'fees.mdx'],
    ['1e.html', '<link rel="stylesheet"\n href="https://example.com/site.css">', 'site.css'],
    ['1e.adoc', 'include::../fees.adoc[]', 'fees.adoc'],
    ['1e.rst', '.. include:: ../fees.rst', 'fees.rst'],
    ['1e.tex', '\\input{../fees}', 'fees.tex'],
    ['1e.docx', external('image', '../fees.svg'), 'fees.svg'],
  ])('is not edited: %s with %j', async (name, text, path) => {
    const root = repository({ ...TIDY, [`terms/${name}`]: text, [path]: 'typo', 'other.txt': 'typo' });
    const { files, stderr } = await fixed(root);
    expect([files[path], files['other.txt']]).toEqual(['typo', 'word']);
    expect(stderr).toContain(`the published edition terms/${name} shows or includes ${path} (terms/${name}`);
  });

  test.each(['/inc/fees.md', 'embed inc/fees.md', '```embed\ninc/fees.md\n```'])(
    'may be written in a syntax that is not known: %j',
    async (text) => {
      const kept = { 'terms/1e.md': text, 'inc/fees.md': 'typo\n\n/inc/late.md', 'inc/late.md': 'typo' };
      const { files, stderr } = await fixed(repository({ ...TIDY, ...kept }));
      expect(files).toEqual(kept);
      expect(stderr).toContain('the published edition terms/1e.md may include inc/fees.md (terms/1e.md:');
    },
  );

  test.each([
    'See [the fees](../fees.md).',
    '## [fees.md](../fees.md "fees.md")',
    '> [!NOTE] See [`fees.md`][1].\n\n[1]: ../fees.md',
    '[![](a.png)](../fees.md)',
    '<a href="../fees.md"><code>fees.md</code></a>',
    'See https://example.com/fees.html or <https://example.com/fees/>.',
  ])('is not what it has a plain link to: %j', async (text) => {
    const root = repository({ ...TIDY, 'terms/1e.md': text, 'fees.md': 'typo' });
    expect((await fixed(root)).files['fees.md']).toBe('word');
  });

  test('keeps the name by which it is linked to on the web', async () => {
    const files = { 'terms/1e.md': '[Fees](https://example.com/docs/FeeTable/)', 'docs/FeeTable.md': '' };
    expect((await fixed(repository({ ...KEBAB, ...files }))).stderr).toContain(
      'the published edition terms/1e.md needs docs/FeeTable.md (terms/1e.md:1).',
    );
  });

  test('is followed from file to file, where a link or a draft protects no words', async () => {
    const kept = {
      'terms/1e.html': '<link href="../a.css"><p>See <a href="../help.md">the help</a>.</p>',
      'a.css': '@import "b.css";',
      'b.css': '/* typo */ a { background: url(c.svg) }',
      'c.svg': 'typo',
      'terms/2e1d.html': '<img src="../d.svg">',
    };
    const others = (word: string) => ({ 'help.md': `${word} ![](d.svg)`, 'd.svg': word });
    expect((await fixed(repository({ ...TIDY, ...kept, ...others('typo') }))).files).toEqual({
      ...kept,
      ...others('word'),
    });
  });

  test('is neither renamed nor deleted, and nor is what it links to', async () => {
    const rules = config({
      'name-case': { case: 'kebab', for: 'both', paths: ['Img', 'Img/**'] },
      presence: { paths: '*.bak', max: 0, fix: 'remove' },
    });
    const files = {
      'terms/1e.html': '<img src="../Img/Fee_Table.png">\n<a href="../old.bak">Old fees</a>',
      'Img/Fee_Table.png': 'x',
      'old.bak': 'x',
    };
    const root = repository({ ...rules, ...files, 'other.bak': '' });
    const { stderr } = await fixed(root);
    expect([contents(root), existsSync(join(root, 'other.bak'))]).toEqual([files, false]);
    expect(stderr).toContain(
      'old.bak was not deleted: the published edition terms/1e.html needs old.bak (terms/1e.html:2).',
    );
  });
});

test("nothing in a published edition's folder is edited, renamed, deleted or created", async () => {
  const rules = config({
    'name-case': { paths: 'terms/**/*.*', case: 'kebab' },
    content: { paths: '**/*.{json,csv,svg,md}', forbid: 'Acme', fix: { replace: 'Apex' } },
    litter: { kind: 'presence', paths: '**/*.bak', max: 0, fix: 'remove' },
    notice: { kind: 'presence', paths: 'terms/1e/notice.txt', fix: { create: 'New.' } },
  });
  const kept = {
    'terms/1e/terms.md': '# Terms\n',
    'terms/1e/fees.json': '"Acme"',
    'terms/1e/Price_List.csv': 'Acme',
    'terms/1e/img/Chart_A.png': 'x',
    'terms/1e/old.bak': 'x',
    'terms/1e/look.css': 'a { background: url(../../logo.svg) }',
    'logo.svg': 'Acme',
  };
  const drafts = (name: string) => ({
    'terms/1e/1e1u1d.md': name,
    'terms/2e1d/terms.md': '# Terms\n',
    'terms/2e1d/fees.csv': name,
  });
  const { files, stdout, stderr } = await fixed(repository({ ...rules, ...kept, ...drafts('Acme') }));
  expect(files).toEqual({ ...kept, ...drafts('Apex') });
  expect(stdout).not.toContain('edition-frozen');
  for (const undone of ['old.bak was not deleted', 'notice.txt was not created']) {
    expect(stderr).toContain(`${undone}: terms/1e/ is the folder of a published edition.`);
  }
});
