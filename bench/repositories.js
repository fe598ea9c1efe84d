// The repositories that are measured. Each is made once, and has faults planted where a tool must find them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contract, FORMATS, name } from './contracts.js';

/** What the content rules forbid, each with a line that breaks it. */
export const FORBIDDEN = Object.entries({
  'console\\.log\\(': 'console.log(total);',
  '\\bdebugger\\b': 'debugger;',
  'FIXME|XXX': '// FIXME: rounding',
  '\\beval\\(': 'eval(source);',
  'AKIA[0-9A-Z]{16}': `const key = 'AKIA${'EXAMPLE0'.repeat(2)}';`,
  '@ts-(?:ignore|nocheck)': '// @ts-ignore',
  '\\.only\\(': 'test.only(title);',
  'http://[a-z]+': "const site = 'http://example';",
  '^<{7} ': '<<<<<<< topic',
  '\\bvar\\s+\\w+': 'var count = 0;',
}).map(([expression, line]) => ({ expression, line }));

/** Of each kind of fault, in a tree of source files. */
export const PLANTED = 10;

const IDENTITY = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0'];

export function git(cwd, args, input) {
  return execFileSync('git', [...IDENTITY, ...args], { cwd, input, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** `shelf` is the folder that keeps them between runs. */
export function repositoriesIn(shelf) {
  const kept = (label, make) => {
    const [root, done] = [join(shelf, label), join(shelf, `${label}.done`)];
    if (!existsSync(done)) {
      console.error(`Making ${label}`);
      rmSync(root, { recursive: true, force: true });
      mkdirSync(root, { recursive: true });
      git(root, ['init', '-q', '-b', 'main']);
      make(root);
      settle(root);
      writeFileSync(done, '');
    }
    return root;
  };
  const committed = (label, files) => kept(label, (root) => commit(root, files()));
  const sources = (count) => committed(`sources-${count}`, () => sourceFiles(count));

  return {
    sources,
    documents: (count, editions, size) =>
      committed(`documents-${count}-${editions}-${size}`, () => documentFiles(count, editions, size)),
    contract: (ending, size) =>
      committed(`contract-${ending}-${size}`, () => [
        [`terms/1e.${ending}`, contract(FORMATS[ending], size).content],
      ]),
    history: (commits, size) =>
      kept(`history-${commits}-${size}`, (root) => reviseTerms(root, commits, size)),
    tagged: (count) => kept(`tags-${count}`, (root) => tagEditions(root, count)),
    /** As actions/checkout leaves it: the test merge alone, with no history. */
    pullRequest(count) {
      const origin = kept(`origin-${count}`, (root) => proposeChange(root, sources(count)));
      const workspace = kept(`workspace-${count}`, (root) => {
        git(root, ['remote', 'add', 'origin', pathToFileURL(origin).href]);
        git(root, [
          'fetch',
          '-q',
          '--no-tags',
          '--depth=1',
          'origin',
          'refs/pull/1/merge:refs/remotes/pull/1/merge',
        ]);
        git(root, ['checkout', '-q', '--detach', 'FETCH_HEAD']);
      });
      const [base, head, merge] = ['^1', '^2', ''].map((parent) =>
        git(origin, ['rev-parse', `refs/pull/1/merge${parent}`]),
      );
      return { workspace, base, head, merge };
    },
  };
}

function commit(root, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  git(root, ['add', '-A']);
  git(root, ['commit', '-q', '-m', 'change']);
}

/** Git reads a file again and again if it is no older than the index. */
function settle(root) {
  execFileSync('sleep', ['1']);
  git(root, ['update-index', '-q', '--refresh', '--force-write-index']);
}

const folderOf = (at) => `packages/${name(Math.floor(at / 2000))}/${name(Math.floor(at / 20) % 100)}`;
const sourcePath = (at) => `${folderOf(at)}/module-${at}.ts`;

/** Files of 1 KB, twenty to a folder. One in fifty is Markdown. */
function* sourceFiles(count) {
  for (let at = 0; at < count; at++) {
    const place = at % (count / PLANTED);
    if (at % 50 === 49) yield [`${folderOf(at)}/notes-${at}.md`, notes(at)];
    else if (place === 0) yield [`${folderOf(at)}/BadModule${at}.ts`, source(at)];
    else yield [sourcePath(at), source(at, FORBIDDEN[place - 1]?.line)];
  }
}

function source(at, line = '') {
  let text = `import { round } from './${name(at + 1)}.js';\n${line}\n`;
  for (let each = 0; text.length < 900; each++) {
    const own = name(at * 7 + each);
    text +=
      `/** The total of lot ${own}, with its tax. */\n` +
      `export function total_${own}(items: Item[], rate = 0.${(at % 89) + 10}): number {\n` +
      `  const net = items.filter((item) => item.lot === '${own}').reduce((sum, item) => sum + item.price, 0);\n` +
      '  return round(net * (1 + rate));\n}\n\n';
  }
  return `${text.padEnd(1023, '/')}\n`;
}

function notes(at) {
  const paragraph = `The [module](module-${at - 1}.ts) adds up lot ${name(at)}. Since version 2.${at % 7} it rounds once,\nat the end.\n\n`;
  return `---\ntitle: Notes on ${name(at)}\n---\n\n# Totals\n\n${paragraph.repeat(10)}`;
}

/** 1e, 1e1c, 1e1u, 1e1u1c, 1e2u, and so on to 2e after four hundred. */
function editionAt(index) {
  const update = Math.floor((index % 400) / 2);
  return `${Math.floor(index / 400) + 1}e${update > 0 ? `${update}u` : ''}${index % 2 ? '1c' : ''}`;
}

/** Each edition rewords the last a little. One document in ten names the wrong edition in its latest. */
function* documentFiles(count, editions, size) {
  for (let at = 0; at < count; at++) {
    let text = contract(FORMATS.md, size, at * 100).content;
    // Every other document ends in a correction, which must be compared with the edition before.
    const last = editions - 1 + (at % 2);
    for (let index = at % 2; index <= last; index++) {
      const edition = editionAt(index);
      text = edition.endsWith('c')
        ? text.replace(/is damaged(,?) or/, (_, comma) => `is damaged${comma ? '' : ','} or`)
        : text.replace(/within \d+ days/, `within ${31 + index} days`);
      const isPlanted = at % 10 === 0 && index === last;
      const declared = isPlanted ? editionAt(index - 1) : edition;
      // This one is for markdownlint. In a correction it would be a second fault for us.
      const title = `# Supply Agreement${isPlanted && !edition.endsWith('c') ? '\n\n#Draft' : ''}`;
      yield [`legal/${name(at)}/${edition}.md`, `---\nedition: ${declared}\n---\n\n${title}\n\n${text}`];
    }
  }
}

const DAY_SECONDS = 86_400;
const timeOf = (index) => 1e9 + index * DAY_SECONDS;

/** A commit of terms.md for git fast-import, a day after the one before. */
function importedCommit(index, text) {
  const data = (content) => `data ${Buffer.byteLength(content)}\n${content}\n`;
  return (
    `commit refs/heads/main\nmark :${index + 1}\ncommitter bench <bench@example.com> ${timeOf(index)} +0000\n` +
    `${data('change')}M 644 inline terms.md\n${data(text)}`
  );
}

/** Of every ten commits, one gives the terms a new date, five change a period under the old one, and four move a comma. */
function reviseTerms(root, count, size) {
  let [text, date] = [contract(FORMATS.md, size).content, ''];
  const commits = Array.from({ length: count }, (_, index) => {
    const start = (index * 7919) % (text.length - 5000);
    const rest =
      index % 10 < 6
        ? text.slice(start).replace(/within \d+ days/, `within ${100 + index} days`)
        : text.slice(start).replace(/is damaged(,?) or/, (_, comma) => `is damaged${comma ? '' : ','} or`);
    text = text.slice(0, start) + rest;
    if (index % 10 === 0) date = new Date(timeOf(index) * 1000).toISOString().slice(0, 10);
    return importedCommit(index, `# Terms of Service\n\nLast updated: ${date}\n\n${text}`);
  });
  git(root, ['fast-import', '--quiet'], commits.join(''));
  git(root, ['checkout', '-q', 'main']);
}

/** A working file with a commit and a tag for each edition and update. It has been reworded since the last. */
function tagEditions(root, count) {
  const terms = (index, days) =>
    `---\nedition: ${editionAt(2 * index)}\n---\n\n# Terms\n\nPay within ${days} days.\n`;
  const commits = Array.from(
    { length: count },
    (_, index) =>
      importedCommit(index, terms(index, index)) +
      `reset refs/tags/${editionAt(2 * index)}\nfrom :${index + 1}\n\n`,
  );
  git(root, ['fast-import', '--quiet'], commits.join(''));
  git(root, ['pack-refs', '--all']);
  git(root, ['checkout', '-q', 'main']);
  commit(root, [['terms.md', terms(count - 1, 'no')]]);
}

/** Adds a document to a tree of sources, and proposes ten files, one of them an edition with a wrong name. */
function proposeChange(root, sources) {
  const terms = contract(FORMATS.md, 20_000).content;
  git(root, ['pull', '-q', sources, 'main']);
  git(root, ['config', 'uploadpack.allowAnySHA1InWant', 'true']);
  commit(root, [['legal/terms/1e.md', terms]]);
  git(root, ['checkout', '-q', '-b', 'topic']);
  commit(root, [
    ...Array.from({ length: 8 }, (_, each) => [sourcePath(each * 100 + 20), source(each)]),
    ['legal/terms/1e1u.md', terms.replace('30 days', '60 days')],
    ['legal/terms/1e02u.md', terms.replace('30 days', '90 days')],
  ]);
  git(root, ['checkout', '-q', '--detach', 'main']);
  git(root, ['merge', '-q', '--no-ff', '-m', 'merge', 'topic']);
  git(root, ['update-ref', 'refs/pull/1/merge', 'HEAD']);
  // As on a server.
  git(root, ['repack', '-adq', '--write-bitmap-index']);
}
