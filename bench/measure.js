// Times whole processes. A command is { label, words, cwd, env, before, found, planted }.
import { spawnSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';

/** The peers that run on Node get the same one. Extra certificates would slow each start of it. */
const ENV = {
  PATH: dirname(process.execPath) + delimiter + process.env.PATH,
  HOME: process.env.HOME,
  // A user's settings, such as core.fsmonitor, would help our side alone.
  GIT_CONFIG_GLOBAL: '/dev/null',
};

/** Commands take turns, so that a machine that grows busy slows them alike. Gives median seconds, and megabytes. */
export function sideBySide(commands, { runs, time }) {
  // This first run also fills the caches.
  const megabytes = commands.map((command) => {
    const { stderr } = run({ ...command, words: [time, '--format=\n%M', ...command.words] });
    return Number(stderr.trim().split('\n').at(-1)) / 1024;
  });
  const rounds = Array.from({ length: runs }, () => commands.map((command) => run(command).seconds));
  return commands.map(({ label }, index) => ({
    label,
    seconds: rounds.map((round) => round[index]).sort((a, b) => a - b)[Math.floor(runs / 2)],
    megabytes: megabytes[index],
  }));
}

/** Throws unless the command finds as many faults as were planted for it. */
function run({ label, words: [program, ...args], cwd, env, before, found, planted }) {
  before?.();
  const start = performance.now();
  const options = { cwd, env: { ...ENV, ...env }, stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: Infinity };
  const outcome = spawnSync(program, args, options);
  const seconds = (performance.now() - start) / 1000;
  if (outcome.error) throw outcome.error;
  const output = { stdout: String(outcome.stdout), stderr: String(outcome.stderr) };
  if (outcome.status > 1 || outcome.signal || found(output) !== planted) {
    const told = (output.stderr + output.stdout).slice(0, 2000);
    throw new Error(`${label} in ${cwd} did not find the ${planted} faults that were planted.\n${told}`);
  }
  return { ...output, seconds };
}
