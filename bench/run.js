// npm run bench [-- CASE...]: measures dist/ beside other tools, and exits with 1 if it misses a target.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, homedir } from 'node:os';
import { join } from 'node:path';
import { casesWith } from './cases.js';
import { sideBySide } from './measure.js';
import { installPeers } from './peers.js';
import { repositoriesIn } from './repositories.js';

const MAX_MEGABYTES = 300;
const RUNS = 11;

const home =
  process.env.EDITIONLINT_BENCH ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'editionlint-bench');
const peers = installPeers(join(home, 'peers'));
const cases = casesWith({
  peers,
  repositories: repositoriesIn(join(home, 'repositories')),
  scratch: join(home, 'scratch'),
});

const wanted = process.argv.slice(2);
const unknown = wanted.find((id) => !cases.some((each) => each.id === id));
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are ${cases.map(({ id }) => id).join(', ')}.`);
  process.exit(2);
}

const git = execFileSync('git', ['--version'], { encoding: 'utf8' }).trim();
console.log(`Node ${process.version}, ${git}, ${availableParallelism()} cores, ${cpus()[0].model}\n`);
console.log('| Work | Ours | Compared with | Ratio | Target |\n| --- | --- | --- | --- | --- |');
for (const { id, title, target, maxSeconds, commands, runs = RUNS, anyMemory } of cases) {
  if (wanted.length > 0 && !wanted.includes(id)) continue;
  const [own, other] = sideBySide(commands(), { runs, time: peers.time });
  const ratio = own.seconds / other.seconds;
  const misses = [
    ...(ratio > target || own.seconds > maxSeconds ? ['missed'] : []),
    ...(own.megabytes > MAX_MEGABYTES && !anyMemory ? [`over ${MAX_MEGABYTES} MB`] : []),
  ];
  const cost = ({ seconds, megabytes }) => `${seconds.toPrecision(3)} s, ${megabytes.toFixed(0)} MB`;
  const verdict = [target ?? `${maxSeconds} s`, ...misses].join(', ');
  console.log(
    `| ${title} | ${cost(own)} | ${other.label}: ${cost(other)} | ${ratio.toFixed(2)} | ${verdict} |`,
  );
  if (misses.length > 0) process.exitCode = 1;
}
