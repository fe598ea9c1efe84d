// Checks the built command line against a folder of real documents: npm run corpus -- FOLDER
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { compare, read } from '../dist/index.js';

const [corpus] = process.argv.slice(2);
if (!corpus) {
  console.error('Usage: npm run corpus -- FOLDER');
  process.exit(2);
}

const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'editionlint-corpus-'));
const schema = JSON.parse(readFileSync(join(corpus, 'sarif-schema-2.1.0.json'), 'utf8'));
const validate = addFormats(new Ajv({ unicodeRegExp: false, strict: false })).compile(schema);

const identity = ['-c', 'user.name=corpus', '-c', 'user.email=corpus@example.com'];
const git = (cwd, ...args) => execFileSync('git', [...identity, ...args], { cwd, stdio: 'pipe' });

function filesOf(folder) {
  const paths = readdirSync(join(corpus, folder), { recursive: true });
  return paths
    .filter((path) => statSync(join(corpus, folder, path)).isFile())
    .map((path) => [path, readFileSync(join(corpus, folder, path))]);
}

function commit(files, root = mkdtempSync(join(scratch, 'repository-'))) {
  git(root, 'init', '-q');
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  git(root, 'add', '-A');
  git(root, 'commit', '-q', '--allow-empty', '-m', 'corpus');
  return root;
}

/** The result, with `serious` for its errors and warnings. Its SARIF is validated on the way. */
function check(cwd, ...args) {
  const run = (format) =>
    JSON.parse(
      spawnSync(process.execPath, [cli, '--format', format, ...args], { cwd, encoding: 'utf8' }).stdout,
    );
  assert.ok(validate(run('sarif')), JSON.stringify(validate.errors));
  const result = run('json');
  const serious = result.findings
    .filter(({ level }) => level !== 'note')
    .map(({ level, rule, location }) => `${level} ${rule} ${location.path}:${location.region?.line ?? 1}`);
  return { ...result, serious };
}

/** Commits and tags one subfolder after another. Each is judged as a change, and as a release before and after its tag. */
function replay(folder, understated = {}, changes = {}) {
  const tags = readdirSync(join(corpus, folder)).sort((a, b) => compare(read(a).edition, read(b).edition));
  let root;
  for (const tag of tags) {
    const base = root && ['--base', 'HEAD~'];
    root = commit(filesOf(join(folder, tag)), root);
    const expected = (level) =>
      (understated[tag] ?? []).map((place) => `${level} edition-understated ${place}`);
    if (base) assert.deepEqual(check(root, ...base).serious, changes[tag] ?? [], `in the change to ${tag}`);
    assert.deepEqual(check(root, '--release', tag).serious, expected('error'), `before ${tag}`);
    git(root, 'tag', tag);
    const { serious, release } = check(root, '--release', tag);
    assert.deepEqual([serious, release.passedOver], [expected('error'), false], `in the release of ${tag}`);
    assert.deepEqual(check(root).serious, expected('warning'), `at ${tag}`);
  }
  for (const document of check(root).documents) assert.deepEqual(document.tags, tags);
  return check(root).counts.documents;
}

const PROOFREADING = [
  'section-number',
  'section-reference',
  'term-definition',
  'unfilled-blank',
  'tracked-changes',
];

/**
 * What proofreading finds in every document, by file. All are model-labelled as real faults but for the two terms of
 * the support contract, which its order form uses.
 */
const PROOFS = {
  'contracts/broken/cloud-service-agreement.md': [60],
  'contracts/broken/corporate-terms.md': [335, 337, 339, 339],
  'contracts/broken/option-exercise.cform': [2, 32, 50],
  'contracts/fixed/option-exercise.cform': [2, 32],
  'decision-records/0004-dns-definitions-for-hosts-and-services.md': [25],
  'decision-records/0026-remove-load-balancer-tier.md': [24, 24, 32, 32],
  ...Object.fromEntries(
    Object.entries({
      'indieopensource/support-contract/1e6d': [70, 80],
      'kemitchell/turnstile/1e': [15, 127, 127],
      'kemitchell/turnstile/1e1d': [13, 125, 125],
      'kemitchell/turnstile/1e2d': [38, 150, 150],
      'kemitchell/turnstile/1e3d': [15, 127, 127],
      'kemitchell/turnstile/1e4d': [22, 134, 134],
      'kemitchell/turnstile/1e5d': [17, 129, 129],
      'kemitchell/website-terms-of-service/1e': [12, 124, 124],
      'passport/order-form/1e3d': [16],
      'passport/order-form/1e4d': [16],
      'passport/uptime/1e3d': [15, 25, 29],
      'squareone/confidentiality-and-intellectual-property/1e1d': [83],
    }).map(([name, lines]) => [`form-library/forms/${name}.md`, lines]),
  ),
};

