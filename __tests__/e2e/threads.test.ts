import { withProgress } from '../../src/hosts/cli/commands/progress.js';
import { memoryRepository } from '../support/repository.js';
import { wrapWithProgress } from '../../src/repository/with-progress.js';
import { checkFiles } from '../support/memory.js';
import { built, folder, freshCli, repository } from '../support/sandbox.js';

const CONFIG = `
rules:
  no-draft: { kind: content, paths: ['**/*.txt'], forbid: '^DRAFT$' }
  notice: { kind: content, paths: ['a/**'], require: '^Copyright', firstLines: 1 }
`;
const SOUND = 'Copyright Acme\nTerms\n';
const FAULTY = {
  'a/crlf.txt': 'Copyright Acme\r\nDRAFT\r\n',
  'a/empty.txt': '',
  'a/late.txt': 'Terms\nCopyright Acme\n',
  'a/picture.txt': Uint8Array.of(0x89, 0, 1, 2),
  'b/large.txt': `${'Terms\n'.repeat(50_000)}DRAFT\n`,
  'b/latin.txt': Buffer.from('Café\nDRAFT\n', 'latin1'),
  'b/marked.txt': '\ufeffDRAFT\n',
  'b/wide.txt': Buffer.from('\ufeffDRAFT\n', 'utf16le'),
};
const FILES = {
  '.editionlint.yml': CONFIG,
  ...FAULTY,
  ...Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`${at % 2 ? 'a' : 'b'}/${at}.txt`, SOUND])),
};
let root: string;
beforeAll(() => (root = repository(FILES)) && undefined);

test('any number of threads finds what the rules find by themselves, in the same order', async () => {
  const { findings } = await checkFiles({ files: FILES, config: CONFIG });
  expect(findings.map(({ location }) => location.path)).toEqual(Object.keys(FAULTY));
  const alone = await built('cli', root, ['--format', 'json'], { EDITIONLINT_THREADS: '1' });
  expect(JSON.parse(alone.stdout).findings.map(({ message, location }) => [message, location])).toEqual(
    findings.map(({ message, location }) => [message, location]),
  );

  const several = await freshCli(root, ['--format', 'json'], {
    EDITIONLINT_THREADS: '3',
    NODE_DEBUG: 'worker',
  });
  expect(several.stdout).toBe(alone.stdout);
  expect(several.stderr.match(/hears end event for Worker/g)).toHaveLength(2);
  expect(several.stderr).not.toMatch(/gets uncaught exception/);
});

test('a number of threads that is none is refused, even where none is needed', async () => {
  expect(await built('cli', folder(), [], { EDITIONLINT_THREADS: 'many' })).toMatchObject({
    status: 2,
    stderr: 'error: EDITIONLINT_THREADS is "many". It must be a whole number from 1 to 64.\n',
  });
});

test('a long run counts its files on a terminal alone, and wipes the line', async () => {
  const shown = async (interactive: boolean, milliseconds: number) => {
    const [written, { now }] = [[], Date];
    await withProgress({ interactive, err: (text) => written.push(text) }, async (tell) => {
      tell?.(1000);
      Date.now = () => now() + milliseconds;
      tell?.(500);
    }).finally(() => (Date.now = now));
    return written;
  };
  expect(await shown(true, 1500)).toEqual(['\r\x1b[KChecking: 1,500 files read', '\r\x1b[K']);
  expect(await shown(true, -60_000)).toEqual([]);
  expect(await shown(false, 1500)).toEqual([]);
});

test('a file that is read twice counts once', async () => {
  let total = 0;
  const files = wrapWithProgress(memoryRepository({ a: '', b: '' }), (more) => (total += more));
  for (const paths of [['a'], ['a', 'b']])
    for await (const { path } of files.read(paths)) expect(paths).toContain(path);
  expect(total).toBe(2);
});
