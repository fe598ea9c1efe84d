// Carries the address that package.json gives as "homepage" to every file that has the earlier one.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const ADDRESS = /^https:\/\/github\.com\/([\w-]+\/[\w.-]+)$/;

const [, is] = ADDRESS.exec(JSON.parse(readFileSync('package.json', 'utf8')).homepage) ?? [];
const [, was] = ADDRESS.exec(/HOMEPAGE = '(.*)'/.exec(readFileSync('src/shared/package-info.ts', 'utf8'))[1]);
if (!is) {
  console.error('"homepage" in package.json must be of the form https://github.com/OWNER/NAME.');
  process.exit(2);
}

// The new address may begin with the earlier one, and is in package.json already.
const either = [was, is]
  .sort((a, b) => b.length - a.length)
  .join('|')
  .replaceAll('.', '\\.');
const earlier = new RegExp(String.raw`(?<![\w-])(?:${either})(?![\w-])`, 'g');
for (const path of execFileSync('git', ['ls-files', '-z', ':!dist'], { encoding: 'utf8' }).split('\0')) {
  // Latin-1 keeps every byte of a file that is no text.
  const text = existsSync(path) ? readFileSync(path, 'latin1') : '';
  const changed = text.replace(earlier, is);
  if (changed === text) continue;
  writeFileSync(path, changed, 'latin1');
  console.log(path);
}
