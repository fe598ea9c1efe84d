// Measures edition-understated on real documents, as docs/accuracy.md tells: npm run accuracy -- FOLDER [SEED]
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { check } from '../dist/index.js';
import { HARMLESS, MEANINGFUL, REFORMATTED, UNCLAIMED } from './accuracy/edits.js';

const [corpus, firstSeed = '3'] = process.argv.slice(2);
if (!corpus) {
  console.error('Usage: npm run accuracy -- FOLDER [SEED]');
  process.exit(2);
}
const EDITS_OF_A_KIND = 100;
const read = (path) => readFileSync(join(corpus, path), 'utf8');

/** Every correction in the corpus: the two files, their editions, and whether the meaning changes. */
const REAL = [
  ...['confidentiality-ip', 'contractor', 'employee'].flatMap((name) => [
    [`square-one/{}/${name}.md`, '1e', '1e1c', false],
    [`square-one/{}/${name}.md`, '2e2u', '2e2u1c', false],
  ]),
  ['switchmode/{}/agreement.cform', '1e', '1e1c', true],
  ['switchmode/{}/agreement.cform', '3e', '3e1c', false],
  ['office-files/statement-of-work/{}.docx', '2e2u', '2e2u1c', true],
  ['office-files/statement-of-work/{}.pdf', '2e2u', '2e2u1c', true],
  ['turnstile/{}.html', '1e', '1e1c', false],
  ['turnstile/{}.html', '1.0.0', '1.0.1', false],
  ['turnstile/{}.html', '1.0.1', '1.0.2', false],
  ['turnstile/{}.cf.md', '1.0.1', '1.0.2', false],
  ['turnstile/{}.html', '1.0.2', '1.0.3', true],
  ['form-library/forms/goldplate/invalid-terms/{}.md', '2e', '2e1c', false],
  ['form-library/forms/kemitchell/apache-style-license-grant/{}.md', '1e', '1e1c', false],
  ['form-library/forms/kemitchell/fairshake-sow/{}.md', '1e', '1e1c', true],
  ['form-library/forms/kemitchell/legal-action/{}.md', '1e', '1e1c', false],
  ['form-library/forms/switchmode/switchmode/{}.md', '3e', '3e1c', false],
];

/** Whether each pair of texts is reported, as an edition and its correction. */
async function reported(pairs) {
  const root = mkdtempSync(join(tmpdir(), 'editionlint-accuracy-'));
  writeFileSync(
    join(root, '.editionlint.yml'),
    'documents: [{files: "{name}/{edition}.{md,html,cform,docx,pdf}"}]',
  );
  for (const [index, { ending, before, after, from = '1e', to = '1e1c' }] of pairs.entries()) {
    mkdirSync(join(root, `case${index}`));
    writeFileSync(join(root, `case${index}`, from + ending), before);
    writeFileSync(join(root, `case${index}`, to + ending), after);
  }
  const { findings, counts } = await check({ cwd: root });
  rmSync(root, { recursive: true });
  if (counts.documents !== pairs.length) throw new Error('Some pairs were not taken for documents.');
  const flagged = new Map(
    findings
      .filter(({ rule }) => rule === 'edition-understated')
      .map(({ location, message }) => [location.path.split('/')[0], message]),
  );
  return pairs.map((_, index) => flagged.get(`case${index}`));
}

let seed = Number(firstSeed);
function pick(items) {
  seed = (seed * 48271) % 2147483647;
  return items[seed % items.length];
}

/** The latest edition of each text of 3 KB or more, so that no text counts twice. */
function sources() {
  const forms = readdirSync(join(corpus, 'form-library'), { recursive: true }).filter((path) =>
    /\de\w*\.md$/.test(path),
  );
  const latest = new Map(forms.sort().map((path) => [path.replace(/[^/]+$/, ''), `form-library/${path}`]));
  const others = ['contracts/fixed', 'square-one/v3.0.0', 'switchmode/3e1c'].flatMap((folder) =>
    readdirSync(join(corpus, folder))
      .sort()
      .map((name) => `${folder}/${name}`),
  );
  return [...latest.values(), ...others]
    .map((path) => ({ ending: extname(path), text: read(path).replace(/^---\n[^]*?\n---\n/, '') }))
    .filter(({ text }) => text.length > 3000);
}

function contextOf({ text, ending }, all) {
  const names = text.match(/(?<=[a-z] [_<]?)[A-Z][a-z]{3,}(?=[_>]? [a-z])/g) ?? [];
  const times = (name) => names.filter((each) => each === name).length;
  const terms = [...new Set(names)].filter((name) => times(name) > 2 && !name.endsWith('s'));
  const sentences = all
    .flatMap((each) => each.text.match(/(?<=\. )[A-Z][a-z ,]{30,200}\. /g) ?? [])
    .filter((each) => !text.includes(each.trim()));
  return { pick, terms, sentences, words: text.match(/(?<= )[a-z]{6,}(?= )/g), markdown: ending === '.md' };
}

function generate(edit, documents, reversed) {
  const pairs = new Map();
  for (let tries = 0; pairs.size < EDITS_OF_A_KIND && tries < 100_000; tries++) {
    const { text, ending, context } = pick(documents);
    const lines = text.split('\n');
    const at = pick([...lines.keys()]);
    const edited = lines[at].trimStart().startsWith('#') ? undefined : edit(lines[at], context);
    if (edited === undefined) continue;
    const made = lines.with(at, edited).join('\n');
    const [before, after] = reversed ? [made, text] : [text, made];
    pairs.set(lines[at] + edited, { ending, before, after, lines: [lines[at], edited] });
  }
  return [...pairs.values()];
}

const real = await reported(
  REAL.map(([path, from, to]) => ({
    from,
    to,
    ending: extname(path),
    before: readFileSync(join(corpus, path.replace('{}', from))),
    after: readFileSync(join(corpus, path.replace('{}', to))),
  })),
);
const wrong = (label) =>
  REAL.filter(([, , , changes], index) => changes === label && Boolean(real[index]) !== label).length;
const total = (label) => REAL.filter(([, , , changes]) => changes === label).length;
console.log(
  `Real corrections: ${wrong(true)} of ${total(true)} missed, ${wrong(false)} of ${total(false)} falsely reported.`,
);

const documents = sources().map((document, _, all) => ({ ...document, context: contextOf(document, all) }));
console.log(`Generated from ${documents.length} documents, with the seed ${firstSeed}:`);
for (const [title, edits, changes] of [
  ['Missed', MEANINGFUL, true],
  ['Missed, of kinds that are not claimed', UNCLAIMED, true],
  ['Falsely reported', { ...HARMLESS, ...REFORMATTED }, false],
]) {
  let [errors, cases] = [0, 0];
  for (const [name, edit] of Object.entries(edits)) {
    const pairs = generate(edit, documents, !changes);
    const verdicts = await reported(pairs);
    const misjudged = pairs.flatMap((pair, index) =>
      Boolean(verdicts[index]) === changes ? [] : [{ ...pair, message: verdicts[index] }],
    );
    console.log(`  ${name}: ${misjudged.length} of ${pairs.length}`);
    if (process.env.SHOW)
      for (const { lines, message } of misjudged) console.log(message ?? `- ${lines[0]}\n+ ${lines[1]}`);
    [errors, cases] = [errors + misjudged.length, cases + pairs.length];
  }
  console.log(`${title}: ${errors} of ${cases} (${((100 * errors) / cases).toFixed(1)}%)`);
}
