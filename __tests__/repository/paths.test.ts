import { posix, win32 } from 'node:path';
import { encodePath } from '../../src/shared/finding.js';
import { findWriteObstacle, getPathWithin } from '../../src/repository/disk.js';
import { findGitExecutable } from '../../src/repository/git-executable.js';
import { encodeFileName, decodeFileName } from '../../src/shared/strings/file-names.js';

describe('on Windows', () => {
  test.each([
    ['C:\\repo', 'C:\\repo\\terms\\2e.md', 'terms/2e.md'],
    ['C:\\repo', 'c:/REPO/Terms/2e.md', 'Terms/2e.md'],
    ['C:\\repo', 'c:\\repo\\', ''],
    ['C:\\', 'C:\\..notes', '..notes'],
    ['\\\\server\\share\\repo', '\\\\server\\share\\repo\\a.md', 'a.md'],
    ['C:\\repo', 'D:\\repo\\a.md', undefined],
    ['C:\\repo', 'C:\\repository\\a.md', undefined],
    ['C:\\repo', 'C:\\repo\\..\\a.md', undefined],
    ['C:\\repo', '\\\\server\\share\\repo\\a.md', undefined],
    ['\\\\server\\share\\repo', '\\\\other\\share\\repo\\a.md', undefined],
  ])('from %s, %s is %s', (folder, file, path) => {
    expect(getPathWithin(folder, file, win32)).toBe(path);
  });

  test.each([
    ['terms/2e.md', undefined],
    ['..\\a.md', 'it lies outside the repository'],
    ['.git\\config', 'it lies outside the repository'],
    ['D:/a.md', 'Windows allows no colon in a name'],
    ['a.md:stream', 'Windows allows no colon in a name'],
    ['GIT~1/config', 'it lies among the files of git itself'],
    ['.git. /config', 'it lies among the files of git itself'],
  ])('what keeps a fix from %s: %s', (path, obstacle) => {
    expect(findWriteObstacle('C:\\repo', path, win32)).toBe(obstacle);
  });

  test('git is never the git.exe of the current folder', () => {
    const there = (file: string) => !file.startsWith('C:\\Windows');
    const search = '.;;tools;C:tools;C:\\Windows;"C:\\Program Files\\Git\\cmd"';
    expect(findGitExecutable(search, win32, there)).toBe('C:\\Program Files\\Git\\cmd\\git.exe');
    expect(findGitExecutable('.;C:\\Windows', win32, there)).toBeUndefined();
  });
});

test('elsewhere the system looks for git, unless it would look in the current folder', () => {
  expect(['/bin', '.:/bin', ':/bin'].map((search) => findGitExecutable(search, posix, () => true))).toEqual([
    'git',
    '/bin/git',
    '/bin/git',
  ]);
});

test.each([
  ['a character cut short', '61e282', 'a\udce2\udc82'],
  ['an overlong slash', 'c0af', '\udcc0\udcaf'],
  ['an encoded surrogate', 'edb280', '\udced\udcb2\udc80'],
  ['good characters around a stray byte', 'f09f92a980c3a9efbfbd', '💩\udc80é\ufffd'],
  ['a byte order mark', 'efbbbf61', '\ufeffa'],
])('a name with %s keeps its bytes', (_, hex, name) => {
  expect(decodeFileName(Buffer.from(hex, 'hex'))).toBe(name);
  expect(encodeFileName(name).toString('hex')).toBe(hex);
});

test('a path in an address is encoded as a browser would', () => {
  const name = `${String.fromCharCode(...Array(256).keys()).replace('/', '')}💩`;
  expect(encodePath(`a/${name}`)).toBe(`a/${encodeURIComponent(name)}`);
});
