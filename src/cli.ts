import { runProgram } from './commands/program.js';

export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
  // A reader that stops early, as `head` does, is no fault.
  for (const stream of [stdout, stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
  process.exitCode = await runProgram(process.argv.slice(2), {
    cwd: process.cwd(),
    colour: stdout.isTTY && !env.NO_COLOR && env.TERM !== 'dumb',
    out: (text) => stdout.write(text),
    err: (text) => stderr.write(text),
  });
}
