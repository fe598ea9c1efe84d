// Small repositories with a past. Their few paths meet often: in links, in numbers, and in the rules.
import fc from 'fast-check';
import { CLAUSE, FORMATS, MARKDOWN_BLOCK } from './documents.js';
import { ODD_PATH } from './names.js';
import { joined, listOf, mostly, ODD, oneOf, row, spoilt } from './text.js';

const PATH = fc.oneof(
  oneOf(
    'terms/1e.md¦terms/1e.md¦terms/1e1c.md¦terms/2e.md¦terms/2e.txt¦terms/3e.md¦terms/2e1d.md¦terms/2e01u.md',
  ),
  oneOf('privacy.md¦terms/1e.md¦terms/2e.md¦terms/1e.txt¦terms/2.0.0.md¦README.md'),
  oneOf('adr/0001-a.md¦adr/0002-b.md¦adr/0002-c.md¦adr/3-d.md¦adr/0005-e.md¦adr/0004-Bad Name.md'),
  oneOf('docs/guide.md¦docs/Read Me.md¦docs/read-me.md¦docs/Old Notes/a_b.md¦docs/GUIDE.md¦docs/aux.txt'),
  oneOf('src/a.js¦src/guide.js¦src/b.bak¦src/package.json¦package.json¦schema.json¦STRICT¦LICENSE'),
);

const link = row(
  '[see](',
  oneOf(
    'guide.md#scope¦guide.md#fees¦Read%20Me.md¦<Old Notes/a_b.md>¦../adr/0002-c.md¦/adr/3-d.md¦../terms/2e01u.md¦2e.md#fees¦../privacy.md',
  ),
  ')',
);
const prose = row(
  oneOf(
    '¦¦¦---\nedition: 1e\n---\n¦---\nedition: 2e\nowner: us\n---\n¦\ufeff¦# 2. B\n\n¦# Terms, First Edition\n\n',
  ),
  joined(fc.oneof(MARKDOWN_BLOCK, CLAUSE, link, oneOf('## Scope¦## Fees¦Acme Ltd ¦\n\n')), 5, '\n\n'),
  oneOf('\n¦\n¦¦ \r\n'),
);
const data = oneOf(
  '{}¦{"name":"a"}¦{"name":1,"private":true}¦{"required":["name"]}¦{"properties":{"name":{"type":"string"}}}¦{',
);
const code = joined(oneOf('// Notice\n¦let a;  \n¦// a();\n// b();\n// c();\n¦\tAcme Ltd\r\n¦strict¦'), 3);
const licence = oneOf('Apache License\nVersion 2.0, January 2004\n¦Ours.\n');

/** Which of the texts a file gets follows from its name, so that each can shrink alone. */
const TEXTS = fc.record({ prose: mostly(prose, spoilt(FORMATS.md.sound, ODD)), data, code, licence });
const textFor = (path: string, texts) =>
  texts[
    /\.(?:md|txt)$/.test(path)
      ? 'prose'
      : path.endsWith('.json')
        ? 'data'
        : path === 'LICENSE'
          ? 'licence'
          : 'code'
  ];

/** Without the files that another needs for a folder. */
const possible = (files: [string, string][]) =>
  Object.fromEntries(files.filter(([path]) => !files.some(([other]) => other.startsWith(`${path}/`))));

function repositoriesOf(path: fc.Arbitrary<string>) {
  const fate = fc.constantFrom('kept', 'kept', 'kept', 'added', 'added', 'deleted', 'edited');
  const file = fc.tuple(path, fate, TEXTS, TEXTS).map(([name, how, first, second]) => {
    const [was, more] = [textFor(name, first), textFor(name, second)];
    const edited = /\.(?:md|txt)$/.test(name) && more.length % 2 ? `${was}\n${more}` : more;
    return {
      name,
      was: how === 'added' ? undefined : was,
      is: { deleted: undefined, edited, kept: was, added: was }[how],
    };
  });
  return fc
    .tuple(listOf(file, 12, 2), fc.subarray(['1e', '2e', 'privacy/1e']), fc.boolean())
    .map(([all, tags, isTagged]) => {
      const [base, files] = ['was', 'is'].map((when) =>
        possible(all.flatMap((each) => (each[when] === undefined ? [] : [[each.name, each[when]]]))),
      );
      return { files, base, tagged: Object.fromEntries(isTagged ? tags.map((tag) => [tag, base]) : []) };
    });
}

export const REPOSITORY = repositoriesOf(PATH);

export const ODD_REPOSITORY = repositoriesOf(
  fc.oneof(
    PATH,
    ODD_PATH,
    row(oneOf('docs/¦adr/0002-¦terms/2e¦src/'), ODD_PATH, oneOf('.md¦')),
    row(ODD_PATH, oneOf('/1e.md¦/1e1u.md¦-1e1c.md')),
  ),
);
