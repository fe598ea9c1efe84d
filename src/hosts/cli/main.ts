import { EXIT } from '../../shared/errors.js';
import type { Terminal } from '../terminal.js';
import { createOrderedWriter } from './commands/ordered-writer.js';
import { runParseCommand } from './commands/parse.js';

export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
  const failedStreams = new Set<unknown>();
  for (const stream of [stdout, stderr]) {
    stream.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      // It is not an error when a reader such as `head` closes the pipe early. Windows reports that as EOF.
      if (code === 'EPIPE' || code === 'EOF' || failedStreams.has(stream)) return;
      failedStreams.add(stream);
      process.exitCode = EXIT.setup;
      const reason = code === 'ENOSPC' ? 'the disk is full' : message;
      if (stream === stdout) stderr.write(`error: The output could not be written: ${reason}.\n`);
    });
  }
  const cwd = getWorkingFolder();
  if (cwd === undefined) {
    stderr.write('error: The folder that you are in has been deleted. Go to another.\n');
    process.exitCode = EXIT.setup;
    return;
  }
  const write = createOrderedWriter();
  const exitCode = await dispatch(process.argv.slice(2), {
    cwd,
    colour: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
    showsOutput: stdout.isTTY,
    interactive: stderr.isTTY && env.TERM !== 'dumb',
    out: (text) => {
      write(stdout, text);
    },
    err: (text) => {
      write(stderr, text);
    },
    takeOver,
  });
  if (failedStreams.size === 0) process.exitCode = exitCode;
}

/** Runs a command. Scripts call `parse` in loops, so without options it runs without loading the option parser. */
async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const [command, ...words] = args;
  if (command === 'parse' && words.length > 0 && !words.some((word) => word.startsWith('-'))) {
    return runParseCommand(words.join(' '), { format: 'human' }, terminal);
  }
  return (await import('./commands/program.js')).runProgram(args, terminal);
}

/** Reserves standard output for a protocol. A config script or a library may print, and one line would break it. */
function takeOver(): ReturnType<Terminal['takeOver']> {
  const { stdin, stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  return { input: stdin, write };
}

function getWorkingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}
