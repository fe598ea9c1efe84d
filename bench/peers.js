// The programs that the benchmark runs beside ours.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const NPM = ['@ls-lint/ls-lint@2.3.2', 'markdownlint-cli2@0.22.1'];
const CONDA = ['ripgrep=15', 'time'];

/** Installs them in a folder, unless they are there. */
export function installPeers(folder) {
  const [npm, conda] = [join(folder, 'npm'), join(folder, 'conda')];
  const peers = {
    lsLint: join(npm, 'node_modules/.bin/ls-lint'),
    markdownlint: join(npm, 'node_modules/.bin/markdownlint-cli2'),
    ripgrep: join(conda, 'bin/rg'),
    time: join(conda, 'bin/time'),
  };
  const run = (program, ...args) => execFileSync(program, args, { stdio: ['ignore', 2, 2] });
  if (![peers.lsLint, peers.markdownlint].every(existsSync)) {
    run('npm', 'install', '--prefix', npm, '--no-audit', '--no-fund', ...NPM);
  }
  if (![peers.ripgrep, peers.time].every(existsSync)) {
    run('micromamba', 'create', '--yes', '--quiet', '--prefix', conda, '--channel', 'conda-forge', ...CONDA);
  }
  return peers;
}
