// How the time of a run grows with the length of one document: npm run bench
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strToU8, zipSync } from 'fflate';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const MEGABYTE = 1_000_000;
const LIMIT = 12;
const RUNS = 3;

const name = (number) =>
  `${number.toString(26).replace(/./g, (digit) => 'abcdefghijklmnopqrstuvwxyz'[parseInt(digit, 26)])}x`;
const title = (number) => `Topic ${name(number).replace(/^./, (letter) => letter.toUpperCase())}`;
const number = (at) => `${Math.floor(at / 100) + 1}.${(at % 100) + 1}`;

/** A clause with a definition, its use and two references. One in a hundred has a wrong reference. */
function clause(at) {
  const cited = Math.floor(at / 2);
  const term = `${title(at)} Item`;
  return (
    `The supplier will deliver the goods of lot ${name(at)} (the "${term}") within 30 days after the order, and will ` +
    `replace any ${term} that (a) is damaged or (b) is not as described, subject to Section ` +
    `${number(at % 100 === 99 ? cited + 1 : cited)} (${title(cited)}) and Section ${number(at)}(a). ` +
    'Neither party is liable for a delay that it could not have avoided. '.repeat(4)
  );
}

const xml = (root, inside) => strToU8(`<?xml version="1.0"?><${root}>${inside}</${root}>`);
const FORMATS = {
  md: { heading: (text, level) => `${'#'.repeat(level)} ${text}\n\n`, paragraph: (text) => `${text}\n\n` },
  txt: {
    heading: (text) => `${text}\n\n`,
    paragraph: (text) => `${text.replace(/(.{60,}?) /g, '$1\n')}\n\n`,
  },
  html: {
    heading: (text, level) => `<h${level}>${text}</h${level}>\n`,
    paragraph: (text) => `<p>${text}</p>\n`,
  },
  docx: {
    heading: (text) => `<p><r><t>${text}</t></r></p>`,
    paragraph: (text) => `<p><r><t>${text}</t></r></p>`,
    pack: (body) =>
      zipSync({
        '_rels/.rels': xml('Relationships', '<Relationship Type="x/officeDocument" Target="document.xml"/>'),
        'document.xml': xml('document', `<body>${body}</body>`),
      }),
  },
};

function contract({ heading, paragraph, pack = String }, size) {
  let [text, clauses] = ['', 0];
  for (; text.length < size; clauses++) {
    if (clauses % 100 === 0) text += heading(`${clauses / 100 + 1}. Group ${name(clauses)}`, 2);
    text += heading(`${number(clauses)} ${title(clauses)}`, 3) + paragraph(clause(clauses));
  }
  return { content: pack(text), planted: Math.floor(clauses / 100) };
}

/** The median time of the whole process, which must find the planted faults and no others. */
function seconds(ending, size) {
  const root = mkdtempSync(join(tmpdir(), 'editionlint-bench-'));
  const { content, planted } = contract(FORMATS[ending], size);
  mkdirSync(join(root, 'terms'));
  writeFileSync(join(root, `terms/1e.${ending}`), content);
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { stdout } = spawnSync(process.execPath, [CLI, '--format', 'json'], {
      cwd: root,
      maxBuffer: Infinity,
    });
    const found = JSON.parse(stdout).findings.length;
    if (found !== planted)
      throw new Error(`.${ending}: ${found} findings, but ${planted} faults were planted.`);
    return (performance.now() - start) / 1000;
  });
  rmSync(root, { recursive: true });
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
}

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}`);
for (const ending of Object.keys(FORMATS)) {
  const [small, large] = [seconds(ending, MEGABYTE), seconds(ending, 10 * MEGABYTE)];
  const ratio = large / small;
  console.log(
    `.${ending}: 1 MB ${small.toFixed(2)} s, 10 MB ${large.toFixed(2)} s, ratio ${ratio.toFixed(1)} (at most ${LIMIT})`,
  );
  if (ratio > LIMIT) process.exitCode = 1;
}
