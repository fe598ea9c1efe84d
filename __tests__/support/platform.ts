const { platform } = process;

export const WINDOWS = platform === 'win32';

/** What a test may need of its system, and whether this one has it. */
const HAS = {
  'symbolic links': !WINDOWS,
  'named pipes': !WINDOWS,
  'modes of files': !WINDOWS,
  'a POSIX shell': !WINDOWS,
  signals: !WINDOWS,
  'names that Windows refuses': !WINDOWS,
  'a disk that tells capitals apart': platform === 'linux',
  'names that are not UTF-8': platform === 'linux',
  '/dev/full': platform === 'linux',
};

/** `test`, which on a system that lacks something is skipped with the reason in its name. */
export function testWith(...needs: (keyof typeof HAS)[]) {
  const lacking = needs.filter((need) => !HAS[need]).join(' and ');
  if (!lacking) return test;
  const skipping = (skip) => (name: string, body) => skip(`${name} (needs ${lacking})`, body);
  return Object.assign(skipping(test.skip), { each: (table) => skipping(test.skip.each(table)) });
}
