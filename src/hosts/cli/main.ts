import { orderedWriter } from './commands/ordered.js';
import { parseCommand } from './commands/parse.js';
import type { Terminal } from '../terminal.js';
import { EXIT } from '../../shared/errors.js';

export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
  const lost = new Set<unknown>();
  for (const stream of [stdout, stderr]) {
    stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      // A reader that stops early, as `head` does, is no fault. Windows calls that EOF.
      if (code === 'EPIPE' || code === 'EOF' || lost.has(stream)) return;
      lost.add(stream);
      process.exitCode = EXIT.setup;
      const reason = code === 'ENOSPC' ? 'the disk is full' : message;
      if (stream === stdout) stderr.write(`error: The output could not be written: ${reason}.\n`);
    });
  }
  const cwd = workingFolder();
  if (cwd === undefined) {
    stderr.write('error: The folder that you are in has been deleted. Go to another.\n');
    process.exitCode = EXIT.setup;
    return;
  }
  const write = orderedWriter();
  const exitCode = await dispatch(process.argv.slice(2), {
    cwd,
    colour: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
    interactive: stderr.isTTY && env.TERM !== 'dumb',
    out: (text) => {
      write(stdout, text);
    },
    err: (text) => {
      write(stderr, text);
    },
    takeOver,
  });
  if (lost.size === 0) process.exitCode = exitCode;
}

/** Scripts call `parse` in loops, and without options it can spare them the time that the parser of options takes to load. */
async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const [command, ...words] = args;
  if (command === 'parse' && words.length > 0 && !words.some((word) => word.startsWith('-'))) {
    return parseCommand(words.join(' '), { format: 'human' }, terminal);
  }
  return (await import('./commands/program.js')).runProgram(args, terminal);
}

/** A script of the config's, or a library, may print, and one stray line would end the conversation. */
function takeOver(): ReturnType<Terminal['takeOver']> {
  const { stdin, stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return { input: stdin, write };
}

function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}