const CASES = {
  fairshake() {
    assert.deepEqual(check(commit(filesOf('fairshake'))).serious, ['error edition-mismatch 2e1d.md:3']);
  },
  turnstile() {
    const { counts, serious } = check(commit(filesOf('turnstile')));
    assert.deepEqual([counts.documents, counts.editions, counts.copies], [1, 4, 10]);
    assert.deepEqual(serious, [
      'warning edition-understated 1.0.3.html:142',
      'warning edition-mismatch 1e1c.html:10',
      'warning edition-mismatch 1e1c.html:14',
    ]);
  },
  'form-library'() {
    const { counts, serious } = check(commit(filesOf('form-library')));
    assert.deepEqual([counts.copies, serious.filter((each) => each.startsWith('error'))], [81, []]);
  },
  'form-library, with a cited licence deleted'() {
    const files = filesOf('form-library');
    const root = commit(files);
    rmSync(join(root, 'forms/kemitchell/law-form-license/1e.md'));
    const citing = files.flatMap(([path, content]) => {
      const line = String(content)
        .split('\n')
        .findIndex((text) => /^license:.*law-form-license\/1e\b/.test(text));
      return line < 0 ? [] : [`error edition-citation ${path}:${line + 1}`];
    });
    assert.ok(citing.length > 0);
    const errors = check(root).serious.filter((each) => each.startsWith('error'));
    assert.deepEqual(
      errors.sort(),
      [...citing, 'error edition-frozen forms/kemitchell/law-form-license/1e.md:1'].sort(),
    );
  },
  'decision-records'() {
    const config = ['.editionlint.yml', "rules: {sequence: {paths: '*.md'}}"];
    const { findings } = check(commit([...filesOf('decision-records'), config]));
    assert.deepEqual(
      findings.map(({ location, message }) => `${location.path.slice(0, 4)} ${message}`),
      [
        '0033 The name has the number 0033, but the title says 3.',
        '0035 The number 0034 is missing: 0035 follows 0033.',
        '0035 The name has the number 0035, but the title says 3.',
      ],
    );
  },
  contracts() {
    const config = ['.editionlint.yml', "rules: {section-reference: {paths: ['**']}}"];
    const places = (folder) =>
      check(commit([...filesOf(`contracts/${folder}`), config])).serious.map((each) => each.split(' ')[2]);
    const [broken, fixed] = [places('broken'), places('fixed')];
    for (const place of [
      'corporate-terms.md:335',
      'cloud-service-agreement.md:60',
      'option-exercise.cform:50',
    ]) {
      assert.deepEqual([place, broken.includes(place), fixed.includes(place)], [place, true, false]);
    }
  },
  'office-files'() {
    const files = filesOf('office-files');
    const at = (level, rule, line) =>
      ['docx', 'pdf'].map((ending) => `${level} ${rule} statement-of-work/2e2u1c.${ending}:${line}`);
    const { serious, documents } = check(commit(files));
    assert.deepEqual(serious, at('error', 'edition-syntax', 2));
    assert.ok(
      documents[0].copies.every(({ declarations }) =>
        declarations.some(({ place }) => place === 'edition line'),
      ),
    );

    const root = commit(files.filter(([path]) => /2e2u\./.test(path)));
    commit(
      files.filter(([path]) => /2e2u1c\./.test(path)),
      root,
    );
    const understated = check(root, '--base', 'HEAD~').findings.filter(({ message }) =>
      /removes.*Subcontractors/.test(message),
    );
    assert.deepEqual(
      understated.map(({ rule }) => rule),
      ['edition-understated', 'edition-understated'],
    );
  },
  'every document, proofread'() {
    const rules = Object.fromEntries(PROOFREADING.map((id) => [id, { paths: ['**'] }]));
    const found = {};
    for (const folder of readdirSync(corpus).filter((name) => !/\.|^peers$|^ordinary$/.test(name))) {
      // Against an empty base, old editions are current too.
      const root = commit([...filesOf(folder), ['.editionlint.yml', JSON.stringify({ rules })]], commit([]));
      for (const { rule, location } of check(root, '--base', 'HEAD~').findings) {
        if (!PROOFREADING.includes(rule) && rule !== 'edition-divergence') continue;
        (found[`${folder}/${location.path}`] ??= []).push(location.region.line);
      }
    }
    assert.deepEqual(found, PROOFS);
  },
  ordinary() {
    assert.ok(filesOf('ordinary').length > 0);
    for (const [, list] of filesOf('ordinary')) {
      const paths = String(list).split('\n').filter(Boolean);
      const { findings, documents } = check(commit(paths.map((path) => [path, ''])));
      assert.deepEqual([findings, documents], [[], []]);
    }
  },
  'square-one, tag by tag'() {
    // With v3.0.0 the forms stop declaring their edition, and leave it to their tags.
    const undeclared = ['confidentiality-ip', 'contractor', 'employee'].map(
      (name) => `warning checks-weakened ${name}.md:3`,
    );
    // 1e1c puts in the missing verb "agree", for which nothing can vouch.
    assert.equal(
      replay(
        'square-one',
        { '1e1c': ['contractor.md:102'] },
        { '1e1c': ['error edition-understated contractor.md:102'], 'v3.0.0': undeclared },
      ),
      3,
    );
  },
  'switchmode, tag by tag'() {
    // The sentence on delegation is at line 206. The others move a phrase, or reword one or a heading.
    assert.equal(
      replay('switchmode', {
        '1e1c': [25, 25, 29, 75, 99, 159, 206, 212].map((line) => `agreement.cform:${line}`),
      }),
      1,
    );
  },
};

let failed = 0;
for (const [name, run] of Object.entries(CASES)) {
  try {
    run();
    console.log(`ok    ${name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${name}\n${error.message}`);
  }
}
rmSync(scratch, { recursive: true, force: true });
console.log(`corpus: ${Object.keys(CASES).length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0);
