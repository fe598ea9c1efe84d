// Runs the property tests with a fresh seed, and many times their usual runs: npm run fuzz [-- PART-OF-A-PATH...]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_TIMES = '30' } = process.env;
const parts = process.argv.slice(2);
const files = readdirSync('__tests__', { recursive: true })
  .map((path) => join('__tests__', path))
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('support/properties.js'))
  .filter((path) => parts.length === 0 || parts.some((part) => path.includes(part)));

if (!/^\d+$/.test(FUZZ_SEED) || !/^[1-9]\d*$/.test(FUZZ_TIMES)) {
  console.error('FUZZ_SEED and FUZZ_TIMES must be whole numbers, and FUZZ_TIMES at least 1.');
  process.exit(2);
}
if (files.length === 0) {
  console.error(`No file of properties has ${parts.join(' or ')} in its path.`);
  process.exit(2);
}

const replay = `FUZZ_SEED=${FUZZ_SEED} FUZZ_TIMES=${FUZZ_TIMES} npm run fuzz`;
console.error(`To run the same cases again: ${replay}`);
const jest = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js'];
// Each case has a clock of its own, so a test as a whole may take as long as a timer can wait.
const options = ['--runInBand', `--testTimeout=${2 ** 31 - 1}`, '--runTestsByPath'];
const { status } = spawnSync(process.execPath, [...jest, ...options, ...files], {
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SEED, FUZZ_TIMES },
});
if (status !== 0) console.error(`To see this failure again: ${replay}`);
process.exitCode = status ?? 1;
